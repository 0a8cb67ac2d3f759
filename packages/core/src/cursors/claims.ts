import { cutsOf, headsOf } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import { hostOf, type Place, type Store, spellingOf } from "../readers/layer.ts";
import { append, remember } from "../support/maps.ts";
import { walk } from "../support/walk.ts";
import { isGroup, itemOf } from "../types/layout.ts";
import type { Setting } from "./setting.ts";

type Claim = readonly [Setting, Place];

/** What is declared beneath a setting, by store and by section. */
const claims = new WeakMap<Setting, Map<Store, Map<string, Claim[]>>>();
const spelt = new WeakMap<Claim[], Map<string, Setting[]>>();

/** Spelling a key is slow, so only those near a collection are. In a relaxed store they start with the same name. */
function sectionOf({ store, key }: Place): string {
  return hostOf(store).adapter.keyStyle === "relaxed" ? bare(key.slice(0, cutsOf(key)[0])) : "";
}

function claimsIn(scope: Setting): Map<Store, Map<string, Claim[]>> {
  const stores = new Map<Store, Map<string, Claim[]>>();
  for (const setting of walk([scope], ({ declared }) => declared)) {
    for (const place of isGroup(setting.type) ? [] : setting.places) {
      const sections = remember(stores, hostOf(place.store), () => new Map());
      append(sections, sectionOf(place), [setting, place]);
    }
  }
  return stores;
}

function bySpelling(section: Claim[]): Map<string, Setting[]> {
  const settings = new Map<string, Setting[]>();
  for (const [setting, place] of section) append(settings, spellingOf(place), setting);
  return settings;
}

/** The spellings in a scope that may be beneath a place, each with the settings that have it. */
function claimsNear(place: Place, scope: Setting): Map<string, Setting[]>[] {
  const sections = remember(claims, scope, claimsIn).get(hostOf(place.store));
  const name = sectionOf(place);
  const near = name ? [sections?.get(name)] : [...(sections?.values() ?? [])];
  return near.flatMap((section) => (section ? remember(spelt, section, bySpelling) : []));
}

/** Whether two settings are in different branches of one variant, and so never both in effect. */
function areRivals(one: Setting, other: Setting): boolean {
  const branchesOf = (setting: Setting): Setting[] =>
    setting.lineage().filter(({ role, parent }) => role === "choice" && parent && isGroup(parent.type));
  return branchesOf(one).some(({ parent, key, type }) =>
    branchesOf(other).some((rival) => rival.parent?.type === parent?.type && rival.key === key && rival.type !== type),
  );
}

/** Makes the test of whether a key beneath a collection is one that the schema declares elsewhere. */
export function declaredElsewhere(collection: Setting, at: Place): (place: Place) => boolean {
  // An item's fields are declared only once there is such an item.
  const scopes = collection.lineage().filter(({ isRoot, parent }) => isRoot || (parent && itemOf(parent.type)));
  const near = scopes.flatMap((scope) => claimsNear(at, scope));
  const counts = (other: Setting): boolean => !areRivals(collection, other);
  const own = spellingOf(at).length;
  return (place) => {
    const spelling = spellingOf(place);
    const heads = headsOf(spelling, true).filter(({ length }) => length > own);
    return near.some(
      (claimed) =>
        claimed.get(spelling)?.some(counts) ||
        heads.some((head) => claimed.get(head)?.some((each) => itemOf(each.type) && counts(each))),
    );
  };
}

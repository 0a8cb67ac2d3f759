import { cutsOf } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import { hostOf, type Place, type Store, spellingOf } from "../readers/layer.ts";
import { append, remember } from "../support/maps.ts";
import { isGroup, type Setting, type Spot, walk } from "./setting.ts";

/** One spot of a setting. */
export interface Claim {
  readonly setting: Setting;
  readonly spot: Spot;
}

/** What a schema declares in each store, by section. */
export type Claims = Map<Store, Map<string, Claim[]>>;

/** Spelling a key is slow, so only those near a collection are. In a relaxed store they start with the same name. */
function sectionOf({ store, key }: Place): string {
  return hostOf(store).adapter.keyStyle === "relaxed" ? bare(key.slice(0, cutsOf(key, false)[0])) : "";
}

function claimsIn(scope: Setting): Claims {
  const claims: Claims = new Map();
  for (const setting of walk([scope], ({ declared }) => declared)) {
    if (isGroup(setting)) continue;
    for (const spot of setting.spots) {
      const sections = remember(claims, hostOf(spot.store), () => new Map());
      append(sections, sectionOf(spot), { setting, spot });
    }
  }
  return claims;
}

const spelt = new WeakMap<Claim[], Map<string, Setting[]>>();

function bySpelling(section: Claim[]): Map<string, Setting[]> {
  const settings = new Map<string, Setting[]>();
  for (const { setting, spot } of section) append(settings, spellingOf(spot), setting);
  return settings;
}

/** The spellings that may be beneath a spot, each with the settings that have it. */
function claimsNear(spot: Spot, claims: Claims): Map<string, Setting[]>[] {
  const sections = claims.get(hostOf(spot.store));
  const name = sectionOf(spot);
  const near = name ? [sections?.get(name)] : [...(sections?.values() ?? [])];
  return near.flatMap((section) => (section ? remember(spelt, section, bySpelling) : []));
}

/** Whether two settings are in different branches of one variant, and so never both in effect. */
function areRivals(one: Setting, other: Setting): boolean {
  const branchesOf = (setting: Setting): Setting[] =>
    setting.lineage().filter(({ parent, name }) => parent?.type.converter.treeNode?.kind === "variant" && !name);
  return branchesOf(one).some((branch) =>
    branchesOf(other).some(
      (rival) => rival.parent?.type === branch.parent?.type && rival.key === branch.key && rival.type !== branch.type,
    ),
  );
}

/** Makes the test of whether a key beneath a collection's spot is one that the schema declares elsewhere. */
export function declaredElsewhere(collection: Setting, spot: Spot): (place: Place) => boolean {
  const { resolution } = collection;
  resolution.claims ??= new Map();
  const memo = resolution.claims;
  // An item's fields are declared only once there is such an item.
  const scopes = collection
    .lineage()
    .filter((each) => each === resolution.root || each.parent?.type.converter.treeNode?.item);
  const claims = scopes.flatMap((scope) => claimsNear(spot, remember(memo, scope, claimsIn)));
  const counts = (other: Setting): boolean => !areRivals(collection, other);
  const own = spellingOf(spot).length;
  return (place) => {
    const spelling = spellingOf(place);
    const heads = cutsOf(spelling, true).flatMap((cut) => (cut > own ? spelling.slice(0, cut) : []));
    return claims.some(
      (claimed) =>
        claimed.get(spelling)?.some(counts) ||
        heads.some((head) => claimed.get(head)?.some((each) => each.type.converter.treeNode?.item && counts(each))),
    );
  };
}

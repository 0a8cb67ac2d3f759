import { hostOf, type Place, type Store, spellingOf } from "../readers/layer.ts";
import { cutsOf } from "../support/keys.ts";
import { append, remember } from "../support/maps.ts";
import { type Setting, type Spot, walk } from "./setting.ts";

/** The spellings that a schema declares in each store, each with the settings that have it. */
export type Claims = Map<Store, Map<string, Setting[]>>;

function claimsIn(scope: Setting): Claims {
  const claims: Claims = new Map();
  for (const setting of walk([scope], ({ declared }) => declared)) {
    const { treeNode } = setting.type.converter;
    if (treeNode?.kind === "group" || treeNode?.kind === "variant") continue;
    for (const spot of setting.spots) {
      append(
        remember(claims, hostOf(spot.store), () => new Map()),
        spellingOf(spot),
        setting,
      );
    }
  }
  return claims;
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
  const claims = scopes.flatMap((scope) => remember(memo, scope, () => claimsIn(scope)).get(hostOf(spot.store)) ?? []);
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

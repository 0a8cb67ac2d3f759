import { hostOf, type Place, type Store, spellingOf } from "../readers/layer.ts";
import { cutsOf } from "../support/keys.ts";
import { remember } from "../support/maps.ts";
import { type Setting, type Spot, walk } from "./setting.ts";

/** The spellings that a schema declares in each store, and whether the keys beneath each are its too. */
export type Claims = Map<Store, Map<string, boolean>>;

function claimsIn(scope: Setting): Claims {
  const claims: Claims = new Map();
  for (const { type, spots } of walk([scope], ({ declared }) => declared)) {
    const { node } = type.converter;
    if (node?.kind === "group" || node?.kind === "variant") continue;
    for (const spot of spots) {
      remember(claims, hostOf(spot.store), () => new Map()).set(spellingOf(spot), node?.item !== undefined);
    }
  }
  return claims;
}

/** Makes the test of whether a key beneath a collection's spot is one that the schema declares elsewhere. */
export function declaredElsewhere(collection: Setting, spot: Spot): (place: Place) => boolean {
  const { resolution } = collection;
  resolution.claims ??= new Map();
  const memo = resolution.claims;
  // An item's fields are declared only once there is such an item.
  const scopes = collection
    .lineage()
    .filter((each) => each === resolution.root || each.parent?.type.converter.node?.item);
  const claims = scopes.flatMap((scope) => remember(memo, scope, () => claimsIn(scope)).get(hostOf(spot.store)) ?? []);
  const own = spellingOf(spot).length;
  return (place) => {
    const spelling = spellingOf(place);
    const heads = cutsOf(spelling, true).flatMap((cut) => (cut > own ? spelling.slice(0, cut) : []));
    return claims.some((claimed) => claimed.has(spelling) || heads.some((head) => claimed.get(head)));
  };
}

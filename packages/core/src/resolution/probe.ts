import type { KeyIndex, Listed } from "../keys/key-index.ts";
import { after, all, type Eventually, type Steps, wait } from "../support/eventually.ts";
import { declaredElsewhere } from "./claims.ts";
import { indexAt, listedBeneath } from "./listing.ts";
import { agreed, findAt, type Hit } from "./lookup.ts";
import type { Setting, Spot } from "./setting.ts";

/** What one spot of a collection has beneath it. */
export interface Beneath {
  /** It hands a remote listing down, so that the collections inside need no other. */
  readonly spot: Spot;
  /** Absent if the source cannot list, or was not asked to. */
  readonly index: KeyIndex | undefined;
  readonly listed: readonly Listed[];
}

/** What one source has of a collection: a value at its own key, and keys beneath that. */
export interface Probe {
  readonly hit: Hit | undefined;
  readonly beneath: readonly Beneath[];
}

function listAt(setting: Setting, spot: Spot, mayCall: boolean): Eventually<Beneath> {
  return after(indexAt(setting.resolution, spot, mayCall), (index) => {
    const { store } = spot;
    const every = listedBeneath(spot, index);
    const isElsewhere = every.length > 0 && declaredElsewhere(setting, spot);
    const listed = isElsewhere ? every.filter(({ key }) => !isElsewhere({ store, key })) : every;
    return { spot: store.isAsync ? { ...spot, index } : spot, index, listed };
  });
}

/** Asks a remote source for both at once. Only with `mayCall` does its listing cost a call. */
export function* probe(setting: Setting, tier: readonly Spot[], mayCall: boolean): Steps<Probe> {
  const hits = after(all(tier.map((spot) => findAt(setting, spot, true))), (each) => agreed(setting, each));
  const list = (spots: readonly Spot[]): Eventually<Beneath[]> =>
    all(spots.flatMap((spot) => (spot.store.holder ? [] : [listAt(setting, spot, mayCall)])));
  if (tier.some(({ store }) => store.isAsync)) {
    const [hit, beneath] = yield* wait(Promise.all([hits, (async () => list(tier))()]));
    return { hit, beneath };
  }
  const hit = yield* wait(hits);
  // A branch tells its own parts.
  return { hit, beneath: yield* wait(list(tier.filter((spot) => spot !== hit?.spot || !hit.found.notes?.isBranch))) };
}

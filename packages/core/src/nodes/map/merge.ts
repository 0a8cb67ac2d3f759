import { refuse } from "../../errors/refusal.ts";
import { joinKey } from "../../keys/path.ts";
import { peek, spellingOf } from "../../readers/layer.ts";
import { isShared } from "../../resolution/listing.ts";
import type { Hit } from "../../resolution/lookup.ts";
import { isStructured } from "../../resolution/node.ts";
import { contentOf, dataOf, open, partsOf, unwrapped } from "../../resolution/opening.ts";
import { type Beneath, probe } from "../../resolution/probe.ts";
import { leaveOut, resolveAll } from "../../resolution/resolve.ts";
import { NOWHERE, type Setting, type Spot, tiersOf } from "../../resolution/setting.ts";
import type { Steps } from "../../support/eventually.ts";
import { isBuiltIn, isPlainObject } from "../../support/objects.ts";
import { entriesOf } from "../../types/collection-text.ts";
import { parseJson } from "../../types/json.ts";
import type { Type } from "../../types/type.ts";
import { partOf, repeatsIn, takeParts, takeWhole } from "../collection.ts";
import { type Contribution, entriesIn, type Members } from "./entries.ts";
import type { MapOptions, Pair } from "./map.ts";

/** What the chain has of a map, from its first source down to the one at which merging ends. */
interface Gathered {
  readonly contributions: readonly Contribution[];
  readonly spots: readonly Spot[];
  /** The first value or null at the map's own key. */
  readonly own: Hit | undefined;
  /** `own` is a complete simple map, to which no source lists a key. */
  readonly isWhole: boolean;
}

export function* resolveMap(
  setting: Setting,
  item: Type,
  options: MapOptions,
  make: (pairs: Pair[]) => unknown,
): Steps {
  const { contributions, spots, own, isWhole } = yield* gather(setting, item, options);
  const mayBeOverridden = contributions.some((each) => "listed" in each && !each.index);
  if (own && isWhole && !mayBeOverridden) return yield* takeWhole(setting, own);
  const all = own && isWhole ? [...contributions, membersOf(setting, own, item, options)] : contributions;
  const entries = [...entriesIn(setting, item, all)];
  if (own && isWhole) {
    // A source that cannot list tells only by being asked for each entry.
    const trials = entries.map(([, entry]) => setting.as(item, entry.spots, { isTrial: true }));
    yield* resolveAll(trials);
    if (trials.every(({ rank }) => rank >= own.spot.rank)) return yield* takeWhole(setting, own);
  }

  const parts: Setting[] = [];
  const unset: Setting[] = [];
  entries.forEach(([name, entry], index) => {
    const label = entry.spots.every(({ store }) => store.isSecret) ? `[#${index + 1}]` : `[${name}]`;
    const key = /^\[[^#.[\]]+\]$/.test(label) ? joinKey(setting.key, name) : setting.key + label;
    (entry.rank === NOWHERE ? unset : parts).push(partOf(setting, name, key, entry.spots));
    setting.rank = Math.min(setting.rank, entry.rank);
  });
  setting.opened = spots;
  setting.declared = unset;
  const held = own?.found.notes?.isUnset ? undefined : own;
  const place = held?.found ?? parts[0]?.spots[0];
  if (!place) return yield* leaveOut(setting, own);
  setting.rank = Math.min(setting.rank, held?.spot.rank ?? NOWHERE);
  yield* takeParts(setting, parts, { ...place, value: {} }, () => make(parts.map(({ name, value }) => [name, value])));
}

function* gather(setting: Setting, item: Type, options: MapOptions): Steps<Gathered> {
  const { merge } = options;
  const mayCall = isStructured(item) || merge === true;
  const contributions: Contribution[] = [];
  const spots: Spot[] = [];
  let own: Hit | undefined;
  for (const tier of tiersOf(setting.spots)) {
    const { hit, beneath } = yield* probe(setting, tier, mayCall);
    own ??= hit;
    if (hit?.found.notes?.isUnset) {
      // A null hides the later sources, and not a key like `m.b` beside it.
      const beside = beneath.flatMap((each) => {
        const listed = each.listed.filter(({ key }) => peek({ store: each.spot.store, key }) !== undefined);
        return listed.length > 0 ? { ...each, listed } : [];
      });
      contributions.push(...beside);
      if (beside.length > 0) spots.push(...tier);
      break;
    }
    spots.push(...tier);
    const isOneValue = hit !== undefined && !hit.found.notes?.isBranch;
    const isText = isOneValue && (hit.found.refusal !== undefined || !isMapping(contentOf(hit.found)));
    const isComplete = isOneValue && !merge && (isText || !isStructured(item));
    const members = hit && !isText ? membersOf(setting, hit, item, options) : undefined;
    if (isText && isComplete) warnOfKeysBeside(setting, hit, beneath);
    else {
      // A remote source that was not asked to list is asked for nothing more.
      const asked = beneath.filter(({ spot, index }) => index || (merge !== false && (mayCall || !spot.store.isAsync)));
      contributions.push(...asked.map((each) => (members ? besides(each, members) : each)));
    }
    if (isComplete && !mayCall && contributions.every((each) => "listed" in each && each.listed.length === 0)) {
      return { contributions, spots, own, isWhole: true };
    }
    if (hit) contributions.push(members ?? membersOf(setting, hit, item, options));
    if (isComplete || (merge === false && (hit || entriesIn(setting, item, contributions).size > 0))) break;
  }
  return { contributions, spots, own, isWhole: false };
}

function isMapping(value: unknown): value is object {
  return isPlainObject(value) || isBuiltIn(value, "Map");
}

export function refuseRepeat(index: number): never {
  return refuse("has a key twice", `entry ${index + 1} repeats the key of an earlier one`);
}

/** The entries in what a source holds at the map's own key. */
function membersOf(setting: Setting, hit: Hit, item: Type, options: MapOptions): Members {
  const { found } = hit;
  setting.found = found;
  const texts = isStructured(item) ? repeatsIn(found)?.map((text) => parseJson(text)) : undefined;
  const repeated = texts?.every(isMapping) && new Map(texts.flatMap(partsOf));
  const data = isStructured(item) ? (repeated ?? dataOf(found, {})) : contentOf(found);
  if (isMapping(data))
    return { spot: found.notes?.isBranch ? hit.spot : open(setting, hit, data), members: partsOf(data) };
  if (isStructured(item)) refuse("is not a map", 'write it like {"name": {"field": "value"}}');
  const entries = new Map<unknown, unknown>();
  entriesOf(repeatsIn(found) ?? data, options, {}).forEach(([name, value], index) => {
    if (entries.set(name, value).size === index) refuseRepeat(index);
  });
  return { spot: open(setting, hit, entries), members: partsOf(entries) };
}

/** Less the keys that a source such as memory lists for the inside of the object itself. */
function besides(beneath: Beneath, { spot: inside }: Members): Beneath {
  const { store } = beneath.spot;
  const listed = beneath.listed.filter(({ key }) => {
    const part = unwrapped(inside.store.peek(key));
    return part === undefined || (!store.isAsync && part !== unwrapped(peek({ store, key })));
  });
  return { ...beneath, listed };
}

function warnOfKeysBeside(setting: Setting, { found }: Hit, beneath: readonly Beneath[]): void {
  for (const { spot, listed } of beneath) {
    if (!listed[0] || isShared(spot.store)) continue;
    const place = { store: spot.store, key: listed[0].key };
    const hint = `write the entry in ${spellingOf(found)}, or give the map merge: true`;
    setting.warn("UNUSED", place, `is one value here, so ${spellingOf(place)} is not used`, hint);
  }
}

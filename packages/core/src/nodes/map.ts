import { refuse } from "../errors/refusal.ts";
import { peek, spellingOf } from "../readers/layer.ts";
import { isShared } from "../resolution/listing.ts";
import type { Hit } from "../resolution/lookup.ts";
import { fits, isStructured, type Node } from "../resolution/node.ts";
import { contentOf, dataOf, open, partsOf, revealed } from "../resolution/opening.ts";
import { type Beneath, probe } from "../resolution/probe.ts";
import { leaveOut } from "../resolution/resolve.ts";
import { NOWHERE, type Setting, tiersOf } from "../resolution/setting.ts";
import type { Steps } from "../support/eventually.ts";
import { cutsOf, joinKey } from "../support/keys.ts";
import { isBuiltIn, isPlainObject } from "../support/objects.ts";
import { entriesOf } from "../types/collection-text.ts";
import type { Context } from "../types/converter.ts";
import { string } from "../types/strings.ts";
import { checkType, type ModifiableType, type Type } from "../types/type.ts";
import {
  type CollectionOptions,
  collection,
  compare,
  convertPart,
  identityOf,
  partOf,
  takeParts,
  takeWhole,
} from "./collection.ts";
import { type Contribution, entriesIn } from "./entries.ts";
import { asType } from "./group.ts";
import type { Given, Shape, Written } from "./shape.ts";

/** How a map is written, ordered and merged. */
export interface MapOptions extends CollectionOptions {
  /**
   * By default a map that is written as keys merges across sources, and one that is written as one value is complete.
   * `true` merges those too, and `false` takes the first source that has any of it.
   */
  readonly merge?: boolean | undefined;
}

type Pair = readonly [name: unknown, value: unknown];

/** A `Map`, written like a `t.record`, whose keys have a type too. */
export function map<Key extends Type, Value extends Shape>(
  key: Key,
  value: Value,
  options: MapOptions = {},
): ModifiableType<
  Map<Given<Key>, Given<Value>>,
  ReadonlyMap<Written<Key>, Written<Value>> | Readonly<Record<string, Written<Value>>>
> {
  return keyed("Map", checkType(key), asType(value), options, (pairs) => new Map(pairs));
}

/**
 * A plain object with any names. Written as keys, like `limits.a` or `LIMITS_A`, it merges across sources. Written as
 * one value, like `a=1, b=2`, it is complete.
 *
 * @example t.record({ url: t.url(), poolSize: t.integer().default(5) })
 */
export function record<Value extends Shape>(
  value: Value,
  options: MapOptions = {},
): ModifiableType<Record<string, Given<Value>>, Readonly<Record<string, Written<Value>>>> {
  return keyed("Record", string(), asType(value), options, (pairs, { freeze }) => {
    const made: unknown = Object.fromEntries(pairs);
    return freeze ? Object.freeze(made) : made;
  });
}

function keyed<Value, Default>(
  kind: string,
  key: Type,
  item: Type,
  options: MapOptions,
  gather: (pairs: Pair[], context: Context) => unknown,
): ModifiableType<Value, Default> {
  function make(entries: readonly (readonly unknown[])[], context: Context, areConverted?: boolean): unknown {
    const seen = new Set<unknown>();
    const pairs = entries.map(([rawName, raw], index): Pair => {
      const name = convertPart("a valid map", `key ${index + 1}`, key, rawName, context);
      if (seen.has(identityOf(name))) refuseRepeat(index);
      seen.add(identityOf(name));
      return [name, areConverted ? raw : convertPart("a valid map", `value ${index + 1}`, item, raw, context, rawName)];
    });
    return gather(options.sorted ? pairs.sort(([left], [right]) => compare(key, left, right)) : pairs, context);
  }
  const node: Node = {
    kind: "map",
    item,
    isStructured: isStructured(item),
    resolve: (setting) => resolveMap(setting, item, options, (pairs) => make(pairs, setting.mode, true)),
    fits: (tail) => !tail || [...cutsOf(tail, true), tail.length].some((cut) => fits(item, tail.slice(cut))),
  };
  const typeArguments = kind === "Map" ? [key, item] : [item];
  return collection(kind, typeArguments, options, node, (raw, context) =>
    make(entriesOf(raw, options, context), context),
  );
}

function refuseRepeat(index: number): never {
  return refuse("has a key twice", `entry ${index + 1} repeats the key of an earlier one`);
}

function* resolveMap(setting: Setting, item: Type, options: MapOptions, make: (pairs: Pair[]) => unknown): Steps {
  const { merge } = options;
  const mayCall = isStructured(item) || merge === true;
  const contributions: Contribution[] = [];
  const opened = [];
  /** The first value or null at the map's own key, and the value that is all of it if no key adds to that. */
  let first: Hit | undefined;
  let whole: Hit | undefined;
  for (const tier of tiersOf(setting.spots)) {
    const { hit, beneath } = yield* probe(setting, tier, mayCall);
    first ??= hit;
    if (hit?.found.notes?.isUnset) break;
    const isOneValue = hit && !hit.found.notes?.isBranch;
    const isText = isOneValue && (hit.found.refusal || !isMapping(contentOf(hit.found)));
    const isComplete = isOneValue && !merge && (isText || !isStructured(item));
    const isAlone = isComplete && !mayCall && hit === first;
    // A remote source that was not asked to list is asked for nothing more.
    const asked = beneath.filter(({ spot, index }) => index || (merge !== false && (mayCall || !spot.store.isAsync)));
    if (isText && isComplete) warnOfKeysBeside(setting, hit, beneath);
    const inside = hit && !(isText && isAlone) ? insideOf(setting, hit, item, options) : undefined;
    const keys = isText && isComplete ? [] : asked.map((each) => (inside ? besides(each, inside) : each));
    const hasOthers = [...contributions, ...keys].some((each) => "data" in each || each.listed.length > 0);
    if (isAlone && !hasOthers && contributions.every((each) => "index" in each && each.index)) {
      return yield* takeWhole(setting, hit);
    }
    contributions.push(...keys, ...(hit ? [inside ?? insideOf(setting, hit, item, options)] : []));
    opened.push(...tier);
    if (isAlone) whole = hit;
    if (isComplete || (merge === false && (hit || entriesIn(setting, item, contributions).size > 0))) break;
  }

  setting.opened = opened;
  const parts: Setting[] = [];
  const unset: Setting[] = [];
  for (const [name, { spots, rank }] of entriesIn(setting, item, contributions)) {
    const key = /^[^.[\]]+$/.test(name) ? joinKey(setting.key, name) : `${setting.key}[${name}]`;
    (rank === NOWHERE ? unset : parts).push(partOf(setting, name, key, spots));
    setting.rank = Math.min(setting.rank, rank);
  }
  setting.declared = unset;
  const own = first?.found.notes?.isUnset ? undefined : first;
  const place = own?.found ?? parts[0]?.spots[0];
  if (!place) return yield* leaveOut(setting, first);
  setting.rank = Math.min(setting.rank, own?.spot.rank ?? NOWHERE);
  // Where nothing overrides the one value, it keeps its own text in reports.
  const isWhole = (): boolean | undefined => whole && parts.every(({ found }) => found?.store.holder === whole.found);
  yield* takeParts(setting, parts, { ...place, value: {} }, () => make(parts.map(({ name, value }) => [name, value])));
  if (isWhole() && !setting.hasFailed) setting.found = whole?.found;
}

function isMapping(value: unknown): value is object {
  return isPlainObject(value) || isBuiltIn(value, "Map");
}

/** The entries in what a source holds at the map's own key. */
function insideOf(setting: Setting, hit: Hit, item: Type, options: MapOptions): Contribution {
  setting.found = hit.found;
  const data = isStructured(item) ? dataOf(hit.found, {}) : contentOf(hit.found);
  if (!isMapping(data)) {
    if (isStructured(item)) refuse("is not a map", 'write it like {"name": {"field": "value"}}');
    const entries = new Map<unknown, unknown>();
    entriesOf(hit.found.notes?.repeats ?? data, options, {}).forEach(([name, value], index) => {
      if (entries.set(name, value).size === index) refuseRepeat(index);
    });
    return { spot: open(hit, entries), data: partsOf(entries) };
  }
  return { spot: hit.found.notes?.isBranch ? hit.spot : open(hit, data), data: partsOf(data) };
}

/** A source such as memory also lists the keys inside an object that it holds. */
function besides(beneath: Beneath, { spot: inside }: Contribution): Beneath {
  const { store } = beneath.spot;
  const listed = beneath.listed.filter(({ key }) => {
    const part = inside.store.peek(key);
    return (
      part === undefined ||
      (!store.isAsync && (revealed(part) ?? part) !== (revealed(peek({ store, key })) ?? peek({ store, key })))
    );
  });
  return { ...beneath, listed };
}

function warnOfKeysBeside(setting: Setting, { found }: Hit, beneath: readonly Beneath[]): void {
  for (const { spot, listed } of beneath) {
    const place = listed[0] && !isShared(spot.store) && { store: spot.store, key: listed[0].key };
    const hint = `write the entry in ${spellingOf(found)}, or give the map merge: true`;
    if (place) setting.warn("UNUSED", place, `is one value here, so ${spellingOf(place)} is not used`, hint);
  }
}

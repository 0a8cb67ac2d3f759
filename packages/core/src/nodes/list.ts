import { originText } from "../errors/origin.ts";
import { refuse } from "../errors/refusal.ts";
import { follow, isBracketed, splitNumber } from "../keys/path.ts";
import { originOf, peek, spellingOf } from "../readers/layer.ts";
import { isShared, listedBeneath, localIndex } from "../resolution/listing.ts";
import type { Hit } from "../resolution/lookup.ts";
import { fits, isStructured, type Node } from "../resolution/node.ts";
import { contentOf, dataOf, open, partsOf } from "../resolution/opening.ts";
import { type Beneath, probe } from "../resolution/probe.ts";
import { leaveOut } from "../resolution/resolve.ts";
import { type Setting, type Spot, spotAt, tiersOf } from "../resolution/setting.ts";
import type { Steps } from "../support/eventually.ts";
import { remember } from "../support/maps.ts";
import { isBuiltIn, isPlainObject } from "../support/objects.ts";
import { itemsOf } from "../types/collection-text.ts";
import type { Context } from "../types/converter.ts";
import { parseJson } from "../types/json.ts";
import type { ModifiableType, Type } from "../types/type.ts";
import {
  type CollectionOptions,
  collection,
  compare,
  convertPart,
  identityOf,
  partOf,
  repeatsIn,
  takeParts,
  takeWhole,
} from "./collection.ts";
import { asType } from "./group.ts";
import type { Given, Shape, Written } from "./shape.ts";

/**
 * An array. It comes whole from the first source that has it: as `a, b`, as a stored array, as JSON text for groups, or
 * as numbered keys like `hosts[0]` and `UPSTREAMS_0_URL`.
 *
 * @example t.list({ url: t.url(), weight: t.integer().default(1) })
 */
export function list<Item extends Shape>(
  item: Item,
  options: CollectionOptions = {},
): ModifiableType<Given<Item>[], readonly Written<Item>[]> {
  return sequence("List", asType(item), options, (items, { freeze }) => (freeze ? Object.freeze(items) : items));
}

/** A `Set`, written like a list. Equal items count once. */
export function set<Item extends Shape>(
  item: Item,
  options: CollectionOptions = {},
): ModifiableType<Set<Given<Item>>, readonly Written<Item>[] | ReadonlySet<Written<Item>>> {
  const distinct = (items: unknown[]): unknown =>
    new Set(new Map(items.map((each) => [identityOf(each), each])).values());
  return sequence("Set", asType(item), options, distinct);
}

function sequence<Value, Default>(
  kind: string,
  item: Type,
  options: CollectionOptions,
  gather: (items: unknown[], context: Context) => unknown,
): ModifiableType<Value, Default> {
  const make = (items: unknown[], context: Context): unknown =>
    gather(options.sorted ? items.sort((left, right) => compare(item, left, right)) : items, context);
  const treeNode: Node = {
    kind: "list",
    item,
    isStructured: isStructured(item),
    resolve: (setting) => resolveList(setting, item, make),
    fits(tail, goal) {
      const step = splitNumber(tail);
      return step ? fits(item, step.rest, goal) : !tail && goal !== "leaf";
    },
  };
  return collection(kind, [item], options, treeNode, (raw, context) => {
    const convert = (each: unknown, index: number): unknown =>
      convertPart("a valid list", `item ${index + 1}`, item, each, context);
    return make(itemsOf(raw, options, context, item).map(convert), context);
  });
}

function* resolveList(setting: Setting, item: Type, make: (items: unknown[], context: Context) => unknown): Steps {
  for (const tier of tiersOf(setting.spots)) {
    const { hit, beneath } = yield* probe(setting, tier, isStructured(item));
    const isUnset = hit?.found.notes?.isUnset;
    const content = hit && !isUnset && !hit.found.refusal && contentOf(hit.found);
    // An object whose names are numbers is numbered keys, written nested.
    const nested = hit && isPlainObject(content) ? [namesBeneath(setting, hit, content)] : [];
    const numbered = numberedIn(setting, [...beneath, ...nested], item);
    const [first] = numbered.values().next().value ?? [];
    if (isUnset && !first) return yield* leaveOut(setting, hit);
    if (hit && first && nested.length === 0) {
      const hint = `keep ${spellingOf(hit.found)}, or numbered keys like ${spellingOf(first)}`;
      setting.refuse(hit.found, "is set both as one value and as numbered keys", hint);
    }
    const spot = first ?? hit?.spot;
    if (!spot) continue;
    setting.rank = spot.rank;
    setting.opened = tier;
    if (!first && hit && !isStructured(item) && !(hit.found.notes?.isBranch && Array.isArray(content))) {
      setting.opened = [];
      return yield* takeWhole(setting, hit);
    }
    if (first) setting.advice = hidingAdvice(setting);
    const items = first ? inOrder(setting, numbered) : itemsIn(setting, hit as Hit);
    const parts = items.map((spots, index) => partOf(setting, "", `${setting.key}[${index}]`, spots));
    const values = (): unknown[] => parts.map(({ value }) => value);
    return yield* takeParts(setting, parts, hit?.found ?? { ...spot, value: [] }, () => make(values(), setting.mode));
  }
  yield* leaveOut(setting);
}

function namesBeneath(setting: Setting, hit: Hit, content: object): Beneath {
  const spot = hit.found.notes?.isBranch ? hit.spot : open(setting, hit, content);
  return { spot, index: undefined, listed: Object.keys(content).map((key) => ({ key, tail: `.${key}` })) };
}

/** The spots of each numbered item. */
function numberedIn(list: Setting, beneath: readonly Beneath[], item: Type): Map<number, Spot[]> {
  const items = new Map<number, Spot[]>();
  let hasBrackets = false;
  for (const { spot, index, listed } of beneath) {
    // In a list of groups, a key that fits no field is a slip to report. Elsewhere it is another setting.
    const takesAny = listed.length > 0 && isStructured(item) && !isShared(spot.store);
    for (const { key: listedKey, tail } of listed) {
      const step = splitNumber(tail);
      if (!step && takesAny && index && fits(item, tail)) {
        const hint = `number its item, like ${spellingOf({ ...spot, key: `${spot.key}[0].${tail.slice(1)}` })}`;
        list.warn("UNUSED", { ...spot, key: listedKey }, "is a list, so a field with no number is not used", hint);
      }
      if (!step || !(takesAny || fits(item, step.rest))) continue;
      const key = follow(spot.key, tail.slice(0, tail.length - step.rest.length));
      const spots = remember(items, Number(step.name), () => []);
      if (!spots.some((other) => other.key === key && other.store === spot.store)) spots.push(spotAt(spot, key));
      hasBrackets ||= isBracketed(tail);
    }
  }
  // `ZONE_1` and `ERROR_404` are other settings.
  return items.has(0) || hasBrackets || isStructured(item) ? items : new Map();
}

function inOrder(setting: Setting, numbered: ReadonlyMap<number, Spot[]>): Spot[][] {
  return [...numbered]
    .sort(([left], [right]) => left - right)
    .map(([number, spots], index) => {
      if (number === index) return spots;
      const place = firstKeyAt(setting, spots[0] as Spot);
      return setting.refuse(
        place,
        `has item ${number} but no item ${index}`,
        "number from 0, with no gap",
        setting.advice,
      );
    });
}

/** The spots of the items in one value. */
function itemsIn(setting: Setting, hit: Hit): Spot[][] {
  const { notes } = hit.found;
  setting.found = hit.found;
  const data = repeatsIn(hit.found)?.flatMap((text) => parseJson(text)) ?? dataOf(hit.found, []);
  if (!Array.isArray(data) && !isBuiltIn(data, "Set")) {
    const inFile = "start each item with - in YAML, or with [[name]] in TOML; in JSON, put [ ] around them";
    refuse("is not a list", notes?.isBranch ? inFile : 'write it like [{"name": "value"}]');
  }
  const spot = notes?.isBranch ? hit.spot : open(setting, hit, data);
  return partsOf(data).map(([index]) => [spotAt(spot, `${spot.key}[${index}]`)]);
}

/** The spot's own key, or else the first one beneath it. */
function firstKeyAt({ resolution }: Setting, spot: Spot): Spot {
  const [listed] = peek(spot) == null ? listedBeneath(spot, localIndex(resolution, spot)) : [];
  return listed ? spotAt(spot, listed.key) : spot;
}

/** Someone who sets `UPSTREAMS_0_WEIGHT` alone expects it to change one item of a file's list. */
function hidingAdvice(setting: Setting): string | undefined {
  const later = setting.spots.filter(({ rank }) => rank > setting.rank).map((spot) => firstKeyAt(setting, spot));
  const hidden = later.find((spot) => peek(spot) != null);
  return (
    hidden &&
    `lists are never merged, so this source hides all of ${originText(originOf(hidden))}: to change one item, ` +
      "put a reference like ${WEIGHT:1} there, with interpolation, and set only that; or make the list a map"
  );
}

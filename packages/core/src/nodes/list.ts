import type { Cursor } from "../cursors/cursor.ts";
import { isNull } from "../cursors/held.ts";
import { firstKeyAt, hasItems, inOrder, itemsIn, listAt } from "../cursors/items.ts";
import type { Setting } from "../cursors/setting.ts";
import { usageError } from "../errors/errors.ts";
import { compose } from "../errors/report.ts";
import { memberKey } from "../keys/path.ts";
import { peek, whereIs } from "../readers/layer.ts";
import { dataText } from "../support/data-text.ts";
import type { Steps } from "../support/eventually.ts";
import { contextOfParts, itemsOf } from "../types/collection-text.ts";
import type { Context, Type } from "../types/converter.ts";
import { compare, convertPart, identityOf } from "../types/items.ts";
import { holdsGroup } from "../types/layout.ts";
import type { ModifiableType } from "../types/type.ts";
import {
  type Collection,
  type CollectionOptions,
  collection,
  fromItems,
  fromOneValue,
  type Make,
} from "./collection.ts";
import { asType } from "./group.ts";
import { type Merging, resolveMerged } from "./list-merge.ts";
import { frozenFor, leftOut } from "./resolve.ts";
import { blank, failed, type Result } from "./result.ts";
import type { Given, Shape, Written } from "./shape.ts";

/** How a list is written, ordered and merged. */
export interface ListOptions extends CollectionOptions {
  /**
   * By default a list comes whole from the first source that has it. With `"position"`, item 0 is merged from every
   * source's item 0, and so on. `"append"` gives the items of every source, those of the last source first.
   */
  readonly merge?: "position" | "append" | undefined;
}

/** How a set is written, ordered and merged. */
export interface SetOptions extends CollectionOptions {
  /** With `"append"`, it has the items of every source, and not only those of the first that has any. */
  readonly merge?: "append" | undefined;
}

/**
 * An array. Unless it merges, it comes whole from the first source that has it: as `a, b`, as a stored array, as JSON text for groups, or
 * as numbered keys like `hosts[0]` and `UPSTREAMS_0_URL`.
 *
 * @example t.list({ url: t.url(), weight: t.integer().default(1) })
 */
export function list<Item extends Shape>(
  item: Item,
  options: ListOptions = {},
): ModifiableType<Given<Item>[], readonly Written<Item>[]> {
  return sequence("List", asType(item), options, (items, context) => frozenFor(context, items));
}

/** A `Set`, written like a list. Equal items count once. */
export function set<Item extends Shape>(
  item: Item,
  options: SetOptions = {},
): ModifiableType<Set<Given<Item>>, readonly Written<Item>[] | ReadonlySet<Written<Item>>> {
  const distinct = (items: unknown[]): unknown =>
    new Set(new Map(items.map((each) => [identityOf(each), each])).values());
  return sequence("Set", asType(item), options, distinct);
}

function sequence<Value, Default>(
  kind: string,
  item: Type,
  options: ListOptions,
  gather: (items: unknown[], context: Context) => unknown,
): ModifiableType<Value, Default> {
  const make = (items: unknown[], context: Context): unknown =>
    gather(options.sorted ? items.sort((left, right) => compare(item, left, right)) : items, context);
  const valueIn = ({ value }: Result): unknown => value;
  const merge = mergeIn(kind, options);
  function read(setting: Setting, cursors: readonly Cursor[]): Steps<Result> {
    const build: Make = (parts) => make(parts.map(valueIn), setting.context);
    if (merge) return resolveMerged(setting, cursors, item, { ...options, merge }, build);
    if (options.merge) warnOfMerge(setting, kind);
    return resolveList(setting, cursors, item, build, kind);
  }
  const node: Collection = {
    kind: "list",
    item: { role: "item", name: "", type: item },
    fromOneSource: !merge,
    remake: (change) => sequence(kind, change(item), options, gather),
    read,
  };
  return collection(kind, [item], options, node, (raw, context) => {
    const within = contextOfParts(raw, options, context);
    const convert = (each: unknown, index: number): unknown =>
      convertPart("a valid list", `item ${index + 1}`, item, each, within);
    return make(itemsOf(raw, options, context, item).map(convert), context);
  });
}

function mergesOf(kind: string): readonly Merging["merge"][] {
  return kind === "Set" ? ["append"] : ["position", "append"];
}

function mergeHint(kind: string): string {
  return `write merge: ${mergesOf(kind)
    .map((each) => `"${each}"`)
    .join(" or ")}, or leave it out`;
}

/** A boolean is the option of a map. Programs that give it to a list get no merging, as they always have. */
function mergeIn(kind: string, options: ListOptions | null): Merging["merge"] | undefined {
  const merge: unknown = options?.merge ?? false;
  const known = mergesOf(kind).find((each) => each === merge);
  if (known || typeof merge === "boolean") return known;
  throw usageError(`a ${kind.toLowerCase()} cannot merge by ${dataText(merge)}: ${mergeHint(kind)}`);
}

function warnOfMerge({ fullKey: key, warnings }: Setting, kind: string): void {
  const problem = `is a ${kind.toLowerCase()}, so its option merge: true is not used`;
  warnings.push({ code: "UNUSED", key, message: compose(key, problem, mergeHint(kind)) });
}

/** The first source that has any of a list gives all of it. */
function* resolveList(
  setting: Setting,
  cursors: readonly Cursor[],
  item: Type,
  make: Make,
  kind: string,
): Steps<Result> {
  const itemAt = (at: Cursor[], index: number): Setting => setting.item("", memberKey(setting.key, index), at);
  for (const cursor of cursors) {
    const { held, numbered } = yield* listAt(setting, cursor, item, holdsGroup(item));
    const [[first] = []] = numbered.values();
    const draft = { ...blank(setting), rank: cursor.rank, listedRanks: [cursor.rank] };
    if (first) {
      const advice = hidingAdvice(setting, cursor.rank, kind);
      const items = inOrder(setting, numbered, advice).map(itemAt);
      return yield* fromItems({ ...draft, advice }, items, held ?? first, make);
    }
    if (!held) continue;
    if (isNull(held)) return yield* leftOut(blank(setting), held);
    if (!hasItems(held, item)) return yield* fromOneValue(setting, held);
    try {
      return yield* fromItems(
        draft,
        itemsIn(setting, held).map((at, index) => itemAt([at], index)),
        held,
        make,
      );
    } catch (problem) {
      return failed({ ...draft, found: held }, problem);
    }
  }
  return yield* leftOut(blank(setting));
}

/** Someone who sets `UPSTREAMS_0_WEIGHT` alone expects it to change one item of a file's list. */
function hidingAdvice({ places }: Setting, rank: number, kind: string): string | undefined {
  const later = places.filter((place) => place.rank > rank).map(firstKeyAt);
  const hidden = later.find((place) => peek(place) != null);
  if (!hidden) return undefined;
  const merging = mergesOf(kind).includes("position") ? 'give the list merge: "position", or ' : "";
  const remedy = `${merging}put a reference like \${WEIGHT:1} there and set only that`;
  return `this source replaces the whole list of ${whereIs(hidden)}: to change one item, ${remedy}`;
}

import { refuse } from "../errors/refusal.ts";
import { follow, isBracketed, memberKey, splitNumber } from "../keys/path.ts";
import { type Place, peek, spellingOf } from "../readers/layer.ts";
import type { Steps } from "../support/eventually.ts";
import { remember } from "../support/maps.ts";
import { isBuiltIn, isPlainObject } from "../support/objects.ts";
import { itemsOf, type Notation } from "../types/collection-text.ts";
import type { Type } from "../types/converter.ts";
import { parseJson } from "../types/json.ts";
import { fits, holdsGroup } from "../types/layout.ts";
import { isNumber } from "../values/text.ts";
import { bySource, type Cursor, cursorAt } from "./cursor.ts";
import { isShared } from "./dialect.ts";
import { contentOf, dataOf, type Held, isNull, repeatsIn } from "./held.ts";
import { inside, open, partsOf } from "./inside.ts";
import { childrenOf, type Listing, lookAt, membersOf } from "./listing.ts";
import type { Setting } from "./setting.ts";

/** The cursors of each item that has a numbered key. */
type Numbered = Map<number, Cursor[]>;

/** What one source has of a list. */
interface ListParts {
  /** The value at the list's own key. */
  readonly held: Held | undefined;
  readonly numbered: Numbered;
  /** In a simple list with no item 0, `ZONE_1` and `ERROR_404` may be other settings. */
  readonly doubtful: Numbered;
  readonly canList: boolean;
}

export function* listAt(list: Setting, cursor: Cursor, item: Type, listsRemote: boolean): Steps<ListParts> {
  const [held, listings] = yield* lookAt(list, cursor, listsRemote);
  const content = held && !isNull(held) && !held.refusal && contentOf(held);
  // An object whose names are numbers is numbered keys, written nested.
  const nested = held && isPlainObject(content) ? [membersOf(inside(list, held, content), content)] : [];
  const [items, hasBrackets] = numberedIn(list, [...listings, ...nested], item);
  const none: Numbered = new Map();
  const [numbered, doubtful] = items.has(0) || hasBrackets || holdsGroup(item) ? [items, none] : [none, items];
  const [[first] = []] = numbered.values();
  if (held && first && nested.length === 0) {
    const hint = `keep ${spellingOf(held)}, or numbered keys like ${spellingOf(first)}`;
    list.refuse(held, "is set both as one value and as numbered keys", hint);
  }
  const canList = listings.every(({ style }) => style !== "unknown");
  // A mapping at the list's own key is no other setting.
  if (nested.length > 0 && listsRemote) return { held, numbered: items, doubtful: none, canList };
  return { held, numbered, doubtful, canList };
}

function numberedIn(list: Setting, listings: readonly Listing[], item: Type): [Numbered, hasBrackets: boolean] {
  const items = new Map<number, Cursor[]>();
  let hasBrackets = false;
  for (const { at, style, children } of listings) {
    // In a list of groups, a key that fits no field is a slip to report. Elsewhere it is another setting.
    const takesAny = children.length > 0 && holdsGroup(item) && !isShared(at.store);
    for (const { key: childKey, tail } of children) {
      const split = splitNumber(tail);
      if (!split && takesAny && style !== "members" && fits(item, tail)) {
        const hint = `number its item, like ${spellingOf({ ...at, key: `${at.key}[0].${tail.slice(1)}` })}`;
        list.warn("UNUSED", { ...at, key: childKey }, "is a list, so a field with no number is not used", hint);
      }
      if (!split || !(takesAny || fits(item, split.rest))) continue;
      const key = follow(at.key, tail.slice(0, tail.length - split.rest.length));
      const cursors = remember(items, Number(split.name), () => []);
      if (!cursors.some((other) => other.key === key && other.store === at.store)) cursors.push(cursorAt(at, key));
      hasBrackets ||= isBracketed(tail);
    }
  }
  return [items, hasBrackets];
}

/** The cursors of numbered items, in order. `advice` goes with the error for a gap. */
export function inOrder(list: Setting, numbered: ReadonlyMap<number, Cursor[]>, advice?: string): Cursor[][] {
  const sorted = [...numbered].sort(([left], [right]) => left - right);
  return sorted.map(([number, cursors], index) => {
    if (number === index) return bySource(cursors);
    const place = firstKeyAt(cursors[0] as Cursor);
    return list.refuse(place, `has item ${number} but no item ${index}`, "number from 0, with no gap", advice);
  });
}

/** Whether each item in a value has a key of its own, and is not just a piece of one text or array. */
export function hasItems(held: Held, item: Type): boolean {
  return holdsGroup(item) || Boolean(held.notes?.isBranch && !held.refusal && Array.isArray(contentOf(held)));
}

export function itemsIn(list: Setting, held: Held): Cursor[] {
  const data = repeatsIn(held)?.flatMap((text) => parseJson(text)) ?? dataOf(held, []);
  if (!Array.isArray(data) && !isBuiltIn(data, "Set")) {
    const inFile = "start each item with - in YAML, or with [[name]] in TOML; in JSON, put [ ] around them";
    refuse("is not a list", held.notes?.isBranch ? inFile : 'write it like [{"name": "value"}]');
  }
  const at = inside(list, held, data);
  return partsOf(data).map(([index]) => cursorAt(at, `${at.key}[${index}]`));
}

/** A cursor for each item of any value, even of one text like `a, b`. */
export function piecesIn(list: Setting, held: Held, item: Type, notation: Notation): Cursor[] {
  if (hasItems(held, item)) return itemsIn(list, held);
  const content = repeatsIn(held) ?? contentOf(held);
  if (typeof content === "boolean" || isNumber(content)) return [held.cursor];
  const warn = (verdict: string, hint: string): void => list.warn("AMBIGUOUS", held, `its value ${verdict}`, hint);
  const items = itemsOf(content, notation, { ...list.context, notes: held.notes, warn }, item);
  const at = open(list, held, items, notation.format === "json");
  return items.map((_, index) => cursorAt(at, memberKey(at.key, index)));
}

/** The cursor's own key, or else the first one beneath it. */
export function firstKeyAt(cursor: Cursor): Place {
  const [child] = peek(cursor) == null ? childrenOf(cursor) : [];
  return child ? cursorAt(cursor, child.key) : cursor;
}

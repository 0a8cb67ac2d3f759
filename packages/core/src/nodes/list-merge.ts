import { bySource, type Cursor, cursorAt } from "../cursors/cursor.ts";
import { type Held, isNull } from "../cursors/held.ts";
import { inOrder, listAt, piecesIn } from "../cursors/items.ts";
import type { Setting } from "../cursors/setting.ts";
import { Refusal } from "../errors/refusal.ts";
import { joinKey, memberKey } from "../keys/path.ts";
import type { Steps } from "../support/eventually.ts";
import { append } from "../support/maps.ts";
import type { Notation } from "../types/collection-text.ts";
import type { Type } from "../types/converter.ts";
import { fromItems, type Make } from "./collection.ts";
import { leftOut } from "./resolve.ts";
import { blank, failed, type Result } from "./result.ts";

/** How a list is written, and takes items from every source. */
export interface Merging extends Notation {
  readonly merge: "position" | "append";
}

/** The items that one source has, by their numbers there. */
interface Share {
  readonly cursor: Cursor;
  readonly held: Held | undefined;
  readonly items: ReadonlyMap<number, Cursor[]>;
  /** Keys like `ERROR_404`, which are items only where they fit in with the others. */
  readonly doubtful: ReadonlyMap<number, Cursor[]>;
  readonly canList: boolean;
}

/** Takes the items of each source, up to a null. */
export function* resolveMerged(
  setting: Setting,
  cursors: readonly Cursor[],
  item: Type,
  options: Merging,
  make: Make,
): Steps<Result> {
  const shares: Share[] = [];
  let unsetBy: Held | undefined;
  for (const cursor of cursors) {
    const { held, numbered, doubtful, canList } = yield* listAt(setting, cursor, item, true);
    if (held && isNull(held)) {
      unsetBy = held;
      break;
    }
    try {
      const pieces = held && numbered.size === 0 ? piecesIn(setting, held, item, options) : [];
      const items = new Map([...numbered, ...pieces.map((piece, index): [number, Cursor[]] => [index, [piece]])]);
      // Beside one value, a key like `HOSTS_1` is another setting.
      shares.push({ cursor, held, items, canList, doubtful: held ? new Map() : doubtful });
    } catch (problem) {
      if (!(problem instanceof Refusal)) throw problem;
      return failed({ ...blank(setting), rank: cursor.rank, found: held }, problem);
    }
  }
  const items = options.merge === "append" ? appended(setting, shares) : byPosition(setting, shares);
  const used = new Set(items.flat().map(({ rank }) => rank));
  const first = shares.find(({ cursor, held, canList }) => held || (canList && used.has(cursor.rank)));
  const draft = { ...blank(setting), listedRanks: shares.map(({ cursor }) => cursor.rank) };
  if (!first) return yield* leftOut(draft, unsetBy);
  const settings = items.map((each, index) => setting.item("", memberKey(setting.key, index), each));
  const place = first.held ?? (items.flat().find(({ rank }) => rank === first.cursor.rank) as Cursor);
  return yield* fromItems({ ...draft, rank: first.cursor.rank }, settings, place, make);
}

function appended(list: Setting, shares: readonly Share[]): Cursor[][] {
  return shares.toReversed().flatMap(({ items }) => inOrder(list, items));
}

/** One source may leave out numbers, but all of them together must leave no gap. */
function byPosition(list: Setting, shares: readonly Share[]): Cursor[][] {
  const all = new Map<number, Cursor[]>();
  const add = (number: number, cursors: readonly Cursor[] = []): void => {
    for (const cursor of cursors) append(all, number, cursor);
  };
  for (const { items } of shares) for (const [number, cursors] of items) add(number, cursors);
  for (let number = 0; all.has(number) || shares.some(({ doubtful }) => doubtful.has(number)); number++) {
    for (const { doubtful } of shares) add(number, doubtful.get(number));
  }
  // A source that cannot list may still have a part of an item that others have.
  const unlisted = shares.filter(({ canList, held }) => !canList && !held).map(({ cursor }) => cursor);
  const guesses = (number: number): Cursor[] =>
    unlisted.flatMap((at) => [memberKey(at.key, number), joinKey(at.key, `${number}`)].map((key) => cursorAt(at, key)));
  return inOrder(list, all).map((cursors, number) => bySource([...cursors, ...guesses(number)]));
}

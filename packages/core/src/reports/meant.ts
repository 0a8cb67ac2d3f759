import { cutsOf, follow, headsOf, joinKey, splitNumber } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import type { Question } from "../ledger/demand.ts";
import { spellingOf } from "../readers/layer.ts";
import { append, remember } from "../support/maps.ts";
import type { Type } from "../types/converter.ts";
import { fits, isGroup, itemOf } from "../types/layout.ts";
import {
  type Likeness,
  MOVED,
  QUALIFIED,
  type SchemaKeys,
  SHORTENED,
  SLIP,
  SPELLING,
  WRAPPED,
  type Written,
} from "./likenesses.ts";

// Keeps the search linear where thousands of keys have one mark, like `enabled`.
const MAX_CANDIDATES = 50;

const WEAK = [MOVED, WRAPPED, SHORTENED, QUALIFIED];

/** A key of the schema that an unread one may have been meant for. */
export interface Guess extends Question {
  /**
   * How the two differ. One that lies `beneath` the other is spelt rightly, but that takes no such part. One that is a
   * `group` has a value where only keys beneath it are read.
   */
  readonly kind: Likeness["kind"] | "prefix" | "beneath" | "group";
  /** What the unread key has after the part that is like the schema's, like `.a` or `_0`. */
  readonly tail: string;
}

/** Whether keys that differ so are as often two settings. */
export function isWeak({ kind }: Guess): boolean {
  return kind === "place" || kind === "word" || kind === "unit";
}

/** Whether the key would have had an effect, if it had been written as guessed. */
export function isOpen({ result, cursor, kind }: Guess): boolean {
  const { context, type } = result.setting;
  if (result.isSkipped || context.isTrial) return false;
  if (kind === "group") return true;
  // A key that is missing has its near miss in the error.
  if (result.hasFailed) return false;
  const takesParts = type.converter.layout || type.converter.takesObjects;
  return kind === "beneath" && takesParts ? cursor.rank <= result.rank : cursor.rank < result.rank;
}

/** How the source would have to spell the unread key. */
export function mended({ cursor: { store, key }, tail }: Guess): string {
  return spellingOf({ store, key: tail ? follow(key, tail) : key });
}

function takes(type: Type, tail: string): boolean {
  const { layout, takesObjects } = type.converter;
  return !isGroup(type) && (!tail || (layout ? fits(type, tail) : takesObjects === true));
}

/** Whether a key that goes on from a setting's is rather a part of it than another setting. */
function isMeantAsPart(type: Type, tail: string): boolean {
  const isList = itemOf(type)?.role === "item";
  // A file can put an item's number in brackets, so `error.404` is no item.
  if (!/^[_-]/.test(tail)) return !(isList && splitNumber(tail));
  // A variable may as well go on to another word: `MAX_AGE` is not beneath `max`.
  return isList ? splitNumber(tail) !== undefined : type.converter.takesObjects === true;
}

/** The keys under which a writer may put this one's neighbours. `mail.smtp` is one, if `mail` has a branch so named. */
function groupsOf({ result, cursor: { key } }: Question): string[] {
  const branches = result.setting.type.converter.layout?.fields?.filter(({ role }) => role === "choice") ?? [];
  return [...headsOf(key), ...branches.map(({ name }) => joinKey(key, name))];
}

function sharedStart(one: string, other: string): number {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  return same;
}

/** The keys that a schema asks one store for. */
export class Wanted implements SchemaKeys {
  readonly #questions: readonly Question[];
  readonly #indexes = new Map<Likeness["marksOfWanted"], Map<string, Question[]>>();
  #groups: Set<string> | undefined;
  #lengths: Set<number> | undefined;

  constructor(questions: readonly Question[]) {
    this.#questions = questions;
  }

  /** The keys that an unread one was probably meant for, nearest first. All are like it in the same, closest way. */
  meantBy(written: Written, spelling: string, mayBeWeak: boolean): Guess[] {
    let guesses = this.like(SPELLING, written).filter((guess) => !guess.tail || mended(guess) !== spelling);
    if (guesses.length === 0) guesses = this.#groupAt(written);
    if (guesses.length === 0) guesses = this.like(SLIP, written);
    if (guesses.length === 0) guesses = this.#above(written);
    for (const likeness of mayBeWeak ? WEAK : []) if (guesses.length === 0) guesses = this.like(likeness, written);
    return guesses;
  }

  /** The keys that are like the written one, or like a head of it if they take the rest as a part. */
  like(likeness: Likeness, written: Written): Guess[] {
    const { key, isVariable } = written;
    const guesses = new Map<unknown, Guess>();
    for (const cut of [...cutsOf(key, isVariable), key.length]) {
      const [head, tail] = [{ ...written, key: key.slice(0, cut) }, key.slice(cut)];
      for (const { result, cursor } of this.#sharingMark(likeness, head)) {
        if (guesses.has(result) || !takes(result.setting.type, tail)) continue;
        if (likeness.confirms?.(cursor.key, head) ?? true)
          guesses.set(result, { result, cursor, kind: likeness.kind, tail });
      }
    }
    if (guesses.size === 0) return [];
    const nearness = ({ cursor }: Guess): number => sharedStart(bare(cursor.key), bare(key));
    return [...guesses.values()].sort((left, right) => nearness(right) - nearness(left));
  }

  /** The group at the written key, or at the list whose first item that is in. */
  #groupAt(written: Written): Guess[] {
    const { key } = written;
    const lists = cutsOf(key).filter((cut) => key.startsWith("[0]", cut));
    return [key.length, ...lists].flatMap((cut) =>
      this.#sharingMark(SPELLING, { ...written, key: key.slice(0, cut) })
        .filter(({ result }) => isGroup(result.setting.type))
        .map((question): Guess => ({ ...question, kind: "group", tail: key.slice(cut) })),
    );
  }

  /** The nearest key above the written one, unless that is a group, which may have fields for other schemas. */
  #above(written: Written): Guess[] {
    for (const cut of cutsOf(written.key, written.isVariable).reverse()) {
      const [head, tail] = [written.key.slice(0, cut), written.key.slice(cut)];
      const above = this.#sharingMark(SPELLING, { ...written, key: head });
      if (above.length === 0) continue;
      if (above.some(({ result }) => isGroup(result.setting.type))) return [];
      return above
        .filter(({ result }) => isMeantAsPart(result.setting.type, tail))
        .map((question) => ({ ...question, kind: "beneath", tail }));
    }
    return [];
  }

  #sharingMark({ marksOfWanted, marksOfWritten }: Likeness, written: Written): Question[] {
    const index = remember(this.#indexes, marksOfWanted, () => this.#index(marksOfWanted));
    const sharing: Question[] = [];
    for (const mark of marksOfWritten(written, this)) {
      const questions = index.get(mark);
      if (questions) sharing.push(...questions.slice(0, MAX_CANDIDATES - sharing.length));
    }
    return sharing;
  }

  #index(marksOf: Likeness["marksOfWanted"]): Map<string, Question[]> {
    const index = new Map<string, Question[]>();
    for (const question of this.#questions) {
      const { key } = question.cursor;
      if (key) for (const mark of marksOf(key)) append(index, mark, question);
    }
    return index;
  }

  hasLength(length: number): boolean {
    this.#lengths ??= new Set(this.#questions.map(({ cursor }) => bare(cursor.key).length));
    return this.#lengths.has(length);
  }

  isGroup(name: string): boolean {
    this.#groups ??= new Set(["", ...this.#questions.flatMap(groupsOf).map(bare)]);
    return this.#groups.has(name);
  }
}

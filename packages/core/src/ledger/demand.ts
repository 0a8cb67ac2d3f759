import type { Cursor } from "../cursors/cursor.ts";
import { isLikeVariable } from "../cursors/dialect.ts";
import { unwrapped } from "../cursors/held.ts";
import type { Setting } from "../cursors/setting.ts";
import { dotted, headsOf, isWithin } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import type { Result } from "../nodes/result.ts";
import { type Place, peek, type Store, spellingOf } from "../readers/layer.ts";
import { append } from "../support/maps.ts";
import { isContainer, isPlainObject } from "../support/objects.ts";
import type { Type } from "../types/converter.ts";
import { isGroup, itemOf } from "../types/layout.ts";

/** One key that a result asks a store for. */
export interface Question {
  readonly result: Result;
  readonly cursor: Cursor;
}

/** Who asks for what in one store. It takes a `locate` of every key that is asked for. */
export class Demand {
  /** The settings, by the spellings of their own keys. */
  readonly asked = new Map<string, Setting[]>();
  /** The settings that stand for all that is beneath their keys. */
  readonly #heads = new Map<string, Setting[]>();
  /** The collections in a union of which the store has no item, and that read nothing beneath their keys. */
  readonly #spared = new Map<string, Setting[]>();
  readonly #store: Store;
  readonly #questions: readonly Question[];
  #above: Set<string> | undefined;

  constructor(store: Store, questions: readonly Question[], isWritten: (spelling: string) => boolean) {
    this.#store = store;
    this.#questions = questions;
    const listed = questions.filter(({ result, cursor }) => result.listedRanks?.includes(cursor.rank));
    const listedKeys = new Set(listed.map(({ cursor }) => cursor.key));
    const looked = new Map<string, Type[]>();
    for (const { result, cursor } of questions) {
      if (!result.isSkipped && itemOf(result.setting.type)) append(looked, cursor.key, result.setting.type);
    }
    for (const { result, cursor } of questions) {
      const { setting, found, isSkipped } = result;
      const { spelling, otherSpellings = [] } = cursor.store.adapter.locate(cursor.key);
      // A group asks for its own key only where that is null or empty.
      const asksOwnKey = !isGroup(setting.type) || found || (isWritten(spelling) && holdsNoValue(cursor));
      if (asksOwnKey) for (const each of [spelling, ...otherSpellings]) append(this.asked, each, setting);
      // The `rest` of a group is a group with an item, and takes the keys beneath it as a map does.
      else if (!itemOf(setting.type)) continue;
      // A union or another branch may declare, and skip, a collection at the key of one that was read.
      const isTwin = isSkipped && listedKeys.has(cursor.key);
      if (isTwin || !takesAllBeneath(result, cursor)) continue;
      const isEmptyTwin = isSkipped && looked.get(cursor.key)?.includes(setting.type);
      append(isEmptyTwin ? this.#spared : this.#heads, this.#normal(cursor.key), setting);
    }
  }

  /** The settings that read a key as a part of their value. */
  around(place: Place): Setting[] {
    return this.#headsAbove(place, this.#heads);
  }

  /** Whether a key that nothing reads only looks as if a value or a collection in a union had it as a part. */
  spares(place: Place): boolean {
    return this.#headsAbove(place, this.#spared).length > 0 || this.around(place).length > 0;
  }

  /** Whether anything reads a written key. `db: {}` and `db: null` count as read by the dotted key `db.url`. */
  reads(spelling: string, place: Place): boolean {
    if (this.asked.has(spelling) || this.around(place).some((setting) => !this.#isBeside(place, setting))) return true;
    const headsIn = ({ cursor }: Question): string[] => headsOf(cursor.key).map((head) => this.#normal(head));
    this.#above ??= new Set(this.#questions.flatMap(headsIn));
    return this.#above.has(this.#normal(place.key)) && holdsNoValue(place);
  }

  /** A relaxed file that has both `retry` and `RETRY` gives a setting only the mapping with its exact name. */
  #isBeside(place: Place, { places }: Setting): boolean {
    if (place.store.adapter.keyStyle !== "relaxed") return false;
    const own = places.filter(({ store }) => store === place.store);
    return own.length > 0 && own.every((head) => isContainer(peek(head)) && !isWithin(place.key, spellingOf(head)));
  }

  #headsAbove({ key }: Place, settings: ReadonlyMap<string, Setting[]>): Setting[] {
    if (settings.size === 0) return [];
    const heads = ["", ...headsOf(key, isLikeVariable({ store: this.#store, key }))];
    return heads.flatMap((head) => settings.get(this.#normal(head)) ?? []);
  }

  #normal(key: string): string {
    return this.#store.adapter.keyStyle ? bare(key) : dotted(key).toLowerCase();
  }
}

/** Whether a listed key is only a null or a mapping, which one that cannot be read is not. It reads the store. */
function holdsNoValue(place: Place): boolean {
  return isPlainObject(peek(place)) || place.store.adapter.notesOn?.(place.key)?.isUnset === true;
}

/** Whether the keys beneath a cursor count as read: as parts of one value, or as items that an earlier source hides. */
function takesAllBeneath(result: Result, cursor: Cursor): boolean {
  const { setting, problem, listedRanks, isSkipped, unsetBy, rank, found } = result;
  const { layout, takesObjects } = setting.type.converter;
  // The parts of a refused value are no keys of their own, and may be pieces of a secret.
  const isRefused = problem !== undefined && problem !== "missing" && !layout?.isGroup;
  if (layout?.item) {
    if (isRefused) return true;
    if (listedRanks?.includes(cursor.rank)) return false;
    if (isSkipped || unsetBy || cursor.rank > rank) return true;
  } else if (layout || !takesObjects) return isRefused && cursor.rank === rank && isContainer(found?.value);
  return cursor.store.isAsync || isContainer(unwrapped(peek(cursor)));
}

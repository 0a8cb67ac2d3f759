import { type Child, KeyIndex } from "../keys/key-index.ts";
import { firstNameOf, isBracketed, joinKey, needsBrackets, type Split, splitNumber, splitsOf } from "../keys/path.ts";
import { bareName } from "../keys/spelling.ts";
import { append, remember } from "../support/maps.ts";
import { isContainer } from "../support/objects.ts";
import type { Type } from "../types/converter.ts";
import { acceptsNull } from "../types/type.ts";
import { declaredElsewhere } from "./claims.ts";
import { type Cursor, cursorAt } from "./cursor.ts";
import { addsEntries, hasOwnName, hasWordSeparator, keyStyleOf } from "./dialect.ts";
import { type Entry, entryAt, entryOfVariable, newName, refuseReadings, splitsOfVariable } from "./entry-names.ts";
import { unwrapped } from "./held.ts";
import { partsOf } from "./inside.ts";
import type { Listing } from "./listing.ts";
import type { Setting } from "./setting.ts";

/** A member that some source has named, with what is known of the names beneath it. */
interface Known {
  readonly name: string;
  readonly values: unknown[];
  /** What follows its name in flat keys, in bare form. */
  readonly tails: Set<string>;
  isMapping: boolean;
  isList: boolean;
}

/** The member that a flat key sets, or is beneath. */
interface Reading {
  readonly entry: Entry;
  readonly rest: string;
}

const NO_KEYS = new KeyIndex([], undefined);

/**
 * The members of a mapping whose values are open data. No schema tells where a name ends in a flat key, so the sources
 * that do tell go first. Each cursor lists only the keys that were given to its member.
 */
export function openEntriesIn(map: Setting, item: Type, listings: readonly Listing[]): Entry[] {
  const names = new MemberNames(map);
  const lastFirst = (style: Listing["style"]): Listing[] => listings.filter((each) => each.style === style).reverse();
  return [
    ...lastFirst("members").flatMap((listing) => names.ofMembers(listing, acceptsNull(item))),
    ...lastFirst("keys").flatMap((listing) => names.ofKeys(listing)),
    ...lastFirst("variables").flatMap((listing) => names.ofVariables(listing)),
  ];
}

class MemberNames {
  readonly #map: Setting;
  readonly #known = new Map<string, Known>();
  readonly #byBareName = new Map<string, Known[]>();

  constructor(map: Setting) {
    this.#map = map;
  }

  ofMembers({ at, children }: Listing, keepsNull: boolean): Entry[] {
    const isElsewhere = at.store.holder ? undefined : declaredElsewhere(this.#map, at);
    const heads = at.store.holder ? new Set() : this.#headsAmong(children);
    return children.flatMap(({ key, tail, value }) => {
      if (value === undefined || isElsewhere?.({ store: at.store, key })) return [];
      const head = firstNameOf(tail);
      if (heads.has(head)) return { name: head, cursor: { ...cursorAt(at, joinKey(at.key, head)), index: NO_KEYS } };
      const [known, content] = [this.#named(tail.slice(1)), unwrapped(value)];
      known.values.push(content);
      if (isContainer(content)) known[Array.isArray(content) ? "isList" : "isMapping"] = true;
      const cursor = { ...cursorAt(at, key), index: NO_KEYS };
      return { name: known.name, cursor, isNull: value === null && !keepsNull };
    });
  }

  /** In a file, `auth.pass` sets a member of a later source's mapping `auth`, unless either has it as a name. */
  #headsAmong(members: readonly Child[]): Set<string> {
    const heads = new Set(
      members.map(({ tail }) => firstNameOf(tail)).filter((head) => this.#known.get(head)?.isMapping),
    );
    for (const { tail } of members) {
      const [name, head] = [tail.slice(1), firstNameOf(tail)];
      if (this.#known.has(name) || !name.startsWith(`${head}.`) || needsBrackets(name)) heads.delete(head);
    }
    return heads;
  }

  /** A name ends at the first dot, unless a longer one is known, or the shorter one has a value of its own there. */
  ofKeys({ at, children }: Listing): Entry[] {
    const tails = new Set(children.map(({ tail }) => tail));
    return this.#entriesOf(at, children, ({ tail }) => {
      const splits = splitsOf(tail);
      const { name, rest } = (splits.findLast((split) => this.#known.has(split.name) && !isTaken(split)) ??
        splits.find((split) => !isTaken(split))) as Split;
      return { entry: entryAt(at, tail, name), rest };

      function isTaken(split: Split): boolean {
        return split.rest.startsWith(".") && !isBracketed(tail) && tails.has(`.${split.name}`);
      }
    });
  }

  ofVariables({ at, children }: Listing): Entry[] {
    return this.#entriesOf(at, children, (variable) => {
      const splits = splitsOfVariable(at, variable, variable.tail);
      const [known, split] = this.#knownIn(at, variable, splits) ?? [];
      if (known && split) return { entry: entryOfVariable(at, variable, known.name, split), rest: split.rest };
      const first = splits.find(({ rest }) => !isInWord(rest));
      if (!first || !(addsEntries(at) || hasOwnName({ store: at.store, key: variable.key }))) return undefined;
      return { entry: entryOfVariable(at, variable, this.#named(newName(first)).name, first), rest: first.rest };
    });
  }

  /** The member that a variable spells to its end, or else the longest one that it can go on into. */
  #knownIn(at: Cursor, variable: Child, splits: readonly Split[]): readonly [Known, Split] | undefined {
    const readings = splits.flatMap((split) => {
      const alike = this.#byBareName.get(bareName(split.name)) ?? [];
      const same = alike.filter(({ name }) => name === split.name);
      // `A__B` is never `aB`.
      const candidates =
        same.length > 0 ? same : alike.filter(({ name }) => name.includes(".") || !split.name.includes("."));
      return candidates.map((known) => [known, split] as const);
    });
    const goesInto = ([{ isMapping, isList }, { rest }]: readonly [Known, Split]): boolean =>
      !isInWord(rest) || (hasWordSeparator(at.store) && (isMapping || (isList && splitNumber(rest) !== undefined)));
    const whole = readings.filter(([known, { rest }]) => !rest || hasPath(known, rest));
    const longest = readings.findLast(goesInto)?.[1];
    const best = whole.length > 0 ? whole : readings.filter((each) => each[1] === longest && goesInto(each));
    if (best.length > 1)
      refuseReadings(
        this.#map,
        { store: at.store, key: variable.key },
        best.map(([{ name }]) => name),
      );
    return best[0];
  }

  #entriesOf(at: Cursor, children: readonly Child[], read: (child: Child) => Reading | undefined): Entry[] {
    const readings = children.flatMap((child) => {
      const reading = read(child);
      return reading ? { ...reading, key: child.key } : [];
    });
    const keysByCursor = new Map<string, string[]>();
    for (const { entry, rest, key } of readings) {
      append(keysByCursor, entry.cursor.key, key);
      const known = this.#named(entry.name);
      if (rest) known[splitNumber(rest) ? "isList" : "isMapping"] = true;
      known.tails.add(bareName(rest));
    }
    const entries = new Map(readings.map(({ entry }) => [entry.cursor.key, entry]));
    const style = keyStyleOf(at.store);
    return Array.from(entries, ([key, entry]) => {
      const index = new KeyIndex(keysByCursor.get(key) ?? [], style);
      return { ...entry, cursor: { ...entry.cursor, index } };
    });
  }

  #named(name: string): Known {
    return remember(this.#known, name, () => {
      const known: Known = { name, values: [], tails: new Set(), isMapping: false, isList: false };
      append(this.#byBareName, bareName(name), known);
      return known;
    });
  }
}

/** Whether a variable was cut at a mark that may just as well part two words of one name. */
function isInWord(rest: string): boolean {
  return /^[_-]/.test(rest);
}

function hasPath({ values, tails }: Known, tail: string): boolean {
  return tails.has(bareName(tail)) || values.some((value) => leadsInto(value, tail));
}

const partsByBareName = new WeakMap<object, Map<string, unknown>>();

function leadsInto(value: unknown, tail: string): boolean {
  if (!tail) return value !== undefined;
  if (!isContainer(value)) return false;
  const bareParts = (): Map<string, unknown> => new Map(partsOf(value).map(([name, part]) => [bareName(name), part]));
  const parts = remember(partsByBareName, value, bareParts);
  return splitsOf(tail, true).some(({ name, rest }) => leadsInto(parts.get(bareName(name)), rest));
}

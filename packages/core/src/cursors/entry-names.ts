import type { Child } from "../keys/key-index.ts";
import { follow, isBracketed, type Split, splitsOf } from "../keys/path.ts";
import { bareName } from "../keys/spelling.ts";
import { type Place, spellingOf } from "../readers/layer.ts";
import { append } from "../support/maps.ts";
import { sample } from "../support/printable.ts";
import type { Type } from "../types/converter.ts";
import { fits, holdsGroup, itemOf } from "../types/layout.ts";
import { type Cursor, cursorAt } from "./cursor.ts";
import { addsEntries, isShared, leadsTo } from "./dialect.ts";
import { partsOf } from "./inside.ts";
import type { Setting } from "./setting.ts";

/** An entry of a map, as one key of one source names it. */
export interface Entry {
  readonly name: string;
  readonly cursor: Cursor;
  readonly isNull?: boolean;
}

export function entryAt(at: Cursor, tail: string, name: string, written = name): Entry {
  return { name, cursor: cursorAt(at, follow(at.key, isBracketed(tail) ? `[${written}]` : `.${written}`)) };
}

/** In a key that keeps its spelling, the name is the shortest after which the rest fits the map's values. */
export function entryOfKey(map: Setting, item: Type, at: Cursor, { key, tail }: Child): Entry {
  const splits = splitsOf(tail);
  const shortest = splits[0] as Split;
  const { name, rest } = splits.find((split) => fits(item, split.rest)) ?? shortest;
  if (name !== shortest.name && rest && holdsGroup(item)) {
    const hint = `put the name in brackets: ${spellingOf(at)}[${name}]${rest}`;
    map.refuse({ store: at.store, key }, "has an entry whose name holds a dot", hint);
  }
  return entryAt(at, tail, name);
}

/** A member's dotted name is an entry's, unless it plainly goes on into the entry, as `main.pool` does. */
export function entryOfDotted(map: Setting, item: Type, at: Cursor, member: Child): Entry | undefined {
  const { tail, value } = member;
  const [first] = splitsOf(tail) as [Split];
  const isMap = itemOf(item)?.role === "entry";
  if (!first.rest.startsWith(".") || !(isMap || holdsGroup(item))) return undefined;
  if (typeof value !== "object") return entryOfKey(map, item, at, member);
  const isEntry = isMap || partsOf(value ?? {}).some(([part]) => fits(item, `.${part}`, "any"));
  return isEntry || !fits(item, first.rest, "any") ? undefined : entryAt(at, tail, first.name);
}

/** The ways to split a variable's tail that lead back to that variable, and leave a rest that `isWanted`. */
export function splitsOfVariable(
  at: Cursor,
  variable: Child,
  tail: string,
  isWanted = (_rest: string) => true,
): Split[] {
  const isWritten = ({ name, rest }: Split): boolean =>
    isBracketed(tail) || leadsTo(at, `.${/^[_-]/.test(rest) ? follow(name, rest) : name + rest}`, variable);
  return splitsOf(tail, true).filter((split) => split.name && isWanted(split.rest) && isWritten(split));
}

export function entryOfVariable(at: Cursor, { key, tail }: Child, name: string, { name: written, rest }: Split): Entry {
  // A name in mixed case is reached only as it is listed.
  const isMixed = /[a-z]/.test(written) && written !== written.toLowerCase();
  return !rest && isMixed ? { name, cursor: cursorAt(at, key) } : entryAt(at, tail, name, written);
}

/** The name of an entry that only a variable has. */
export function newName({ name }: Split): string {
  return /[a-z]/.test(name) ? name : name.toLowerCase();
}

export function refuseReadings(map: Setting, variable: Place, names: readonly string[]): never {
  const hint = `it may belong to any of ${sample(names, 3)}: name just one in a file, or use a separator like __`;
  return map.refuse(variable, "has a variable with two readings", hint);
}

/** Finds the entry that a variable spells, though it has lost the name's case and does not say where the name ends. */
export class VariableNames {
  readonly #map: Setting;
  readonly #item: Type;
  /** The names that other sources give, and then those that variables have added, by their bare form. */
  readonly #known = new Map<string, string[]>();
  readonly #added = new Map<string, string>();

  constructor(map: Setting, item: Type, known: Iterable<string>) {
    this.#map = map;
    this.#item = item;
    for (const name of known) append(this.#known, bareName(name), name);
  }

  /** A source that is shared with other programs adds only a group, by a name that ends in one of its fields. */
  of(at: Cursor, variable: Child): Entry | undefined {
    const { key, tail } = variable;
    const splits = this.#splitsOf(at, variable, tail);
    // A source that reads `NAME_FILE` lists it as `NAME`, though a field may be called so itself.
    if (splits.length === 0) splits.push(...this.#splitsOf(at, variable, `${tail}_FILE`));
    const entry = (name: string, split: Split): Entry => entryOfVariable(at, variable, name, split);
    let entries = splits.flatMap(
      (split) => this.#known.get(bareName(split.name))?.map((name) => entry(name, split)) ?? [],
    );
    if (entries.length === 0) {
      // `LISTS_A_0` is an item of `a`, and not the whole text of `a_0`.
      const deep = splits.filter(({ rest }) => fits(this.#item, rest, "leaf"));
      entries = (deep.length > 0 ? deep : splits).flatMap((split) => {
        const name = this.#newName(split, addsEntries(at) || (split.rest !== "" && holdsGroup(this.#item)));
        return name ? entry(name, split) : [];
      });
    }
    const place = { store: at.store, key };
    if (entries.length > 1)
      refuseReadings(
        this.#map,
        place,
        entries.map(({ name }) => name),
      );
    if (entries.length === 0 && !isShared(at.store)) {
      const hint = "end the name with one of the entry's fields";
      this.#map.warn("UNUSED", place, `has no field that ${spellingOf(place)} sets`, hint);
    }
    return entries[0];
  }

  #splitsOf(at: Cursor, variable: Child, tail: string): Split[] {
    return splitsOfVariable(at, variable, tail, (rest) => fits(this.#item, rest));
  }

  #newName(split: Split, mayAdd: boolean): string | undefined {
    const key = bareName(split.name);
    if (mayAdd && !this.#added.has(key)) this.#added.set(key, newName(split));
    return this.#added.get(key);
  }
}

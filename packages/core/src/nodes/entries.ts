import { spellingOf } from "../readers/layer.ts";
import { declaredElsewhere } from "../resolution/claims.ts";
import type { Listed } from "../resolution/key-index.ts";
import { isShared, leadsTo } from "../resolution/listing.ts";
import { fits, isStructured } from "../resolution/node.ts";
import type { Beneath } from "../resolution/probe.ts";
import { byRank, NOWHERE, type Setting, type Spot, spotAt } from "../resolution/setting.ts";
import { bare, cutsOf, joinKey } from "../support/keys.ts";
import { append, remember } from "../support/maps.ts";
import { isPlainObject } from "../support/objects.ts";
import { sample } from "../support/printable.ts";
import type { Type } from "../types/type.ts";

/** What one spot gives a map: the keys that are listed beneath it, or the members of the mapping that it holds. */
export type Contribution = Beneath | { readonly spot: Spot; readonly data: readonly [string, unknown][] };

interface Entry {
  readonly spots: Spot[];
  /** Of the first source that names it, unless that one has a null for it. */
  rank: number;
}

/** A way to cut the end of a key into an entry's name and what follows that. */
interface Reading {
  readonly name: string;
  readonly rest: string;
}

/** The entries of a map by name, in the order of the last source with what earlier ones add. */
export function entriesIn(setting: Setting, item: Type, contributions: readonly Contribution[]): Map<string, Entry> {
  const entries = new Entries(setting, item);
  const variables: Beneath[] = [];
  const unlisted: Spot[] = [];
  for (const each of contributions.toReversed()) {
    if ("data" in each) entries.addMembers(each.spot, each.data);
    else if (each.index?.isVariable) variables.push(each);
    else if (each.index) for (const listed of each.listed) entries.addKey(each.spot, listed);
    else unlisted.push(each.spot);
  }
  // A variable cannot tell the name of its entry, so the sources that can go first.
  entries.addVariables(variables);
  for (const [name, { spots }] of entries.byName) {
    // A variable that is not set is looked for too, so that the error for a missing field names it.
    for (const spot of isStructured(item) ? [...unlisted, ...variables.map((each) => each.spot)] : unlisted) {
      const keys = [joinKey(spot.key, name)];
      if (name.includes(".") && isStructured(item) && unlisted.includes(spot)) keys.unshift(`${spot.key}[${name}]`);
      if (!spots.some(({ layer, alias }) => layer === spot.layer && alias === spot.alias)) {
        spots.push(...keys.map((key) => spotAt(spot, key)));
      }
    }
    spots.sort(byRank);
  }
  return entries.byName;
}

function readingsOf(tail: string, isVariable: boolean): Reading[] {
  const [, name, rest = ""] = /^\[(.*?)\]([.[].*)?$/s.exec(tail) ?? [];
  if (name !== undefined) return [{ name, rest }];
  return [...cutsOf(tail, isVariable), tail.length].map((cut) => ({ name: tail.slice(1, cut), rest: tail.slice(cut) }));
}

class Entries {
  readonly byName = new Map<string, Entry>();
  readonly #setting: Setting;
  readonly #item: Type;

  constructor(setting: Setting, item: Type) {
    this.#setting = setting;
    this.#item = item;
  }

  #add(name: string, spot: Spot, key: string, isNull = false): void {
    const entry = remember(this.byName, name, () => ({ spots: [], rank: NOWHERE }));
    const isFirst = entry.spots.every(({ rank }) => rank >= spot.rank);
    if (isFirst) entry.rank = isNull ? NOWHERE : spot.rank;
    // Contributions come last first, and those of one source keep their order.
    if (!entry.spots.some((other) => other.key === key && other.layer === spot.layer)) {
      entry.spots.unshift(spotAt(spot, key));
    }
  }

  addMembers(spot: Spot, members: readonly [string, unknown][], head = "", path = spot.key): void {
    const { node, takesObjects } = this.#item.converter;
    const isElsewhere = declaredElsewhere(this.#setting, spot);
    const isInsideValue = spot.store.holder !== undefined;
    for (const [name, value] of members) {
      const key = `${path}[${name}]`;
      if (isInsideValue ? value == null : isElsewhere({ store: spot.store, key })) continue;
      if (isPlainObject(value) && !node && !takesObjects && !isInsideValue) {
        // In a file, `org: { hibernate: INFO }` is `org.hibernate: INFO`.
        this.addMembers(spot, Object.entries(value), `${head}${name}.`, key);
      } else if (node && name.includes(".") && typeof value !== "object") {
        this.addKey(spot, { key, tail: `.${name}` });
      } else this.#add(head + name, spot, key, value === null);
    }
  }

  addKey(spot: Spot, { key, tail }: Listed): void {
    const readings = readingsOf(tail, false);
    const shortest = readings[0] as Reading;
    const { name, rest } = readings.find((reading) => fits(this.#item, reading.rest)) ?? shortest;
    if (name !== shortest.name && rest && isStructured(this.#item)) {
      const hint = `put the name in brackets: ${spellingOf(spot)}[${name}]${rest}`;
      this.#setting.refuse({ store: spot.store, key }, "has an entry whose name holds a dot", hint);
    }
    this.#add(name, spot, tail.startsWith("[") ? `${spot.key}[${name}]` : joinKey(spot.key, name));
  }

  addVariables(variables: readonly Beneath[]): void {
    const known = new Map<string, string[]>();
    if (variables.length > 0) for (const name of this.byName.keys()) append(known, bare(name), name);
    const added = new Map<string, string>();
    // Other programs' variables add no entry, but may override one that any other source adds.
    const shared = variables.filter(({ spot, listed }) => listed.length > 0 && isShared(spot.store));
    for (const each of [...variables.filter((other) => !shared.includes(other)), ...shared]) {
      const { spot } = each;
      for (const listed of each.listed) {
        const place = { store: spot.store, key: listed.key };
        const readings = readingsOf(listed.tail, true).filter(
          ({ name, rest }) => name && fits(this.#item, rest) && leadsTo(spot, joinKey(name, rest.slice(1)), listed),
        );
        const named = readings.flatMap(({ name }) => known.get(bare(name))?.map((entry) => [entry, name]) ?? []);
        const deep = readings.filter(({ rest }) => rest);
        const fresh = (deep.length > 0 ? deep : readings)
          .filter(
            ({ name, rest }) => !shared.includes(each) || added.has(bare(name)) || (rest && isStructured(this.#item)),
          )
          .map(({ name }) => [added.get(bare(name)) ?? (/[a-z]/.test(name) ? name : name.toLowerCase()), name]);
        const choices = (named.length > 0 ? named : fresh) as [entry: string, written: string][];
        const [choice, other] = choices;
        if (other) {
          const names = sample(
            choices.map(([entry]) => entry),
            3,
          );
          const hint = `it may belong to any of ${names}: name just one of them in a file, or use a separator like __`;
          this.#setting.refuse(place, "has a variable with two readings", hint);
        }
        if (choice) {
          if (named.length === 0) added.set(bare(choice[0]), choice[0]);
          this.#add(choice[0], spot, joinKey(spot.key, choice[1]));
        } else if (!shared.includes(each)) {
          const problem = `has no field that ${spellingOf(place)} sets`;
          this.#setting.warn("UNUSED", place, problem, "end the name with one of the entry's fields");
        }
      }
    }
  }
}

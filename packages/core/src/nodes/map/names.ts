import type { Listed } from "../../keys/key-index.ts";
import type { Split } from "../../keys/path.ts";
import { joinKey, splitsOf } from "../../keys/path.ts";
import { bareName } from "../../keys/spelling.ts";
import { spellingOf } from "../../readers/layer.ts";
import { leadsTo } from "../../resolution/listing.ts";
import { fits, isStructured } from "../../resolution/node.ts";
import { partsOf } from "../../resolution/opening.ts";
import type { Setting, Spot } from "../../resolution/setting.ts";
import { append } from "../../support/maps.ts";
import { sample } from "../../support/printable.ts";
import type { Type } from "../../types/type.ts";

/** The entry that a key belongs to, and the key of that entry as its source writes it. */
export interface Naming {
  readonly name: string;
  readonly key: string;
}

/** In a key that keeps its spelling, the name is the shortest after which the rest fits the map's values. */
export function namingOfKey(map: Setting, item: Type, spot: Spot, { key, tail }: Listed): Naming {
  const cuts = splitsOf(tail);
  const shortest = cuts[0] as Split;
  const { name, rest } = cuts.find((cut) => fits(item, cut.rest)) ?? shortest;
  if (name !== shortest.name && rest && isStructured(item)) {
    const hint = `put the name in brackets: ${spellingOf(spot)}[${name}]${rest}`;
    map.refuse({ store: spot.store, key }, "has an entry whose name holds a dot", hint);
  }
  return { name, key: tail.startsWith("[") ? `${spot.key}[${name}]` : joinKey(spot.key, name) };
}

/** A dotted name in a file's mapping is an entry's, unless it plainly goes on into the entry, as `main.pool` does. */
export function namingOfMember(map: Setting, item: Type, spot: Spot, name: string, value: unknown): Naming | undefined {
  const tail = `.${name}`;
  const [first] = splitsOf(tail) as [Split];
  const isMap = item.converter.treeNode?.kind === "map";
  if (!first.rest.startsWith(".") || !(isMap || isStructured(item))) return undefined;
  if (typeof value !== "object") return namingOfKey(map, item, spot, { key: `${spot.key}[${name}]`, tail });
  const isEntry = isMap || partsOf(value ?? {}).some(([part]) => fits(item, `.${part}`, "any"));
  return isEntry || !fits(item, first.rest, "any")
    ? undefined
    : { name: first.name, key: joinKey(spot.key, first.name) };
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

  /** A source that `isShared` with other programs adds only a group, by a name that ends in one of its fields. */
  of(spot: Spot, listed: Listed, isShared: boolean): Naming | undefined {
    const cuts = this.#cutsIn(spot, listed, listed.tail);
    // A source that reads `NAME_FILE` lists it as `NAME`, though a field may be called so itself.
    if (cuts.length === 0) cuts.push(...this.#cutsIn(spot, listed, `${listed.tail}_FILE`));
    const isBracketed = listed.tail.startsWith("[");
    const naming = (name: string, cut: Split): Naming => {
      const key = isBracketed ? `${spot.key}[${cut.name}]` : joinKey(spot.key, cut.name);
      // A name in mixed case is reached only as it is listed.
      return {
        name,
        key: !cut.rest && /[a-z]/.test(cut.name) && cut.name !== cut.name.toLowerCase() ? listed.key : key,
      };
    };
    let namings = cuts.flatMap((cut) => this.#known.get(bareName(cut.name))?.map((name) => naming(name, cut)) ?? []);
    if (namings.length === 0) {
      // `LISTS_A_0` is an item of `a`, and not the whole text of `a_0`.
      const deep = cuts.filter(({ rest }) => fits(this.#item, rest, "leaf"));
      namings = (deep.length > 0 ? deep : cuts).flatMap((cut) => {
        const name = this.#newName(cut, !isShared || (cut.rest !== "" && isStructured(this.#item)));
        return name ? naming(name, cut) : [];
      });
    }
    const place = { store: spot.store, key: listed.key };
    if (namings.length > 1) {
      const names = namings.map(({ name }) => name);
      const hint = `it may belong to any of ${sample(names, 3)}: name just one in a file, or use a separator like __`;
      this.#map.refuse(place, "has a variable with two readings", hint);
    }
    if (namings.length === 0 && !isShared) {
      const hint = "end the name with one of the entry's fields";
      this.#map.warn("UNUSED", place, `has no field that ${spellingOf(place)} sets`, hint);
    }
    return namings[0];
  }

  #cutsIn(spot: Spot, listed: Listed, tail: string): Split[] {
    const isWritten = ({ name, rest }: Split): boolean =>
      tail.startsWith("[") ||
      leadsTo(spot, `.${/^[_-]/.test(rest) ? joinKey(name, rest.slice(1)) : name + rest}`, listed);
    return splitsOf(tail, true).filter((cut) => cut.name && fits(this.#item, cut.rest) && isWritten(cut));
  }

  #newName({ name }: Split, mayAdd: boolean): string | undefined {
    const key = bareName(name);
    if (mayAdd && !this.#added.has(key)) this.#added.set(key, /[a-z]/.test(name) ? name : name.toLowerCase());
    return this.#added.get(key);
  }
}

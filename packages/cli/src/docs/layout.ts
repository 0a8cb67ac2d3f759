import { stepsOf } from "../keys.ts";
import type { Row } from "./reference.ts";

/** The step to any item of a list. No name is like it. */
export const ITEM = "\0";

/** A place in a nested file. `.key(…)` and the branches of a variant make this tree differ from the schema's. */
export class Place {
  /** The nodes of the schema that are read from here. */
  readonly rows: Row[] = [];
  /** By name, or under `ITEM` or `ENTRY`. */
  readonly children = new Map<string, Place>();

  /** The place at a key beneath this one, made if it is not there. */
  at(key: string): Place {
    return stepsOf(key).reduce<Place>((place, { name, isIndex }) => {
      const step = isIndex && name === "0" ? ITEM : name;
      const child = place.children.get(step) ?? new Place();
      place.children.set(step, child);
      return child;
    }, this);
  }

  get rowsBeneath(): Row[] {
    return [...this.children.values()].flatMap((child) => [...child.rows, ...child.rowsBeneath]);
  }
}

export function layOut(rows: readonly Row[]): Place {
  const top = new Place();
  for (const row of rows) top.at(row.outline.key).rows.push(row);
  return top;
}

/** The tree as a file has it, where the chain puts a prefix before its keys. */
export function beneath(prefix: string, top: Place): Place {
  return stepsOf(prefix).reduceRight((child, { name }) => {
    const parent = new Place();
    parent.children.set(name, child);
    return parent;
  }, top);
}

import { cutsOf } from "../../keys/path.ts";
import { fits, isStructured, type Node } from "../../resolution/node.ts";
import { entriesOf } from "../../types/collection-text.ts";
import type { Context } from "../../types/converter.ts";
import { string } from "../../types/strings.ts";
import { checkType, type ModifiableType, type Type } from "../../types/type.ts";
import { type CollectionOptions, collection, compare, convertPart, identityOf } from "../collection.ts";
import { asType } from "../group.ts";
import type { Given, Shape, Written } from "../shape.ts";
import { refuseRepeat, resolveMap } from "./merge.ts";

/** How a map is written, ordered and merged. */
export interface MapOptions extends CollectionOptions {
  /**
   * By default a map that is written as keys merges across sources, and one that is written as one value is complete.
   * `true` merges those too, and `false` takes the first source that has any of it.
   */
  readonly merge?: boolean | undefined;
}

export type Pair = readonly [name: unknown, value: unknown];

/** A `Map`, written like a `t.record`, whose keys have a type too. */
export function map<Key extends Type, Value extends Shape>(
  key: Key,
  value: Value,
  options: MapOptions = {},
): ModifiableType<
  Map<Given<Key>, Given<Value>>,
  ReadonlyMap<Written<Key>, Written<Value>> | Readonly<Record<string, Written<Value>>>
> {
  return keyed("Map", checkType(key), asType(value), options, (pairs) => new Map(pairs));
}

/**
 * A plain object with any names. Written as keys, like `limits.a` or `LIMITS_A`, it merges across sources. Written as
 * one value, like `a=1, b=2`, it is complete.
 *
 * @example t.record({ url: t.url(), poolSize: t.integer().default(5) })
 */
export function record<Value extends Shape>(
  value: Value,
  options: MapOptions = {},
): ModifiableType<Record<string, Given<Value>>, Readonly<Record<string, Written<Value>>>> {
  return keyed("Record", string(), asType(value), options, (pairs, { freeze }) => {
    const made: unknown = Object.fromEntries(pairs);
    return freeze ? Object.freeze(made) : made;
  });
}

function keyed<Value, Default>(
  kind: string,
  key: Type,
  item: Type,
  options: MapOptions,
  gather: (pairs: Pair[], context: Context) => unknown,
): ModifiableType<Value, Default> {
  function make(entries: readonly (readonly unknown[])[], context: Context, areConverted?: boolean): unknown {
    const seen = new Set<unknown>();
    const pairs = entries.map(([rawName, raw], index): Pair => {
      const name = convertPart("a valid map", `key ${index + 1}`, key, rawName, context);
      if (seen.has(identityOf(name))) refuseRepeat(index);
      seen.add(identityOf(name));
      return [name, areConverted ? raw : convertPart("a valid map", `value ${index + 1}`, item, raw, context, rawName)];
    });
    return gather(options.sorted ? pairs.sort(([left], [right]) => compare(key, left, right)) : pairs, context);
  }
  const treeNode: Node = {
    kind: "map",
    item,
    isStructured: isStructured(item),
    resolve: (setting) => resolveMap(setting, item, options, (pairs) => make(pairs, setting.mode, true)),
    fits: (tail, goal) =>
      tail ? [...cutsOf(tail, true), tail.length].some((cut) => fits(item, tail.slice(cut), goal)) : goal !== "leaf",
  };
  const typeArguments = kind === "Map" ? [key, item] : [item];
  return collection(kind, typeArguments, options, treeNode, (raw, context) =>
    make(entriesOf(raw, options, context), context),
  );
}

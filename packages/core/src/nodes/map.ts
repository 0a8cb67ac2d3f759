import { contextOfParts, entriesOf } from "../types/collection-text.ts";
import type { Context, Type } from "../types/converter.ts";
import { compare, convertPart, identityOf, refuseRepeat } from "../types/items.ts";
import { string } from "../types/strings.ts";
import { checkType, type ModifiableType } from "../types/type.ts";
import { type Collection, collection } from "./collection.ts";
import { asType } from "./group.ts";
import { type MapOptions, resolveMap } from "./merge.ts";
import { frozenFor } from "./resolve.ts";
import type { Result } from "./result.ts";
import type { Given, Shape, Written } from "./shape.ts";

type Pair = readonly [name: unknown, value: unknown];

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
  return keyed("Record", string(), asType(value), options, (pairs, context) =>
    frozenFor(context, Object.fromEntries(pairs)),
  );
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
  const pairOf = ({ setting, value }: Result): Pair => [setting.name, value];
  const node: Collection = {
    kind: "map",
    item: { role: "entry", name: "", type: item },
    remake: (change) => keyed(kind, key, change(item), options, gather),
    read: (setting, cursors) =>
      resolveMap(setting, cursors, item, options, (parts) => make(parts.map(pairOf), setting.context, true)),
  };
  const typeArguments = kind === "Map" ? [key, item] : [item];
  return collection(kind, typeArguments, options, node, (raw, context) =>
    make(entriesOf(raw, options, context), contextOfParts(raw, options, context)),
  );
}

import { usageError } from "../errors/errors.ts";
import { refuse } from "../errors/refusal.ts";
import { compose } from "../errors/report.ts";
import { cutsOf, joinKey } from "../keys/path.ts";
import { bare } from "../keys/spelling.ts";
import { convertAlone } from "../resolution/alone.ts";
import { agreed, findAt } from "../resolution/lookup.ts";
import { fits, type Node } from "../resolution/node.ts";
import { dataOf, open } from "../resolution/opening.ts";
import { assemble, resolveAll } from "../resolution/resolve.ts";
import { type Setting, type Spot, tiersOf } from "../resolution/setting.ts";
import { all, type Steps, wait } from "../support/eventually.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { append } from "../support/maps.ts";
import { isPlainObject } from "../support/objects.ts";
import { checkOptions } from "../support/options.ts";
import type { Converter } from "../types/converter.ts";
import { checkType, conceals, define, isType, type ModifiableType, type Type } from "../types/type.ts";
import type { Infer, Schema, Written } from "./shape.ts";

/** How a group may be written. */
export interface GroupOptions {
  /** With `"json"`, a source may also hold the group as one JSON text at its own key. */
  readonly format?: "json" | undefined;
}

/**
 * An object, each of whose fields is looked up through the whole chain. A plain object in a schema is one too; this one
 * takes modifiers. With `.optional()` or `.default(…)` it is absent only if none of its keys is set.
 *
 * @example t.group({ host: t.string(), password: t.string().secret() }).optional()
 */
export function group<S extends Schema>(schema: S, options?: GroupOptions): ModifiableType<Infer<S>, Written<S>> {
  checkOptions(options, 't.group({ … }, { format: "json" })');
  return groupOf(schema, "", 1, options?.format === "json");
}

/** Makes the settings beneath a group or a variant, from its own spots or from others. */
export type Declare = (setting: Setting, spots?: readonly Spot[]) => Setting[];

/** A type as it is, and a plain object as a group. */
export function asType(shape: unknown, path = ""): Type {
  return isPlainObject(shape) ? groupOf(shape, path, 1) : checkType(shape as Type);
}

export function groupOf<Value, Default>(
  schema: unknown,
  path: string,
  depth: number,
  isJson = false,
): ModifiableType<Value, Default> {
  if (!isPlainObject(schema)) {
    throw usageError(compose(path || undefined, "a schema is an object of types from t, like { port: t.port() }"));
  }
  if (depth > MAX_DEPTH) throw usageError(`the schema is nested more than ${MAX_DEPTH} deep, or holds itself`);
  const names = Object.keys(schema);
  const types = names.map((name): Type => {
    const shape = schema[name];
    return isType(shape) ? shape : groupOf(shape, joinKey(path, name), depth + 1);
  });
  const fieldsAt: Declare = (setting, spots) =>
    names.map((name, index) => setting.field(name, types[index] as Type, spots));
  let byKey: Map<string, Type[]> | undefined;

  const treeNode: Node = {
    kind: "group",
    isStructured: true,
    names,
    types,
    declare: fieldsAt,
    resolve: (setting) => resolveGroup(setting, schema, isJson, fieldsAt),
    fits(tail, goal) {
      byKey ??= typesByKey(names, types);
      const isField = (cut: number): boolean | undefined =>
        byKey?.get(bare(tail.slice(0, cut)))?.some((type) => fits(type, tail.slice(cut), goal));
      return tail ? [...cutsOf(tail, true), tail.length].some(isField) : goal === "any" || (isJson && !goal);
    },
  };
  return structured("group", treeNode, types, isJson ? "as keys or JSON" : undefined);
}

function typesByKey(names: readonly string[], types: readonly Type[]): Map<string, Type[]> {
  const byKey = new Map<string, Type[]>();
  types.forEach((type, index) => {
    const { key = names[index] as string, aliases = [] } = type.modifiers;
    for (const each of [{ key }, ...aliases]) append(byKey, bare(each.key), type);
  });
  return byKey;
}

/** A type with a group in it, which is converted as it is read. */
export function structured<Value, Default>(
  kind: string,
  treeNode: Node,
  inner: readonly Type[],
  constraint?: string,
): ModifiableType<Value, Default> {
  const converter: Converter<Value> = {
    kind,
    treeNode,
    constraint,
    identity: treeNode,
    takesObjects: true,
    conceals: inner.some(conceals),
    convert: (raw, context) => convertAlone(converter, raw, context) as Value,
  };
  return define(converter);
}

/** The setting's spots, and beside each the inside of the object that it holds as one value, if it may hold any. */
export function* withOwnValues(setting: Setting, isJson: boolean): Steps<Spot[] | undefined> {
  if (!isJson && !setting.spots.some(({ isOwn }) => isOwn)) return undefined;
  const spots: Spot[] = [];
  for (const tier of tiersOf(setting.spots)) {
    const hit = agreed(setting, yield* wait(all(tier.map((spot) => findAt(setting, spot, true)))));
    spots.push(...tier.map((spot) => ({ ...spot, isOwn: false })));
    if (!hit) continue;
    if (hit.found.notes?.isUnset) break;
    setting.found = hit.found;
    setting.rank = Math.min(setting.rank, hit.spot.rank);
    const data = dataOf(hit.found, undefined);
    if (!isPlainObject(data)) refuse("is not an object", 'write it like {"name": "value"}');
    if (!hit.found.notes?.isBranch) spots.push(open(setting, hit, data));
  }
  return spots;
}

function* resolveGroup(setting: Setting, schema: Record<string, unknown>, isJson: boolean, fieldsAt: Declare): Steps {
  const spots = yield* withOwnValues(setting, isJson);
  if (spots) setting.declared = fieldsAt(setting, spots);
  const fields = setting.declared;
  yield* resolveAll(fields);
  yield* assemble(setting, fields, () => {
    // A copy has the shape of the literal, so it reads as fast as one, and an own `__proto__` stays a property.
    const made = { ...schema };
    for (const { name, value } of fields) made[name] = value;
    return setting.mode.freeze ? Object.freeze(made) : made;
  });
}

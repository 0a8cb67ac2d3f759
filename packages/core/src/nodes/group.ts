import { defineNode } from "../compat/older-engine.ts";
import { apart, type Cursor } from "../cursors/cursor.ts";
import { type Held, heldAt, isNull } from "../cursors/held.ts";
import { withInside } from "../cursors/inside.ts";
import { NONE, type Setting } from "../cursors/setting.ts";
import { usageError } from "../errors/errors.ts";
import { compose } from "../errors/report.ts";
import { joinKey } from "../keys/path.ts";
import { all, type Steps, wait } from "../support/eventually.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { isPlainObject } from "../support/objects.ts";
import { checkOptions } from "../support/options.ts";
import type { Converter, Field, Type } from "../types/converter.ts";
import { acceptsNull, checkType, conceals, isType, type ModifiableType } from "../types/type.ts";
import { convertAlone } from "./alone.ts";
import { fromParts, frozenFor, type Node, resolveAll } from "./resolve.ts";
import { restOf } from "./rest.ts";
import { blank, failed, type Result, skipped } from "./result.ts";
import type { Infer, Schema, Shape, WithRest, Written, WrittenWithRest } from "./shape.ts";

/** How a group may be written. */
export interface GroupOptions {
  /** With `"json"`, a source may also hold the group as one JSON text at its own key. */
  readonly format?: "json" | undefined;
}

/** The options of a group that also takes the keys that its schema does not declare. */
export interface OpenGroupOptions<Rest extends Shape = Shape> extends GroupOptions {
  /** The type of each other key. They keep their names as written, and merge across sources as a map's entries do. */
  readonly rest: Rest;
}

/**
 * An object, each of whose fields is looked up through the whole chain. A plain object in a schema is one too; this one
 * takes modifiers. With `.optional()` or `.default(…)` it is absent only if none of its keys is set.
 *
 * @example t.group({ host: t.string(), password: t.string().secret() }).optional()
 */
export function group<S extends Schema>(
  schema: S,
  options?: GroupOptions & { readonly rest?: undefined },
): ModifiableType<Infer<S>, Written<S>>;
/**
 * An object with these fields, and with each other key that is written beneath it, read as the type `rest`.
 *
 * @example t.group({ host: t.string() }, { rest: t.data() })
 */
export function group<S extends Schema, Rest extends Shape>(
  schema: S,
  options: OpenGroupOptions<Rest>,
): ModifiableType<WithRest<S, Rest>, WrittenWithRest<S, Rest>>;
export function group(schema: Schema, options?: GroupOptions & { readonly rest?: Shape | undefined }): Type {
  checkOptions(options, 't.group({ … }, { format: "json" })');
  return groupOf(
    schema,
    "",
    1,
    options?.format === "json",
    options?.rest === undefined ? undefined : asType(options.rest),
  );
}

/** A type as it is, and a plain object as a group. */
export function asType(shape: unknown, path = ""): Type {
  return isPlainObject(shape) ? groupOf(shape, path, 1) : checkType(shape as Type);
}

export function groupOf<Value, Default>(
  schema: unknown,
  path: string,
  depth: number,
  isJson = false,
  rest?: Type,
): ModifiableType<Value, Default> {
  if (!isPlainObject(schema)) {
    throw usageError(compose(path || undefined, "a schema is an object of types from t, like { port: t.port() }"));
  }
  if (depth > MAX_DEPTH) throw usageError(`the schema is nested more than ${MAX_DEPTH} deep, or holds itself`);
  const fields = Object.keys(schema).map((name): Field => {
    const shape = schema[name];
    const type = isType(shape) ? checkType(shape) : groupOf(shape, joinKey(path, name), depth + 1);
    return { role: "field", name, type };
  });
  return grouping({
    kind: "group",
    fields: rest ? [...fields, { role: "choice", name: "", type: restOf(rest) }] : fields,
    takesValue: isJson,
    remake: (change) => groupOf(changed(fields, change), path, depth, isJson, rest && change(rest)),
    resolve: (setting) => resolveGroup(setting, schema),
  });
}

/** Fields as a schema, with other types. */
export function changed(fields: readonly Field[], change: (part: Type) => Type): Schema {
  return Object.fromEntries(fields.map(({ name, type }) => [name, change(type)]));
}

/** A type that has no value of its own, and is made of its fields as they are read. */
export function grouping<Value, Default>(node: Omit<Node, "holdsGroup">): ModifiableType<Value, Default> {
  const converter: Converter<Value> = {
    kind: node.kind,
    layout: { isGroup: true, holdsGroup: true, ...node },
    identity: node,
    takesObjects: true,
    conceals: node.fields?.some(({ type }) => conceals(type)),
    convert: (raw, context) => convertAlone(converter, raw, context) as Value,
    ...(node.takesValue && { constraint: "as keys or JSON", options: { format: "json" } }),
  };
  return defineNode(converter);
}

/**
 * A group's draft and its fields. Where a source holds the group as one object, they are looked for inside it too. A
 * null at its own key hides the later sources.
 */
export function* startGroup(setting: Setting): Steps<[Result, readonly Setting[]]> {
  let draft = blank(setting);
  const isData = setting.cursors.some(({ ownValue }) => ownValue === "data");
  const [opens, isNullable] = [isData || setting.type.converter.layout?.takesValue, acceptsNull(setting.type)];
  if (!opens && !isNullable) return [draft, setting.declared];
  const cursors: Cursor[] = [];
  try {
    for (const each of setting.cursors) {
      const held = opens ? yield* wait(heldAt(setting, each, true)) : yield* nullAt(setting, each);
      const cursor = each.ownValue === "data" ? { ...each, ownValue: undefined } : each;
      const isSet = held && !isNull(held);
      if (isSet) draft = { ...draft, found: held, rank: Math.min(draft.rank, cursor.rank) };
      cursors.push(isSet ? withInside(setting, cursor, held) : cursor);
      if (!held || !isNull(held)) continue;
      const hidden = setting.declaredAt(setting.cursors.slice(cursors.length)).map(skipped);
      if (isNullable) draft = { ...draft, found: draft.found ?? held, unsetBy: held, unused: hidden };
      break;
    }
  } catch (problem) {
    return [failed(draft, problem), NONE];
  }
  return [draft, setting.declaredAt(cursors)];
}

/** Any other value at a group's own key is not read, so two of them under its aliases do not clash. */
function* nullAt(group: Setting, cursor: Cursor): Steps<Held | undefined> {
  const values = yield* wait(all(apart(cursor).map((place) => heldAt(group, place, true))));
  return values.find((held) => held && isNull(held));
}

/** Each field has the whole chain to itself. */
function* resolveGroup(setting: Setting, schema: Record<string, unknown>): Steps<Result> {
  const [draft, fields] = yield* startGroup(setting);
  if (draft.hasFailed) return draft;
  const parts = yield* resolveAll(fields);
  return yield* fromParts({ ...draft, parts }, () => {
    // A copy has the shape of the literal, so it reads as fast as one, and an own `__proto__` stays a property.
    let made = { ...schema };
    for (const {
      setting: { role, name },
      value,
    } of parts) {
      if (role === "field") made[name] = value;
      else made = { ...made, ...(value as object | undefined) };
    }
    return frozenFor(setting.context, made);
  });
}

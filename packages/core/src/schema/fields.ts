import { usageError } from "../errors/errors.ts";
import { compose } from "../errors/report.ts";
import { joinKey } from "../support/keys.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { isPlainObject } from "../support/objects.ts";
import { isType, type Type } from "../types/type.ts";
import type { Secret } from "../values/secret.ts";

/** A nested object of types. Its paths are the keys: `{ db: { url: t.url() } }` reads `db.url`. */
export interface Schema {
  readonly [name: string]: Type | Schema;
}

/** What `load` gives for a schema, or for one type in it. */
export type Infer<S> = S extends Type<infer Value> ? Frozen<Value> : { readonly [Name in keyof S]: Infer<S[Name]> };

type Frozen<Value> = Value extends (infer Item)[]
  ? Item[] extends Value
    ? readonly Frozen<Item>[]
    : Value
  : Value extends Secret<infer Hidden>
    ? Secret<Frozen<Hidden>>
    : string extends keyof Value
      ? { readonly [Name in keyof Value]: Frozen<Value[Name]> }
      : Value;

/** One key that is asked for. */
export interface Field {
  readonly key: string;
  /** The path in the schema, which differs from the key after `.key(…)`. */
  readonly path: string;
  readonly type: Type;
}

/** A field of a schema, and where its value goes. */
export interface Slot extends Field {
  readonly holder: Record<string, unknown>;
  readonly name: string;
}

/** A schema laid out flat, with the objects that `load` will fill. The first holder is the outermost. */
export interface Layout {
  readonly slots: Slot[];
  readonly holders: Record<string, unknown>[];
}

/** The key that a type reads when it stands at `path`, beneath `parent`. */
export function keyOf({ modifiers: { key, isAbsolute } }: Type, parent: string, path: string): string {
  return key === undefined ? path : isAbsolute ? key : joinKey(parent, key);
}

export function layOut(schema: Schema): Layout {
  const layout: Layout = { slots: [], holders: [] };
  addGroup(layout, schema, "", 1);
  return layout;
}

function addGroup(layout: Layout, group: unknown, parent: string, depth: number): Record<string, unknown> {
  if (!isPlainObject(group)) {
    throw usageError(compose(parent || undefined, "a schema is an object of types from t, like { port: t.port() }"));
  }
  if (depth > MAX_DEPTH) throw usageError(`the schema is nested more than ${MAX_DEPTH} deep, or holds itself`);
  // A copy has the shape of the literal, so it reads as fast as one, and an own `__proto__` stays a plain property.
  const holder = { ...group };
  layout.holders.push(holder);
  for (const name of Object.keys(holder)) {
    const type = holder[name];
    const path = joinKey(parent, name);
    if (isType(type)) layout.slots.push({ key: keyOf(type, parent, path), path, type, holder, name });
    else holder[name] = addGroup(layout, type, path, depth + 1);
  }
  return holder;
}

import type { Type } from "../types/converter.ts";
import type { ModifiableType, NullFor } from "../types/type.ts";
import type { Secret } from "../values/secret.ts";

/** A nested object of types. Its paths are the keys: `{ db: { url: t.url() } }` reads `db.url`. */
export interface Schema {
  readonly [name: string]: Type | Schema;
}

/** A type, or a plain object that stands for a group. */
export type Shape = Type | Schema;

/** What `load` gives for a schema, or for one type in it. */
export type Infer<S> = S extends Type<infer Value> ? Frozen<Value> : { readonly [Name in keyof S]: Infer<S[Name]> };

/** A value as `load` leaves it, with its arrays and records read-only. */
export type Frozen<Value> = Value extends (infer Item)[]
  ? Item[] extends Value
    ? readonly Frozen<Item>[]
    : Value
  : Value extends Secret<infer Hidden>
    ? Secret<Frozen<Hidden>>
    : string extends keyof Value
      ? { readonly [Name in keyof Value]: Frozen<Value[Name]> }
      : Value;

/** What a type or a group gives. */
export type Given<S> = S extends Type<infer Value> ? Value : Infer<S>;

/** What a default may hold for a type or a group: its value before any transform, or its text. */
export type Written<S> =
  S extends ModifiableType<infer _Value, infer Default, infer Flags>
    ? Default | string | NullFor<Flags>
    : S extends Type<infer Value>
      ? Value | string
      : { readonly [Name in keyof S]?: Written<S[Name]> };

/** What a group with `rest` gives: its fields, and any other name. */
export type WithRest<S, Rest> = Infer<S> & { readonly [name: string]: Infer<Rest> };

/** What a default may hold for a group with `rest`. An object literal's fields must fit the index signature too. */
export type WrittenWithRest<S, Rest> = Written<S> & {
  readonly [name: string]: Written<Rest> | Written<S>[keyof Written<S>];
};

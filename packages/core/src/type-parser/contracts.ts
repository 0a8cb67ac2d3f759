import type { Class, Type } from "../types/converter.ts";
import type { StandardSchema } from "../types/custom.ts";
import type { EnumMember, EnumValues } from "../types/enum.ts";
import type { Secret } from "../values/secret.ts";

/** What text can be parsed to: a type from `t`, a class, an enum, or a Standard Schema once those are enabled. */
export type Target = Type | Class | EnumValues | StandardSchema;

type NumberArray = ArrayBufferView & ArrayLike<unknown>;

/** The text `null` is `null` at every depth, but an empty collection, and `undefined` where the type is optional. */
type Nullable<Value> = undefined extends Value ? Filled<Value> : Filled<Value> | NullUnlessCollection<Value>;

type NullUnlessCollection<Value> = Value extends unknown[] | Set<unknown> | Map<unknown, unknown> | NumberArray
  ? never
  : string extends keyof Value
    ? never
    : null;

type Filled<Value> = Value extends (infer Item)[]
  ? Nullable<Item>[]
  : Value extends Map<infer Key, infer Item>
    ? Map<Nullable<Key>, Nullable<Item>>
    : Value extends Set<infer Item>
      ? Set<Nullable<Item>>
      : string extends keyof Value
        ? Record<string, Nullable<Value[keyof Value]>>
        : Value;

type BuiltInInstances =
  | [StringConstructor | ObjectConstructor, string]
  | [NumberConstructor, number]
  | [BooleanConstructor, boolean]
  | [BigIntConstructor, bigint]
  | [ArrayConstructor, string[]]
  | [SetConstructor, Set<string>]
  | [MapConstructor, Map<string, string>]
  | [FunctionConstructor, Class]
  | [typeof Secret, Secret];

type BuiltInInstance<T, Pair = BuiltInInstances> = Pair extends [infer Known, infer Instance]
  ? T extends Known
    ? Instance
    : never
  : never;

/** What `parse` gives for a target. */
export type Parsed<T> =
  T extends Type<infer Value>
    ? Nullable<Value>
    : T extends StandardSchema<infer _Input, infer Output>
      ? Output | null
      : T extends Class<infer Instance>
        ? [BuiltInInstance<T>] extends [never]
          ? Instance | (Instance extends NumberArray ? never : null)
          : Nullable<BuiltInInstance<T>>
        : EnumMember<T> | null;

/** What a parser, preprocessor or strategy is told, and what it can call back. */
export interface ParserHelper {
  /** What is being made: the class, if a class was asked for, else the type. Both have a `name`. */
  readonly targetType: Type | Class;
  /** The types of a collection's items, or of a map's keys and values. Empty for anything else. */
  readonly typeArguments: readonly (Type | Class)[];
  /** 0 for the target itself, 1 for its items, and so on. */
  readonly depth: number;
  /** Parses a piece of the input with the same parser. */
  parse<T extends Target>(input: string, target: T): Parsed<T>;
  parse(input: string, target: Target | string): unknown;
  /** Splits by the parser's split strategy. Inside that strategy, it splits at commas. */
  split(input: string): string[];
  /** Splits by the parser's key-value strategy. Inside that strategy, it cuts at the first `=`. */
  splitKeyValue(input: string): string[];
  /** Asks the parser's null strategy. Inside that strategy, it tests for the text `null`. */
  isNullString(input: string): boolean;
}

/** A parser, preprocessor or strategy: a function of the text and a helper. It throws to refuse the text. */
export type Parser<Result = unknown> = (input: string, helper: ParserHelper) => Result;

/** How a registered class is built. */
export interface ClassOptions {
  /** The type of the one argument. Trimmed text by default. */
  readonly argument?: Target | string;
  /** The static method to call. By default the class's own `valueOf`, `parse`, `from` or `of`, else its constructor. */
  readonly factory?: string;
}

/** What a dynamic parser returns to pass the input on to the next. */
export const TRY_NEXT: unique symbol = Symbol.for("parameter-source.TRY_NEXT");

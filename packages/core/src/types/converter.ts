import type { Node } from "../resolution/node.ts";
import type { ValueNotes } from "./notes.ts";
import type { Type } from "./type.ts";

/** Any class, even one whose constructor is private. */
export type Class<Instance = unknown> = { readonly prototype: Instance; readonly name: string };

/** Turns a stored value into the asked one, or throws a `Refusal`. Always synchronous. */
export interface Converter<T = unknown> {
  /** `duration`, or `List` for a collection whose items are in `typeArguments`. Users choose it, so it is only shown. */
  readonly kind: string;
  readonly typeArguments?: readonly Type[];
  /** What tells this type from others of its kind: the class, the enum, the schema. */
  readonly identity?: object;
  /** The class whose instances it makes. */
  readonly targetClass?: Class;
  /** The accepted values in a few words, where the kind does not say it all: `at least 1`. */
  readonly constraint?: string | undefined;
  /** The limits and notation that the type was made with, for `inspect`. */
  readonly options?: object | undefined;
  /** Whether an object that a store holds can be the value, so that keys beneath it are parts of the value. */
  readonly takesObjects?: boolean;
  /** Whether it wants a file's unquoted number as a number, as those that take objects do. Others get it as written. */
  readonly takesNumbers?: boolean;
  /** Whether it takes a flag that has no value. */
  readonly takesFlags?: boolean;
  /** Whether it reads `1` and `0` as yes and no, which in a union belong to a numeric type. */
  readonly isBoolean?: boolean;
  /** Whether it knows what to do with quotes around a value. */
  readonly takesQuotes?: boolean;
  /** Whether its values are numbers in text, and are ordered as numbers. */
  readonly isNumberText?: boolean;
  /** Whether no one would keep a secret in such a value. */
  readonly isPlain?: boolean;
  /** What may be written for an enum or a literal. */
  choices?(): readonly (string | number | boolean)[];
  /** Whether `convert` must see a collection whole, even where it is written as keys. */
  readonly convertsWhole?: boolean;
  /** How it is read, if from more than one key. */
  readonly treeNode?: Node | undefined;
  /** Whether reports must hide the value, though the program gets it bare. */
  readonly conceals?: boolean;
  convert(raw: unknown, context: Context): T;
  /** Writes a default that is not text as text, where `dataText` would not be read back. */
  write?(value: unknown): string;
}

/** What a conversion is part of. It is handed down to the items of a collection. */
export interface Context {
  /** Whether to freeze the arrays and objects that the converter makes. */
  readonly freeze?: boolean | undefined;
  /** Whether the value is a default, and so may be a finished value of a type that cannot recognise one. */
  readonly isDefault?: boolean | undefined;
  readonly rules?: Rules;
  /** The key that is being read, if there is one. */
  readonly key?: string;
  /** The key at which the value stands, which differs for an alias. */
  readonly foundAs?: string;
  readonly notes?: ValueNotes | undefined;
  /** Says that the reading stands but is ambiguous. The words are as a `Refusal`'s, and hold no part of the value. */
  warn?(verdict: string, hint: string): void;
}

/** How a `TypeParser` steps into the converters, at every depth. */
export interface Rules {
  apply(type: Type, raw: unknown, context: Context): unknown;
  split(text: string, byDefault: (text: string) => string[]): readonly string[];
  splitKeyValue(text: string): readonly string[];
}

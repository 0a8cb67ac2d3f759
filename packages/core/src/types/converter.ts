import type { ValueNotes } from "./notes.ts";

/** Any type from `t` that gives a `T`. */
export interface Type<T = unknown> {
  /** The type written as text, like `duration` or `Map<string, List<integer>>`. */
  readonly name: string;
  /** For inference only: there is no such property at run time. */
  readonly "~gives": [T];
  /** @internal */
  readonly converter: Converter;
  /** @internal */
  readonly modifiers: Modifiers;
  /** @internal */
  readonly depth: number;
}

type Step = ((value: unknown) => unknown) & { readonly isCheck?: true };

/** How an alias is read. */
export interface AliasOptions {
  /** The alias is the whole path, and not only its last part. */
  readonly absolute?: boolean | undefined;
  /** Using the alias is a warning. */
  readonly deprecated?: boolean | undefined;
}

export interface Alias extends AliasOptions {
  readonly key: string;
}

export interface Modifiers {
  readonly isOptional?: boolean;
  readonly isNullable?: boolean;
  readonly isSecret?: boolean;
  readonly fallback?: unknown;
  readonly isVisible?: boolean;
  /** Transforms and checks, in the order written. */
  readonly transforms?: readonly Step[] | undefined;
  readonly aliases?: readonly Alias[];
  readonly description?: string;
  readonly key?: string;
  readonly isAbsolute?: boolean;
}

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
  /** What it is made of, if it is read from more than one key. */
  readonly layout?: Layout | undefined;
  /** The types that a union tries in turn. */
  readonly members?: readonly Type[];
  /** Whether reports must hide the value, though the program gets it bare. */
  readonly conceals?: boolean;
  convert(raw: unknown, context: Context): T;
  /** Hears of a key that is null, which `convert` never gets. */
  onNull?(key: string): void;
  /** Writes a default that is not text as text, where `dataText` would not be read back. */
  write?(value: unknown): string;
}

/** The parts of a type that is read from several keys. It is all that cursors and reports know of a node. */
export interface Layout {
  /** What `inspect` calls it, and so how the command line writes it down. A `value` is open data, whose item is itself. */
  readonly kind: "value" | "group" | "variant" | "union" | "list" | "map";
  /** The parts that the schema alone tells. */
  readonly fields?: readonly Field[];
  /** The part of which the sources tell how many there are. */
  readonly item?: Field;
  /** Whether it has no value of its own, so that its fields speak for it. */
  readonly isGroup?: boolean;
  /** Whether it is or holds a group. Then each of its leaves is reported under a key of its own. */
  readonly holdsGroup: boolean;
  /** Whether a source may hold it as one value at its own key. */
  readonly takesValue?: boolean;
  /** Whether all of it comes from the first source that has any. */
  readonly fromOneSource?: boolean;
  /** The same type, with other types as its parts. */
  remake(change: (part: Type) => Type): Type;
}

/** One part of a layout. */
export interface Field {
  /** A `field` stands at its name, an `item` at a number, an `entry` at any name, and a `choice` at the key itself. */
  readonly role: "field" | "choice" | "item" | "entry";
  readonly name: string;
  readonly type: Type;
}

/** What is known of a value, also where it is a part of another. */
export interface Notes extends ValueNotes {
  /** Whether it is a part of JSON that was parsed, where a string is a string. With `false`, it is a piece of text. */
  readonly isParsed?: boolean | undefined;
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
  readonly notes?: Notes | undefined;
  /** Says that the reading stands but is ambiguous. The words are as a `Refusal`'s, and hold no part of the value. */
  warn?(verdict: string, hint: string): void;
}

/** How a `TypeParser` steps into the converters, at every depth. */
export interface Rules {
  apply(type: Type, raw: unknown, context: Context): unknown;
  split(text: string, byDefault: (text: string) => string[]): readonly string[];
  splitKeyValue(text: string): readonly string[];
}

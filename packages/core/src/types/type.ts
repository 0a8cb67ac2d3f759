import { usageError } from "../errors/errors.ts";
import { convertLone } from "../errors/invalid.ts";
import { attempt, Refusal, refuse } from "../errors/refusal.ts";
import { brand } from "../support/brand.ts";
import { dataText } from "../support/data-text.ts";
import { abandon, isPromise } from "../support/eventually.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { isSecret, Secret } from "../values/secret.ts";
import type { AliasOptions, Context, Converter, Modifiers, Notes, Type } from "./converter.ts";
import type { ValueNotes } from "./notes.ts";

type Flag = "optional" | "default" | "secret" | "nullable";

/** `null`, for a type that is nullable. */
export type NullFor<Flags> = "nullable" extends Flags ? null : never;

// An alias of a union would show its own name in an editor, in place of the members.
type Wrapped<Value, Flags extends Flag> = "secret" extends Flags
  ? Secret<Value> | NullFor<Flags>
  : Value | NullFor<Flags>;

type Gives<Value, Flags extends Flag> = "optional" extends ("default" extends Flags ? never : Flags)
  ? Wrapped<Value, Flags> | undefined
  : Wrapped<Value, Flags>;

/** The mark of a type whose converter has a layout and traits, where an earlier release went by its name. */
const CURRENT = Symbol.for("parameter-source.TypeWithLayout");

const UNMODIFIED: Modifiers = {};

/**
 * A type from `t`, with its modifiers. Each gives a new type, and however they are written they act in one order:
 * default, nullable, convert, transform and check, secret, optional.
 */
export class ModifiableType<Value, Default = Value, Flags extends Flag = never> implements Type<Gives<Value, Flags>> {
  declare readonly "~gives": [Gives<Value, Flags>];
  /** @internal */
  declare readonly converter: Converter;
  /** @internal */
  declare readonly modifiers: Modifiers;
  /** @internal */
  declare readonly depth: number;

  /** @internal */
  constructor(converter: Converter, modifiers: Modifiers = UNMODIFIED) {
    this.converter = converter;
    this.modifiers = modifiers;
    this.depth = converter.typeArguments ? 1 + Math.max(...converter.typeArguments.map(depthOf)) : 0;
    if (this.depth > MAX_DEPTH) throw usageError(`types are nested more than ${MAX_DEPTH} deep`);
  }

  /** The type written as text, like `duration` or `Map<string, List<integer>>`. */
  get name(): string {
    const { kind, typeArguments } = this.converter;
    const own = typeArguments ? `${kind}<${typeArguments.map((type) => type.name).join(", ")}>` : kind;
    const name = this.modifiers.isNullable ? `${own} | null` : own;
    return this.modifiers.isOptional ? `Optional<${name}>` : name;
  }

  /** Gives `undefined` when no source has the key. A value that is there must still be valid. */
  optional(): ModifiableType<Value, Default, Flags | "optional">;
  optional(given?: unknown): ModifiableType<Value, Default, Flags | "optional"> {
    if (given !== undefined) throw usageError(".optional() takes no value: write .default(value)");
    return this.with({ isOptional: true });
  }

  /**
   * Gives `null` for an explicit null, even over a default, and for the text `null` from a variable or a reference. A
   * quoted `"null"` in a file stays text. Checks, transforms and `Secret` do not apply to `null`.
   *
   * @example t.duration().nullable().default("30s") // `timeout: null` means no timeout
   */
  nullable(): ModifiableType<Value, Default, Flags | "nullable"> {
    return this.with({ isNullable: true });
  }

  /** The value when no source has the key. Text is parsed like a stored value, and a bad default throws here. */
  default(value: Default | string | NullFor<Flags>): ModifiableType<Value, Default, Flags | "default"> {
    // A `.secret()` may yet follow, so the value is never quoted.
    const check = (raw: unknown): unknown => applyType(this.with({ transforms: undefined }), raw, { isDefault: true });
    convertLone(value, check, { subject: "the default", isSecret: true });
    return this.with({ fallback: value });
  }

  /** Passes the converted value, or the default, through a function. What it throws is reported as a bad value. */
  transform<Result>(transform: (value: Value) => Result): ModifiableType<Result, Default, Flags> {
    if (typeof transform !== "function") throw usageError("write .transform((value) => result)");
    return this.with({ transforms: [...(this.modifiers.transforms ?? []), transform as (value: unknown) => unknown] });
  }

  /**
   * Refuses a value that fails the test. Checks and transforms run in the order written, and on a group only if every
   * field loaded.
   *
   * @example t.group({ min: t.integer(), max: t.integer() }).check(({ min, max }) => min <= max, "min is above max")
   */
  check(test: (value: Value) => boolean, message: string): ModifiableType<Value, Default, Flags> {
    if (typeof test !== "function" || typeof message !== "string") throw usageError("write .check(test, message)");
    function step(value: unknown): unknown {
      const passes: unknown = attempt("is refused by its check", () => test(value as Value));
      abandon(passes);
      if (isPromise(passes)) throw usageError("a check must be synchronous");
      return passes ? value : refuse(`is refused: ${message}`);
    }
    return this.transform(Object.assign(step, { isCheck: true }) as (value: Value) => Value);
  }

  /** Says that the value is no secret, whatever its key looks like. A declared or stored secret stays hidden. */
  visible(): ModifiableType<Value, Default, Flags> {
    return this.with({ isVisible: true });
  }

  /**
   * Reads the value from another key too. The order of sources comes first: an alias in the environment beats the main
   * key in a file.
   *
   * @example { poolSize: t.integer().alias("connections", { deprecated: true }) }
   */
  alias(key: string, options?: AliasOptions): ModifiableType<Value, Default, Flags> {
    if (typeof key !== "string" || !key) throw usageError('write .alias("otherKey")');
    return this.with({ aliases: [...(this.modifiers.aliases ?? []), { ...options, key }] });
  }

  /** Wraps the value in a `Secret`, and keeps it out of every message and report. */
  secret(): ModifiableType<Value, Default, Flags | "secret"> {
    return this.with({ isSecret: true });
  }

  /** Says what the key is for, in the error when it is missing and in generated documentation. */
  describe(description: string): ModifiableType<Value, Default, Flags> {
    return this.with({ description });
  }

  /**
   * Reads another key: `name` replaces the last part of the path, or with `absolute` all of it.
   *
   * @example { db: { url: t.url().key("DATABASE_URL", { absolute: true }) } }
   */
  key(name: string, options?: { readonly absolute?: boolean }): ModifiableType<Value, Default, Flags> {
    return this.with({ key: name, isAbsolute: options?.absolute ?? false });
  }

  /** The same as `name`. */
  toString(): string {
    return this.name;
  }

  /** @internal */
  with<V, F extends Flag>(changes: Modifiers): ModifiableType<V, Default, F> {
    return new ModifiableType(this.converter, { ...this.modifiers, ...changes });
  }

  static {
    brand(ModifiableType, "Type");
    Object.defineProperty(ModifiableType.prototype, CURRENT, { value: true });
  }
}

function depthOf(type: Type): number {
  return checkType(type).depth;
}

export function isType(value: unknown): value is Type {
  return value instanceof ModifiableType;
}

export function modified(type: Type, changes: Modifiers): Type {
  return new ModifiableType(type.converter, { ...type.modifiers, ...changes });
}

export function mayBeAbsent({ modifiers }: Type): boolean {
  return modifiers.isOptional === true || modifiers.fallback !== undefined;
}

/** Whether a null is a value of this type, and does not just unset it. */
export function acceptsNull({ converter, modifiers }: Type): boolean {
  if (modifiers.isNullable) return true;
  return converter.members?.some(acceptsNull) === true && !modifiers.isSecret && !modifiers.transforms;
}

/** Whether a value is text that has no type yet, as a variable's is. A string in YAML or JSON has one. */
export function isText(raw: unknown, notes: Notes | undefined): raw is string {
  return typeof raw === "string" && !(notes?.isParsed ?? notes?.written !== undefined);
}

export function meansNull(raw: unknown, notes: Notes | undefined): boolean {
  return raw === null || (isText(raw, notes) && raw.trim() === "null");
}

let update = (older: Type): Type => older;

/** Says what to make of a type of an earlier release. That takes all of `t`, which is built on this file. */
export function updateTypesWith(updater: typeof update): void {
  update = updater;
}

export function checkType<T>(type: Type<T>): Type<T> {
  if (!isType(type)) throw usageError("expected a type from t, like t.integer()");
  // An earlier release's `readStored` puts converters of its own into our types.
  const isCurrent = CURRENT in type && ("layout" in type.converter || !("treeNode" in type.converter));
  return isCurrent ? type : (update(type) as Type<T>);
}

export function define<Value, Default = Value>(converter: Converter<Value>): ModifiableType<Value, Default> {
  return new ModifiableType(converter);
}

/** Whether a report must hide values of this type. */
export function conceals({ converter, modifiers }: Type): boolean {
  return Boolean(modifiers.isSecret || converter.conceals || converter.typeArguments?.some(conceals));
}

/** A default as the text that a user would store for it. */
export function writeAs(type: Type | undefined, value: unknown): string {
  return typeof value === "string" || value === null ? String(value) : (type?.converter.write ?? dataText)(value);
}

/** Converts a stored value that is there, and applies the modifiers that follow. Throws a `Refusal`. */
export function applyType(type: Type, raw: unknown, context: Context): unknown {
  if (isSecret(raw)) return applyToSecret(type, raw.reveal(), context);
  const { converter, modifiers } = type;
  if (modifiers.isNullable && meansNull(raw, context.notes)) return null;
  const stored = context.notes ? asWanted(converter, raw, context.notes) : raw;
  if (context.rules) return context.rules.apply(type, stored, context);
  return finish(type, converter.convert(stored, contextFor(type, context)));
}

/** The declared type decides whether an unquoted `1.10` is a number or text. */
function asWanted(converter: Converter, raw: unknown, { written, isBare }: ValueNotes): unknown {
  if (isBare && !converter.takesFlags) {
    refuse("is missing after the flag", "write it after a blank or an =", { isSecret: true });
  }
  const keepsType = converter.takesObjects || (converter.takesNumbers && typeof raw !== "boolean");
  return keepsType || typeof raw === "string" ? raw : (written ?? raw);
}

function applyToSecret(type: Type, raw: unknown, context: Context): unknown {
  try {
    return applyType(type, raw, context);
  } catch (error) {
    if (error instanceof Refusal) error.isSecret = true;
    throw error;
  }
}

/** A transform may keep or change what it is given, so that is not ours to freeze. */
export function contextFor<Given extends Context>({ modifiers }: Type, context: Given): Given {
  const isTransformed = context.freeze && modifiers.transforms?.some((step) => !step.isCheck);
  return isTransformed ? { ...context, freeze: false } : context;
}

/** Applies the modifiers that follow conversion. */
export function finish({ modifiers }: Type, converted: unknown): unknown {
  const { transforms } = modifiers;
  const value = transforms
    ? attempt("is refused by its transform", () => transforms.reduce((each, transform) => transform(each), converted))
    : converted;
  return modifiers.isSecret ? new Secret(value) : value;
}

/** Takes any value as it is. */
export const ANYTHING: Type = define({ kind: "object", takesObjects: true, takesFlags: true, convert: (raw) => raw });

/** Quotes around a value were meant in a default, or where the format has quotes of its own. */
export function meansQuotes({ isDefault, notes }: Context): boolean {
  return Boolean(isDefault || notes?.written || notes?.isLiteral);
}

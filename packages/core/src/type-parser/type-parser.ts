import { usageError } from "../errors/errors.ts";
import { holdsGroup } from "../types/layout.ts";
import { conceals, ModifiableType } from "../types/type.ts";
import type { ClassOptions, Parsed, Parser, Target } from "./contracts.ts";
import { applyAt, parseAt } from "./level.ts";
import { Registry, type Settings } from "./registry.ts";

/**
 * Parses a lone string to any type, known at compile time or only at run time. It is immutable.
 *
 * @example
 * const parser = TypeParser.newBuilder().build();
 * parser.parse("1, 2", t.set(t.integer()));
 * parser.parseType("a=1s", "Map<string, duration>");
 */
export class TypeParser {
  readonly #registry: Registry;

  private constructor(settings: Settings) {
    this.#registry = new Registry(settings);
    Object.freeze(this);
  }

  /** Starts a parser with the built-in rules. */
  static newBuilder(): TypeParserBuilder {
    return new TypeParserBuilder((settings) => new TypeParser(settings));
  }

  /** Parses text to a target that the compiler knows. The text `null` gives `null`, or an empty collection. */
  parse<const T extends Target>(input: string, target: T): Parsed<T> {
    return this.parseType(input, target) as Parsed<T>;
  }

  /** Parses text to a target known only at run time, which may be written as text: `Map<string, int[]>`. */
  parseType(input: string, target: Target | string): unknown {
    return parseAt(this.#registry, 0, input, target);
  }

  /** A type for `source.get` and `load` that converts by this parser's rules, `null` included. */
  type<const T extends Target>(target: T): ModifiableType<Parsed<T>>;
  type(target: Target | string): ModifiableType<unknown>;
  type(target: Target | string): ModifiableType<unknown> {
    const inner = this.#registry.targets.typeOf(target);
    // The inner type transforms and wraps its value. The outer keeps what a source must know: key, default and the like.
    return new ModifiableType(
      {
        ...inner.converter,
        conceals: conceals(inner),
        convertsWhole: true,
        // A group is read by its node alone, which applies no modifier of the inner type.
        ...(holdsGroup(inner) && { layout: undefined, treeNode: undefined }),
        convert: (raw, context) => applyAt(this.#registry, 0, inner, raw, context),
      },
      { ...inner.modifiers, transforms: undefined, isSecret: false },
    );
  }
}

/** Collects the options of a `TypeParser`. Each holds at every depth of a collection. */
export class TypeParserBuilder {
  #settings: Settings = { parsers: [], dynamicParsers: [], classes: [] };
  readonly #make: (settings: Settings) => TypeParser;

  /** @internal */
  constructor(make: (settings: Settings) => TypeParser) {
    this.#make = make;
  }

  /** Changes every input before it is parsed. */
  setInputPreprocessor(preprocess: Parser<string>): this {
    return this.#set({ preprocess });
  }

  /** Splits a collection's text into items. By default at commas, with items trimmed. */
  setSplitStrategy(split: Parser<readonly string[]>): this {
    return this.#set({ split });
  }

  /** Splits one item of a map into its key and its value. By default at the first `=`. */
  setKeyValueSplitStrategy(splitKeyValue: Parser<readonly string[]>): this {
    return this.#set({ splitKeyValue });
  }

  /** Says which text means null. By default `null`, in any case. */
  setNullStringStrategy(isNullString: Parser<boolean>): this {
    return this.#set({ isNullString });
  }

  /** Parses one target your way. It goes before the dynamic parsers and the built-in rules. */
  registerParser<const T extends Target>(target: T, parser: Parser<Parsed<T>>): this;
  registerParser(target: string, parser: Parser): this;
  registerParser(target: Target | string, parser: Parser): this {
    if (typeof parser !== "function") throw usageError("a parser must be a function");
    return this.#set({ parsers: [...this.#settings.parsers, { target, parser }] });
  }

  /** Removes a target's registered parser and its built-in rule. Dynamic parsers are still asked. */
  unregisterParser(target: Target | string): this {
    return this.#set({ parsers: [...this.#settings.parsers, { target }] });
  }

  /** Adds a parser that is asked about every target, in the order of registration. It returns `TRY_NEXT` to pass. */
  registerDynamicParser(parser: Parser): this {
    return this.#set({ dynamicParsers: [...this.#settings.dynamicParsers, parser] });
  }

  /** Names a class, an enum or a type, for types written as text and for class names as values. */
  registerClass(name: string, target: Target, options?: ClassOptions): this {
    if (typeof target === "string") throw usageError("registerClass needs a class, an enum or a type, not text");
    return this.#set({ classes: [...this.#settings.classes, { ...options, name, target }] });
  }

  /** Makes a zod, valibot or arktype schema a valid target. */
  enableStandardSchema(): this {
    return this.#set({ takesSchemas: true });
  }

  /** A parser with the options so far. Later calls on this builder do not change it. */
  build(): TypeParser {
    return this.#make(this.#settings);
  }

  #set(changes: Partial<Settings>): this {
    this.#settings = { ...this.#settings, ...changes };
    return this;
  }
}

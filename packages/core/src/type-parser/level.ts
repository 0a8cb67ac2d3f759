import { usageError } from "../errors/errors.ts";
import { invalid } from "../errors/invalid.ts";
import { MASK, mask } from "../errors/redact.ts";
import { attempt, Refusal } from "../errors/refusal.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { splitItems, splitKeyValue } from "../types/collection-text.ts";
import type { Class, Context, Rules, Type } from "../types/converter.ts";
import { conceals, contextFor, finish } from "../types/type.ts";
import { isSecret } from "../values/secret.ts";
import { losslessText } from "../values/text.ts";
import { TYPED_ARRAYS } from "./built-ins.ts";
import { type Parser, type ParserHelper, type Target, TRY_NEXT } from "./contracts.ts";
import { TypeParserError } from "./errors.ts";
import type { Registry } from "./registry.ts";
import { noParser } from "./targets.ts";

const BY_DEFAULT = {
  split: (input: string): string[] => splitItems(input.trim()),
  splitKeyValue,
  isNullString: (input: string): boolean => input.trim().toLowerCase() === "null",
};

function shownTarget(type: Type): Type | Class {
  return type.converter.targetClass ?? type;
}

function isCollection({ converter: { kind, typeArguments, targetClass } }: Type): boolean {
  return (
    (typeArguments !== undefined && kind !== "Class") || (targetClass !== undefined && TYPED_ARRAYS.has(targetClass))
  );
}

/** Parses lone text, and words a refusal as a `TypeParserError`. */
export function parseAt(registry: Registry, depth: number, input: string, target: Target | string): unknown {
  if (typeof input !== "string") throw new TypeParserError("USAGE", "the input must be a string", { target });
  const type = registry.targets.typeOf(target);
  try {
    return applyAt(registry, depth, type, input, {});
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    const isConcealed = conceals(type);
    const { message, cause } = invalid(input, refusal, { isSecret: isConcealed });
    const details = { input: isConcealed ? MASK : mask(input), target, cause };
    throw new TypeParserError("INVALID", `${message}\n  the target is ${type.name}`, details);
  }
}

export function applyAt(registry: Registry, depth: number, type: Type, raw: unknown, context: Context): unknown {
  if (depth > MAX_DEPTH) {
    const message = `parsing ${type.name} nests more than ${MAX_DEPTH} deep: do its argument types or parsers form a cycle?`;
    throw new TypeParserError("USAGE", message, { target: shownTarget(type) });
  }
  return new Level(registry, depth, type).convert(raw, context);
}

/** The parsing of one type at one depth. The converter calls back into it to split text and to convert items. */
class Level implements Rules {
  readonly #registry: Registry;
  readonly #type: Type;
  readonly #helper: ParserHelper;

  constructor(registry: Registry, depth: number, type: Type) {
    this.#registry = registry;
    this.#type = type;
    this.#helper = {
      targetType: shownTarget(type),
      typeArguments: type.converter.typeArguments?.map(shownTarget) ?? [],
      depth,
      parse: (input: string, target: Target | string) => parseAt(registry, depth + 1, input, target) as never,
      split: (input) => [...this.split(input, BY_DEFAULT.split)],
      splitKeyValue: (input) => [...this.splitKeyValue(input)],
      isNullString: (input) => this.#isNullString(input),
    };
  }

  apply(type: Type, raw: unknown, context: Context): unknown {
    return applyAt(this.#registry, this.#helper.depth + 1, type, raw, context);
  }

  split(text: string, byDefault: (text: string) => string[]): readonly string[] {
    return this.#ask(this.#registry.settings.split, text, "split") ?? byDefault(text);
  }

  splitKeyValue(text: string): readonly string[] {
    return this.#ask(this.#registry.settings.splitKeyValue, text, "splitKeyValue") ?? splitKeyValue(text);
  }

  #isNullString(text: string): boolean {
    return this.#ask(this.#registry.settings.isNullString, text, "isNullString") ?? BY_DEFAULT.isNullString(text);
  }

  /** Calls a strategy with a helper that offers it the default in place of itself. */
  #ask<Result>(strategy: Parser<Result> | undefined, text: string, name: keyof typeof BY_DEFAULT): Result | undefined {
    return strategy && this.#call(strategy, text, { ...this.#helper, [name]: BY_DEFAULT[name] });
  }

  #call<Result>(parser: Parser<Result>, text: string, helper: ParserHelper = this.#helper): Result {
    return attempt(`is not a valid ${this.#type.name}`, () => parser(text, helper));
  }

  convert(raw: unknown, context: Context): unknown {
    const type = this.#type;
    const { preprocess, dynamicParsers } = this.#registry.settings;
    const entry = this.#registry.entryFor(type);
    let input = raw;
    if (preprocess && typeof raw === "string") {
      input = this.#call(preprocess, raw);
      if (typeof input !== "string") throw usageError("an input preprocessor must return a string");
    }
    const isNull = typeof input === "string" && this.#isNullString(input);
    if (isNull && type.modifiers.isOptional) return undefined;
    if (isNull && !isCollection(type)) return null;
    const text = isNull ? "" : Object(input) === input ? undefined : losslessText(input);
    if (text !== undefined) {
      for (const parser of entry?.parser ? [entry.parser, ...dynamicParsers] : dynamicParsers) {
        const value = this.#call(parser, text);
        if (value !== TRY_NEXT) {
          return finish(type, type.modifiers.isSecret && isSecret(value) ? value.reveal() : value);
        }
      }
    }
    if (entry && !entry.parser) throw noParser(type.name, shownTarget(type), "it was unregistered");
    return finish(type, type.converter.convert(isNull ? "" : input, { ...contextFor(type, context), rules: this }));
  }
}

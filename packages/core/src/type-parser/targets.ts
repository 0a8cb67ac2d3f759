import { usageError } from "../errors/errors.ts";
import { refuse } from "../errors/refusal.ts";
import { Secret, t } from "../index.ts";
import { isPlainObject } from "../support/objects.ts";
import { factoryOf } from "../types/classes.ts";
import type { Class, Type } from "../types/converter.ts";
import { isStandardSchema } from "../types/custom.ts";
import type { EnumValues } from "../types/enum.ts";
import { conceals, define, isType } from "../types/type.ts";
import { textToParse } from "../values/text.ts";
import { BUILT_IN_CLASSES, builtInNamed } from "./built-ins.ts";
import type { ClassOptions, Target } from "./contracts.ts";
import { NoSuchRegisteredParserError } from "./errors.ts";
import { malformed, parseTypeText, pointAt, type TypeNode } from "./type-text.ts";

/** One call of `registerClass`. */
export interface Registration extends ClassOptions {
  readonly name: string;
  readonly target: Target;
}

/** Turns every kind of target into a type from `t`, so that one set of converters does all the parsing. */
export class Targets {
  readonly #registrations: readonly Registration[];
  readonly #takesSchemas: boolean;

  constructor(registrations: readonly Registration[], takesSchemas: boolean) {
    this.#registrations = registrations;
    this.#takesSchemas = takesSchemas;
  }

  typeOf(target: Target | string): Type {
    if (typeof target === "string") return this.#fromNode(target, parseTypeText(target));
    if (isType(target)) return target;
    if (isStandardSchema(target)) {
      const advice = "call enableStandardSchema() on the builder, or wrap it in t.schema(…)";
      return this.#takesSchemas ? t.schema(target) : unparsable("schema", target, advice);
    }
    if (target === Function) return this.#className();
    if (typeof target === "function") return BUILT_IN_CLASSES.get(target) ?? this.#fromClass(target, []);
    if (Array.isArray(target) || isPlainObject(target)) return t.enum(target as EnumValues);
    throw usageError("a target is a type from t, a class, an enum, or a type written as text");
  }

  #registered(name: string): Registration | undefined {
    const all = this.#registrations;
    return (
      all.findLast((each) => each.name === name) ??
      all.findLast((each) => each.name.toLowerCase() === name.toLowerCase())
    );
  }

  #fromNode(text: string, node: TypeNode): Type {
    const given = node.arguments.map((each) => this.#fromNode(text, each));
    const takes = (...counts: number[]): void => {
      if (given.length === 0 || counts.includes(given.length)) return;
      const expected = counts[0] ? counts.join(" or ") : "no";
      throw malformed(text, node.at, `${node.name} takes ${expected} type argument${expected === "1" ? "" : "s"}`);
    };
    const { target } = this.#registered(node.name) ?? {};
    if (typeof target === "function" && given.length > 0) {
      takes(1, 2);
      return this.#fromClass(target, given);
    }
    if (target) {
      takes(0);
      return this.typeOf(target);
    }
    if (/^(java\.lang\.)?class$/i.test(node.name)) {
      takes(1);
      const bound = node.arguments[0]?.name ?? "?";
      return this.#className(/^(\?|(java\.lang\.)?object)$/i.test(bound) ? undefined : this.#classNamed(bound));
    }
    const builtIn = builtInNamed(node.name);
    if (!builtIn) {
      const message = pointAt(text, node.at, `no type is named ${node.name}`);
      throw new NoSuchRegisteredParserError(`${message}\n  name a class of your own with registerClass`, text);
    }
    takes(builtIn.arity);
    return builtIn.make(given[0] ?? t.string(), given[1] ?? t.string());
  }

  #classNamed(name: string): Class | undefined {
    const { target } = this.#registered(name) ?? {};
    return typeof target === "function" ? target : builtInNamed(name)?.valueClass;
  }

  /** The type whose values are classes, written by name. */
  #className(base?: Class): Type {
    return define({
      kind: "Class",
      ...(base && { typeArguments: [this.typeOf(base)] }),
      convert: (raw) => {
        const named = typeof raw === "function" ? raw : this.#classNamed(textToParse(raw, "a class name"));
        if (!named) refuse("is not a known class", "name a class of your own with registerClass");
        const fits = !base || descends(named, base);
        return fits ? named : refuse(`is not ${base.name} or a subclass of it`);
      },
    });
  }

  #fromClass(target: Class, typeArguments: Type[]): Type {
    const registration = this.#registrations.findLast((each) => each.target === target);
    const kind = registration?.name ?? target.name;
    const items = itemsFor(target, typeArguments);
    return define({
      kind,
      identity: target,
      targetClass: target,
      conceals: isSecretTarget(registration?.argument),
      ...(items && { typeArguments: items.converter.typeArguments }),
      // Worked out on use: a registered parser may make it needless, and argument types may form a cycle.
      convert: (raw, context) => {
        const argument = items ?? registration?.argument ?? declaredArgument(target);
        const factory = registration?.factory ?? (items && descends(target, Array) ? "from" : factoryOf(target));
        if (!factory && !argument && !registration && constructorLength(target) !== 1) {
          throw noParser(
            kind,
            target,
            "register one, or give the class a static parse(text) or a constructor of one argument",
          );
        }
        return t
          .instanceOf(target, { factory, argument: argument ? this.typeOf(argument) : undefined })
          .converter.convert(raw, context);
      },
    });
  }
}

/** Decided without resolving the target, which may lead back to the class whose argument it is. */
function isSecretTarget(target: Target | string | undefined): boolean {
  if (typeof target === "string") return /\b(secret|obfuscatedstring)\b/i.test(target);
  return isType(target) ? conceals(target) : target === Secret;
}

function descends(target: Class, base: Class): boolean {
  return target === base || Object.prototype.isPrototypeOf.call(base.prototype, target.prototype as object);
}

/** The list or map from which a collection class is built. */
function itemsFor(target: Class, [first, second]: Type[]): Type | undefined {
  if (second || descends(target, Map)) return t.map(first ?? t.string(), second ?? t.string());
  return first || descends(target, Set) || descends(target, Array) ? t.list(first ?? t.string()) : undefined;
}

/** The type of the factory's or constructor's one parameter, where TypeScript emitted decorator metadata. */
function declaredArgument(target: Class): Target | undefined {
  const { getMetadata } = Reflect as {
    getMetadata?: (key: string, target: object, member?: string) => Target[] | undefined;
  };
  const parameters = getMetadata?.("design:paramtypes", target, factoryOf(target));
  return parameters?.length === 1 ? parameters[0] : undefined;
}

/** A subclass with no constructor of its own has the length 0, but takes what its parent takes. */
function constructorLength(target: unknown): number {
  return typeof target === "function" ? target.length || constructorLength(Object.getPrototypeOf(target)) : 0;
}

export function noParser(name: string, target: unknown, advice: string): NoSuchRegisteredParserError {
  return new NoSuchRegisteredParserError(`there is no parser for ${name}: ${advice}`, target);
}

/** A type that only a registered or dynamic parser can make. */
function unparsable(kind: string, identity: object, advice: string): Type {
  return define({
    kind,
    identity,
    convert() {
      throw noParser(`this ${kind}`, identity, advice);
    },
  });
}

import { usageError } from "../errors/errors.ts";
import { attempt, refuse } from "../errors/refusal.ts";
import { abandon } from "../support/eventually.ts";
import { checkKnownOptions } from "../support/options.ts";
import { sample } from "../support/printable.ts";
import { textToParse } from "../values/text.ts";
import type { Class, Type } from "./converter.ts";
import { boolean } from "./strings.ts";
import { applyType, checkType, conceals, define, type ModifiableType } from "./type.ts";

/** The classes among the members of an object or module namespace. */
export type ClassIn<Registry> = Extract<Registry[keyof Registry], Class>;

/** How `t.instanceOf` builds an instance. */
export interface InstanceOptions {
  /** The type of the one argument. Trimmed text by default. */
  readonly argument?: Type | undefined;
  /** The static method to call. By default the class's own `valueOf`, `parse`, `from` or `of`, else its constructor. */
  readonly factory?: string | undefined;
}

/** The class of that name in an object or module namespace. Configuration never loads code. */
export function classOf<Registry extends object>(registry: Registry): ModifiableType<ClassIn<Registry>> {
  const classes = new Map(Object.entries(registry).filter(([, member]) => typeof member === "function"));
  const constraint = `one of ${sample([...classes.keys()], 20)}`;
  return define({
    kind: "class",
    identity: registry,
    constraint,
    convert(raw) {
      if ([...classes.values()].includes(raw)) return raw;
      return classes.get(textToParse(raw, "a class name")) ?? refuse("is not a known class", `write ${constraint}`);
    },
  });
}

/** The name of the class's own conventional factory, if it has one. */
export function factoryOf(target: Class): string | undefined {
  return ["valueOf", "parse", "from", "of"].find(
    (name) => typeof Object.getOwnPropertyDescriptor(target, name)?.value === "function",
  );
}

/** An instance of a class, made from one argument by a static factory or by the constructor. */
export function instanceOf<Instance>(target: Class<Instance>, options: InstanceOptions = {}): ModifiableType<Instance> {
  if (typeof target !== "function") throw usageError("t.instanceOf needs a class");
  checkKnownOptions(options, 't.instanceOf(Class, { argument: t.string(), factory: "of" })');
  // `new Boolean("false")` is true.
  const { argument = (target as Class) === Boolean ? boolean() : undefined, factory = factoryOf(target) } = options;
  const maker = target as unknown as (new (input: unknown) => Instance) & Record<string, (input: unknown) => unknown>;
  if (factory !== undefined && typeof maker[factory] !== "function") {
    throw usageError(`${maker.name} has no static method ${factory}`);
  }
  const expected = `a valid ${maker.name}`;
  return define({
    kind: maker.name,
    identity: target,
    targetClass: target,
    takesObjects: argument?.converter.takesObjects,
    takesNumbers: argument?.converter.takesNumbers,
    conceals: argument && conceals(checkType(argument)),
    convert(raw, context) {
      if (raw instanceof maker) return raw;
      const input = argument ? applyType(argument, raw, { ...context, freeze: false }) : textToParse(raw, expected);
      const made = attempt(`is not ${expected}`, () => (factory ? maker[factory]?.(input) : new maker(input)));
      if ((made instanceof Number || made instanceof Date) && Number.isNaN(+made)) refuse(`is not ${expected}`);
      if (made instanceof maker) return made;
      abandon(made);
      return refuse(`is not ${expected}: ${maker.name}.${factory ?? "constructor"} gave no instance of the class`);
    },
  });
}

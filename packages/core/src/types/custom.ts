import { usageError } from "../errors/errors.ts";
import { attempt, refuse } from "../errors/refusal.ts";
import { dataText } from "../support/data-text.ts";
import { abandon, isPromise } from "../support/eventually.ts";
import { textToParse } from "../values/text.ts";
import type { Converter } from "./converter.ts";
import { define, type ModifiableType } from "./type.ts";

/** One reason why a `StandardSchema` refuses a value. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Verdict<Output> = { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A schema of zod, valibot, arktype or any other library that follows the Standard Schema specification. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as StandardSchema | undefined)?.["~standard"]?.validate === "function";
}

function issueText({ message, path }: Issue): string {
  const place = Array.from(path ?? [], (step) => String(typeof step === "object" ? step.key : step)).join(".");
  return place ? `${place}: ${message}` : message;
}

function synchronous<T>(result: T | Promise<T>, what: string): T {
  if (!isPromise(result)) return result;
  abandon(result);
  return refuse(`cannot be read by an asynchronous ${what}`, "conversion is synchronous: check it after loading");
}

/** Whatever a zod, valibot or arktype schema gives. It is handed trimmed text, or a stored value as it is. */
export function schema<Input, Output>(standardSchema: StandardSchema<Input, Output>): ModifiableType<Output, Input> {
  if (!isStandardSchema(standardSchema)) {
    throw usageError("t.schema needs a Standard Schema, as zod, valibot and arktype make");
  }
  const verdict = "does not fit its schema";
  return define({
    kind: "schema",
    identity: standardSchema,
    takesObjects: true,
    convert(raw) {
      const input = typeof raw === "string" ? textToParse(raw, "a value for its schema") : raw;
      const result = synchronous(
        attempt(verdict, () => standardSchema["~standard"].validate(input)),
        "schema",
      );
      if (!result.issues) return result.value;
      return refuse(verdict, undefined, { detail: Array.from(result.issues, issueText).join("; ") });
    },
  });
}

/** Programs rely on a type of their own being read as ours of that name is. Nothing here may bear on secrecy. */
const NAMESAKES = new Map<string, Partial<Omit<Converter, "convert">>>([
  ["boolean", { isBoolean: true, takesFlags: true }],
  ["decimal", { isNumberText: true }],
  ["enum", { takesQuotes: true }],
  ["json", { takesQuotes: true, write: dataText }],
]);

/**
 * A type of your own. `convert` gets trimmed text that is not empty, and throws to refuse it.
 *
 * @example t.custom("colour", (text) => parseColour(text))
 */
export function custom<Value>(name: string, convert: (text: string) => Value): ModifiableType<Value> {
  if (typeof convert !== "function") throw usageError('t.custom needs a function, like t.custom("name", parse)');
  const expected = `a valid ${name}`;
  return define({
    ...NAMESAKES.get(name),
    kind: name,
    identity: convert,
    convert(raw, context) {
      if (context.isDefault && typeof raw !== "string") return raw as Value;
      const text = textToParse(raw, expected);
      return synchronous(
        attempt(`is not ${expected}`, () => convert(text)),
        "function",
      );
    },
  });
}

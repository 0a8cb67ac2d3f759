import { usageError } from "../errors/errors.ts";
import { Refusal, refuse } from "../errors/refusal.ts";
import { dataText } from "../support/data-text.ts";
import type { Context, Converter, Type } from "./converter.ts";
import { enumOf } from "./enum.ts";
import { fits } from "./layout.ts";
import { number } from "./numbers.ts";
import { boolean } from "./strings.ts";
import { applyType, conceals, define, type ModifiableType } from "./type.ts";

/** That one string, number or boolean, read as `t.enum`, `t.number` or `t.boolean` reads it. For use in a union. */
export function literal<const Value extends string | number | boolean>(value: Value): ModifiableType<Value> {
  if (Object(value) === value || value == null) throw usageError("t.literal takes a string, a number or a boolean");
  const { converter } = typeof value === "string" ? enumOf([value]) : typeof value === "number" ? number() : boolean();
  const kind = JSON.stringify(value);
  return define({
    ...converter,
    kind,
    constraint: undefined,
    isPlain: false,
    takesQuotes: false,
    choices: () => [value],
    convert(raw, context) {
      try {
        if (converter.convert(raw, context) === value) return value;
      } catch {
        // One refusal serves for a wrong type and a wrong value.
      }
      return refuse(`is not ${kind}`);
    },
  });
}

/** Reads one value as the first of these types that accepts it. */
export function firstOf<Value>(types: readonly Type[]): Converter<Value> {
  const hasNumber = types.some(({ converter }) => converter.takesNumbers && !converter.layout);
  const names = types.map(({ name }) => name);
  // One type alone gives its name to the union, which is then read, sorted and hidden as it is.
  const only = types.length === 1 ? types.find(({ modifiers }) => !modifiers.isOptional) : undefined;
  const { isPlain, isBoolean, isNumberText, takesQuotes, write } = only?.converter ?? {};

  function convert(raw: unknown, context: Context): Value {
    const isNumber = hasNumber && typeof raw !== "object" && /^\s*\d+\s*$/.test(String(raw));
    const hints = new Set<string | undefined>();
    for (const type of types) {
      // A group is no text, unless its format says so.
      if ((isNumber && type.converter.isBoolean) || (typeof raw !== "object" && !fits(type, ""))) continue;
      try {
        return applyType(type, raw, context) as Value;
      } catch (refusal) {
        if (!(refusal instanceof Refusal)) throw refusal;
        const { verdict, hint } = refusal;
        hints.add(/^is not/.test(verdict) ? hint : `as ${type.name} it ${verdict}${hint ? `: ${hint}` : ""}`);
      }
    }
    return refuse(`is not ${names.join(" or ")}`, [...hints].filter(Boolean).join("; "));
  }

  return {
    kind: names.join(" | "),
    members: types,
    constraint: types.flatMap(({ converter }) => converter.constraint || []).join("; "),
    takesNumbers: true,
    takesFlags: true,
    takesObjects: types.some(({ converter }) => converter.takesObjects),
    conceals: types.some(conceals),
    isPlain,
    isBoolean,
    isNumberText,
    takesQuotes,
    ...(write === dataText && { write }),
    convert,
  };
}

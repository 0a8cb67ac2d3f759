import { defaultAt } from "../cursors/inside.ts";
import { chainOf, rootAt } from "../cursors/setting.ts";
import { Refusal, refuse } from "../errors/refusal.ts";
import type { Reader } from "../readers/reader.ts";
import type { Context, Converter } from "../types/converter.ts";
import { ANYTHING, define } from "../types/type.ts";
import { resolve } from "./resolve.ts";
import { inEffect, type Result } from "./result.ts";

const NO_SOURCE = { layers: () => [], fullKey: String } as unknown as Reader;

/** Converts one value, such as a default, to a type with a group in it, by reading it as a source of its own. */
export function convertAlone(converter: Converter, raw: unknown, { freeze, isDefault }: Context): unknown {
  const root = rootAt(chainOf(NO_SOURCE), "", ANYTHING, { freeze, isDefault });
  const result = resolve(root.as(define(converter), [defaultAt("", raw)])) as Result;
  const { setting, problem, found } = inEffect(result).find((each) => each.problem) ?? result;
  if (!problem) return result.value;
  const verdict = problem === "missing" ? "is missing" : "is invalid";
  const refusal = problem instanceof Refusal ? problem : new Refusal(verdict);
  if (!setting.key) throw refusal;
  return refuse("is not valid", undefined, {
    part: { label: setting.key, raw: found?.value, refusal },
    isSecret: true,
  });
}

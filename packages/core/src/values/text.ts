import { refuse } from "../errors/refusal.ts";
import { MAX_VALUE_LENGTH } from "../support/limits.ts";
import { isBuiltIn } from "../support/objects.ts";
import { Value } from "./value.ts";

export function isNumber(raw: unknown): raw is number | bigint {
  return typeof raw === "number" || typeof raw === "bigint";
}

/** A stored value as text, if nothing is lost that way. A fraction is not: `1.10` was stored as `1.1`. */
export function losslessText(raw: unknown): string | undefined {
  if (typeof raw === "string") return raw;
  const isExact = typeof raw === "boolean" || typeof raw === "bigint" || Number.isSafeInteger(raw);
  return isExact || raw instanceof Value || isBuiltIn(raw, "URL") ? String(raw) : undefined;
}

export function trimmed(text: string): string {
  return text.length > MAX_VALUE_LENGTH ? refuse("is longer than the limit of 1 MiB") : text.trim();
}

/** What a parser starts from: text that is trimmed, not empty and not too long. `expected` is like `a duration`. */
export function textToParse(raw: unknown, expected: string, hint?: string): string {
  const text = trimmed(losslessText(raw) ?? refuse(`is not ${expected}`, hint));
  return text || refuse(`is empty, not ${expected}`, hint);
}

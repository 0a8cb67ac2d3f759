import { attempt, refuse } from "../errors/refusal.ts";
import { dataText } from "../support/data-text.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { isPlainObject } from "../support/objects.ts";
import { checkNoOptions } from "../support/options.ts";
import { textToParse } from "../values/text.ts";
import type { Context } from "./converter.ts";
import { exactNumber } from "./numbers.ts";
import { define, type ModifiableType } from "./type.ts";

const HINT = 'write it like {"a": [1, 2]}, with double quotes; for plain text, declare t.string()';

/** Refuses valid JSON of which `JSON.parse` would silently lose a part. */
function checkLossless(text: string): void {
  const open: Set<unknown>[] = [];
  for (const [token, quoted, colon] of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[[\]{}]|-?\d[\d.e+-]*/gi)) {
    if (quoted && colon) {
      const name: unknown = JSON.parse(quoted);
      if (open.at(-1)?.has(name)) refuse("has a key twice", undefined, { detail: `the key is ${quoted}` });
      open.at(-1)?.add(name);
    } else if (token === "[" || token === "{") {
      if (open.push(new Set()) > MAX_DEPTH) refuse(`is nested more than ${MAX_DEPTH} deep`);
    } else if (token === "]" || token === "}") open.pop();
    else if (!quoted) exactNumber(token);
  }
}

export function parseJson(text: string, freeze?: boolean): unknown {
  const value: unknown = attempt("is not JSON", () => JSON.parse(text), HINT);
  checkLossless(text);
  return freeze ? deepFreeze(value) : value;
}

function deepFreeze(value: unknown): unknown {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Whether a stored value is the data itself. A string is JSON text, unless it came out of JSON or is a typed scalar. */
function isData(raw: unknown, { notes }: Context): boolean {
  if (typeof raw === "string") return notes?.isParsed || (notes?.written !== undefined && !/^\s*[[{]/.test(raw));
  // A bigint that a number can hold becomes one, as it does in JSON text.
  if (typeof raw === "bigint") return !Number.isSafeInteger(Number(raw));
  return isPlainObject(raw) || Array.isArray(raw) || Number.isFinite(raw) || raw === null;
}

/** Any JSON. It is refused if an integer in it would be rounded, or an object has a key twice. */
export function json(...none: []): ModifiableType<unknown> {
  checkNoOptions(none);
  return define({
    kind: "json",
    takesObjects: true,
    takesQuotes: true,
    write: dataText,
    convert(raw, context) {
      return isData(raw, context) ? raw : parseJson(textToParse(raw, "JSON", HINT), context.freeze);
    },
  });
}

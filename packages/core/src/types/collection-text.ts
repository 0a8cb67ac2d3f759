import { refuse } from "../errors/refusal.ts";
import { isBuiltIn, isPlainObject } from "../support/objects.ts";
import { trimmed } from "../values/text.ts";
import type { Context } from "./converter.ts";
import { parseJson } from "./json.ts";

/** How a collection is written. */
export interface Notation {
  /** What stands between items. A comma by default. There is no escape: choose one that no item holds. */
  readonly separator?: string;
  /** `"json"` reads a JSON array or object instead. */
  readonly format?: "json";
}

const PAIRS_HINT = "write it like a=1, b=2";

export function splitItems(text: string, separator = ","): string[] {
  const items = text.split(separator).map((item) => item.trim());
  if (!separator.trim()) return items.filter(Boolean);
  if (items.at(-1) === "") items.pop();
  return items;
}

export function splitKeyValue(pair: string): string[] {
  const cut = pair.indexOf("=");
  return cut < 0 ? [pair] : [pair.slice(0, cut).trim(), pair.slice(cut + 1).trim()];
}

/** `[::1]:80, [::2]:80` is a list, and `[a, b]` may be one. */
function looksLikeJson(text: string): boolean {
  if (!/^[[{]/.test(text)) return false;
  try {
    return /^.\s*["']|^\[\s*\{/.test(text) || Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

/** The JSON in the text where the format says so, else its pieces. */
function read(raw: string, { separator, format }: Notation, { rules, freeze }: Context): unknown {
  const text = trimmed(raw);
  if (!text) return [];
  if (format === "json") return parseJson(text, freeze);
  const split = (whole: string): string[] => {
    if (looksLikeJson(whole)) {
      refuse("looks like JSON", 'write it like a, b, or give the type the option format: "json"');
    }
    return splitItems(whole, separator);
  };
  return rules ? rules.split(text, split) : split(text);
}

/** The items of a list or set, not yet converted. */
export function itemsOf(raw: unknown, notation: Notation, context: Context): unknown[] {
  const items = typeof raw === "string" ? read(raw, notation, context) : raw;
  if (Array.isArray(items) || isBuiltIn(items, "Set")) return [...items];
  if (typeof raw === "number" || typeof raw === "bigint" || typeof raw === "boolean") return [raw];
  return refuse("is not a list", notation.format ? 'write it like ["a", "b"]' : "write it like a, b, c");
}

/** The entries of a map or record, not yet converted. */
export function entriesOf(raw: unknown, notation: Notation, context: Context): (readonly unknown[])[] {
  const data = typeof raw === "string" ? read(raw, notation, context) : raw;
  if (isBuiltIn(data, "Map")) return [...data];
  if (isPlainObject(data)) return Object.entries(data);
  const isPairs = Array.isArray(data) && data.every((pair) => typeof pair === "string");
  if (!isPairs || (notation.format && data.length > 0)) {
    refuse("is not a map", notation.format ? 'write it like {"a": 1}' : PAIRS_HINT);
  }
  return data.map((pair, index) => {
    const entry = context.rules ? context.rules.splitKeyValue(pair) : splitKeyValue(pair);
    return entry.length === 2 ? entry : refuse(`is not a map: entry ${index + 1} has no "="`, PAIRS_HINT);
  });
}

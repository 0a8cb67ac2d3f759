import { refuse } from "../errors/refusal.ts";
import { COMMENT_HINT, hasComment, isQuoted } from "../errors/slips.ts";
import { isBuiltIn, isPlainObject } from "../support/objects.ts";
import { isNumber, trimmed } from "../values/text.ts";
import type { Context, Type } from "./converter.ts";
import { parseJson } from "./json.ts";
import { meansQuotes, writeAs } from "./type.ts";

/** How a collection is written. */
export interface Notation {
  /** What stands between items. A comma by default. There is no escape: choose one that no item holds. */
  readonly separator?: string;
  /** `"json"` reads a JSON array or object instead. */
  readonly format?: "json";
}

const DASHES_HINT = "put commas between items, or in YAML a blank after each -";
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

/** `[::1]:80, [::2]:80` is a list. */
export function looksLikeJson(text: string): boolean {
  try {
    return /^[[{]/.test(text) && (/^.\s*["']|^\[\s*\{/.test(text) || JSON.parse(text));
  } catch {
    return false;
  }
}

/** Refuses quotes or brackets around a whole collection, which would become part of its first and last items. */
function checkWrapping(text: string, items: readonly string[], context: Context, isMap: boolean, item?: Type): void {
  if (looksLikeJson(text)) refuse("looks like JSON", 'write it like a, b, or give the type the option format: "json"');
  const verdict = `is not a ${isMap ? "map" : "list"}`;
  // A lone keyword like `'self'` is an item, and an enum or JSON knows what to do with quotes.
  const isOneItem = !isMap && items.length === 1 && (/^'\w[\w+/=-]*'$/.test(text) || meansQuotes(context));
  if (isQuoted(text) && !isOneItem && !item?.converter.takesQuotes) refuse(verdict);
  const hint = `write it with no brackets, like ${isMap ? "a=1, b=2" : "a, b"}`;
  const [first = ""] = isMap ? splitKeyValue(items[0] ?? "") : items;
  if (/^[[{(][^\]})]+$/.test(first) && /[\]})]$/.test(text)) refuse(`${verdict}: it is in brackets`, hint);
  // Not `[a-z]` or `[::1]`.
  if (/^\[(?!.-|.*:.*:)[\w/*][^\s\]]*\]$/.test(text)) context.warn?.("keeps its brackets", hint);
}

/** The JSON in the text where the format says so, else its pieces. */
function read(raw: string, { separator, format }: Notation, context: Context, isMap: boolean, item?: Type): unknown {
  const text = trimmed(raw);
  if (!text) return [];
  if (format === "json") return parseJson(text, context.freeze);
  const split = (whole: string): string[] => {
    const items = splitItems(whole, separator);
    if (/^\W/.test(whole)) checkWrapping(whole, items, context, isMap, item);
    if (!isMap && /^-\S+( -\S+)+$/.test(whole) && items.length === 1) context.warn?.("is one item", DASHES_HINT);
    // In `#a  #b` it starts each item.
    if (context.notes?.mayHoldComment && whole[0] !== "#" && hasComment(whole))
      context.warn?.("keeps its comment", COMMENT_HINT);
    return items;
  };
  return context.rules?.split(text, split) ?? split(text);
}

/** The context in which the parts of a collection that is one value are converted. */
export function contextOfParts(raw: unknown, { format }: Notation, context: Context): Context {
  if (!format && typeof raw !== "string") return context;
  return { ...context, notes: { ...context.notes, isParsed: format === "json" } };
}

/** The items of a list or set, not yet converted. */
export function itemsOf(raw: unknown, notation: Notation, context: Context, item?: Type): unknown[] {
  const items = typeof raw === "string" ? read(raw, notation, context, false, item) : raw;
  if (Array.isArray(items) || isBuiltIn(items, "Set")) return [...items];
  if (isNumber(raw) || typeof raw === "boolean") return [raw];
  return refuse("is not a list", notation.format ? 'write it like ["a", "b"]' : "write it like a, b, c");
}

/** The entries of a map or record, not yet converted. */
export function entriesOf(raw: unknown, notation: Notation, context: Context): (readonly unknown[])[] {
  const data = typeof raw === "string" ? read(raw, notation, context, true) : raw;
  if (isBuiltIn(data, "Map")) return [...data];
  if (isPlainObject(data)) return Object.entries(data);
  const isPairs = Array.isArray(data) && data.every((pair) => typeof pair === "string");
  if (!isPairs || (notation.format && data.length > 0)) {
    refuse("is not a map", notation.format ? 'write it like {"a": 1}' : PAIRS_HINT);
  }
  return data.map((pair, index) => {
    const entry = context.rules?.splitKeyValue(pair) ?? splitKeyValue(pair);
    return entry.length === 2 ? entry : refuse(`is not a map: entry ${index + 1} has no "="`, PAIRS_HINT);
  });
}

/** A collection as the text that is read back as it. `types` are those of its items, or of its keys and values. */
export function writeItems(value: unknown, types: readonly Type[], isMap: boolean, separator = ", "): string {
  const pieces = isMap ? entriesOf(value, {}, {}) : itemsOf(value, {}, {}).map((item) => [item]);
  const written = pieces.map((piece) => piece.map((part, index) => writeAs(types.at(index - piece.length), part)));
  return written.map((piece) => piece.join("=")).join(separator);
}

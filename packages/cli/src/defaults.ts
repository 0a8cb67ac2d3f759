import type { Outline, PlainDefault } from "@parameter-source/core/inspect";
import { joinKey, stepsOf } from "./keys.ts";
import { OneValue } from "./one-value.ts";

function collectionIn(outline: Outline): Outline | undefined {
  return [outline, ...outline.parts].find(({ kind }) => kind === "list" || kind === "map");
}

/** Whether data can be written as one text, like `a, b`, and be read back as it was. A separator has no escape. */
function fitsText(outline: Outline | undefined, data: PlainDefault, separators: readonly string[]): boolean {
  const isWhole = (text: string): boolean =>
    !/^$|^[\s"'[{(]|\s$|\s#/.test(text) && !separators.some((separator) => text.includes(separator));
  if (typeof data !== "object" || data === null) return separators.length === 0 || isWhole(String(data));
  const { options, parts, holdsGroup } = (outline && collectionIn(outline)) ?? {};
  if (!options || options.format || holdsGroup) return separators.length === 0;
  const { separator = "," } = options;
  if (separators.includes(separator)) return false;
  return Object.entries(data).every(
    ([name, part]) =>
      !name.includes("=") && [name, part].every((each) => fitsText(parts?.[0], each, [...separators, separator])),
  );
}

/** The default as one text, which is JSON if the usual one would be misread. */
export function defaultText(outline: Outline): string | undefined {
  const { default: data, details } = outline;
  if (data === undefined) return undefined;
  const isJson = typeof data === "object" && (outline.holdsGroup || !fitsText(outline, data, []));
  return isJson ? JSON.stringify(data) : details?.default;
}

/** The keys and texts with which a flat source holds the default: one, or else one for each item. */
export function flatDefault(outline: Outline): [key: string, text: string][] {
  const spread = (key: string, data: PlainDefault): [string, string][] =>
    typeof data === "object" && data !== null
      ? Object.entries(data).flatMap(([name, part]) =>
          spread(Array.isArray(data) ? `${key}[${name}]` : joinKey(key, name), part),
        )
      : [[key, String(data)]];
  const { default: data, key } = outline;
  return data === undefined || fitsText(outline, data, []) ? [[key, defaultText(outline) ?? ""]] : spread(key, data);
}

function secretFields({ name, details, parts }: Outline): string[] {
  return [...(details?.isSecret ? stepsOf(name).map((step) => step.name) : []), ...parts.flatMap(secretFields)];
}

/** The default of a whole group or variant, like `times=3, wait=5s`. It goes through `explain`, which masks secrets. */
export function groupDefault(outline: Outline): string | undefined {
  const { kind, key, type, mayBeAbsent } = outline;
  if ((kind !== "group" && kind !== "variant") || !mayBeAbsent) return undefined;
  const { entries } = new OneValue(key, undefined).explain(key ? { [key]: type.key(key) } : type);
  // Alone, the group knows nothing of a secret one around it.
  const secrets = new Set(secretFields(outline));
  const pairs = entries.flatMap(({ key: full, status, value = "" }) => {
    if (status !== "default") return [];
    const field = full.slice(key.length).replace(/^\./, "");
    if (stepsOf(field).some(({ name }) => secrets.has(name))) return `${field}=[secret]`;
    return `${field}=${/^$|[\s,]/.test(value) ? JSON.stringify(value) : value}`;
  });
  return pairs.join(", ") || undefined;
}

import { isBuiltIn } from "./objects.ts";

function plainData(value: unknown): unknown {
  if (isBuiltIn(value, "Map")) return Object.fromEntries(value);
  if (isBuiltIn(value, "RegExp")) return String(value);
  if (isBuiltIn(value, "Set")) return [...value];
  return typeof value === "bigint" ? String(value) : typeof value === "function" ? value.name : value;
}

/**
 * Any stored value as text, for people to read or to tell whether it changed. `open` sees each part before its
 * `toJSON` does.
 */
export function dataText(value: unknown, open?: (part: unknown) => unknown): string {
  if (Object(value) !== value) return String(value);
  try {
    const json = JSON.stringify(value, function (this: Record<string, unknown>, key, part: unknown) {
      return plainData(open?.(this[key]) ?? part);
    });
    return json.startsWith('"') ? JSON.parse(json) : json;
  } catch {
    return "(an object that has no text)";
  }
}

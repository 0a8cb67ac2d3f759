import { remember } from "../support/maps.ts";
import { isPlainObject } from "../support/objects.ts";

let standIns: Map<unknown, number> | undefined;

/**
 * A random number that is the same for equal values. It is drawn, not computed, so no guess can be checked against
 * it. Only values that someone has compared or copied are remembered.
 */
export function standInFor(value: unknown, parents: readonly unknown[] = []): number {
  const parts = typeof value === "object" && value && !parents.includes(value) && partsOf(value);
  const inner = (each: unknown): number => standInFor(each, [...parents, value]);
  // Each part has its name or index with it, so their order does not count.
  const identity = parts ? `${parts.map((part) => part.map(inner)).sort()}` : value;
  standIns ??= new Map();
  return remember(standIns, identity, Math.random);
}

/** An object that shows nothing of its state has no parts, and is equal only to itself. */
function partsOf(value: object): unknown[][] | undefined {
  const fields = Object.entries(value);
  if (isPlainObject(value)) return [[Object], ...fields];
  const kind = [value.constructor.name];
  if (Symbol.iterator in value && "entries" in value) return [kind, ...(value as unknown[]).entries()];
  const text = fields.length > 0 ? "" : ((value as Partial<Date>).toJSON?.() ?? String(value));
  return /^\[object /.test(text) ? undefined : [kind, [text], ...fields];
}

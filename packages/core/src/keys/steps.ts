import { follow, isBracketed, isWithin, memberKey, pathOf as stepsOf } from "./path.ts";

/**
 * The names and indexes of a key.
 *
 * @example pathOf("hosts[example.com].ports[0]") // ["hosts", "example.com", "ports", 0]
 */
export function pathOf(key: string): (string | number)[] {
  if (!key) return [];
  return stepsOf(key).map((step) =>
    step.isBracketed && /^(0|[1-9]\d{0,14})$/.test(step.name) ? Number(step.name) : step.name,
  );
}

/**
 * The key of a path. An index stands in brackets, and so does a name with a dot.
 *
 * @example keyOf(["hosts", "example.com", "ports", 0]) // "hosts[example.com].ports[0]"
 */
export function keyOf(path: readonly (string | number)[]): string {
  return path.reduce<string>(
    (key, name) => (String(name).includes(".") ? `${key}[${name}]` : memberKey(key, name)),
    "",
  );
}

/** Whether a key starts with `parent.` or `parent[`. Every key but `""` is beneath `""`. */
export function isBeneath(key: string, parent: string): boolean {
  return key !== parent && isWithin(key, parent);
}

/** What is left of a key after `parent`, if it is `parent` or beneath it. */
export function keyWithin(parent: string, key: string): string | undefined {
  if (!parent) return key;
  return isWithin(key, parent) ? key.slice(parent.length).replace(/^\./, "") : undefined;
}

/** The reverse of `keyWithin`. */
export function keyBeneath(parent: string, key: string): string {
  return follow(parent, isBracketed(key) ? key : `.${key}`);
}

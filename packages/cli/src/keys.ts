import { follow, isBracketed, pathOf } from "../../core/src/keys/path.ts";

export { needsBrackets } from "../../core/src/keys/path.ts";
export { wordsOf } from "../../core/src/keys/secret-words.ts";
export { relax } from "../../core/src/keys/spelling.ts";

/** What stands in a schema's keys for any entry of a map. */
export const ENTRY = "<name>";

/** The steps of a key or of its tail. A number in brackets is an index. */
export function stepsOf(key: string): { name: string; isIndex: boolean }[] {
  return pathOf(key)
    .filter((step) => step.name || step.isBracketed)
    .map((step) => ({ name: step.name, isIndex: step.isBracketed && /^\d+$/.test(step.name) }));
}

export function joinKey(prefix: string, key: string): string {
  return follow(prefix, isBracketed(key) ? key : `.${key}`);
}

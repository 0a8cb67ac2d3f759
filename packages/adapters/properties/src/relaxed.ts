import { relax } from "../../../core/src/keys/spelling.ts";

/** Finds the keys that differ from a given one only in case, `_` and `-`. */
export function relaxedIndex(keys: Iterable<string>): (key: string) => readonly string[] {
  const spellings = new Map<string, string[]>();
  for (const key of keys) {
    const loose = relax(key);
    if (!spellings.get(loose)?.push(key)) spellings.set(loose, [key]);
  }
  return (key) => spellings.get(relax(key)) ?? [];
}

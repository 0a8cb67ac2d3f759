function loosened(key: string): string {
  return key.replace(/[_-]/g, "").toLowerCase();
}

/** Finds the keys that differ from a given one only in case, `_` and `-`. */
export function relaxedIndex(keys: Iterable<string>): (key: string) => readonly string[] {
  const spellings = new Map<string, string[]>();
  for (const key of keys) {
    const loose = loosened(key);
    if (!spellings.get(loose)?.push(key)) spellings.set(loose, [key]);
  }
  return (key) => spellings.get(loosened(key)) ?? [];
}

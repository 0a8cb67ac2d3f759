/** The roots, each followed by what `beneath` gives for it, at any depth. */
export function walk<T>(roots: readonly T[], beneath: (each: T) => readonly T[], all: T[] = []): T[] {
  for (const root of roots) {
    all.push(root);
    const children = beneath(root);
    if (children.length > 0) walk(children, beneath, all);
  }
  return all;
}

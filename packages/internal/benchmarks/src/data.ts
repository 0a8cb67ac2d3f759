/** Settings as a program gets them. */
export type Tree = { readonly [name: string]: Value };
type Value = string | number | boolean | Tree | readonly Value[];

export function numbered<Item>(count: number, entry: (index: number) => readonly [string, Item]): Record<string, Item> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
}

/** Lines of `name=value`. */
export function linesOf(values: Readonly<Record<string, string>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}=${value}\n`)
    .join("");
}

/** The text of each leaf, by a key like `servers.0.host`. */
export function flattened(tree: Tree | readonly Value[], prefix = ""): Record<string, string> {
  return Object.fromEntries(
    Object.entries(tree).flatMap(([name, value]) =>
      typeof value === "object" ? Object.entries(flattened(value, `${prefix}${name}.`)) : [[prefix + name, `${value}`]],
    ),
  );
}

/** `db.poolSize` is `APP_DB_POOL_SIZE`. */
export function variableOf(key: string): string {
  return `APP_${key.replace(/[A-Z]/g, "_$&").replaceAll(".", "_").toUpperCase()}`;
}

export function variablesOf(tree: Tree): Record<string, string> {
  return Object.fromEntries(Object.entries(flattened(tree)).map(([key, text]) => [variableOf(key), text]));
}

/** Block YAML, for values that need no quotes. */
export function yamlOf(tree: Tree, indent = ""): string {
  const lines = Object.entries(tree).map(([name, value]) => {
    if (typeof value !== "object") return `${indent}${name}: ${value}\n`;
    if (!Array.isArray(value)) return `${indent}${name}:\n${yamlOf(value as Tree, `${indent}  `)}`;
    const items = value.map((item) => (typeof item === "object" ? yamlOf(item, `${indent}    `) : `${item}\n`));
    return `${indent}${name}:\n${items.map((item) => `${indent}  - ${item.trimStart()}`).join("")}`;
  });
  return lines.join("");
}

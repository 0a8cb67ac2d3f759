/** Values by name. A name may hold dots, and a value that is a plain object is a tree too. */
export type Tree = Record<string, unknown>;

const MAX_DOTS = 64;

export function isTree(value: unknown): value is Tree {
  if (typeof value !== "object" || value === null) return false;
  // Not compared with `Object.prototype`, which differs between realms, as under Jest.
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;
}

/** With no prototype, `__proto__` is a name like any other. */
export function treeOf(entries: Iterable<readonly [string, unknown]>): Tree {
  const tree: Tree = Object.create(null);
  for (const [name, value] of entries) tree[name] = value;
  return tree;
}

/** The subtrees that the key leads into, each with its name and the rest of the key. */
function branchesFor(tree: Tree, key: string): { name: string; branch: Tree; rest: string }[] {
  const branches = [];
  for (let dot = key.indexOf("."), dots = 0; dot >= 0 && dots < MAX_DOTS; dot = key.indexOf(".", dot + 1), dots++) {
    const name = key.slice(0, dot);
    const branch = Object.hasOwn(tree, name) && tree[name];
    if (isTree(branch)) branches.push({ name, branch, rest: key.slice(dot + 1) });
  }
  return branches;
}

export function find(tree: Tree, key: string): unknown {
  let value = Object.hasOwn(tree, key) ? tree[key] : undefined;
  if (value == null) for (const { branch, rest } of branchesFor(tree, key)) value ??= find(branch, rest);
  return value ?? undefined;
}

/** Sets a key, or removes it if the value is `undefined`. Subtrees are the caller's objects, so they are copied. */
export function write(tree: Tree, key: string, value: unknown): void {
  const branches = branchesFor(tree, key);
  for (const [index, { name, branch, rest }] of branches.entries()) {
    const copy = treeOf(Object.entries(branch));
    write(copy, rest, index === 0 ? value : undefined);
    tree[name] = { ...copy };
  }
  // A dotted name goes before a subtree, so it must give way where the new subtree has that key too.
  if (isTree(value)) for (const leaf of leafKeys(value, `${key}.`)) delete tree[leaf];
  if (value === undefined || branches.length > 0) delete tree[key];
  else tree[key] = value;
}

export function* leafKeys(tree: Tree, prefix = "", ancestors: readonly Tree[] = []): Generator<string> {
  for (const [name, value] of Object.entries(tree)) {
    if (isTree(value) && ancestors.length < MAX_DOTS && !ancestors.includes(value)) {
      yield* leafKeys(value, `${prefix}${name}.`, [...ancestors, value]);
    } else if (value != null) yield prefix + name;
  }
}

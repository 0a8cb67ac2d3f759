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

function memberOf(tree: Tree, name: string): unknown {
  return Object.hasOwn(tree, name) ? tree[name] : undefined;
}

/** Not by assignment, which for the name `__proto__` would change the prototype. */
function setMember(tree: Tree, name: string, value: unknown): void {
  Object.defineProperty(tree, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Visits the subtrees that the key leads into, each with its name and the rest of the key, until one gives a value. */
function searchBranches(
  tree: Tree,
  key: string,
  visit: (branch: Tree, rest: string, name: string) => unknown,
): unknown {
  for (let dot = key.indexOf("."), dots = 0; dot >= 0 && dots < MAX_DOTS; dot = key.indexOf(".", dot + 1), dots++) {
    const name = key.slice(0, dot);
    const branch = memberOf(tree, name);
    const value = isTree(branch) ? visit(branch, key.slice(dot + 1), name) : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}

export function find(tree: Tree, key: string): unknown {
  return memberOf(tree, key) ?? searchBranches(tree, key, find);
}

/**
 * Sets a key, or removes it if the value is `undefined`. A subtree is copied before it is changed, unless it is in
 * `unshared`: the copies that no one else holds.
 */
export function write(tree: Tree, key: string, value: unknown, unshared: WeakSet<Tree>): void {
  let unplaced = value;
  searchBranches(tree, key, (branch, rest, name) => {
    const copy = unshared.has(branch) ? branch : { ...branch };
    unshared.add(copy);
    setMember(tree, name, copy);
    write(copy, rest, unplaced, unshared);
    unplaced = undefined;
  });
  // A dotted name goes before a subtree, so it must give way where the new subtree has that key too.
  if (isTree(value)) for (const leaf of leafKeys(value, `${key}.`)) delete tree[leaf];
  if (unplaced === undefined) delete tree[key];
  else setMember(tree, key, unplaced);
}

export function* leafKeys(tree: Tree, prefix = "", ancestors: readonly Tree[] = []): Generator<string> {
  for (const [name, value] of Object.entries(tree)) {
    if (isTree(value) && ancestors.length < MAX_DOTS && !ancestors.includes(value)) {
      yield* leafKeys(value, `${prefix}${name}.`, [...ancestors, value]);
    } else if (value != null) yield prefix + name;
  }
}

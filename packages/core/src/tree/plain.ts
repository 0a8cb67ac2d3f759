import { clashOf, type Fork } from "./fork.ts";
import { isCollection, type TreeNode } from "./node.ts";

/** Plain data is made once and frozen, since every reader gets the same object. */
const made = new WeakMap<object, unknown>();

function once(key: object, make: () => object): unknown {
  if (!made.has(key)) made.set(key, Object.freeze(make()));
  return made.get(key);
}

function* present(mapping: Map<string, TreeNode>): Generator<[string, unknown]> {
  for (const [name, node] of mapping) if (node.value !== undefined) yield [name, dataOfNode(node)];
}

function dataOfNode({ value }: TreeNode): unknown {
  if (!isCollection(value)) return value ?? null;
  // `fromEntries` defines its members, where an assignment to `__proto__` would set the prototype.
  return Object.freeze(Array.isArray(value) ? value.map(dataOfNode) : Object.fromEntries(present(value)));
}

/** The plain data at a fork. Throws a `Clash` if a dotted name and a nested one set the same member. */
export function dataOf(fork: Fork): unknown {
  if (fork.ends.length > 0 || (fork.places.length === 1 && fork.tails.length === 0)) {
    const { node } = fork.place;
    return isCollection(node.value) ? once(fork, () => dataOfNode(node) as object) : node.value;
  }
  return once(fork, () => Object.fromEntries(fork.names().map((name) => [name, dataOfMember(fork, name)])));
}

function dataOfMember(fork: Fork, name: string): unknown {
  const member = fork.member(name) as Fork;
  const clash = clashOf(member.ends[0], member.places);
  if (clash) throw clash;
  return dataOf(member);
}

import { memberKey } from "../keys/path.ts";

/** A value in a file. One node may stand in several places. */
export interface TreeNode {
  /**
   * A scalar, a list or a mapping. `null` unsets the key and all beneath it. `undefined` is a key with no value, which
   * is merely absent.
   */
  readonly value: string | number | bigint | boolean | null | undefined | TreeNode[] | Map<string, TreeNode>;
  /** A number or boolean as the file has it, like `1.10` or `True`. */
  readonly written?: string | undefined;
  /** Where in the text its key starts, or in a list the item itself. This gives its line. */
  readonly offset?: number | undefined;
  /** Where the value is written, if this node only refers to it. */
  readonly originOffset?: number | undefined;
  /** This top-level key may serve the file alone, like `$schema`. Strict mode passes it over unless the schema has it. */
  readonly isAside?: boolean | undefined;
  /** This member is a comment, like `"//"` in JSON. It can be read by name, but is not listed, and may come twice. */
  readonly isComment?: boolean | undefined;
}

/** A node, and the path by which it was reached. */
export interface Place {
  readonly node: TreeNode;
  /** The root has none. */
  readonly parent?: Place | undefined;
  readonly name: string | number;
}

/** The path in the file's own words, as a key: `upstreams[1].max_fails`. */
export function spellingOf({ parent, name }: Place): string {
  return parent ? memberKey(spellingOf(parent), name) : "";
}

/** Adds the spellings of the scalars, nulls and empty collections at or beneath a member of `path`. */
export function addLeaves(leaves: Set<string>, path: string, name: string | number, node: TreeNode): void {
  const { value } = node;
  if (value === undefined || node.isComment) return;
  const spelling = memberKey(path, name);
  if (!isCollection(value) || sizeOf(value) === 0) leaves.add(spelling);
  else
    value.forEach((child: TreeNode, childName: string | number) => {
      addLeaves(leaves, spelling, childName, child);
    });
}

export function isCollection(value: TreeNode["value"]): value is TreeNode[] | Map<string, TreeNode> {
  return typeof value === "object" && value !== null;
}

export function isMapping(value: TreeNode["value"]): value is Map<string, TreeNode> {
  return isCollection(value) && !Array.isArray(value);
}

export function sizeOf(collection: TreeNode[] | Map<string, TreeNode>): number {
  return Array.isArray(collection) ? collection.length : collection.size;
}

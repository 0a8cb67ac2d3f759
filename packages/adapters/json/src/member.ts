import type { TreeNode } from "@parameter-source/core/tree";

/** `$schema` is there for the editor. */
export function asMember(name: string, node: TreeNode): TreeNode {
  return name === "$schema" ? { ...node, isAside: true } : node;
}

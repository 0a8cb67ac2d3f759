import type { TreeNode } from "@parameter-source/core/tree";

/** `$schema` is there for the editor, and `//` for people. */
export function asMember(name: string, node: TreeNode): TreeNode {
  if (name === "//") return { ...node, isComment: true };
  return name === "$schema" ? { ...node, isAside: true } : node;
}

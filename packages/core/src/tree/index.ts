export type { TreeBuilder } from "./builder.ts";
export type { DocumentChoice } from "./documents.ts";
export type { TreeNode } from "./node.ts";
export { type TreeFormat, type TreeOptions, TreeParameterSource } from "./source.ts";

import { type ParameterSource, ParameterSourceError } from "../index.ts";
import type { TreeBuilder } from "./builder.ts";
import { isMapping, type TreeNode } from "./node.ts";

/** Which of a file's documents to read: an index from 0, or a test. Of several that pass it, the later ones win. */
export type DocumentChoice = number | ((source: ParameterSource, index: number) => boolean);

const EMPTY: TreeNode = { value: new Map() };

export function checkChoice(choice: DocumentChoice | undefined): void {
  if (choice === undefined || typeof choice === "function" || (Number.isInteger(choice) && choice >= 0)) return;
  throw new ParameterSourceError("USAGE", "document must be an index from 0, or a function");
}

/** The documents to read, each of them a mapping. `sourceOn` makes the source that a test is given. */
export function choose(
  documents: readonly TreeNode[],
  choice: DocumentChoice | undefined,
  tree: TreeBuilder,
  sourceOn: (document: TreeNode) => ParameterSource,
): TreeNode[] {
  const asMapping = (document: TreeNode = EMPTY): TreeNode => {
    const { value, offset } = document;
    if (value == null || isMapping(value)) return value ? document : EMPTY;
    const found = Array.isArray(value) ? "a list" : "a single value";
    return tree.fail(`the top level is ${found}, not keys with values`, offset);
  };
  if (typeof choice === "function") {
    return documents.map((document) => asMapping(document)).filter((root, index) => choice(sourceOn(root), index));
  }
  if (choice !== undefined) {
    const count = Math.max(documents.length, 1);
    if (choice >= count) tree.fail(`has no document ${choice}: it has ${count}, and they count from 0`);
    return [asMapping(documents[choice])];
  }
  const [only, second] = documents.filter(({ value }) => value != null);
  if (second)
    tree.fail(
      "a second document starts here",
      second.offset,
      "remove the ---, or give the source the option document: an index from 0, or a test",
    );
  return [asMapping(only)];
}

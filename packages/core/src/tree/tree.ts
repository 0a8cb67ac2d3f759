import type { Fork } from "./fork.ts";
import { merge } from "./merge.ts";
import { addLeaves, isMapping, type TreeNode } from "./node.ts";
import { type Outcome, Walker } from "./walk.ts";

/** The chosen documents of a file, as one tree. With none, even the root is absent. */
export class Tree {
  readonly #root: Fork;
  readonly #walker: Walker;
  /** A value, its notes and its place are asked for in a row. */
  #last: { readonly key: string; readonly outcome: Outcome } | undefined;

  constructor(documents: readonly TreeNode[], isRelaxed: boolean) {
    this.#root = merge(documents, isRelaxed);
    this.#walker = new Walker(this.#root, isRelaxed);
  }

  find(key: string): Outcome {
    if (this.#root.places.length === 0) return undefined;
    if (this.#last?.key !== key) this.#last = { key, outcome: this.#walker.walk(key) };
    return this.#last.outcome;
  }

  /** The spellings of the leaves under the top-level keys that pass the test. */
  leaves(isListed: (node: TreeNode) => boolean): string[] {
    const leaves = new Set<string>();
    for (const { node } of this.#root.places) {
      if (!isMapping(node.value)) continue;
      for (const [name, member] of node.value) if (isListed(member)) addLeaves(leaves, "", name, member);
    }
    return [...leaves];
  }
}

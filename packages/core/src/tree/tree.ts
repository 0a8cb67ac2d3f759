import { Fork } from "./fork.ts";
import { addLeaves, isMapping, type TreeNode } from "./node.ts";
import { dataOf, overlay } from "./plain.ts";
import { type Outcome, walk } from "./walk.ts";

/** The chosen documents of a file. They answer like a chain of files, the last one first. */
export class Tree {
  readonly #roots: readonly Fork[];
  readonly #isRelaxed: boolean;
  /** A value, its notes and its place are asked for in a row. */
  #last: { readonly key: string; readonly outcome: Outcome } | undefined;

  constructor(documents: readonly TreeNode[], isRelaxed: boolean) {
    this.#roots = documents.map((node) => new Fork([{ node, name: "" }])).reverse();
    this.#isRelaxed = isRelaxed;
  }

  find(key: string): Outcome {
    if (this.#last?.key !== key) this.#last = { key, outcome: this.#findAmong(this.#roots, key) };
    return this.#last.outcome;
  }

  /** The plain data of the fork that `find` gave for this key. */
  dataAt(key: string, fork: Fork): unknown {
    if (this.#roots.length === 1 || fork.ends.length > 0) return dataOf(fork);
    const layers: unknown[] = [];
    for (const root of this.#roots) {
      const outcome = walk(root, key, this.#isRelaxed);
      if (outcome instanceof Fork) layers.push(dataOf(outcome));
      else if (outcome) break;
    }
    return layers.reduceRight(overlay);
  }

  /** The spellings of the leaves under the top-level keys that pass the test, less those of overridden ones. */
  leaves(isListed: (name: string, node: TreeNode) => boolean): string[] {
    const lists = this.#roots.map(({ place: { node } }, index) => {
      const leaves: string[] = [];
      if (isMapping(node.value)) {
        for (const [name, member] of node.value) if (isListed(name, member)) addLeaves(leaves, "", name, member);
      }
      if (index === 0 || leaves.length === 0) return leaves;
      const later = this.#roots.slice(0, index);
      return leaves.filter((leaf) => !this.#findAmong(later, leaf));
    });
    return lists.reverse().flat();
  }

  #findAmong(roots: readonly Fork[], key: string): Outcome {
    for (const root of roots) {
      const outcome = walk(root, key, this.#isRelaxed);
      if (outcome) return outcome;
    }
    return undefined;
  }
}

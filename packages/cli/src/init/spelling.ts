import { camelCase, isData } from "./names.ts";
import type { Mapping, Node } from "./nodes.ts";
import { namesIn } from "./stacks.ts";

/** Gives the field for each name in the mappings at one key. */
export type Speller = (mappings: readonly Mapping[]) => (name: string) => string;

export const asWritten: Speller = () => (name) => name;

/** The ways to join the words of a name. */
const STYLES = [/^[a-z][a-z\d]*[A-Z]/, /^[a-z][a-z\d]*_/, /^[a-z][a-z\d]*-/];

function treesIn(node: Node): Mapping[] {
  if (node.kind === "list") return node.items.flatMap(treesIn);
  return node.kind === "mapping" && !node.isFlat ? [node, ...[...node.members.values()].flatMap(treesIn)] : [];
}

/**
 * Gives camel case for the names that are written in the files' usual style. Any other name was spelt so for a reason,
 * as were one like `k8s-vm` and the neighbours of a name that is data.
 */
export function inCamelCase(files: readonly Mapping[]): Speller {
  const all = namesIn(files.flatMap(treesIn)).filter((name) => !isData(name));
  const counts = STYLES.map((style) => all.filter((name) => style.test(name)).length);
  const usual = STYLES.filter((_, index) => counts[index] === Math.max(...counts));
  const isUsual = (name: string): boolean => usual.some((style) => style.test(name)) && !/\d.*-|-.*\d/.test(name);
  return (mappings) => {
    if (mappings.every(({ isFlat }) => isFlat)) return camelCase;
    const holdsData = namesIn(mappings).some(isData);
    return (name) => (!holdsData && isUsual(name) ? camelCase(name) : name);
  };
}

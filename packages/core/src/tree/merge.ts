import { Fork } from "./fork.ts";
import { isMapping, type Place, type TreeNode } from "./node.ts";

/** The root of several documents, of which each has lost what the later ones override. */
export function merge(documents: readonly TreeNode[], isRelaxed: boolean): Fork {
  /** What the later documents have at a member's name, and that name as they spell it. */
  function counterpart(start: Fork, name: string): [Fork, string] | undefined {
    const parts = name.split(".");
    let fork = start;
    for (const [index, part] of parts.entries()) {
      // A null or a list leaves nothing beneath it.
      if (fork.ends.some(({ node }) => typeof node.value === "object")) break;
      const next = fork.part(part) ?? (isRelaxed ? fork.relaxedPart(part) : undefined);
      if (!(next instanceof Fork)) return index > 0 ? [new Fork([]), parts.join(".")] : undefined;
      parts[index] = String(next.place.name).split(".").at(-1) as string;
      fork = next;
    }
    return [fork, parts.join(".")];
  }

  /** What is left of a node beside what later documents have in its place. */
  function remainder(node: TreeNode, later: Fork): TreeNode | undefined {
    const { value: members } = node;
    if (later.ends.length > 0) return undefined;
    if (later.places.length === 0 && (later.tails.length === 0 || (members !== null && !isMapping(members))))
      return node;
    if (!isMapping(members)) return undefined;
    const left = new Map<string, TreeNode>();
    for (const [name, member] of members) {
      const [fork, spelling = name] = counterpart(later, name) ?? [];
      // Two spellings in one mapping are two names.
      const isOwn = !fork || (spelling !== name && (members.has(spelling) || left.has(spelling)));
      const rest = isOwn ? member : remainder(member, fork);
      if (rest) left.set(isOwn ? name : spelling, rest);
    }
    return left.size > 0 ? { ...node, value: left } : undefined;
  }

  let places: Place[] = [];
  for (const document of documents.toReversed()) {
    const node = remainder(document, new Fork(places));
    if (node) places = [{ node, name: "" }, ...places];
  }
  return new Fork(places);
}

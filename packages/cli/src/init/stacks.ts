import type { Mapping, Node } from "./nodes.ts";

/** What the files have for one value, the top one first. There is one for each profile, and for each item of a list. */
export type Stack = readonly Node[];

export const NULL: Node = { kind: "null" };

/** The nodes of one kind. A file may be in several stacks, and its nodes still come once. */
export function nodesIn<Kind extends Node["kind"]>(
  stacks: readonly Stack[],
  kind: Kind,
): Extract<Node, { kind: Kind }>[] {
  return [...new Set(stacks.flat())].filter((node): node is Extract<Node, { kind: Kind }> => node.kind === kind);
}

/** Whether a stack gives a value. */
export function isSet(stack: Stack): boolean {
  const top = stack.find((node) => node.kind !== "blank" && !(node.kind === "scalar" && node.isAbsent));
  return top !== undefined && top.kind !== "null";
}

export function hasMapping(stack: Stack): boolean {
  return stack.some(({ kind }) => kind === "mapping");
}

/** The stack beneath a stack at these spellings of a name. Whatever is no mapping hides the files below it. */
export function stackAt(stack: Stack, names: readonly string[]): Stack {
  return stack.flatMap((node) => {
    if (node.kind === "mapping") return names.flatMap((name) => node.members.get(name) ?? []);
    return node.kind === "null" ? NULL : [];
  });
}

export function namesIn(mappings: readonly Mapping[]): string[] {
  return [...new Set(mappings.flatMap(({ members }) => [...members.keys()]))];
}

/** A stack for each member of each stack. */
export function entriesIn(stacks: readonly Stack[]): Stack[] {
  return stacks.flatMap((stack) => namesIn(nodesIn([stack], "mapping")).map((name) => stackAt(stack, [name])));
}

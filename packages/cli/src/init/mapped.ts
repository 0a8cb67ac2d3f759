import type { ScalarName } from "./draft.ts";
import { Mapping, type Node } from "./nodes.ts";

const TYPES: ReadonlyMap<string, ScalarName> = new Map([
  ["number", "number"],
  ["boolean", "boolean"],
]);

/** The keys of node-config's `custom-environment-variables`, each as a variable that is not set. */
export function asMappedVariables(mapping: Mapping): Mapping {
  const keys = new Mapping(false);
  for (const [name, member] of mapping.members) keys.members.set(name, asVariable(member));
  return keys;
}

function asVariable(node: Node): Node {
  const [name, format] =
    node.kind === "mapping" ? ["__name", "__format"].map((each) => node.members.get(each)) : [node];
  if (name?.kind !== "scalar") return node.kind === "mapping" ? asMappedVariables(node) : { kind: "blank" };
  const suggests = format?.kind === "scalar" ? (TYPES.get(format.text) ?? "data") : undefined;
  return { ...name, text: "", references: [name.text], readings: [], isAbsent: true, suggests };
}

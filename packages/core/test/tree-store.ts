import { TreeParameterSource } from "../src/tree/index.ts";

function nodeOf(value) {
  if (Array.isArray(value)) return { value: value.map(nodeOf) };
  if (typeof value !== "object" || value === null) return { value };
  return { value: new Map(Object.entries(value).map(([name, member]) => [name, nodeOf(member)])) };
}

class Json extends TreeParameterSource {
  constructor(path) {
    super({ kind: "test", parse: (text) => nodeOf(JSON.parse(text)) }, path);
  }
}

/** Data as a file of nested settings holds it. */
export const treeOf = (data) => Json.fromString(JSON.stringify(data));

import { type ParameterSource, SourceError } from "@parameter-source/core";
import { type TreeNode, TreeParameterSource } from "@parameter-source/core/tree";
import { formatFor } from "../layers.ts";
import type { FileFormat } from "../options.ts";

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A variable's text in one of node-config's formats. No error quotes it, since it may be a secret. */
export function parsed(name: string, text: string, format: string, formats: readonly FileFormat[]): unknown {
  if (format === "boolean") return text === "true";
  if (format === "number") {
    if (Number.isNaN(Number(text))) throw new SourceError(`${name} is not a number`);
    return Number(text);
  }
  const isJson = /^json[c5]?$/.test(format);
  const Format = formatFor(`.${format}`, formats) as { fromString?(text: string): ParameterSource } | undefined;
  if (!Format?.fromString && !isJson) {
    throw new SourceError(`${name} has the __format ${format}, which no class in formats reads`);
  }
  try {
    if (!Format?.fromString) return JSON.parse(text);
    // An adapter reads a mapping, and these two formats can also hold a list or a single value.
    if (isJson) return Format.fromString(`{"value":${text}\n}`).getOptionalObject("value") ?? null;
    if (!/^ya?ml$/.test(format)) return Format.fromString(text).getOptionalObject("");
    const indented = text.replace(/^---\s/, "").replace(/^/gm, "  ");
    return Format.fromString(`value:\n${indented}`).getOptionalObject("value") ?? null;
  } catch {
    throw new SourceError(`${name} is not valid ${format.toUpperCase()}`);
  }
}

/** A source that has this data at a path, and merges with the others as a file does. */
export function sourceOfData(name: string, path: readonly string[], data: unknown): ParameterSource {
  const whole = path.reduceRight((inner, member) => ({ [member]: inner }), data);
  if (!isMapping(whole)) throw new SourceError(`${name} is not an object\n  write it like {"db":{"host":"localhost"}}`);
  return Object.assign(DataSource.fromString("", whole), { name });
}

class DataSource extends TreeParameterSource {
  constructor(path: string | URL, data?: object) {
    super({ kind: "json", parse: () => nodeOf(data) }, path);
  }
}

function nodeOf(data: unknown): TreeNode {
  if (Array.isArray(data)) return { value: data.map(nodeOf) };
  if (!isMapping(data)) return { value: data as TreeNode["value"] };
  return { value: new Map(Object.entries(data).map(([name, member]) => [name, nodeOf(member)])) };
}

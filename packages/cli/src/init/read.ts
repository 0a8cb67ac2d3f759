import type { ParameterSource } from "@parameter-source/core";
import { readTextFile } from "@parameter-source/core/file";
import { type Format, isTree } from "../formats.ts";
import { withDotsNested } from "./dots.ts";
import { Mapping, type Node, type Scalar } from "./nodes.ts";
import { hasSecretShape, StrayLines } from "./secrets.ts";

export interface File {
  readonly path: string;
  readonly format: Format;
  readonly source: ParameterSource;
}

/** Gets the place of a key that no module may name. */
export type Withhold = (place: string) => void;

function placeOf({ path, source }: File, key: string): string {
  const { line } = source.locate(key);
  return line ? `${path}:${line}` : path;
}

function scalarAt(file: File, key: string, value: unknown): Scalar {
  const { written = String(value), isLiteral } = file.source.notesOn?.(key) ?? {};
  const text = typeof value === "string" ? value : written;
  return { kind: "scalar", value, text, format: file.format, place: placeOf(file, key), isLiteral };
}

/** `padded` is the same data with a null at each blank key. */
function treeNode(file: File, key: string, data: unknown, padded: unknown): Node {
  if (data == null) return { kind: data === null ? "null" : "blank" };
  if (typeof data !== "object") return scalarAt(file, key, data);
  const part = (whole: unknown, step: string): unknown =>
    Object.hasOwn(Object(whole), step) ? (whole as Record<string, unknown>)[step] : undefined;
  const child = (step: string): Node => treeNode(file, `${key}[${step}]`, part(data, step), part(padded, step));
  if (Array.isArray(data)) return { kind: "list", items: Object.keys(data).map(child) };
  const names = [...new Set([...Object.keys(Object(padded)), ...Object.keys(data)])];
  const mapping = new Mapping(false);
  for (const name of names) mapping.members.set(name, child(name));
  mapping.hasComment = file.format === "json" && mapping.members.delete("//");
  return mapping;
}

/** A YAML key with nothing after its colon is absent to the source, though it is a setting that the writer knows of. */
function withBlankKeys({ path, format, source }: File): unknown {
  if (format !== "yaml") return undefined;
  const lines = readTextFile(path).split(/\r\n?|\n/);
  let next = "";
  const padded = lines.toReversed().map((line) => {
    const [head, indent = ""] = /^( *(?:- +)*)(?:[^\s#"'][^#]*?|"[^"]*"|'[^']*'):(?=\s*$|\s+#)/.exec(line) ?? [];
    const depth = next.search(/\S/);
    const isOpen = depth > indent.length || (depth === indent.length && /^ *-(?:\s|$)/.test(next));
    if (!/^\s*(?:#|$)/.test(line)) next = line;
    return head && !isOpen ? `${head} ~` : line;
  });
  const Adapter = source.constructor as unknown as { fromString(text: string): ParameterSource };
  try {
    return Adapter.fromString(padded.reverse().join("\n")).getObject("");
  } catch {
    // The file itself was read well, and only its blank keys stay unknown.
    return undefined;
  }
}

function readTree(file: File, withhold: Withhold): Mapping {
  const top = treeNode(file, "", file.source.getOptionalObject("") ?? {}, withBlankKeys(file)) as Mapping;
  // Strict mode passes over it in JSON alone.
  if (file.format === "json") top.members.delete("$schema");
  // Deeper down, such a name makes its mapping a record.
  for (const name of [...top.members.keys()].filter(hasSecretShape)) {
    top.members.delete(name);
    withhold(placeOf(file, `[${name}]`));
  }
  return top;
}

export function flatEntries(file: File, withhold: Withhold): [key: string, scalar: Scalar][] {
  const strays = new StrayLines();
  return [...(file.source.keys() ?? [])].flatMap((key) => {
    const scalar = scalarAt(file, key, textAt(file.source, key));
    if (!strays.test(key, scalar.text)) return [[key, scalar]];
    withhold(scalar.place);
    return [];
  });
}

export function textAt(source: ParameterSource, key: string): unknown {
  try {
    return source.getOptionalObject(key);
  } catch {
    // The trial of the finished schema reports it, with its key and line.
    return "";
  }
}

/** Makes lists of `a[0]` and `a[1]`, and keeps the spelling of the names around two that differ only in that. */
function settled(node: Node, isAmbiguous = false): Node {
  if (node.kind !== "mapping") return node;
  for (const name of isAmbiguous ? node.members.keys() : node.clashes) node.exact.add(name);
  for (const [name, member] of node.members) {
    const child = settled(member, isAmbiguous || node.exact.has(name));
    node.members.set(name, child);
    if (child.kind === "mapping" && child.exact.size > 0) node.exact.add(name);
  }
  const items = Array.from(node.members.keys(), (_, index) => node.members.get(`[${index}]`) ?? []).flat();
  const isList = !isAmbiguous && items.length > 0 && items.length === node.members.size && !node.own;
  const isWhole = (item: Node): boolean =>
    item.kind !== "mapping" || !(item.own || [...item.members.keys()].some((name) => name.startsWith("[")));
  const isMixed = ["list", "mapping"].every((kind) => items.some((item) => item.kind === kind));
  return isList && !isMixed && items.every(isWhole) ? { kind: "list", items } : node;
}

/** Where the brackets are no list, they go back into the name before them. */
function withoutBrackets(node: Node): Node {
  if (node.kind === "list") return { kind: "list", items: node.items.map(withoutBrackets) };
  if (node.kind !== "mapping") return node;
  const place = (name: string, member: Node): void => {
    const indexed = member.kind === "mapping" ? [...member.members].filter(([step]) => step.startsWith("[")) : [];
    if (member.kind !== "mapping" || indexed.length === 0) return void node.members.set(name, withoutBrackets(member));
    for (const [step] of indexed) member.members.delete(step);
    const rest = member.members.size > 0 ? withoutBrackets(member) : member.own;
    if (rest) node.members.set(name, rest);
    else node.members.delete(name);
    for (const [step, each] of indexed) place(name + step, each);
  };
  for (const [name, member] of [...node.members]) place(name, member);
  return node;
}

function readProperties(file: File, withhold: Withhold): Mapping {
  const top = new Mapping(true);
  for (const [key, scalar] of flatEntries(file, withhold)) {
    const isPath = /^[^.[\]]+(?:\.[^.[\]]+|\[\d+\]){0,30}$/.test(key);
    top.set(isPath ? key.split(/\.|(?=\[)/) : [key], scalar);
  }
  return withoutBrackets(settled(top)) as Mapping;
}

/** The contents of each file but the .env files, in one form for all formats. */
export function readKeyedFiles(files: readonly File[], keepsNames: boolean, withhold: Withhold): Map<File, Mapping> {
  const keyed = files.filter(({ format }) => format !== "env");
  const mappings = keyed.map((file) => (isTree(file.format) ? readTree : readProperties)(file, withhold));
  const nested = withDotsNested(mappings, keepsNames);
  return new Map(keyed.map((file, index) => [file, nested[index] as Mapping]));
}

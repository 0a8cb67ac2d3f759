import type { ParameterSource } from "@parameter-source/core";
import { readTextFile } from "@parameter-source/core/file";
import { EnvParameterSource } from "@parameter-source/env";
import { type Format, isTree } from "../formats.ts";
import { joinKey, needsBrackets } from "../keys.ts";
import { camelCase, isData, namesMap } from "./names.ts";
import { Mapping, type Node, type Scalar } from "./nodes.ts";
import { hasSecretShape, StrayLines } from "./secrets.ts";

export interface File {
  readonly path: string;
  readonly format: Format;
  readonly source: ParameterSource;
}

/** Gets the place of a key that no module may name. */
type Withhold = (place: string) => void;

function placeOf({ path, source }: File, key: string): string {
  const { line } = source.locate(key);
  return line ? `${path}:${line}` : path;
}

function scalarAt(file: File, key: string, value: unknown): Scalar {
  const text = typeof value === "string" ? value : (file.source.notesOn?.(key)?.written ?? String(value));
  return { kind: "scalar", value, text, format: file.format, place: placeOf(file, key) };
}

/** `padded` is the same data with a null at each blank key. */
function treeNode(file: File, key: string, name: string, data: unknown, padded: unknown): Node {
  if (data == null) return { kind: data === null ? "null" : "blank" };
  if (typeof data !== "object") return scalarAt(file, key, data);
  const part = (whole: unknown, step: string): unknown =>
    Object.hasOwn(Object(whole), step) ? (whole as Record<string, unknown>)[step] : undefined;
  const child = (step: string): Node => treeNode(file, `${key}[${step}]`, step, part(data, step), part(padded, step));
  if (Array.isArray(data)) return { kind: "list", items: Object.keys(data).map(child) };
  const names = [...new Set([...Object.keys(Object(padded)), ...Object.keys(data)])];
  const keepsDots = key !== "" && (namesMap(name) || names.some(isData));
  const mapping = new Mapping(false);
  for (const each of names) mapping.set(keepsDots || needsBrackets(each) ? [each] : each.split("."), child(each));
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
  const top = treeNode(file, "", "", file.source.getOptionalObject("") ?? {}, withBlankKeys(file)) as Mapping;
  // Strict mode passes over it in JSON alone.
  if (file.format === "json") top.members.delete("$schema");
  // Deeper down, such a name makes its mapping a record.
  for (const name of [...top.members.keys()].filter(hasSecretShape)) {
    top.members.delete(name);
    withhold(placeOf(file, `[${name}]`));
  }
  return top;
}

function flatEntries(file: File, withhold: Withhold): [key: string, scalar: Scalar][] {
  const strays = new StrayLines();
  return [...(file.source.keys() ?? [])].flatMap((key) => {
    const scalar = scalarAt(file, key, textAt(file, key));
    if (!strays.test(key, scalar.text)) return [[key, scalar]];
    withhold(scalar.place);
    return [];
  });
}

function textAt({ source }: File, key: string): unknown {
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

const VARIABLES = new EnvParameterSource({ env: {} });

/** The path and node of each key of a mapping, by the variable that overrides it. */
function addVariables(known: Map<string, [string[], Node]>, mapping: Mapping, path: readonly string[]): void {
  for (const [name, node] of mapping.members) {
    const own = [...path, name];
    if (node.kind === "mapping") addVariables(known, node, own);
    else known.set(VARIABLES.locate(own.map(camelCase).reduce(joinKey)).spelling, [own, node]);
  }
}

/** A variable stands at the key of another file that it spells, or else at the top. */
function readDotenv(file: File, others: readonly Mapping[], withhold: Withhold): Mapping {
  const known = new Map<string, [string[], Node]>();
  for (const other of others) addVariables(known, other, []);
  const top = new Mapping(true);
  for (const [variable, scalar] of flatEntries(file, withhold)) {
    const [path, overridden] = known.get(variable) ?? [];
    const camel = camelCase(variable.toLowerCase());
    const name = VARIABLES.locate(camel).spelling === variable && !/^_|__/.test(camel) ? camel : variable;
    const texts = overridden?.kind === "list" ? scalar.text.split(",").map((text) => text.trim()) : undefined;
    const items = texts?.filter(Boolean).map((text) => ({ ...scalar, text, value: text }));
    top.set(path ?? [name], items ? { kind: "list", items } : scalar);
    if (!path && name === variable) top.exact.add(name);
  }
  return top;
}

/** The contents of each file, in one form for all formats. */
export function readFiles(files: readonly File[], withhold: Withhold): Mapping[] {
  const keyed = files.map((file) => {
    if (file.format === "env") return undefined;
    return isTree(file.format) ? readTree(file, withhold) : readProperties(file, withhold);
  });
  const others = keyed.filter((mapping) => mapping !== undefined);
  return files.map((file, index) => keyed[index] ?? readDotenv(file, others, withhold));
}

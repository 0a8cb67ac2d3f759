import type { TreeBuilder, TreeNode } from "@parameter-source/core/tree";
import { type AST, ParseError } from "toml-eslint-parser";
import { type Piece, piecesOf } from "./pieces.ts";
import { syntaxOf } from "./syntax.ts";

type Table = Map<string, TreeNode>;
type Name = AST.TOMLBare | AST.TOMLQuoted;

/** How a table or an array of them was made. An `implied` one is only named within a longer header. */
type Making = "implied" | "header" | "dotted" | "array";

const HINTS: readonly (readonly [RegExp, string])[] = [
  [/escape/, "in a path like C:\\users, double each backslash or use single quotes"],
  [/^unexpected char|^leading zeros|^must be a newline/, "if it is text, put it in quotes"],
];

/** The tree of a TOML text. */
export function parseToml(text: string, tree: TreeBuilder): TreeNode {
  const tables = new Tables(text, tree);
  for (const piece of piecesOf(text, tree)) tables.read(piece);
  return { value: tables.root };
}

function nameOf(name: Name): string {
  return name.type === "TOMLBare" ? name.name : name.value;
}

/** Puts statements into their tables, by TOML's rules on which tables may be added to. */
class Tables {
  readonly root: Table = new Map();
  readonly #text: string;
  readonly #tree: TreeBuilder;
  /** What is written inline is not here, and is closed. */
  readonly #makings = new Map<TreeNode["value"], Making>();
  #current = this.root;
  /** The value of the last statement, which may go on in the next piece. */
  #latest: TreeNode["value"];
  /** What the parser's offsets count from. */
  #start = 0;

  constructor(text: string, tree: TreeBuilder) {
    this.#text = text;
    this.#tree = tree;
  }

  read({ start, end, opening, closing }: Piece): void {
    this.#start = start - opening.length;
    for (const statement of this.#parse(opening + this.#text.slice(start, end) + closing)) {
      if (statement.type === "TOMLTable") this.#current = this.#open(statement);
      else if (opening) this.#extend(statement.value);
      else this.#latest = this.#assign(this.#current, statement).value;
    }
  }

  #parse(statement: string): AST.TOMLTopLevelTable["body"] {
    try {
      return syntaxOf(statement).body[0].body;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      // A code point is all that a message ever quotes.
      const problem = error.message.replace(/(?<=code point) .*/s, "").replace(/^./, (first) => first.toLowerCase());
      const hint = /^\s*[\w."'-]+\s*:/.test(statement)
        ? "TOML has = between a key and its value, not a colon"
        : HINTS.find(([pattern]) => pattern.test(problem))?.[1];
      return this.#tree.fail(problem, this.#start + error.index, hint);
    }
  }

  #open({ key: { keys }, kind }: AST.TOMLTable): Table {
    const last = keys.at(-1) as Name;
    let parent = this.root;
    for (const name of keys.slice(0, -1)) {
      const value = parent.get(nameOf(name))?.value;
      if (!this.#makings.has(value)) parent = this.#make(parent, name, new Map(), "implied");
      else parent = (Array.isArray(value) ? value.at(-1)?.value : value) as Table;
    }
    const value = parent.get(nameOf(last))?.value;
    const making = this.#makings.get(value);
    if (kind === "array") {
      const items = making === "array" ? (value as TreeNode[]) : this.#make<TreeNode[]>(parent, last, [], "array");
      const table: Table = new Map();
      items.push({ value: table, offset: this.#offsetOf(last) });
      return table;
    }
    if (making !== "implied") return this.#make(parent, last, new Map(), "header");
    this.#makings.set(value, "header");
    parent.set(nameOf(last), { value, offset: this.#offsetOf(last) });
    return value as Table;
  }

  #assign(table: Table, { key: { keys }, value: content }: AST.TOMLKeyValue): TreeNode {
    const last = keys.at(-1) as Name;
    let parent = table;
    for (const name of keys.slice(0, -1)) {
      const value = parent.get(nameOf(name))?.value;
      const making = this.#makings.get(value);
      const isOpen = making === "dotted" || making === "implied";
      parent = isOpen ? (value as Table) : this.#make(parent, name, new Map(), "dotted");
      this.#makings.set(parent, "dotted");
    }
    const node = this.#nodeOf(content, this.#offsetOf(last));
    this.#tree.add(parent, nameOf(last), node);
    return node;
  }

  #extend(more: AST.TOMLContentNode): void {
    if (more.type === "TOMLInlineTable") for (const pair of more.body) this.#assign(this.#latest as Table, pair);
    if (more.type === "TOMLArray")
      (this.#latest as TreeNode[]).push(...more.elements.map((item) => this.#nodeOf(item)));
  }

  /** Fails if the name is taken. */
  #make<Value extends Table | TreeNode[]>(parent: Table, name: Name, value: Value, making: Making): Value {
    this.#tree.add(parent, nameOf(name), { value, offset: this.#offsetOf(name) });
    this.#tree.checkLimits({ values: this.#makings.set(value, making).size });
    return value;
  }

  #nodeOf(content: AST.TOMLContentNode, offset = this.#offsetOf(content)): TreeNode {
    if (content.type === "TOMLArray") return { value: content.elements.map((item) => this.#nodeOf(item)), offset };
    if (content.type === "TOMLInlineTable") {
      const table: Table = new Map();
      for (const pair of content.body) this.#assign(table, pair);
      return { value: table, offset };
    }
    if (content.kind === "string" || content.kind === "boolean") return { value: content.value, offset };
    const written = this.#text.slice(this.#offsetOf(content), this.#start + content.range[1]);
    if (content.kind !== "integer" && content.kind !== "float") return { value: written, offset };
    return /(inf|nan)$/.test(written) ? { value: content.value, written, offset } : this.#tree.number(written, offset);
  }

  #offsetOf({ range }: AST.TOMLNode): number {
    return this.#start + range[0];
  }
}

import { type ElementNode, type MemberNode, parse, type ValueNode } from "@humanwhocodes/momoa";
import type { TreeBuilder, TreeNode } from "@parameter-source/core/tree";
import { asMember } from "./member.ts";
import { prepare } from "./prepare.ts";
import { runAt } from "./runs.ts";

/** An item of a list has the name `""`. */
interface Member {
  readonly name: string;
  readonly node: TreeNode;
}

/** For each opening bracket: its closing one, and what stands in for the text up to the end of a nested value. */
const BRACKETS = {
  "[": { closing: "]", resuming: "[[]" },
  "{": { closing: "}", resuming: "{_:[]" },
} as const;

type Opening = keyof typeof BRACKETS;

const NO_COMMA = "a comma or a colon may be missing before it";

const UNEXPECTED: Readonly<Record<string, readonly [what: string, hint?: string]>> = {
  Identifier: ["word", "put text in quotes, and a comma between members"],
  String: ["string", NO_COMMA],
  Number: ["number", NO_COMMA],
  Boolean: ["boolean", NO_COMMA],
  Null: ["null", NO_COMMA],
  LBrace: ["opening brace", NO_COMMA],
  LBracket: ["opening bracket", NO_COMMA],
  RBrace: ["closing brace"],
  RBracket: ["closing bracket"],
  Colon: ["colon"],
  Comma: ["comma"],
};

/** The tree of a JSON, JSONC or JSON5 text. */
export function parseJson5(text: string, tree: TreeBuilder, takesAnyEscape: boolean): TreeNode {
  const prepared = prepare(text, tree, takesAnyEscape);
  return prepared.trim() === "" ? { value: undefined } : new Reader(text, prepared, tree).root();
}

/**
 * Gives momoa the text run by run, each between brackets that make a document of it. momoa's nodes for a whole file of
 * a million values would not fit a heap of 512 MB.
 */
class Reader {
  readonly #text: string;
  readonly #prepared: string;
  readonly #tree: TreeBuilder;
  /** Where the next run starts. */
  #position = 0;

  constructor(text: string, prepared: string, tree: TreeBuilder) {
    this.#text = text;
    this.#prepared = prepared;
    this.#tree = tree;
  }

  root(): TreeNode {
    const { length } = this.#prepared;
    const offset = this.#prepared.search(/\S/);
    const bracket = this.#prepared[offset];
    if (bracket !== "[" && bracket !== "{") return this.#scalar(this.#parse("", length, "").body, 0, offset);
    this.#parse("", offset + 1, BRACKETS[bracket].closing);
    const members = this.#members(bracket);
    // Nothing may follow the last bracket.
    this.#parse("[]", length, "");
    return this.#collection(bracket, members, offset);
  }

  /** Reads from just past an opening bracket to just past its closing one. */
  #members(opening: Opening): Member[] {
    const { closing, resuming } = BRACKETS[opening];
    const members: Member[] = [];
    for (let before: string = opening; ; ) {
      const { end, opens, isLast } = runAt(this.#prepared, this.#position, opening === "[");
      const after = (opens ? BRACKETS[opens].closing : "") + (isLast ? "" : closing);
      const { body, shift } = this.#parse(before, end, after);
      const parts = body.type === "Object" ? body.members : body.type === "Array" ? body.elements : [];
      for (const part of parts.slice(before === resuming ? 1 : 0)) members.push(this.#member(part, shift));
      if (isLast) return members;
      before = opens ? resuming : opening;
    }
  }

  /** A list or object ends its run, so momoa saw it empty, and its members are next in the text. */
  #member(part: MemberNode | ElementNode, shift: number): Member {
    const offset = shift + part.loc.start.offset;
    const name = part.type === "Member" ? this.#nameOf(part, offset) : "";
    const { value } = part;
    const bracket = value.type === "Array" ? "[" : value.type === "Object" ? "{" : undefined;
    const node = bracket
      ? this.#collection(bracket, this.#members(bracket), offset)
      : this.#scalar(value, shift, offset);
    return { name, node: asMember(name, node) };
  }

  #nameOf({ name }: MemberNode, offset: number): string {
    if (name.type === "String") return name.value;
    const first = this.#text.charAt(offset);
    // momoa takes a name like `.5` for `Infinity`.
    if (first === ".") this.#tree.fail("a name starts with a dot", offset, "put it in quotes");
    // A name like `null` was disguised.
    return this.#prepared[offset] === first ? name.name : first + name.name.slice(1);
  }

  #collection(opening: Opening, members: readonly Member[], offset: number): TreeNode {
    if (opening === "[") return { value: members.map(({ node }) => node), offset };
    const mapping = new Map<string, TreeNode>();
    for (const { name, node } of members) this.#tree.add(mapping, name, node);
    return { value: mapping, offset };
  }

  #scalar(json: ValueNode, shift: number, offset: number): TreeNode {
    if (json.type === "String" || json.type === "Boolean") return { value: json.value, offset };
    if (json.type === "Null") return { value: null, offset };
    const start = shift + json.loc.start.offset;
    const written = this.#text.slice(start, shift + json.loc.end.offset);
    if (json.type !== "Number") return { value: Number(written), written, offset };
    if (!/^[+-]?\.?\d/.test(written)) this.#tree.fail("a number has no digits", start);
    return this.#tree.number(written, offset);
  }

  /** Parses the text up to `end`, and moves there. `shift` turns momoa's offsets into the file's. */
  #parse(before: string, end: number, after: string): { body: ValueNode; shift: number } {
    const shift = this.#position - before.length;
    const document = before + this.#prepared.slice(this.#position, end) + after;
    this.#position = end;
    try {
      return { body: parse(document, { mode: "json5" }).body, shift };
    } catch (error) {
      if (!(error instanceof Error && "offset" in error)) throw error;
      return this.#fail(error.message, shift + Number(error.offset));
    }
  }

  #fail(message: string, offset: number): never {
    const text = this.#text;
    if (offset >= text.length) this.#tree.fail("the text ends before every bracket is closed", text.trimEnd().length);
    // Only the kind of token is taken from the message, which may quote the text.
    const token = /^Unexpected token (\w+)/.exec(message)?.[1] ?? "";
    const [what, hint] = UNEXPECTED[token] ?? ["character"];
    return this.#tree.fail(`unexpected ${what}`, offset, hint);
  }
}

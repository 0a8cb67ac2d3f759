import { type MemberNode, parse, types, type ValueNode } from "@humanwhocodes/momoa";
import type { TreeBuilder, TreeNode } from "@parameter-source/core/tree";
import { asMember } from "./member.ts";
import { prepare } from "./prepare.ts";

interface Member {
  readonly name: string;
  readonly node: TreeNode;
}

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
  function nodeOf(json: ValueNode, offset = json.loc.start.offset): TreeNode {
    if (json.type === "String" || json.type === "Boolean") return { value: json.value, offset };
    if (json.type === "Null") return { value: null, offset };
    if (json.type === "Array") return { value: json.elements as unknown as TreeNode[], offset };
    if (json.type === "Object") {
      const members = new Map<string, TreeNode>();
      for (const { name, node } of json.members as unknown as Member[]) tree.add(members, name, node);
      return { value: members, offset };
    }
    const start = json.loc.start.offset;
    const written = text.slice(start, json.loc.end.offset);
    if (json.type !== "Number") return { value: Number(written), written, offset };
    return /^[+-]?\.?\d/.test(written) ? tree.number(written, offset) : tree.fail("a number has no digits", start);
  }

  function memberOf(key: MemberNode["name"], value: ValueNode): Member {
    const name = key.type === "String" ? key.value : key.name;
    return { name, node: asMember(name, nodeOf(value, key.loc.start.offset)) };
  }

  const prepared = prepare(text, tree, takesAnyEscape);
  if (prepared.trim() === "") return { value: undefined };
  // momoa's own nodes take some 600 bytes a member. Its factories are replaced, so that each is let go as it is made.
  const factories = { ...types };
  Object.assign(types, { member: memberOf, element: (value: ValueNode) => nodeOf(value) });
  try {
    return nodeOf(parse(prepared, { mode: "json5" }).body);
  } catch (error) {
    if (!(error instanceof Error && "offset" in error)) throw error;
    const offset = Number(error.offset);
    if (offset >= text.length) tree.fail("the text ends before every bracket is closed", text.trimEnd().length);
    // Only the kind of token is taken from the message, which may quote the text.
    const token = /^Unexpected token (\w+)/.exec(error.message)?.[1] ?? "";
    const [what, hint] = UNEXPECTED[token] ?? ["character"];
    return tree.fail(`unexpected ${what}`, offset, hint);
  } finally {
    Object.assign(types, factories);
  }
}

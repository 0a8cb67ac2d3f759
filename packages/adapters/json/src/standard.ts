import type { TreeBuilder, TreeNode } from "@parameter-source/core/tree";
import { asMember } from "./member.ts";

// Most files are standard JSON. `JSON.parse` checks one, and a second pass finds the lines and digits that it drops.
// Both together take less time than it takes to warm momoa up.

/** `JSON.parse` would build any number of values. A text this short cannot hold more than the limit of a million. */
const MAX_LENGTH = 1_000_000;

/** In standard JSON: the next string, bracket, number or word. */
const TOKEN = /[ \t\n\r,:]*("[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[\w.+-]+)/y;

export function isSmallStandardJson(text: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function unquoted(token: string): string {
  return token.includes("\\") ? JSON.parse(token) : token.slice(1, -1);
}

/** The tree of a text that `JSON.parse` accepts. */
export function parseStandardJson(text: string, tree: TreeBuilder): TreeNode {
  let token = "";
  let end = 0;

  /** Moves to the next token, and says whether it is within the open brackets. */
  function advance(): boolean {
    TOKEN.lastIndex = end;
    token = TOKEN.exec(text)?.[1] as string;
    end = TOKEN.lastIndex;
    return token !== "]" && token !== "}";
  }

  /** The value that starts with the token. A member stands at its name's offset. */
  function nodeAt(depth: number, offset = end - token.length): TreeNode {
    if (token[0] === '"') return { value: unquoted(token), offset };
    if (token === "true" || token === "false") return { value: token === "true", offset };
    if (token === "null") return { value: null, offset };
    if (token !== "[" && token !== "{") return tree.number(token, offset);
    tree.checkLimits({ depth }, end - 1);
    return { value: token === "[" ? itemsAt(depth + 1) : membersAt(depth + 1), offset };
  }

  function itemsAt(depth: number): TreeNode[] {
    const items: TreeNode[] = [];
    while (advance()) items.push(nodeAt(depth));
    return items;
  }

  function membersAt(depth: number): Map<string, TreeNode> {
    const members = new Map<string, TreeNode>();
    while (advance()) {
      const name = unquoted(token);
      const offset = end - token.length;
      advance();
      tree.add(members, name, asMember(name, nodeAt(depth, offset)));
    }
    return members;
  }

  advance();
  return nodeAt(1);
}

import { MAX_DEPTH } from "../support/limits.ts";
import { printable } from "../support/printable.ts";
import { TypeParserError } from "./errors.ts";

/** A type written as text, taken apart. `int[]` is a `List` of `int`. */
export interface TypeNode {
  readonly name: string;
  readonly arguments: readonly TypeNode[];
  /** Where the name starts in the text. */
  readonly at: number;
}

/** A message that points at a place in a type text. */
export function pointAt(text: string, at: number, problem: string): string {
  const before = printable(text.slice(Math.max(0, at - 40), at));
  const excerpt = before + printable(text.slice(at, at + 30));
  return `${problem}, at position ${at + 1} of the type\n  ${excerpt}\n  ${" ".repeat(before.length)}^`;
}

export function malformed(text: string, at: number, problem: string): TypeParserError {
  return new TypeParserError("USAGE", pointAt(text, at, problem), { target: text });
}

/** Reads `name`, `name<type, …>` and `type[]`. Java's `?` and `? extends type` are names too. */
export function parseTypeText(text: string): TypeNode {
  let at = 0;

  function take(pattern: RegExp): string | undefined {
    while (/\s/.test(text.charAt(at))) at++;
    pattern.lastIndex = at;
    const [taken] = pattern.exec(text) ?? [];
    at += taken?.length ?? 0;
    return taken;
  }

  function expect(pattern: RegExp, what: string): string {
    const taken = take(pattern);
    if (taken === undefined) throw malformed(text, at, `expected ${what}`);
    return taken;
  }

  function checkDepth(depth: number): void {
    if (depth > MAX_DEPTH) throw malformed(text, at, `types are nested more than ${MAX_DEPTH} deep`);
  }

  function readType(depth: number): TypeNode {
    checkDepth(depth);
    take(/\?\s*extends\b/y);
    const name = expect(/\?|[\p{L}_$][\p{L}\p{N}_$.]*/uy, "the name of a type");
    const start = at - name.length;
    const typeArguments: TypeNode[] = [];
    if (take(/</y)) {
      do typeArguments.push(readType(depth + 1));
      while (expect(/[,>]/y, '"," or ">"') === ",");
    }
    let node: TypeNode = { name, arguments: typeArguments, at: start };
    for (let arrays = 1; take(/\[/y); arrays++) {
      expect(/\]/y, '"]"');
      checkDepth(depth + arrays);
      node = { name: "[]", arguments: [node], at: start };
    }
    return node;
  }

  const node = readType(0);
  expect(/$/y, "the end");
  return node;
}

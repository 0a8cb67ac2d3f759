import type { TreeBuilder } from "@parameter-source/core/tree";
import { endOfString, STOPS } from "./strings.ts";

/** A statement, or a run of a long value's items with the text that makes a statement of it. */
export interface Piece {
  readonly start: number;
  readonly end: number;
  readonly opening: string;
  readonly closing: string;
}

// The parser takes up to 2 KB for each part of a piece: an item, a dot or a comment.
const USUAL_PARTS = 1000;
const MAX_PARTS = 100_000;

/** The parser refuses a control character in a comment, so only a clean one may be passed over. */
const NO_STATEMENT = /^[ \t]*(?:#[\t -~\x80-\uffff]*)?\r?\n?$/;

/**
 * Cuts a text at the line ends outside strings and brackets, and checks the limits on the way. Given a whole file, the
 * parser would keep hundreds of times its size.
 */
export function piecesOf(text: string, tree: TreeBuilder): Piece[] {
  const loneReturn = text.search(/\r(?!\n)/);
  if (loneReturn >= 0) tree.fail("a carriage return stands alone", loneReturn, "end lines with LF or CRLF");
  const pieces: Piece[] = [];
  const brackets: string[] = [];
  let [start, parts, values, opening, isInValue] = [0, 0, 0, "", false];

  function cut(end: number, bracket?: string): void {
    if (opening || !NO_STATEMENT.test(text.slice(start, end))) {
      pieces.push({ start, end, opening, closing: bracket === "[" ? "]" : bracket ? "}" : "" });
      if (!opening) values++;
    }
    [start, parts, opening, isInValue] = [end, 0, bracket ? `_=${bracket}` : "", bracket !== undefined];
  }

  /** Whether a dot is in a key, and ends a name that the statement before did not start with. */
  function opensTable(dot: number): boolean {
    if (isInValue) return !/\d/.test(text.charAt(dot + 1));
    tree.checkLimits({ depth: parts }, dot);
    return !text.startsWith(text.slice(start, dot + 1), pieces.at(-1)?.start ?? text.length);
  }

  const mark = /"""|'''|["'[\]{}\n.,=]|#[^\n]*/g;
  const itemFollows = /\s*[^\s\]}]/y;
  for (let match = mark.exec(text); match; match = mark.exec(text)) {
    const [token] = match;
    const stop = STOPS.get(token);
    if (stop) mark.lastIndex = endOfString(text, stop, mark.lastIndex);
    else if (token === "=") isInValue = true;
    else if (token === "]" || token === "}") brackets.pop();
    else if (token !== "\n") {
      if (token === "[" || token === "{") brackets.push(token);
      itemFollows.lastIndex = mark.lastIndex;
      if (isInValue && ",[{".includes(token) && itemFollows.test(text)) values++;
      if (token === "." && opensTable(match.index)) values++;
      if (++parts > MAX_PARTS) tree.fail("an item is too large: the limit in TOML is 100,000 parts", start);
      if (parts > USUAL_PARTS && isInValue && token === "," && brackets.length === 1) cut(mark.lastIndex, brackets[0]);
    } else if (brackets.length === 0) cut(mark.lastIndex);
    tree.checkLimits({ values, depth: brackets.length }, match.index);
  }
  cut(text.length);
  return pieces;
}

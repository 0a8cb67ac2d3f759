import type { TreeBuilder } from "@parameter-source/core/tree";

/** The parser takes up to 2 KB for each item, dot and comment of a statement. */
const MAX_PARTS = 100_000;

/** What ends each kind of string, or is passed over in it. */
const STOPS: Readonly<Record<string, RegExp>> = {
  '"': /\\.|"|(?=\n)/g,
  "'": /'|(?=\n)/g,
  '"""': /\\.|"{3,5}/gs,
  "'''": /'{3,5}/g,
};

function endOfString(text: string, stop: RegExp, start: number): number {
  stop.lastIndex = start;
  for (let match = stop.exec(text); match; match = stop.exec(text)) if (match[0][0] !== "\\") return stop.lastIndex;
  return text.length;
}

/**
 * Cuts a text at the line ends outside strings and brackets, and checks the limits on the way. Given a whole file, the
 * parser would keep many hundred times its size. It gives each statement's start and end, in one flat list.
 */
export function statementsOf(text: string, tree: TreeBuilder): number[] {
  const loneReturn = text.search(/\r(?!\n)/);
  if (loneReturn >= 0) tree.fail("a carriage return stands alone", loneReturn, "end lines with LF or CRLF");
  const bounds: number[] = [];
  const counts = { values: 0, depth: 0 };
  let start = 0;
  let parts = 0;
  const endAt = (end: number): void => {
    // The parser refuses a control character in a comment, so only a clean one is passed over.
    if (!/^[ \t]*(?:#[\t -~\x80-\uffff]*)?\r?\n?$/.test(text.slice(start, end))) {
      bounds.push(start, end);
      counts.values++;
    }
    start = end;
    parts = 0;
  };
  const mark = /"""|'''|["'[\]{}\n.]|,(?!\s*[\]}])|#[^\n]*/g;
  for (let match = mark.exec(text); match; match = mark.exec(text)) {
    const [token] = match;
    const stop = STOPS[token.charAt(0) === "#" ? "#" : token];
    if (stop) mark.lastIndex = endOfString(text, stop, mark.lastIndex);
    else if (token === "]" || token === "}") counts.depth--;
    else if (token !== "\n") {
      if (token === "[" || token === "{") counts.depth++;
      if (token === ",") counts.values++;
      if (++parts > MAX_PARTS) tree.fail("one value is too large: the limit in TOML is 100,000 parts", start);
    } else if (counts.depth <= 0) endAt(mark.lastIndex);
    tree.checkLimits(counts, match.index);
  }
  endAt(text.length);
  return bounds;
}

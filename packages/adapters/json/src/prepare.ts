import type { TreeBuilder } from "@parameter-source/core/tree";

/** The offset just past the string that starts at `start`. */
function endOfString(text: string, start: number, tree: TreeBuilder, takesAnyEscape: boolean): number {
  const stop = text[start] === '"' ? /["\n\r]|\\(?:\r\n|.)/gs : /['\n\r]|\\(?:\r\n|.)/gs;
  stop.lastIndex = start + 1;
  for (let match = stop.exec(text); match && !/^[\n\r]/.test(match[0]); match = stop.exec(text)) {
    if (match[0].length === 1) return stop.lastIndex;
    // JSON5 drops the backslash of an unknown escape, which in a Windows path or a pattern is never meant.
    const known = takesAnyEscape
      ? /^(?:[^\dux]|0\D|u[\da-fA-F]{4}|x[\da-fA-F]{2})/
      : /^(?:["'\\/bfnrtv\n\r\u2028\u2029]|0\D|u[\da-fA-F]{4}|x[\da-fA-F]{2})/;
    if (!known.test(text.slice(match.index + 1, match.index + 6))) {
      tree.fail("unknown escape sequence", match.index, "in a path like C:\\users, double each backslash");
    }
  }
  return tree.fail("a string is not closed on its line", start, "add the quote, or write a line break as \\n");
}

function endOfComment(text: string, start: number, tree: TreeBuilder): number {
  const end = text[start + 1] === "*" ? /\*\//g : /[\n\r\u2028\u2029]|$/g;
  end.lastIndex = start + 2;
  return end.test(text) ? end.lastIndex : tree.fail("a comment is not closed", start);
}

/** A quote, or as its group a word that momoa takes for a value even before a colon. */
const STRING_OR_KEYWORD = /["']|(?<![^\s{,])(true|false|null)(?=\s*:)/g;

/** Starts each name like `null` with `_`, in a text with no comments. The reader takes it from the file again. */
function withoutKeywordNames(text: string, tree: TreeBuilder): string {
  const pieces: string[] = [];
  let copied = 0;
  const mark = new RegExp(STRING_OR_KEYWORD);
  for (let match = mark.exec(text); match; match = mark.exec(text)) {
    if (match[1]) {
      pieces.push(text.slice(copied, match.index), "_");
      copied = match.index + 1;
    } else mark.lastIndex = endOfString(text, match.index, tree, true);
  }
  return pieces.join("") + text.slice(copied);
}

/**
 * Readies a text for momoa, with every offset kept. It checks the limits and the strings, which momoa does not. It
 * blanks the comments, of which a long run would overflow momoa's stack, and writes `-.5`, which momoa refuses, as `-15`.
 */
export function prepare(text: string, tree: TreeBuilder, takesAnyEscape: boolean): string {
  const pieces: string[] = [];
  let copied = 0;
  const counts = { values: 0, depth: 0 };
  const mark = /["'[\]{},]|\/[/*]|[+-]\.\d/g;
  for (let isEmpty = /\s*[\]}]/y; mark.test(text); ) {
    const last = mark.lastIndex - 1;
    const character = text.charAt(last);
    if (character === '"' || character === "'") mark.lastIndex = endOfString(text, last, tree, takesAnyEscape);
    else if (character === "]" || character === "}") counts.depth--;
    else if (character === "," || character === "[" || character === "{") {
      if (character !== ",") counts.depth++;
      isEmpty.lastIndex = last + 1;
      if (!isEmpty.test(text)) counts.values++;
      tree.checkLimits(counts, last);
    } else {
      const isComment = character === "/" || character === "*";
      const end = isComment ? endOfComment(text, last - 1, tree) : last;
      pieces.push(text.slice(copied, last - 1) + (isComment ? " ".repeat(end - last + 1) : "1"));
      copied = mark.lastIndex = end;
    }
  }
  const prepared = withoutKeywordNames(pieces.join("") + text.slice(copied), tree);
  // momoa misplaces an early end of the text, but not a stray character there.
  return prepared + (counts.depth > 0 ? "@" : "");
}

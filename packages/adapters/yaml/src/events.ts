import type { TreeBuilder } from "@parameter-source/core/tree";
import { type Event, parseEvents, YAMLException } from "js-yaml";
import { refuseUnspacedKeyNear } from "./unspaced.ts";

/** A text as the parser saw it. */
export interface Events {
  /** The file's text, with a space put before each bracket that closes in line with its key. */
  readonly text: string;
  readonly events: Event[];
  /** Turns an offset in `text` into one in the file. */
  inFile(offset: number): number;
}

/** A comment, a quoted text, or as its group a mark that brings one value. */
const MARK =
  /(?<![^\s[{,])(?:#.*|"[^"\n]*"|'[^'\n]*')|((?:,|[[{])(?!\s*[\]}])(?:\s*(?:"[^"\n]*"|[^\s:,[\]{}"'#]+):)?|:(?!\S)|(?<!\S)(?:-|\?|---)(?!\S))/g;

/** How many characters may be parsed again for the sake of such brackets. */
const MAX_REPARSED = 2 ** 24;

const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^tab /, "indent with spaces"],
  [/escape|hexadecimal/, "in a path like C:\\users, double each backslash or use single quotes"],
  [/\btag\b|alias|anchor/, "put a value that starts with !, & or * in quotes"],
  [
    /separator is expected|^expected ':'|multiline key/,
    "check the indentation, and that a colon and a space follow each key",
  ],
  [/^deficient/, "close the quote or bracket that is open, or indent this line further"],
  [/^bad indentation/, 'line it up with its siblings, and quote a value that holds ": " or starts with a sign like @'],
];

/** The parser holds all its events at once, so a text with too many must be refused before it. */
function checkSize(text: string, tree: TreeBuilder): void {
  if (text.length < 1_000_000) return;
  let values = 0;
  for (const [, mark] of text.matchAll(MARK)) if (mark) tree.checkLimits({ values: ++values });
}

/** Parses the text, or fails with words that hold nothing of it. */
export function eventsOf(original: string, tree: TreeBuilder): Events {
  checkSize(original, tree);
  const spaces: number[] = [];
  const inFile = (offset: number): number => offset - spaces.findLastIndex((space) => space < offset) - 1;
  for (let text = original; ; ) {
    try {
      return { text, events: parseEvents(text, {}), inFile };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const at = error.mark?.position ?? 0;
      const isCloser = error.reason === "deficient indentation" && /[\]}]/.test(text.charAt(at));
      if (!isCloser || spaces.at(-1) === at - 1 || spaces.length * text.length > MAX_REPARSED) {
        fail(error.reason, inFile(at), original, tree);
      }
      // The specification wants such a bracket indented, but other parsers do not, and so files have them.
      text = `${text.slice(0, at)} ${text.slice(at)}`;
      spaces.push(at);
    }
  }
}

function fail(reason: string, offset: number, text: string, tree: TreeBuilder): never {
  if (/^(bad indentation|expected ':')|separator is expected|multiline key/.test(reason)) {
    refuseUnspacedKeyNear(offset, text, tree);
  }
  if (reason.startsWith("nesting")) tree.checkLimits({ depth: Infinity }, offset);
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1);
  // A tab leads to various complaints, and all else in a reason that is quoted or follows ": " comes from the file.
  const problem =
    /^ *\t/.test(line) && /indentation|separator is expected|block mapping/.test(reason)
      ? "tab characters must not be used in indentation"
      : reason.replace(/: .*| ".*"/s, "");
  return tree.fail(problem, offset, HINTS.find(([pattern]) => pattern.test(problem))?.[1]);
}

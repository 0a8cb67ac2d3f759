import { type AST, ParseError, parseTOML, traverseNodes } from "toml-eslint-parser";
import { endOfString, STOPS } from "./strings.ts";

// The parser passes each character of a string as an argument, which overflows the stack at some 120,000. So it is
// given a long string in slices, and the statement around it with a short one in its place.
const MAX_LENGTH = 20_000;

// A slice never ends within an escape, a CRLF or a surrogate pair.
const BASIC_SLICE = /(?:\\[ \t\r\n]+|\\[uUx][\da-fA-F]{0,8}|\\.|\r\n|.){1,2000}/gsu;
const LITERAL_SLICE = /(?:\r\n|.){1,2000}/gsu;

const OPTIONS = { tomlVersion: "1.1" } as const;

/** The parser's nodes for a text, whose strings may be of any length. Throws the parser's `ParseError`. */
export function syntaxOf(text: string): AST.TOMLProgram {
  if (text.length <= MAX_LENGTH) return parseTOML(text, OPTIONS);
  const values = new Map<number, string>();
  let shortened = "";
  for (const { start, end, quote } of longStringsIn(text)) {
    const value = stringOf(text.slice(start, end), quote);
    // The parser finds the fault of a string before the string's length matters.
    if (value === undefined) break;
    values.set(start, value);
    // Blanks keep every offset, and the number keeps two long keys apart.
    shortened += text.slice(shortened.length, start) + `${quote}long string ${start}${quote}`.padEnd(end - start);
  }
  const program = parseTOML(shortened + text.slice(shortened.length), OPTIONS);
  traverseNodes(program, {
    enterNode(node) {
      const isString = node.type === "TOMLQuoted" || (node.type === "TOMLValue" && node.kind === "string");
      if (isString) node.value = values.get(node.range[0]) ?? node.value;
    },
    leaveNode() {},
  });
  return program;
}

function* longStringsIn(text: string): Generator<{ start: number; end: number; quote: string }> {
  const mark = /"""|'''|["']|#[^\n]*/g;
  for (let match = mark.exec(text); match; match = mark.exec(text)) {
    const { 0: quote, index: start } = match;
    const stop = STOPS.get(quote);
    if (!stop) continue;
    const end = endOfString(text, stop, mark.lastIndex);
    mark.lastIndex = end;
    // A sixth quote at the end is a fault of this string, not the start of another.
    const hasSixthQuote = quote.length === 3 && text[end] === quote[0];
    if (end - start > MAX_LENGTH && !hasSixthQuote) yield { start, end, quote };
  }
}

/** What a string says, unless it has a fault. */
function stringOf(written: string, quote: string): string | undefined {
  if (!written.endsWith(quote)) return undefined;
  const slices = written.slice(quote.length, -quote.length).match(quote[0] === '"' ? BASIC_SLICE : LITERAL_SLICE) ?? [];
  try {
    return slices.map((slice, index) => readSlice(slice, quote, index === 0)).join("");
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** A `~` at each cut keeps a line end there from being trimmed, and a quote from joining the closing ones. */
function readSlice(slice: string, quote: string, isFirst: boolean): string {
  const before = isFirst ? "" : "~";
  const [pair] = parseTOML(`_=${quote}${before}${slice}~${quote}`, OPTIONS).body[0].body;
  return ((pair as AST.TOMLKeyValue).value as AST.TOMLStringValue).value.slice(before.length, -1);
}

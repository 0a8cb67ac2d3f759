import { SourceError, type ValueNotes } from "@parameter-source/core";

/** One variable of a .env file. */
export interface Assignment {
  readonly name: string;
  readonly value: string;
  readonly line: number;
  /** A `#` with no blank before it has cut the value short, so it is unclear what was meant. */
  readonly isCut: boolean;
  readonly notes: ValueNotes | undefined;
}

const NOTHING_MORE = /[^\S\n]*(?:#[^\n]*)?(?=\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=[^\S\n]))[^\S\n]*/y;

const MAX_LINES = 1_000_000;

/** Docker passes such a variable on from its own environment. A line of Base64 or hex is no such name. */
const NAME_ALONE = /[^\S\n]*(?:export[^\S\n]+)?([A-Z][A-Z\d]*(?:_[A-Z\d]+)+|[A-Z]{2,15}\d?)[^\S\n]*(?=\s#|\n|$)/y;

const LITERAL: ValueNotes = { isLiteral: true, isQuoted: true };
const QUOTED: ValueNotes = { isQuoted: true };
const BAD_ESCAPE: ValueNotes = {
  isQuoted: true,
  badEscape: {
    problem: "has a \\n or \\r in double quotes, which was read as a line end",
    hint: "put it in single quotes, where a backslash stays as it is",
  },
};

/** Signs that the backslashes of a value in double quotes part the folders of a Windows path. */
const PATH_SIGNS = [
  /["=;,/][a-z]:\\/i, // C:\new
  /^"(?:\.\.?|~|%\w+%)\\|^"\\\\\w/, // .\new, %APPDATA%\new, \\nas
  /\\r[a-z]/, // data\reports: a return with no line feed
  /\w\\(?![nrt]|u[\da-fA-F]{4})[a-zA-Z]\w/, // logs\new\data: no such escape
];

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function endOfLine(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

function hasTooManyLines(text: string): boolean {
  if (text.length <= MAX_LINES) return false;
  const lineEnd = /\r\n?|\n/g;
  let count = 0;
  while (count <= MAX_LINES && lineEnd.test(text)) count++;
  return count > MAX_LINES;
}

/** Reads the dialect of the dotenv package, but fails where that would skip a line or keep an unclosed quote. */
export function* parseDotenv(input: string, file: string): Generator<Assignment> {
  if (hasTooManyLines(input)) throw new SourceError(`${file} is too large: the limit is a million lines`);
  const text = input.replace(/\r\n?/g, "\n");
  for (let at = 0, line = 1; at < text.length; at = endOfLine(text, at) + 1, line++) {
    if (matchAt(NOTHING_MORE, text, at) || matchAt(NAME_ALONE, text, at)) continue;
    // The line itself is never quoted: it may be part of a secret.
    const fail = (problem: string): never => {
      throw new SourceError(`${file}:${line}: ${problem}`, { origin: { source: file, spelling: "", file, line } });
    };
    const [head, name = ""] =
      matchAt(NAME, text, at) ?? fail("expected NAME=value; put a value of several lines in quotes");
    const start = at + head.length;
    const end = valueEnd(text, start) ?? fail("a quote is never closed");
    const written = text.slice(start, end);
    const isCut = text[end] === "#" && !isInQuotes(written) && /\S/.test(text.charAt(end - 1));
    const trimmed = written.trim();
    yield { name, value: unquoted(trimmed), line, isCut, notes: notesOn(trimmed) };
    for (let next = endOfLine(text, start); next < end; next = endOfLine(text, next + 1)) line++;
    at = end;
  }
}

/** The later of two assignments of one name. Where their values differ, it has a warning. */
export function overriding(earlier: Assignment, later: Assignment): Assignment {
  const warning =
    earlier.value === later.value
      ? earlier.notes?.warning
      : { problem: "is set twice, and the last value is used", hint: `line ${earlier.line} has another: keep one` };
  return warning ? { ...later, notes: { ...later.notes, warning } } : later;
}

function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'" || character === "`";
}

function isInQuotes(written: string): boolean {
  return written.length > 1 && isQuote(written[0]) && written[0] === written.at(-1);
}

/** Just past the closing quote, or else at the first `#` or the end of the line. */
function valueEnd(text: string, start: number): number | undefined {
  const line = text.slice(start, endOfLine(text, start));
  const quote = line.charAt(0);
  if (isQuote(quote)) {
    const closing = closingQuote(text, start, quote);
    if (closing !== undefined) return closing + 1;
    if (!new RegExp(`[^\\\\]${quote}`).test(line)) return undefined;
  }
  const comment = line.indexOf("#");
  return start + (comment < 0 ? line.length : comment);
}

/** The last quote that only a comment follows, up to the first that no backslash precedes. */
function closingQuote(text: string, start: number, quote: string): number | undefined {
  let closing: number | undefined;
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (matchAt(/[^\S\n]*(?:[#\n]|$)/y, text, at + 1)) closing = at;
    if (text[at - 1] !== "\\") break;
  }
  return closing;
}

function unquoted(written: string): string {
  const value = isInQuotes(written) ? written.slice(1, -1) : written;
  // `replaceAll` would take over 30 bytes of the heap for each escape.
  return written.startsWith('"') ? value.split("\\n").join("\n").split("\\r").join("\r") : value;
}

function notesOn(written: string): ValueNotes | undefined {
  if (written.startsWith("'")) return isInQuotes(written) ? LITERAL : undefined;
  const hasEscapes = written.startsWith('"') && /\\[nr]/.test(written);
  if (hasEscapes && PATH_SIGNS.some((sign) => sign.test(written))) return BAD_ESCAPE;
  return isInQuotes(written) ? QUOTED : undefined;
}

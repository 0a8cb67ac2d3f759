import { hasStrayBackslash } from "./doubts.ts";

/** Gets each entry in the file's order: where its key and value stand in some text, and the line on which it starts. */
export type OnEntry = (
  text: string,
  keyStart: number,
  keyEnd: number,
  valueStart: number,
  valueEnd: number,
  line: number,
  lostBackslash?: boolean,
) => void;

/** A `\u` that four hexadecimal digits do not follow: the one thing that the grammar refuses. */
export class BadEscape extends Error {
  readonly line: number;

  constructor(line: number) {
    super("a \\u must be followed by four hexadecimal digits");
    this.line = line;
  }
}

const BACKSLASH = 0x5c;
const ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };

const isBlank = (code: number): boolean => code === 0x20 || code === 0x09 || code === 0x0c;
const isSeparator = (code: number): boolean => code === 0x3d || code === 0x3a;
const isCommentMark = (code: number): boolean => code === 0x23 || code === 0x21;

/** Finds a character again and again, from places that only move forward, reading the text once in all. */
function finder(text: string, character: string): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) found = text.indexOf(character, from);
    if (found < 0) found = text.length;
    return found;
  };
}

/** Reads text by the grammar of `java.util.Properties.load`. */
export function parseProperties(text: string, onEntry: OnEntry): void {
  const [nextLineFeed, nextReturn, nextBackslash] = [finder(text, "\n"), finder(text, "\r"), finder(text, "\\")];
  /** The lines so far of an entry that is being continued. */
  let pieces: string[] = [];
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = Math.min(nextLineFeed(start), nextReturn(start));
    const next = end + (text.charCodeAt(end) === 0x0d && text.charCodeAt(end + 1) === 0x0a ? 2 : 1);
    while (start < end && isBlank(text.charCodeAt(start))) start++;
    if (pieces.length === 0 && (start === end || isCommentMark(text.charCodeAt(start)))) {
      // A blank line, or a comment. A backslash does not continue a comment.
    } else if (pieces.length === 0 && nextBackslash(start) >= end) {
      splitEntry(text, start, end, line, onEntry);
    } else {
      const isContinued = endsInOddBackslashes(text, start, end);
      const piece = text.slice(start, isContinued ? end - 1 : end);
      // To Java, a line of one backslash starts no entry, unless the file ends within a character of it.
      if (piece || pieces.length > 0 || end + 1 >= text.length) pieces.push(piece);
      if (pieces.length > 0 && (!isContinued || next >= text.length)) {
        unescapeEntry(pieces, line - pieces.length + 1, onEntry);
        pieces = [];
      }
    }
    start = next;
  }
}

function endsInOddBackslashes(text: string, start: number, end: number): boolean {
  let first = end;
  while (first > start && text.charCodeAt(first - 1) === BACKSLASH) first--;
  return (end - first) % 2 === 1;
}

/** Cuts an entry at its first separator or blank that is not escaped. Escapes are left as they are. */
function splitEntry(text: string, start: number, end: number, line: number, onEntry: OnEntry): void {
  let at = start;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code <= 0x3d && (isSeparator(code) || isBlank(code))) break;
  }
  const keyEnd = at;
  while (at < end && isBlank(text.charCodeAt(at))) at++;
  if (at < end && isSeparator(text.charCodeAt(at))) at++;
  while (at < end && isBlank(text.charCodeAt(at))) at++;
  onEntry(text, start, keyEnd, at, end, line);
}

function unescapeEntry(pieces: readonly string[], firstLine: number, onEntry: OnEntry): void {
  const entry = pieces.join("");
  const unescaped = (part: string, offset: number): string =>
    part.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_escape, body: string, index: number) => {
      if (body.length > 1) return String.fromCharCode(Number.parseInt(body.slice(1), 16));
      if (body !== "u") return ESCAPES[body] ?? body;
      throw new BadEscape(firstLine + pieceAt(pieces, offset + index));
    });
  splitEntry(entry, 0, entry.length, firstLine, (_text, _keyStart, keyEnd, valueStart) => {
    const [key, written] = [unescaped(entry.slice(0, keyEnd), 0), entry.slice(valueStart)];
    const text = key + unescaped(written, valueStart);
    // The backslash of a drive's root, `D:\`, has taken the next line in.
    const isRoot = pieces.length > 1 && /^[a-z]\\?:$/i.test(pieces[0]?.slice(valueStart) ?? "");
    onEntry(text, 0, key.length, key.length, text.length, firstLine, isRoot || hasStrayBackslash(written));
  });
}

function pieceAt(pieces: readonly string[], offset: number): number {
  let end = 0;
  return pieces.findIndex((piece) => {
    end += piece.length;
    return offset < end;
  });
}

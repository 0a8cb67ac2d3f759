import { hasStrayBackslash, opensYamlBlock } from "./doubts.ts";

/** A key's value, and the line on which it starts. */
export interface Entry {
  readonly value: string;
  readonly line: number;
  readonly hasLostBackslash?: boolean;
}

export type Entries = Pick<ReadonlyMap<string, Entry>, "get" | "has" | "keys">;

/** A `\u` that four hexadecimal digits do not follow: the one thing that the grammar refuses. */
export class BadEscape extends Error {
  readonly line: number;

  constructor(line: number) {
    super("a \\u must be followed by four hexadecimal digits");
    this.line = line;
  }
}

const ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };

// A file is read once, before V8 has optimised any loop over its characters. Patterns are fast from the start.

const BLANKS = /[ \t\f]*/y;
const PLAIN_KEY = /[^ \t\f=:\\\r\n]*/y;
/** The rest of a line, unless its key has an escape, it is continued, or an escape is bad. Then the next indentation. */
const PLAIN_REST = /(?!\\)[^\\\r\n]*(?:\\(?:u[\da-fA-F]{4}|[^u\r\n])[^\\\r\n]*){0,100}(?:\r\n?|\n|$)[ \t\f]*/y;
const ANY_REST = /([^\r\n]*)(?:\r\n?|\n|$)[ \t\f]*/y;
const UNESCAPED_VALUE = /[^ \t\f=:\\\r\n]*[ \t\f]*[=:]?[ \t\f]*([^\\\r\n]*)(\\?)/y;
const ESCAPE_OR_KEY_END = /\\.|[ \t\f=:]/gs;
const SEPARATOR = /[ \t\f]*[=:]?[ \t\f]*/y;

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** The end of a pattern that cannot fail. */
function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

/**
 * Reads text by the grammar of `java.util.Properties.load`. Of two entries with one key, the later wins. Every line is
 * checked at once, but a value is cut out only when it is asked for. `yamlLine` would open a block in YAML.
 */
export function parseProperties(
  text: string,
  onDuplicate: (key: string, entry: Entry) => void,
): { entries: Entries; yamlLine: number | undefined } {
  const lines = new Map<string, number>();
  /** Where the entry of each line starts. */
  const starts: number[] = [];
  /** The entries that had to be read in full to be checked, by their lines. */
  const read = new Map<number, Entry>();
  const entryOn = (line: number): Entry => read.get(line) ?? entryAt(text, starts[line] as number, line);
  let yamlLine: number | undefined;
  for (let start = skip(BLANKS, text, 0), next = 0, line = 1; start < text.length; start = next, line++) {
    starts[line] = start;
    const first = text[start];
    if (first === "#" || first === "!" || first === "\n" || first === "\r") {
      next = skip(ANY_REST, text, start);
      continue;
    }
    const firstLine = line;
    const keyEnd = skip(PLAIN_KEY, text, start);
    let key = text.slice(start, keyEnd);
    PLAIN_REST.lastIndex = keyEnd;
    if (PLAIN_REST.test(text)) {
      next = PLAIN_REST.lastIndex;
      if (text[keyEnd] === ":" && !yamlLine && opensYamlBlock(text, start, keyEnd)) yamlLine = line;
    } else {
      const { pieces, end } = continuedLines(text, start);
      next = end;
      if (pieces.length === 0) continue;
      const entry = unescapedEntry(pieces, line);
      read.set(line, entry);
      key = entry.key;
      line += pieces.length - 1;
    }
    const { size } = lines;
    if (lines.set(key, firstLine).size === size) onDuplicate(key, entryOn(firstLine));
  }
  // A value and its notes are asked for in a row.
  let last: Entry | undefined;
  const get = (key: string): Entry | undefined => {
    const line = lines.get(key);
    if (line !== last?.line) last = line ? entryOn(line) : undefined;
    return last;
  };
  return { entries: { get, has: (key) => lines.has(key), keys: () => lines.keys() }, yamlLine };
}

function entryAt(text: string, start: number, line: number): Entry {
  const { 1: value = "", 2: backslash } = matchAt(UNESCAPED_VALUE, text, start) as RegExpExecArray;
  return backslash ? unescapedEntry(continuedLines(text, start).pieces, line) : { value, line };
}

/** The lines of the entry at `start`, less their indentation and the backslashes that join them. */
function continuedLines(text: string, start: number): { pieces: string[]; end: number } {
  const pieces: string[] = [];
  for (let end = start; ; ) {
    const { 1: written = "", index } = matchAt(ANY_REST, text, end) as RegExpExecArray;
    end = ANY_REST.lastIndex;
    // To Java, a line of one backslash starts no entry, unless the file ends within a character of it.
    if (written === "\\" && pieces.length === 0 && index + 2 < text.length) return { pieces, end };
    const isContinued = endsInOddBackslashes(written);
    pieces.push(isContinued ? written.slice(0, -1) : written);
    if (!isContinued || end >= text.length) return { pieces, end };
  }
}

function endsInOddBackslashes(line: string): boolean {
  let first = line.length;
  while (line[first - 1] === "\\") first--;
  return (line.length - first) % 2 === 1;
}

function unescapedEntry(pieces: readonly string[], line: number): Entry & { readonly key: string } {
  const whole = pieces.join("");
  const unescaped = (part: string, offset: number): string =>
    part.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_escape, body: string, index: number) => {
      if (body.length > 1) return String.fromCharCode(Number.parseInt(body.slice(1), 16));
      if (body !== "u") return ESCAPES[body] ?? body;
      throw new BadEscape(line + pieceAt(pieces, offset + index));
    });
  const keyEnd = endOfKey(whole);
  const valueStart = skip(SEPARATOR, whole, keyEnd);
  const key = unescaped(whole.slice(0, keyEnd), 0);
  const written = whole.slice(valueStart);
  // The backslash of a drive's root, `D:\`, has taken the next line in.
  const isRoot = pieces.length > 1 && /^[a-z]\\?:$/i.test(pieces[0]?.slice(valueStart) ?? "");
  const hasLostBackslash = isRoot || hasStrayBackslash(written);
  return { key, value: unescaped(written, valueStart), line, hasLostBackslash };
}

/** The first separator or blank that is not escaped. */
function endOfKey(entry: string): number {
  let match = matchAt(ESCAPE_OR_KEY_END, entry, 0);
  while (match && match[0].length > 1) match = ESCAPE_OR_KEY_END.exec(entry);
  return match?.index ?? entry.length;
}

function pieceAt(pieces: readonly string[], offset: number): number {
  let end = 0;
  return pieces.findIndex((piece) => {
    end += piece.length;
    return offset < end;
  });
}

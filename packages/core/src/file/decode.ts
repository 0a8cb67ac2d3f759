import { builtIn } from "./built-in.ts";
import { garbledLine } from "./western.ts";

// Node 20's TextDecoder reads Windows-1252 as ISO-8859-1, which differs in these 32 bytes, from 0x80 on.
const WINDOWS_1252 =
  "\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f" +
  "\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178";

/** Why bytes are not text. It ends a sentence that starts with the file's path. */
export class NotText extends Error {}

/** A file's text. */
interface Decoded {
  readonly text: string;
  /** Nothing named its encoding and it is not UTF-8, so it was read as Windows-1252. */
  readonly isGuess?: boolean;
  /** The first line that speaks against that guess. */
  readonly garbledLine?: number | undefined;
}

// jsdom hides the global one.
function decoderOf(encoding: string): InstanceType<typeof TextDecoder> {
  return new (builtIn("node:util").TextDecoder)(encoding, { fatal: true });
}

function strictly(bytes: Buffer, encoding: string): string | undefined {
  try {
    return decoderOf(encoding).decode(bytes);
  } catch {
    return undefined;
  }
}

// Byte by byte, since a `replace` with millions of matches would fill the heap.
function windows1252(bytes: Buffer): string {
  const wide = Buffer.from(bytes.toString("latin1"), "utf16le");
  bytes.forEach((byte, at) => {
    if (byte >= 0x80 && byte < 0xa0) wide.writeUInt16LE(WINDOWS_1252.charCodeAt(byte - 0x80), at * 2);
  });
  return wide.toString("utf16le");
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") throw new NotText("is UTF-32: save it as UTF-8");
  if (start.startsWith("efbbbf")) return "utf-8";
  return start.startsWith("fffe") ? "utf-16le" : start.startsWith("feff") ? "utf-16be" : undefined;
}

function asEncoding(bytes: Buffer, label: string): string {
  let name: string;
  try {
    name = decoderOf(label).encoding;
  } catch {
    throw new NotText(`cannot be read as "${label}": that is no encoding known here`);
  }
  const text = name === "windows-1252" ? windows1252(bytes) : strictly(bytes, name);
  if (text === undefined) throw new NotText(`is not valid ${name.toUpperCase()}`);
  return text;
}

/** Whether there is a control character other than white space, or the Ctrl-Z with which DOS ends a file. */
function hasControl(bytes: Buffer): boolean {
  const content = bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes;
  return content.some((byte) => byte < 9 || (byte > 13 && byte < 32) || byte === 127);
}

function guessing(bytes: Buffer, isSecret: boolean): Decoded {
  if (bytes.includes(0)) {
    throw new NotText("holds NUL bytes, so it is binary, or UTF-16 with no byte-order mark: save it as UTF-8");
  }
  const { isAscii, isUtf8 } = builtIn("node:buffer");
  if (isAscii(bytes)) return { text: bytes.toString("latin1") };
  if (isUtf8(bytes)) return { text: bytes.toString("utf8") };
  const text = windows1252(bytes);
  const line = garbledLine(text);
  // A whole file of Western settings may hold a control character on purpose, as a delimiter.
  if ((isSecret || line) && hasControl(bytes)) throw new NotText("is binary, not text: save it as Base64");
  refuseDamagedUtf8(bytes.toString("utf8"));
  return { text, isGuess: true, garbledLine: line };
}

/** Windows-1252 is almost never valid UTF-8 by chance. Where half of what is not ASCII is, reading it so would garble it. */
function refuseDamagedUtf8(lenient: string): void {
  let [balance, line, isDamaged] = [0, 1, false];
  for (let at = 0; at < lenient.length; at++) {
    const code = lenient.charCodeAt(at);
    isDamaged ||= code === 0xfffd;
    if (code >= 0x80) balance += code === 0xfffd ? -1 : 1;
    else if (!isDamaged && (code === 10 || (code === 13 && lenient[at + 1] !== "\n"))) line++;
  }
  if (balance < 0) return;
  throw new NotText(`is UTF-8, but line ${line} is not: save it as UTF-8, or name its encoding`);
}

/** Decodes by the byte-order mark, else as `encoding`, else as UTF-8 if it is that, else as Windows-1252. */
export function decode(bytes: Buffer, encoding: string | undefined, isSecret: boolean): Decoded {
  const known = markedEncoding(bytes) ?? encoding;
  return known ? { text: asEncoding(bytes, known) } : guessing(bytes, isSecret);
}

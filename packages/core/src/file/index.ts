import type { Warning } from "../errors/warning.ts";
import { ParameterSourceError, SourceError } from "../index.ts";
import { log } from "../support/log.ts";
import { printable } from "../support/printable.ts";
import { builtIn } from "./built-in.ts";
import { decode, NotText } from "./decode.ts";

/** Options of `readTextFile`. */
export interface ReadTextFileOptions {
  /** Give `undefined` for a file that does not exist. Any other failure still throws. */
  readonly optional?: boolean | undefined;
  /** The encoding of a file with no byte-order mark, by a name that `TextDecoder` knows, like `shift_jis`. */
  readonly encoding?: string | undefined;
  /** The file is one secret. If it is not UTF-8, it is refused where it may be binary, and otherwise warned of. */
  readonly secret?: boolean | undefined;
  /** Told if the encoding had to be guessed and the text looks wrong. An adapter gives it out in `storeWarnings`. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

const MAX_BYTES = 32 * 2 ** 20;
const TOO_LARGE = "is too large: the limit is 32 MiB";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "is missing",
  ENOTDIR: "cannot exist: a part of its path is not a directory",
  EISDIR: "is a directory, not a file",
  EACCES: "cannot be read: not permitted",
  EPERM: "cannot be read: not permitted",
};

/**
 * Reads a text file: UTF-8, UTF-16 with a byte-order mark, or else Windows-1252. A failure is a `SourceError` that
 * gives the absolute path and the cause.
 */
export function readTextFile(path: string | URL, options?: ReadTextFileOptions & { readonly optional?: false }): string;
export function readTextFile(path: string | URL, options?: ReadTextFileOptions): string | undefined;
export function readTextFile(path: string | URL, options: ReadTextFileOptions = {}): string | undefined {
  const { optional, encoding, secret = false, onWarning } = options;
  const absolute = absolutePath(path);
  try {
    const bytes = readBounded(absolute);
    log(`read ${absolute}, ${bytes.length} bytes`);
    const { text, isGuess, garbledLine } = decode(bytes, encoding, secret);
    if (isGuess && secret) onWarning?.(guessedSecret(absolute));
    else if (garbledLine) onWarning?.(notWestern(absolute, garbledLine));
    return text;
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (optional && code === "ENOENT") {
      log(`${absolute} is missing, and optional`);
      return undefined;
    }
    if (error instanceof NotText) throw new SourceError(printable(`${absolute} ${message}`));
    throw new SourceError(printable(`${absolute} ${REASONS[code] ?? `cannot be read: ${message}`}`), { cause: error });
  }
}

function notWestern(file: string, line: number): Warning {
  const problem = `${printable(file)} is not UTF-8, so it was read as Windows-1252, but line ${line} looks garbled`;
  const hint = 'save it as UTF-8, or name its encoding, like { encoding: "windows-1251" } or "gbk"';
  return { code: "AMBIGUOUS", origin: { source: file, spelling: "", file, line }, message: `${problem}\n  ${hint}` };
}

/** No one sees a secret, so no one would notice that it is garbled. */
function guessedSecret(file: string): Warning {
  const problem = `${printable(file)} is not UTF-8, so it was read as Windows-1252, which may have changed the secret`;
  const hint = "save it as UTF-8, or as Base64 if it is binary";
  return { code: "AMBIGUOUS", origin: { source: file, spelling: "", file }, message: `${problem}\n  ${hint}` };
}

/** A path that starts as only a shell reads it would be missing, and for an optional file no one would be told. */
function withHome(path: string): string {
  if (!"~$%".includes(path.charAt(0))) return path;
  const [start] = /^(?:~[\w.-]*|\$[^/\\]+|%[\w()]+%)(?=[/\\])|^~$/.exec(path) ?? [];
  if (!start || builtIn("node:fs").existsSync(start)) return path;
  if (start === "~") return builtIn("node:os").homedir() + path.slice(1);
  throw new SourceError(
    `${printable(path)} starts with ${start}, which only a shell expands: write ~/ or the full path`,
  );
}

/**
 * The absolute path of a path or `file:` URL, where `~/` is the home folder. An adapter keeps this, so that a later
 * `process.chdir` does not change which file it refreshes.
 */
export function absolutePath(path: string | URL): string {
  if (!path) throw new ParameterSourceError("USAGE", "expected the path or URL of a file");
  if (typeof path === "string" && !(path.includes("://") && /^[a-z][\w+.-]+:\/\//i.test(path))) {
    return builtIn("node:path").resolve(withHome(path));
  }
  try {
    return builtIn("node:url").fileURLToPath(String(path));
  } catch {
    // Not by `mask`, whose tables would be built into every adapter that reads a file.
    const shown = String(path)
      .replace(/\/\/.*@/s, "//***@")
      .replace(/([?#;]).*/s, "$1***");
    throw new SourceError(`${printable(shown)} is not a path or a local file: URL`);
  }
}

/** Reads to the end, which for a pipe or a device is not where its size says. */
function readBounded(path: string): Buffer {
  const fs = builtIn("node:fs");
  const descriptor = fs.openSync(path, "r");
  try {
    const { size } = fs.fstatSync(descriptor);
    if (size > MAX_BYTES) throw new NotText(TOO_LARGE);
    let bytes = Buffer.allocUnsafe(size + 1);
    let length = 0;
    for (;;) {
      const count = fs.readSync(descriptor, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
      if (length > MAX_BYTES) throw new NotText(TOO_LARGE);
      if (length === bytes.length) bytes = Buffer.concat([bytes], length * 2 + 4096);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

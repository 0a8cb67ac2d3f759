import { SourceError } from "@parameter-source/core";
import { readTextFile } from "@parameter-source/core/file";

/** A value at some path of a settings file. */
export interface Setting {
  readonly value: unknown;
  readonly file: string;
  /** It is an object, whose members are settings too. */
  readonly isGroup: boolean;
}

const MAX_DEPTH = 64;

function isGroup(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parse(text: string, file: string): unknown {
  try {
    JSON.parse(text);
  } catch (error) {
    // The native message quotes the text around the fault, which may be a secret. Only its position is kept.
    const [, position] = / at position (\d+)/.exec(String(error)) ?? [];
    const line = position && `:${text.slice(0, Number(position)).split(/\r\n?|\n/).length}`;
    throw new SourceError(
      `${file}${line ?? ""} is ${text.trim() ? "not valid JSON" : "empty, which is not valid JSON"}`,
    );
  }
  return JSON.parse(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, keepExact));
}

/** A number that a double cannot hold is kept as its text, which `t.long()` reads and `t.number()` refuses. */
function keepExact(token: string): string {
  const isLost = /^-?\d+$/.test(token) ? !Number.isSafeInteger(Number(token)) : Math.abs(Number(token)) === Infinity;
  return isLost ? `"${token}"` : token;
}

/** Every setting of a file by its dotted key. A file that does not exist has none. */
export function readSettings(file: string): Map<string, Setting> {
  const root = parse(readTextFile(file, { optional: true }) ?? "{}", file);
  if (!isGroup(root)) throw new SourceError(`${file} must hold a JSON object`);
  const settings = new Map<string, Setting>();

  function add(group: object, prefix: string, depth: number): void {
    if (depth > MAX_DEPTH) throw new SourceError(`${file} is nested more than ${MAX_DEPTH} deep`);
    for (const [name, value] of Object.entries(group)) {
      // `conf` keeps its migration state under this name.
      if (value === null || prefix + name === "__internal__") continue;
      settings.set(prefix + name, { value, file, isGroup: isGroup(value) });
      if (isGroup(value)) add(value, `${prefix}${name}.`, depth + 1);
    }
  }

  add(root, "", 1);
  return settings;
}

import { SourceError, type Warning } from "@parameter-source/core";
import { readTextFile } from "@parameter-source/core/file";
import { parseJson } from "./json.ts";

/** A value at some path of a settings file. */
export interface Setting {
  readonly value: unknown;
  readonly file: string;
  /** It is an object, whose members are settings too. */
  readonly isGroup: boolean;
}

const MAX_DEPTH = 64;
/** A dotted key repeats the names above it, so keys can take far more room than their file. */
const MAX_KEY_TEXT = 32 * 2 ** 20;

function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The file reader offers an option that this adapter lacks. */
function withoutEncodingOption(message: string): string {
  return message.replace(/,? or name its encoding.*/, "");
}

function textOf(file: string, warnings: Warning[]): string | undefined {
  const onWarning = (warning: Warning): void => {
    warnings.push({ ...warning, message: withoutEncodingOption(warning.message) });
  };
  try {
    return readTextFile(file, { optional: true, onWarning });
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new SourceError(withoutEncodingOption(error.message), { cause: error.cause });
  }
}

/** Adds every setting of a file by its dotted key, over those that are there. A file that does not exist has none. */
export function readSettings(file: string, settings: Map<string, Setting>, warnings: Warning[]): void {
  const root = parseJson(textOf(file, warnings) ?? "{}", file);
  if (!isGroup(root)) throw new SourceError(`${file} must hold a JSON object`);
  let keyText = 0;

  function add(group: Record<string, unknown>, prefix: string, depth: number): void {
    if (depth > MAX_DEPTH) throw new SourceError(`${file} is nested more than ${MAX_DEPTH} deep`);
    for (const name of Object.keys(group)) {
      const [key, value] = [prefix + name, group[name]];
      // `conf` keeps its migration state under this name.
      if (value === null || key === "__internal__") continue;
      keyText += key.length;
      if (keyText > MAX_KEY_TEXT) throw new SourceError(`${file} is too large: the limit is 32 MiB of dotted keys`);
      settings.set(key, { value, file, isGroup: isGroup(value) });
      if (isGroup(value)) add(value, `${key}.`, depth + 1);
    }
  }

  add(root, "", 1);
}

import type { ParameterSource, ValueNotes } from "@parameter-source/core";
import type { Opened } from "./contents.ts";
import { wordsOf } from "./unread-files.ts";
import { heldBy } from "./variables.ts";

type File = Pick<Opened, "layer" | "source">;

const isTest = ({ layer }: File): boolean => wordsOf(layer).includes("test");
const isLocal = (file: File): boolean => wordsOf(file.layer).includes("local") && !isTest(file);

/**
 * Has each local file warn of a value that hides a test file's, as when tests would run on the developer's database.
 * The warning is a note on the value, so it is given only if that value is used.
 */
export function noteHiddenTestValues(files: readonly File[]): void {
  for (const [rank, file] of files.entries()) {
    const tests = files.slice(rank + 1).filter(isTest);
    if (!isLocal(file) || tests.length === 0) continue;
    const { source } = file;
    const ownNotesOn = source.notesOn?.bind(source);
    source.notesOn = (key) => {
      const [notes, warning] = [ownNotesOn?.(key), hiddenBy(source, key, tests)];
      return warning ? { ...notes, warning } : notes;
    };
  }
}

function hiddenBy(local: ParameterSource, asked: string, tests: readonly File[]): ValueNotes["warning"] {
  // A list replaces another as a whole, and its first item has the warning.
  const [, list = "", index] = /^(.*?)\[(\d+)\]/s.exec(asked) ?? [];
  const key = list && Array.isArray(heldBy(local, list)) ? list : asked;
  if (key !== asked && index !== "0") return undefined;
  const test = tests.find(({ source }) => heldBy(source, key) !== undefined || source.notesOn?.(key)?.isUnset)?.source;
  if (!test || !hides(heldBy(local, key), heldBy(test, key) ?? null)) return undefined;
  const { line } = test.locate(key);
  return {
    problem: `is set by a local file, which under the profile test hides ${test.name}${line ? `:${line}` : ""}`,
    hint: "remove it from the local file, or put the test layer first with the option layers or dotenv",
  };
}

/** Mappings merge, and `80` is as good as `"80"`. */
function hides(value: unknown, other: unknown): boolean {
  if (value === undefined) return false;
  if (typeof value !== "object" || typeof other !== "object" || !value || !other) return `${value}` !== `${other}`;
  return Array.isArray(value) && !process.getBuiltinModule("node:util").isDeepStrictEqual(value, other);
}

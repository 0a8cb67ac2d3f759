import type { Origin, ParameterSource, Warning } from "@parameter-source/core";
import type { Contents, Opened } from "./contents.ts";
import { wordsOf } from "./unread-files.ts";

const isTest = ({ layer }: Opened): boolean => wordsOf(layer).includes("test");
const isLocal = (file: Opened): boolean => wordsOf(file.layer).includes("local") && !isTest(file);

/**
 * A warning for each key of a test layer that a local one hides, as when tests would run on the developer's database.
 * `leading` are the sources before all files, and `declared` are the schema's keys.
 */
export function localOverTest(
  { profile, dotenvs, files }: Contents,
  leading: readonly ParameterSource[],
  declared: readonly string[],
): Warning[] {
  if (!profile.names.includes("test")) return [];
  const all: Opened[] = [...dotenvs, ...files];
  const winners = new Set<string>();
  return all.flatMap((test, rank) => {
    const earlier = all.slice(0, rank);
    if (!isTest(test) || !earlier.some(isLocal)) return [];
    const bySpelling = new Map(declared.map((key) => [test.source.locate(key).spelling, key]));
    return keysOf(test.source).flatMap((key): Warning | [] => {
      const winner = earlier.find(({ source }) => heldBy(source, key) !== undefined);
      if (!winner || !isLocal(winner) || leading.some((source) => heldBy(source, key) !== undefined)) return [];
      const [origin, hidden] = [originIn(winner, key), originIn(test, key)];
      if (!hides(heldBy(winner.source, key), heldBy(test.source, key)) || winners.has(JSON.stringify(origin)))
        return [];
      winners.add(JSON.stringify(origin));
      // Any other key may be the name of an entry in a secret map.
      const shown = bySpelling.get(hidden.spelling);
      const problem = `under the profile test, ${placeOf(origin)} hides ${shown ?? "a value"} in ${placeOf(hidden)}`;
      const hint = "remove it from the local file, or put the test layer first with the option layers or dotenv";
      return {
        code: "AMBIGUOUS",
        key: shown,
        origin: shown ? origin : { ...origin, spelling: "" },
        message: `${problem}\n  ${hint}`,
      };
    });
  });
}

/** A list counts as one key. */
function keysOf(source: ParameterSource): string[] {
  const keys = [...(source.keysBeneath?.("") ?? source.keys() ?? [])];
  return [...new Set(keys.map((key) => key.replace(/\[\d+\].*/s, "")))];
}

function heldBy(source: ParameterSource, key: string): unknown {
  try {
    return source.getOptionalObject(key) ?? (source.notesOn?.(key)?.isUnset ? null : undefined);
  } catch {
    // The load reports that, if it reads the key.
    return undefined;
  }
}

/** Mappings merge, and `80` is as good as `"80"`. */
function hides(value: unknown, other: unknown): boolean {
  if (typeof value !== "object" || typeof other !== "object" || !value || !other) return `${value}` !== `${other}`;
  return Array.isArray(value) && !process.getBuiltinModule("node:util").isDeepStrictEqual(value, other);
}

function originIn({ source }: Opened, key: string): Origin {
  const { otherSpellings, ...location } = source.locate(key);
  return { source: source.name, ...location };
}

function placeOf({ source, line }: Origin): string {
  return line ? `${source}:${line}` : source;
}

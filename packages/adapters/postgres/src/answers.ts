import { SourceError } from "@parameter-source/core";
import type { Question } from "@parameter-source/core/remote";

const stepsOf = (key: string): string[] => (key ? key.split(/(?=[.[])/) : []);

/** A collation may match a head that is spelled otherwise than `parent`, even with more or fewer characters. */
function keysIn(stored: unknown[], parent: string): string[] | SourceError {
  if (!stored.every((key) => typeof key === "string")) return new SourceError("a stored key is not UTF-8 text");
  const depth = stepsOf(parent).length;
  return [...new Set(stored.map((key) => parent + stepsOf(key).slice(depth).join("")))];
}

/** For each question of a batch: a value or `undefined`, the keys of a listing, or an error. */
export function answersTo(questions: Question[], rows: unknown[][]): unknown[] {
  const values = new Array<unknown>(questions.length);
  const listed: unknown[][] = [];
  for (const row of rows) {
    const index = Number(row[1] ?? 1) - 1;
    if (row[2] != null) {
      listed[index] ??= [];
      listed[index].push(row[2]);
    } else values[index] = index in values ? new SourceError("more than one row has this key") : row[0];
  }
  return questions.map(({ name, isListing }, index) =>
    isListing ? keysIn(listed[index] ?? [], name) : (values[index] ?? undefined),
  );
}

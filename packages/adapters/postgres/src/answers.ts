import { SourceError } from "@parameter-source/core";
import { parentIn } from "./statement.ts";

const stepsOf = (key: string): string[] => (key ? key.split(/(?=[.[])/) : []);

/** A collation may match a head that is spelled otherwise than `parent`, even with more or fewer characters. */
function keysIn(rows: unknown[][], parent: string): string[] | SourceError {
  const stored = rows.map(([, , key]) => key);
  if (!stored.every((key) => typeof key === "string")) return new SourceError("a stored key is not UTF-8 text");
  const depth = stepsOf(parent).length;
  return [...new Set(stored.map((key) => parent + stepsOf(key).slice(depth).join("")))];
}

function valueIn(rows: unknown[][]): unknown {
  return rows.length > 1 ? new SourceError("more than one row has this key") : (rows[0]?.[0] ?? undefined);
}

/** For each question of a batch: a value or `undefined`, the keys of a listing, or an error. */
export function answersTo(questions: string[], rows: unknown[][]): unknown[] {
  const rowsOf = questions.map((): unknown[][] => []);
  for (const row of rows) rowsOf[Number(row[1] ?? 1) - 1]?.push(row);
  return questions.map((question, index) => {
    const [parent, own = []] = [parentIn(question), rowsOf[index]];
    return parent === undefined ? valueIn(own) : keysIn(own, parent);
  });
}

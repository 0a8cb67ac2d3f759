import { isUtf8 } from "node:buffer";
import { SourceError } from "@parameter-source/core";
import type { Question } from "@parameter-source/core/remote";
import type { FieldPacket } from "mysql2/promise";
import type { Result } from "./connection.ts";
import { textOf } from "./values.ts";

const [FIXED_STRING, BINARY_CHARSET, ENUM_OR_SET] = [254, 63, 256 | 2048];

/** Why the key column cannot answer a question, where the server would answer wrongly and with no error. */
function unfit(
  { columnType = 0, characterSet, columnLength, flags }: FieldPacket,
  question: Question,
): string | undefined {
  // VARCHAR, ENUM, SET, and the TEXT, BLOB and string types. Any other would compare keys as numbers or dates.
  const isText = columnType === 15 || (columnType >= 247 && columnType <= 254);
  if (!isText) return "the key column is not text: cast it in a view or a query";
  const isPadded = columnType === FIXED_STRING && characterSet === BINARY_CHARSET && !(Number(flags) & ENUM_OR_SET);
  if (!isPadded || (!question.isListing && Buffer.byteLength(question.name) === columnLength)) return undefined;
  return `the key column is BINARY(${columnLength}), which equals no key of another length: make it VARBINARY, or convert it in a view`;
}

/** The collation may have matched a head in another case. LIKE goes character by character, so it is as long. */
function keysIn(stored: unknown[], parent: string): string[] | SourceError {
  const length = [...parent].length;
  const keys = new Set<string>();
  for (const key of stored) {
    if (Buffer.isBuffer(key) && !isUtf8(key)) return new SourceError("the key column holds bytes that are not UTF-8");
    keys.add(parent + [...String(key)].slice(length).join(""));
  }
  return [...keys];
}

/** What a statement's rows say to each of its questions: a value or `undefined`, listed keys, or an error. */
export function answersTo(questions: Question[], [rows, columns]: Result): unknown[] {
  const [valueColumn, , keyColumn] = columns as [FieldPacket, ...FieldPacket[]];
  const values = new Array<unknown>(questions.length);
  const listed: unknown[][] = [];
  for (const row of rows) {
    const n = Number(row[1] ?? 0);
    if (n < 0) {
      listed[-1 - n] ??= [];
      listed[-1 - n]?.push(row[4]);
    } else {
      values[n] = n in values ? new SourceError("more than one row has this key") : textOf(row[0], valueColumn, row[3]);
    }
  }
  let [lookups, listings] = [0, 0];
  return questions.map((question) => {
    const answer = question.isListing ? keysIn(listed[listings++] ?? [], question.name) : values[lookups++];
    const reason = keyColumn && unfit(keyColumn, question);
    return reason ? new SourceError(reason) : answer;
  });
}

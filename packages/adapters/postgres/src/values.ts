import { isUtf8 } from "node:buffer";
import { SourceError } from "@parameter-source/core";
import type { PoolClient } from "pg";
import { parse as parseArray } from "postgres-array";
import type { Statement } from "./statement.ts";

const [BOOLEAN, BYTES, TEXT, JSON_TEXT, CHAR, VARCHAR, JSON_BINARY] = [16, 17, 25, 114, 1042, 1043, 3802];

// The driver's own parsers round big numbers and shift dates, and a program may have replaced them.
const AS_TEXT = { getTypeParser: () => (text: string) => text };

function exactValue(text: string, type: number): unknown {
  if (type === BOOLEAN) return String(text === "t");
  if (type === JSON_TEXT || type === JSON_BINARY) return /^\s*["n]/.test(text) ? JSON.parse(text) : text;
  if (type !== BYTES) return text;
  if (!text.startsWith("\\x")) return new SourceError("bytea is read only where bytea_output is hex");
  const bytes = Buffer.from(text.slice(2), "hex");
  return isUtf8(bytes) ? bytes.toString() : bytes;
}

function exactKey(text: string, type: number | undefined): unknown {
  if (type === BYTES) return exactValue(text, type);
  return type === CHAR ? text.replace(/ +$/, "") : text;
}

/** Runs a statement, and gives its rows as text, with the first column as an exact value and a third as a key. */
export async function selectExactly(client: PoolClient, statement: Statement): Promise<unknown[][]> {
  const result = await client.query<(string | null)[]>({ ...statement, rowMode: "array", types: AS_TEXT });
  // The driver's promise outlives minor collections, each of which would copy the rows that it holds.
  const [rows, fields] = [result.rows.splice(0), result.fields];
  if (fields.some(({ format }) => format === "binary")) {
    throw new SourceError("a pool with binary: true cannot be used");
  }
  const type = fields[0]?.dataTypeID ?? TEXT;
  const mayBeArray =
    ![TEXT, VARCHAR, CHAR, JSON_TEXT, JSON_BINARY].includes(type) && rows.some(([value]) => value?.endsWith("}"));
  // Only the server knows the array types of enums, domains and extensions.
  const isArray =
    mayBeArray && (await client.query("select from pg_type where oid = $1 and typcategory = 'A'", [type])).rowCount;
  for (const row of rows as unknown[][]) {
    if (typeof row[0] === "string") row[0] = isArray ? parseArray(row[0]) : exactValue(row[0], type);
    if (typeof row[2] === "string") row[2] = exactKey(row[2], fields[2]?.dataTypeID);
  }
  return rows;
}

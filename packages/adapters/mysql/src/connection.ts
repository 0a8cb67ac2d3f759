import type { Socket } from "node:net";
import { SourceError } from "@parameter-source/core";
import type { FieldPacket, PoolConnection } from "mysql2/promise";
import type { Statement } from "./statements.ts";
import { exactDespite } from "./values.ts";

export type Result = [rows: unknown[][], columns: FieldPacket[]];

/** What the driver has no public way to. A test guards each. */
interface Internals {
  readonly stream?: Socket;
  readonly clientEncoding?: string;
  /** As of the last statement that succeeded. */
  readonly serverStatus?: number;
}

export const COLLATION = "utf8mb4_unicode_ci";

const [IN_TRANSACTION, AUTOCOMMIT] = [1, 2];

/** Runs a statement, and changes nothing of the connection. */
export function runAsItIs(connection: PoolConnection, { sql, values }: Statement): Promise<Result> {
  const { clientEncoding = "utf8" } = connection.connection as Internals;
  if (clientEncoding !== "utf8") {
    throw new SourceError("the connection's charset must be utf8mb4: any other loses characters");
  }
  return connection.execute({ sql, ...exactDespite(connection.config) }, values) as Promise<unknown> as Promise<Result>;
}

/** Runs a statement, and undoes what `init_connect` has set. That runs after the handshake, so only a reply shows it. */
export async function runOnOwn(connection: PoolConnection, statement: Statement): Promise<Result> {
  // The deadline's timer holds the process for as long as a lookup is under way.
  (connection.connection as Internals).stream?.unref();
  let result: Result | undefined;
  try {
    result = await runInUnicode(connection, statement);
    return result;
  } finally {
    await leaveNoTransaction(connection, result === undefined);
  }
}

/** After `set names utf8` or `latin1`, the server misreads keys, and sends `?` for what that character set lacks. */
async function runInUnicode(connection: PoolConnection, statement: Statement): Promise<Result> {
  const result = await runAsItIs(connection, statement);
  if (!result[1]?.some(({ encoding }) => encoding !== "utf8" && encoding !== "binary")) return result;
  await connection.query(`set names utf8mb4 collate ${COLLATION}`);
  connection.unprepare({ sql: statement.sql, ...exactDespite(connection.config) });
  return runAsItIs(connection, statement);
}

/** Without autocommit a read starts a transaction, which keeps a snapshot and blocks ALTER TABLE. */
async function leaveNoTransaction(connection: PoolConnection, hasFailed: boolean): Promise<void> {
  const { serverStatus = 0 } = connection.connection as Internals;
  if (!hasFailed && (serverStatus & (IN_TRANSACTION | AUTOCOMMIT)) === AUTOCOMMIT) return;
  try {
    await connection.query("set autocommit = 1");
    await connection.query("commit and no chain");
  } catch {
    connection.destroy();
  }
}

/** `destroy` alone only half closes, and a server that waits for a lock does not notice. */
export function cutOff(connection: PoolConnection): void {
  connection.destroy();
  (connection.connection as Internals).stream?.destroy();
}

import { ParameterSourceError } from "@parameter-source/core";
import type { Call } from "@parameter-source/core/remote";
import type { Pool, PoolOptions, QueryError } from "mysql2/promise";
import { COLLATION, cutOff, type Result, runAsItIs, runOnOwn } from "./connection.ts";
import type { Statement } from "./statements.ts";

/** A pool of mysql2, with promises or with callbacks. */
export type MySqlPool = { promise(): unknown } | { getConnection(): Promise<unknown> };

/** Pools of the older mysql package, and mysql2's clusters without promises, have a `getConnection` with a callback. */
const NEEDS_CALLBACK = ["_allConnections", "_nodes", "_cluster"];

export function withPromises(borrowed: { readonly promise?: () => unknown }): Pool {
  const pool = (typeof borrowed.promise === "function" ? borrowed.promise() : borrowed) as Pool;
  if (typeof pool.getConnection === "function" && !NEEDS_CALLBACK.some((name) => name in pool)) return pool;
  const message =
    "pool must come from mysql2's createPool. In place of a single connection, Knex or Sequelize, give url";
  throw new ParameterSourceError("USAGE", message);
}

function hasIdleConnection(pool: Pool): boolean {
  return Boolean((pool.pool as { _freeConnections?: { length: number } } | undefined)?._freeConnections?.length);
}

/** 1053, 1927 and 4031 are the server's farewells: it shuts down, or has ended this connection. */
function isLost(error: unknown): boolean {
  const { fatal, errno = 0 } = error as QueryError;
  return fatal || [1053, 1927, 4031].includes(errno);
}

export async function openPool(settings: PoolOptions): Promise<Pool> {
  const { default: mysql } = await import("mysql2/promise");
  return mysql.createPool({
    ...settings,
    connectionLimit: 4,
    maxIdle: 4,
    charset: COLLATION,
    flags: ["-LOCAL_FILES"],
    // A firewall forgets a quiet connection without a word to either end.
    keepAliveInitialDelay: 30_000,
  });
}

/** Runs one statement. A connection that was dropped while idle shows it only when used, so then it takes the next. */
export async function execute(pool: Pool, isOwn: boolean, statement: Statement, call: Call): Promise<Result> {
  const { signal } = call;
  signal.throwIfAborted();
  const wasIdle = hasIdleConnection(pool);
  call.stage = "while connecting";
  const connection = await pool.getConnection();
  call.stage = "to the query; the table may be locked";
  signal.onabort = () => cutOff(connection);
  try {
    signal.throwIfAborted();
    return await (isOwn ? runOnOwn : runAsItIs)(connection, statement);
  } catch (error) {
    if (!isLost(error)) throw error;
    connection.destroy();
    if (!wasIdle) throw error;
  } finally {
    signal.onabort = null;
    connection.release();
  }
  return execute(pool, isOwn, statement, call);
}

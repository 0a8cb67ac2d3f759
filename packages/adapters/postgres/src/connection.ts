import { ParameterSourceError } from "@parameter-source/core";
import type { Call } from "@parameter-source/core/remote";
import type { Pool, PoolConfig } from "pg";
import { codeOf, isDataException } from "./failures.ts";
import type { Statement } from "./statement.ts";
import { selectExactly } from "./values.ts";

/** A `Pool` of the pg package. */
export interface PostgresPool {
  connect(): Promise<unknown>;
}

/** The server's or a proxy's farewell, and the socket's own errors. */
const LOST = /^(08...|57P0.|ECONNRESET|EPIPE|ETIMEDOUT)$/;

function notAPool(): ParameterSourceError {
  const message = "pool must be a pg.Pool. In place of a single client, Knex, Sequelize or Prisma, give url";
  return new ParameterSourceError("USAGE", message);
}

export function checkPool(pool: PostgresPool): void {
  // The single connections of pg and mysql2 have a `connect` too.
  if (typeof pool.connect !== "function" || "escapeIdentifier" in pool || "escapeId" in pool) throw notAPool();
}

export async function openPool(config: PoolConfig, timeout: number): Promise<Pool> {
  const { default: pg } = await import("pg");
  const pool = new pg.Pool({
    ...config,
    max: 4,
    allowExitOnIdle: true,
    connectionTimeoutMillis: Math.min(Math.ceil(timeout), 2 ** 31 - 1),
  });
  // The loss of an idle connection is no problem of any lookup, and with no listener it would end the process.
  return pool.on("error", () => {});
}

/**
 * Runs one statement. At the deadline it drops the connection, which is still busy. A connection that was dropped
 * while idle shows it only when used, so then it takes the next.
 */
export async function query(pool: PostgresPool, statement: Statement, call: Call): Promise<unknown[][]> {
  const { signal } = call;
  const wasIdle = (pool as Pool).idleCount > 0;
  call.stage = "while connecting";
  const client = await (pool as Pool).connect();
  if (typeof client?.release !== "function") throw notAPool();
  if (signal.aborted) client.release();
  signal.throwIfAborted();
  call.stage = "to the query; is the table locked?";
  let isLost = false;
  // A client that is checked out reports a lost connection as an event too, which ends the process if nobody listens.
  const onError = (): void => {
    isLost = true;
  };
  client.on("error", onError);
  signal.onabort = () => client.release(true);
  const release = (isSound: boolean): void => {
    signal.onabort = null;
    if (isSound) client.off("error", onError);
    if (!signal.aborted) client.release(!isSound);
  };
  try {
    const rows = await selectExactly(client, statement);
    release(true);
    return rows;
  } catch (error) {
    // After a data exception the connection is sound, and is about to be needed.
    release(isDataException(error));
    if (wasIdle && !signal.aborted && (isLost || LOST.test(codeOf(error)))) return query(pool, statement, call);
    throw error;
  }
}

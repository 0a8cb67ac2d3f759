import { ParameterSourceError, SourceError } from "@parameter-source/core";
import type { Pool, PoolOptions, QueryError } from "mysql2/promise";
import { COLLATION, cutOff, type Result, runAsItIs, runOnOwn } from "./connection.ts";
import type { Statement } from "./statements.ts";

/** A pool of mysql2, with promises or with callbacks. */
export type MySqlPool = { promise(): unknown } | { getConnection(): Promise<unknown> };

/** Pools of the older mysql package, and mysql2's clusters without promises, have a `getConnection` with a callback. */
const NEEDS_CALLBACK = ["_allConnections", "_nodes", "_cluster"];

function withPromises(borrowed: { readonly promise?: () => unknown }): Pool {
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

/** A pool, borrowed or opened on first use, whose statements end at a deadline. */
export class Database {
  readonly #settings: PoolOptions | undefined;
  #pool: Promise<Pool> | undefined;
  #isClosed = false;

  constructor(borrowed: MySqlPool | undefined, settings: PoolOptions) {
    if (borrowed) this.#pool = Promise.resolve(withPromises(borrowed as object));
    else
      this.#settings = {
        ...settings,
        connectionLimit: 4,
        maxIdle: 4,
        charset: COLLATION,
        flags: ["-LOCAL_FILES"],
        // A firewall forgets a quiet connection without a word to either end.
        keepAliveInitialDelay: 30_000,
      };
  }

  /** A connection that was dropped while idle shows it only when used, so then it takes the next. */
  execute(statement: Statement, signal: AbortSignal): Promise<Result> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      if (this.#isClosed) throw new SourceError("it has been closed");
      this.#pool ??= import("mysql2/promise").then(({ default: mysql }) => mysql.createPool({ ...this.#settings }));
      const pool = this.#pool;
      const giveUp = (stage: string): void => reject(new SourceError(`${(signal.reason as Error).message} ${stage}`));
      signal.onabort = () => {
        giveUp("while connecting");
        // Each lookup in the pool's queue would try to connect in its turn, and hold the process for that long.
        if (this.#pool === pool) void this.#endOwnPool();
      };
      const attempt = async (opened: Pool): Promise<Result> => {
        const wasIdle = hasIdleConnection(opened);
        const connection = await opened.getConnection();
        signal.onabort = () => {
          giveUp("to the query; the table may be locked");
          cutOff(connection);
        };
        try {
          signal.throwIfAborted();
          return await (this.#settings ? runOnOwn : runAsItIs)(connection, statement);
        } catch (error) {
          if (!isLost(error)) throw error;
          connection.destroy();
          if (!wasIdle) throw error;
        } finally {
          signal.onabort = null;
          connection.release();
        }
        return this.execute(statement, signal);
      };
      pool.then(attempt).then(resolve, reject);
    });
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#endOwnPool();
  }

  async #endOwnPool(): Promise<void> {
    if (!this.#settings) return;
    const pool = this.#pool;
    this.#pool = undefined;
    // It fails only where a connection is lost already.
    await pool?.then((opened) => opened.end()).catch(() => {});
  }
}

import type { Socket } from "node:net";
import { ParameterSourceError, SourceError } from "@parameter-source/core";
import type { FieldPacket, Pool, PoolConnection, PoolOptions, QueryError } from "mysql2/promise";
import type { Statement } from "./statements.ts";
import { exactDespite } from "./values.ts";

/** A pool of mysql2, with promises or with callbacks. */
export type MySqlPool = { promise(): unknown } | { getConnection(): Promise<unknown> };

export type Result = [rows: unknown[][], columns: FieldPacket[]];

/** What the driver has no public way to. A test guards each. */
interface Internals {
  readonly stream?: Socket;
  readonly clientEncoding?: string;
  /** As of the last statement that succeeded. */
  readonly serverStatus?: number;
}

const [IN_TRANSACTION, AUTOCOMMIT] = [1, 2];

function withPromises(borrowed: { readonly promise?: () => unknown }): Pool {
  const pool = (typeof borrowed.promise === "function" ? borrowed.promise() : borrowed) as Pool;
  // A pool of the older mysql package has a `getConnection` too, which needs a callback.
  if (typeof pool.getConnection === "function" && !("_allConnections" in pool)) return pool;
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

/**
 * Without autocommit a read starts a transaction, which keeps a snapshot and blocks ALTER TABLE. Only the reply to a
 * statement tells, since `init_connect` runs after the handshake.
 */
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
        charset: "utf8mb4_unicode_ci",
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
          // `destroy` only half closes, and a server that waits for a lock does not notice.
          connection.destroy();
          (connection.connection as Internals).stream?.destroy();
        };
        try {
          signal.throwIfAborted();
          return await this.#run(connection, statement);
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

  async #run(connection: PoolConnection, { sql, values }: Statement): Promise<Result> {
    const { stream, clientEncoding = "utf8" } = connection.connection as Internals;
    if (clientEncoding !== "utf8") {
      throw new SourceError("the connection's charset must be utf8mb4: any other loses characters");
    }
    const options = { sql, ...exactDespite(connection.config) };
    const result = connection.execute(options, values) as Promise<unknown> as Promise<Result>;
    if (this.#settings) {
      // The deadline's timer holds the process for as long as a lookup is under way.
      stream?.unref();
      await result.then(
        () => leaveNoTransaction(connection, false),
        () => leaveNoTransaction(connection, true),
      );
    }
    return result;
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

import type { Socket } from "node:net";
import { SourceError } from "@parameter-source/core";
import type { FieldPacket, Pool, PoolConnection, PoolOptions } from "mysql2/promise";
import { EXACT } from "./values.ts";

/** A pool of mysql2, with promises or with callbacks. */
export type MySqlPool = { promise(): unknown } | { getConnection(): Promise<unknown> };

type Result = [rows: unknown[][], columns: FieldPacket[]];

/** What the driver has no public way to. A test guards each. */
interface Internals {
  readonly stream?: Socket;
  readonly clientEncoding?: string;
  readonly _handshakePacket?: { readonly statusFlags: number };
}

const AUTOCOMMIT = 2;

/** A pool, borrowed or opened on first use, whose statements end at a deadline. */
export class Database {
  readonly #settings: PoolOptions | undefined;
  #pool: Promise<Pool> | undefined;
  #isClosed = false;

  constructor(borrowed: MySqlPool | undefined, settings: PoolOptions) {
    if (borrowed) this.#pool = Promise.resolve(("promise" in borrowed ? borrowed.promise() : borrowed) as Pool);
    else
      this.#settings = {
        ...settings,
        connectionLimit: 4,
        maxIdle: 4,
        charset: "utf8mb4_unicode_ci",
        flags: ["-LOCAL_FILES"],
      };
  }

  execute(sql: string, values: (string | null)[], signal: AbortSignal): Promise<Result> {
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
      const use = async (connection: PoolConnection): Promise<void> => {
        signal.onabort = () => {
          giveUp("to the query; the table may be locked");
          // `destroy` only half closes, and a server that waits for a lock does not notice.
          connection.destroy();
          (connection.connection as Internals).stream?.destroy();
        };
        try {
          if (signal.aborted) return;
          await this.#prepare(connection);
          resolve((await connection.execute({ sql, ...EXACT }, values)) as unknown as Result);
        } finally {
          signal.onabort = null;
          connection.release();
        }
      };
      pool
        .then((opened) => opened.getConnection())
        .then(use)
        .catch(reject);
    });
  }

  async #prepare(connection: PoolConnection): Promise<void> {
    const { stream, clientEncoding = "utf8", _handshakePacket: handshake } = connection.connection as Internals;
    if (clientEncoding !== "utf8") {
      throw new SourceError("the connection's charset must be utf8mb4: any other loses characters");
    }
    if (!this.#settings) return;
    // The deadline's timer holds the process for as long as a lookup is under way.
    stream?.unref();
    // Without autocommit the first read starts a transaction, and every later one sees the table as it was then.
    if (handshake && !(handshake.statusFlags & AUTOCOMMIT)) await connection.query("set autocommit = 1");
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

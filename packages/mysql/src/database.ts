import type { Socket } from "node:net";
import { SourceError } from "@parameter-source/core";
import type { FieldPacket, Pool, PoolConnection, PoolOptions } from "mysql2/promise";
import { EXACT } from "./values.ts";

/** A pool of mysql2, with promises or with callbacks. */
export type MySqlPool = { promise(): unknown } | { getConnection(): Promise<unknown> };

type Result = [rows: unknown[][], columns: FieldPacket[]];

/** The driver has no public way to a connection's socket. The test that a script exits guards this one. */
function socketOf({ connection }: PoolConnection): Socket | undefined {
  return (connection as { stream?: Socket }).stream;
}

/** A pool, borrowed or opened on first use, whose statements end at a deadline. */
export class Database {
  readonly #settings: PoolOptions | undefined;
  #pool: Promise<Pool> | undefined;
  #isClosed = false;

  constructor(borrowed: MySqlPool | undefined, settings: PoolOptions) {
    if (borrowed) this.#pool = Promise.resolve(("promise" in borrowed ? borrowed.promise() : borrowed) as Pool);
    else this.#settings = { ...settings, connectionLimit: 4, flags: ["-LOCAL_FILES"] };
  }

  execute(sql: string, values: (string | null)[], signal: AbortSignal): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) throw new SourceError("it has been closed");
      let busy: PoolConnection | undefined;
      signal.addEventListener("abort", () => {
        reject(
          new SourceError(
            `${(signal.reason as Error).message} ${busy ? "to the query; the table may be locked" : "while connecting"}`,
          ),
        );
        // `destroy` only half closes, and a server that waits for a lock does not notice.
        busy?.destroy();
        if (busy) socketOf(busy)?.destroy();
      });
      const use = async (connection: PoolConnection): Promise<void> => {
        // The deadline's timer holds the process for as long as a lookup is under way.
        if (this.#settings) socketOf(connection)?.unref();
        busy = connection;
        try {
          if (!signal.aborted) resolve((await connection.execute({ sql, ...EXACT }, values)) as unknown as Result);
        } finally {
          busy = undefined;
          connection.release();
        }
      };
      this.#pool ??= import("mysql2/promise").then(({ default: mysql }) => mysql.createPool({ ...this.#settings }));
      this.#pool
        .then((pool) => pool.getConnection())
        .then(use)
        .catch(reject);
    });
  }

  async close(): Promise<void> {
    const isOursToEnd = this.#settings && !this.#isClosed;
    this.#isClosed = true;
    // It fails only where a connection is lost already.
    if (isOursToEnd) await this.#pool?.then((pool) => pool.end()).catch(() => {});
  }
}

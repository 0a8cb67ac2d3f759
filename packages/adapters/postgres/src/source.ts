import type { ConnectionOptions } from "node:tls";
import {
  AsyncParameterSource,
  batched,
  Duration,
  ParameterSourceError,
  Secret,
  SourceError,
} from "@parameter-source/core";
import type { Pool } from "pg";
import { addressIn, isDataException, openPool, type PostgresPool, query } from "./connection.ts";
import { batchStatement, canBeStored, type TableOptions } from "./statement.ts";

/** How to reach the database, and where the settings are. Give `url` or `pool`. */
export interface PostgresOptions extends TableOptions {
  /** Like `postgres://user:password@host/database`. */
  readonly url?: string | URL | Secret<string | URL>;
  /** Your own pool, which is never closed or changed. */
  readonly pool?: PostgresPool;
  /** TLS options for `url`, as pg takes them. They replace those in the URL. */
  readonly ssl?: boolean | ConnectionOptions;
  /** In place of the table: a query that selects one column, with `$1` for the key. It runs once for each key. */
  readonly query?: string;
  /** For connecting and querying together. 10 seconds by default. */
  readonly timeout?: Duration | string;
  /** A key that must exist. Row-level security makes a table look empty with no error; this makes it one. */
  readonly probeKey?: string;
}

/**
 * Settings in a PostgreSQL table. Lookups of one tick are one query.
 *
 * @example await new PostgresParameterSource({ url, table: "settings" }).getDuration("http.timeout")
 */
export class PostgresParameterSource extends AsyncParameterSource {
  override readonly name: string;
  readonly #lookUp: (key: string) => Promise<unknown>;
  readonly #pool: () => PostgresPool | Promise<PostgresPool>;
  readonly #statement: string;
  readonly #isCustom: boolean;
  readonly #underWay = new Set<Promise<unknown>>();
  #ownPool: Promise<Pool> | undefined;
  #closing: Promise<void> | undefined;

  constructor(options: PostgresOptions) {
    super();
    const { url, pool, ssl, timeout = "10s", probeKey } = options;
    if (!url === !pool) throw new ParameterSourceError("USAGE", "PostgresParameterSource takes either url or pool");
    const text = String(url instanceof Secret ? url.reveal() : url);
    const what = options.query ? "query" : `table ${options.table ?? "configuration"}`;
    this.name = `the Postgres ${what}${url ? ` at ${addressIn(text)}` : ""}`;
    this.#isCustom = Boolean(options.query);
    this.#statement = options.query || batchStatement(options);
    this.#pool = () => {
      if (pool) return pool;
      this.#ownPool ??= openPool(text, ssl, Duration.parse(timeout).toMillis());
      return this.#ownPool;
    };
    this.#lookUp = batched((keys, signal) => this.#tracked(this.#fetch(keys, signal)), {
      maxSize: options.query ? 1 : 1000,
      timeout,
      probeKey,
    });
  }

  override getOptionalObject(key: string): Promise<unknown> {
    return this.#lookUp(key);
  }

  /** Lets lookups finish, then ends the pool, unless it is yours. */
  override async close(): Promise<void> {
    // A pool that is ended leaves those who wait for a connection waiting.
    this.#closing ??= Promise.allSettled(this.#underWay).then(async () =>
      (await this.#ownPool?.catch(() => {}))?.end(),
    );
    await this.#closing;
  }

  #tracked(fetching: Promise<unknown[]>): Promise<unknown[]> {
    this.#underWay.add(fetching);
    return fetching.finally(() => this.#underWay.delete(fetching));
  }

  async #fetch(keys: string[], signal: AbortSignal): Promise<unknown[]> {
    if (this.#closing) throw new SourceError("the source is closed");
    const asked = keys.map((key) => (canBeStored(key) ? key : null));
    try {
      return this.#pair(
        keys.length,
        await query(await this.#pool(), this.#statement, this.#isCustom ? asked[0] : asked, signal),
      );
    } catch (cause) {
      if (cause instanceof SourceError) throw cause;
      const { code = "", message } = cause as NodeJS.ErrnoException;
      if (!isDataException(cause)) throw new SourceError(message || code, { cause });
      // The server's message is left out, since it may quote a stored value.
      if (keys.length === 1) return [new SourceError(`the key or its value does not fit its type (SQLSTATE ${code})`)];
      this.logAction(`retrying a batch of ${keys.length} in halves, to find the key that fails it`);
      const first = await this.#fetch(keys.slice(0, keys.length / 2), signal);
      return first.concat(await this.#fetch(keys.slice(first.length), signal));
    }
  }

  #pair(count: number, rows: unknown[][]): unknown[] {
    if (this.#isCustom && rows.some((row) => row.length !== 1)) {
      throw new SourceError("the query must select exactly one column");
    }
    const values = new Array<unknown>(count).fill(undefined);
    const answered = new Set<unknown>();
    for (const [value, position = 1] of rows) {
      values[Number(position) - 1] = answered.has(position)
        ? new SourceError("more than one row has this key")
        : (value ?? undefined);
      answered.add(position);
    }
    return values;
  }
}

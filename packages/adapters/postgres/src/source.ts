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
import { answersTo } from "./answers.ts";
import { checkPool, openPool, type PostgresPool, query } from "./connection.ts";
import { isDataException, lacksLike, sourceErrorOf } from "./failures.ts";
import { BENEATH, batchStatements, type Statement, storable, type TableOptions } from "./statement.ts";
import { targetOf } from "./url.ts";

/** How to reach the database, and where the settings are. Give `url` or `pool`. */
export interface PostgresOptions extends TableOptions {
  /** Like `postgres://user:password@host/database`. */
  readonly url?: string | URL | Secret<string | URL>;
  /** Your own `pg.Pool`, which is never closed or changed. */
  readonly pool?: PostgresPool;
  /** TLS options for `url`, as pg takes them. They replace those in the URL. */
  readonly ssl?: boolean | ConnectionOptions;
  /**
   * In place of the table: a query that selects one column, with `$1` for the key. It runs once for each key, and
   * cannot list keys. A view, given as `table`, has neither limit.
   */
  readonly query?: string;
  /** For connecting and querying together. 10 seconds by default. */
  readonly timeout?: Duration | string;
  /** A key that must exist. Row-level security makes a table look empty with no error; this makes it one. */
  readonly probeKey?: string;
}

/**
 * Settings in a PostgreSQL table. Lookups and listings of one tick are one query.
 *
 * @example await new PostgresParameterSource({ url, table: "settings" }).getDuration("http.timeout")
 */
export class PostgresParameterSource extends AsyncParameterSource {
  override readonly name: string;
  /** Every key that starts with `key.` or `key[`; for `""`, every key. A source with a custom `query` lacks this. */
  declare readonly keysBeneath?: (key: string) => Promise<string[]>;
  readonly #ask: (question: string) => Promise<unknown>;
  readonly #pool: () => PostgresPool | Promise<PostgresPool>;
  readonly #statementFor: (questions: string[]) => Statement;
  readonly #isCustom: boolean;
  readonly #hidesAddress: boolean;
  readonly #underWay = new Set<Promise<unknown>>();
  #ownPool: Promise<Pool> | undefined;
  #closing: Promise<void> | undefined;

  constructor(options: PostgresOptions) {
    super();
    const { url, pool, query: text, timeout = "10s", probeKey } = options;
    if (!url === !pool) throw new ParameterSourceError("USAGE", "PostgresParameterSource takes either url or pool");
    if (pool) checkPool(pool);
    const target = url ? targetOf(String(url instanceof Secret ? url.reveal() : url), options) : undefined;
    const what = text ? "query" : `table ${options.table ?? "configuration"}`;
    this.name = `the Postgres ${what}${target?.address ? ` at ${target.address}` : ""}`;
    this.#hidesAddress = target !== undefined && target.address === undefined;
    this.#isCustom = Boolean(text);
    this.#statementFor = text
      ? (keys) => ({ text, values: keys.map(storable) })
      : batchStatements({ ...options, schema: options.schema ?? target?.schema });
    this.#pool = () => {
      if (pool) return pool;
      this.#ownPool ??= openPool({ ...target?.config }, Duration.parse(timeout).toMillis());
      return this.#ownPool;
    };
    this.#ask = batched((questions, signal) => this.#tracked(this.#fetch(questions, signal)), {
      maxSize: text ? 1 : 1000,
      timeout,
      probeKey,
    });
    if (!text) this.keysBeneath ??= (key) => this.#ask(BENEATH + key) as Promise<string[]>;
  }

  override getOptionalObject(key: string): Promise<unknown> {
    return this.#ask(key);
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

  async #fetch(questions: string[], signal: AbortSignal): Promise<unknown[]> {
    if (this.#closing) throw new SourceError("the source is closed");
    try {
      const rows = await query(await this.#pool(), this.#statementFor(questions), signal);
      if (this.#isCustom && rows.some((row) => row.length !== 1)) {
        throw new SourceError("the query must select exactly one column");
      }
      return answersTo(questions, rows);
    } catch (cause) {
      if (cause instanceof ParameterSourceError) throw cause;
      const failure = sourceErrorOf(cause, this.#hidesAddress);
      if (!isDataException(cause) && !lacksLike(cause)) throw failure;
      if (questions.length === 1) return [failure];
      // Where a view fails for every key, the search may outlast the deadline, which is not the cause.
      return this.#fetchInHalves(questions, signal).catch((error) => Promise.reject(signal.aborted ? failure : error));
    }
  }

  async #fetchInHalves(questions: string[], signal: AbortSignal): Promise<unknown[]> {
    this.logAction(`retrying a batch of ${questions.length} in halves, to find the key that fails it`);
    const first = await this.#fetch(questions.slice(0, questions.length / 2), signal);
    return first.concat(await this.#fetch(questions.slice(first.length), signal));
  }

  static {
    Object.defineProperty(PostgresParameterSource, "name", { value: "PostgresParameterSource" }); // outlasts a minifier
  }
}

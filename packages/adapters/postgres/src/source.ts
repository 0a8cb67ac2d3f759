import type { ConnectionOptions } from "node:tls";
import { Duration, ParameterSourceError, Secret, SourceError } from "@parameter-source/core";
import { Connection, type Question, RemoteParameterSource } from "@parameter-source/core/remote";
import type { Pool } from "pg";
import { answersTo } from "./answers.ts";
import { checkPool, openPool, type PostgresPool, query } from "./connection.ts";
import { isDataException, lacksLike, sourceErrorOf } from "./failures.ts";
import { batchStatements, type Statement, storable, type TableOptions } from "./statement.ts";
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
export class PostgresParameterSource extends RemoteParameterSource {
  readonly #connection: Connection<PostgresPool>;
  readonly #statementFor: (questions: Question[]) => Statement;
  readonly #isCustom: boolean;
  readonly #hidesAddress: boolean;

  constructor(options: PostgresOptions) {
    const { url, pool, query: text, timeout = "10s", probeKey } = options;
    if (!url === !pool) throw new ParameterSourceError("USAGE", "PostgresParameterSource takes either url or pool");
    if (pool) checkPool(pool);
    const target = url ? targetOf(String(url instanceof Secret ? url.reveal() : url), options) : undefined;
    const what = text ? "query" : `table ${options.table ?? "configuration"}`;
    const connection = new Connection<PostgresPool>({
      name: `the Postgres ${what}${target?.address ? ` at ${target.address}` : ""}`,
      client: pool,
      credentials: [url],
      open: () => openPool({ ...target?.config }, Duration.parse(timeout).toMillis()),
      close: (own) => (own as Pool).end(),
      // The pool bounds its connections, and `query` replaces a lost one.
      maxCalls: Number.POSITIVE_INFINITY,
      retry: () => undefined,
      explain: (cause) => sourceErrorOf(cause, this.#hidesAddress),
      // A pool that is ended leaves those who wait for a connection waiting.
      drains: true,
    });
    super(
      text
        ? {
            connection,
            maxBatch: 1,
            read: ([name = ""], deadline) => this.#fetch([{ name, isListing: false }], deadline),
          }
        : { connection, maxBatch: 1000, answer: (questions, deadline) => this.#fetch(questions, deadline) },
      { timeout, probeKey },
    );
    this.#connection = connection;
    this.#hidesAddress = target !== undefined && target.address === undefined;
    this.#isCustom = Boolean(text);
    this.#statementFor = text
      ? (questions) => ({ text, values: questions.map(({ name }) => storable(name)) })
      : batchStatements({ ...options, schema: options.schema ?? target?.schema });
  }

  async #fetch(questions: Question[], deadline: AbortSignal): Promise<unknown[]> {
    const rows = await this.#select(this.#statementFor(questions), deadline);
    if (rows instanceof SourceError) {
      if (questions.length === 1) return [rows];
      // Where a view fails for every key, the search may outlast the deadline, which is not the cause.
      return this.#fetchInHalves(questions, deadline).catch((error) => Promise.reject(deadline.aborted ? rows : error));
    }
    if (this.#isCustom && rows.some((row) => row.length !== 1)) {
      throw new SourceError("the query must select exactly one column");
    }
    return answersTo(questions, rows);
  }

  /** The rows, or a failure that one key alone may have caused. */
  #select(statement: Statement, deadline: AbortSignal): Promise<unknown[][] | SourceError> {
    return this.#connection.use(deadline, (pool, call) =>
      query(pool, statement, call).catch((cause: unknown) =>
        isDataException(cause) || lacksLike(cause) ? sourceErrorOf(cause, this.#hidesAddress) : Promise.reject(cause),
      ),
    );
  }

  async #fetchInHalves(questions: Question[], deadline: AbortSignal): Promise<unknown[]> {
    this.logAction(`retrying a batch of ${questions.length} in halves, to find the key that fails it`);
    const first = await this.#fetch(questions.slice(0, questions.length / 2), deadline);
    return first.concat(await this.#fetch(questions.slice(first.length), deadline));
  }

  static {
    Object.defineProperty(PostgresParameterSource, "name", { value: "PostgresParameterSource" }); // outlasts a minifier
  }
}

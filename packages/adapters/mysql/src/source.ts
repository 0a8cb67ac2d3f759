import { Duration, ParameterSourceError, Secret, SourceError } from "@parameter-source/core";
import { type Call, Connection, type Question, RemoteParameterSource } from "@parameter-source/core/remote";
import type { Pool, PoolOptions } from "mysql2/promise";
import { answersTo } from "./answers.ts";
import { isCollationError, sourceErrorOf } from "./failures.ts";
import { execute, type MySqlPool, openPool, withPromises } from "./pool.ts";
import { BATCH_SIZE, type MySqlTable, type Statement, Statements } from "./statements.ts";
import { targetOf } from "./url.ts";

/** The connection, by `url` or by `pool`, and what to read through it. */
export interface MySqlOptions extends MySqlTable {
  /** A mysql2 pool of your own. It is left open, with its settings as they were. */
  readonly pool?: MySqlPool;
  /** Like `mysql://user:password@host/database`. */
  readonly url?: string | URL | Secret<string | URL>;
  /** Passed to mysql2 with `url`. That checks the host's name only with `verifyIdentity: true`. */
  readonly ssl?: PoolOptions["ssl"];
  /** A key that must exist, or else every lookup fails: a guard against the wrong database or an empty view. */
  readonly probeKey?: string;
  /**
   * A query of one column, with one `?` for the key, to use and not the table. It is not batched and lists no keys,
   * so prefer a view as `table`.
   */
  readonly query?: string;
  /** The longest that a lookup may take, 10 seconds by default. */
  readonly timeout?: Duration | string;
}

const isAscii = ({ name }: Question): boolean => !/[\x80-\uffff]/.test(name);

/** Beyond the BMP, a column of utf8mb3 could take a character for `?` with no error. */
const isInBmp = ({ name }: Question): boolean => !/[\ud800-\udfff]/.test(name);

/**
 * Settings in a MySQL or MariaDB table. Lookups and listings of one tick are one query.
 *
 * @example await new MySqlParameterSource({ url, table: "settings" }).getInteger("db.poolSize")
 */
export class MySqlParameterSource extends RemoteParameterSource {
  readonly #connection: Connection<Pool>;
  readonly #isOwnPool: boolean;
  /** A table's statements, or a custom query. */
  readonly #statements: Statements | string;

  constructor({ url, pool, ssl, query, timeout = "10s", probeKey, ...table }: MySqlOptions) {
    if (Boolean(url) === Boolean(pool)) {
      throw new ParameterSourceError("USAGE", "give MySqlParameterSource a url or a pool, not both");
    }
    const { uri, address } = url ? targetOf(String(url instanceof Secret ? url.reveal() : url), Boolean(ssl)) : {};
    const connectTimeout = Math.min(Math.ceil(Duration.parse(timeout).toMillis()), 2 ** 31 - 1);
    const connection = new Connection<Pool>({
      name: `the MySQL ${query ? "query" : `table ${table.table ?? "configuration"}`}${address ? ` at ${address}` : ""}`,
      client: pool ? withPromises(pool as object) : undefined,
      credentials: [url],
      open: () => openPool({ uri, ssl, connectTimeout }),
      close: (own) => own.end(),
      // The pool bounds its connections, and `execute` replaces a lost one.
      maxCalls: Number.POSITIVE_INFINITY,
      retry: () => undefined,
      explain: (cause) => sourceErrorOf(cause, Boolean(uri && !address)),
      drains: true,
    });
    super(
      query
        ? { connection, maxBatch: 1, read: ([name = ""], signal) => this.#fetch([{ name, isListing: false }], signal) }
        : { connection, maxBatch: BATCH_SIZE, answer: (questions, signal) => this.#fetch(questions, signal) },
      { timeout, probeKey },
    );
    this.#connection = connection;
    this.#isOwnPool = !pool;
    this.#statements = query || new Statements(table);
  }

  /** Asks in one statement, as far as the column's character set and collation allow. */
  async #fetch(questions: Question[], signal: AbortSignal): Promise<unknown[]> {
    const statements = this.#statements;
    if (questions.length < 2 || typeof statements === "string") return this.#fetchApart(questions, signal);
    const areAscii = questions.every(isAscii);
    if (!areAscii && !questions.every(isInBmp)) return this.#fetchApart(questions, signal, isInBmp);
    const answers = await this.#connection.use(signal, (pool, call) =>
      this.#select(pool, statements.together(questions, areAscii), questions, call).catch((error: unknown) =>
        isCollationError(error) ? undefined : Promise.reject(error),
      ),
    );
    return answers ?? this.#fetchApart(questions, signal, areAscii ? undefined : isAscii);
  }

  /** Gives a statement of its own to each question but those that may share one. */
  async #fetchApart(questions: Question[], signal: AbortSignal, mayShare?: typeof isAscii): Promise<unknown[]> {
    const shared = mayShare ? await this.#fetch(questions.filter(mayShare), signal) : [];
    const answers: unknown[] = [];
    for (const question of questions) {
      answers.push(mayShare?.(question) ? shared.shift() : await this.#askAlone(question, signal));
    }
    return answers;
  }

  async #askAlone(question: Question, signal: AbortSignal): Promise<unknown> {
    // A lone surrogate is in no character set, and would be sent as U+FFFD.
    if (/\p{Surrogate}/u.test(question.name)) return question.isListing ? [] : undefined;
    const statements = this.#statements;
    const statement =
      typeof statements === "string" ? { sql: statements, values: [question.name] } : statements.alone(question);
    return this.#connection
      .use(signal, (pool, call) => this.#select(pool, statement, [question], call))
      .then(
        ([answer]) => answer,
        (error: unknown) => error,
      );
  }

  async #select(pool: Pool, statement: Statement, questions: Question[], call: Call): Promise<unknown[]> {
    const [rows, columns] = await execute(pool, this.#isOwnPool, statement, call);
    if (typeof this.#statements === "string" && columns?.length !== 1) {
      throw new SourceError("the query must select exactly one column");
    }
    // The driver's array outlives minor collections, each of which would copy the rows that it holds.
    return answersTo(questions, [rows.splice(0), columns]);
  }

  static {
    Object.defineProperty(MySqlParameterSource, "name", { value: "MySqlParameterSource" }); // outlasts a minifier
  }
}

import {
  AsyncParameterSource,
  batched,
  Duration,
  ParameterSourceError,
  Secret,
  SourceError,
} from "@parameter-source/core";
import type { PoolOptions } from "mysql2/promise";
import { answersTo } from "./answers.ts";
import { Database, type MySqlPool } from "./database.ts";
import { isCollationError, sourceErrorOf } from "./failures.ts";
import { BATCH_SIZE, type MySqlTable, type Question, type Statement, Statements } from "./statements.ts";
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

/** Before a key in a batch, it asks for the keys beneath. It is random so that no key starts with it. */
const LIST = `${Math.random()} beneath `;

function questionOf(text: string): Question {
  const isListing = text.startsWith(LIST);
  return { key: isListing ? text.slice(LIST.length) : text, isListing };
}

const isAscii = ({ key }: Question): boolean => !/[\x80-\uffff]/.test(key);

/** Beyond the BMP, a column of utf8mb3 could take a character for `?` with no error. */
const isInBmp = ({ key }: Question): boolean => !/[\ud800-\udfff]/.test(key);

/**
 * Settings in a MySQL or MariaDB table. Lookups and listings of one tick are one query.
 *
 * @example await new MySqlParameterSource({ url, table: "settings" }).getInteger("db.poolSize")
 */
export class MySqlParameterSource extends AsyncParameterSource {
  override readonly name: string;
  /** The table's keys that start with `key.` or `key[`, or all of them for `""`. It is not there with `query`. */
  declare readonly keysBeneath?: (key: string) => Promise<string[]>;
  readonly #database: Database;
  /** A table's statements, or a custom query. */
  readonly #statements: Statements | string;
  readonly #hidesAddress: boolean;
  readonly #ask: (text: string) => Promise<unknown>;

  constructor({ url, pool, ssl, query, timeout = "10s", probeKey, ...table }: MySqlOptions) {
    super();
    if (Boolean(url) === Boolean(pool)) {
      throw new ParameterSourceError("USAGE", "give MySqlParameterSource a url or a pool, not both");
    }
    const { uri, address } = url ? targetOf(String(url instanceof Secret ? url.reveal() : url), Boolean(ssl)) : {};
    this.name = `the MySQL ${query ? "query" : `table ${table.table ?? "configuration"}`}${address ? ` at ${address}` : ""}`;
    this.#hidesAddress = Boolean(uri && !address);
    this.#database = new Database(pool, {
      uri,
      ssl,
      connectTimeout: Math.min(Math.ceil(Duration.parse(timeout).toMillis()), 2 ** 31 - 1),
    });
    this.#statements = query || new Statements(table);
    this.#ask = batched((texts, signal) => this.#fetch(texts.map(questionOf), signal), {
      maxSize: query ? 1 : BATCH_SIZE,
      timeout,
      probeKey,
    });
    if (!query) this.keysBeneath ??= (key) => this.#ask(LIST + key) as Promise<string[]>;
  }

  override getOptionalObject(key: string): Promise<unknown> {
    return this.#ask(key);
  }

  /** Ends the connections that it opened. */
  override close(): Promise<void> {
    return this.#database.close();
  }

  /** Asks in one statement, as far as the column's character set and collation allow. */
  async #fetch(questions: Question[], signal: AbortSignal): Promise<unknown[]> {
    const statements = this.#statements;
    if (questions.length < 2 || typeof statements === "string") return this.#fetchApart(questions, signal);
    const areAscii = questions.every(isAscii);
    if (!areAscii && !questions.every(isInBmp)) return this.#fetchApart(questions, signal, isInBmp);
    try {
      return await this.#select(statements.together(questions, areAscii), questions, signal);
    } catch (error) {
      if (!isCollationError(error)) throw error;
      return this.#fetchApart(questions, signal, areAscii ? undefined : isAscii);
    }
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
    if (/\p{Surrogate}/u.test(question.key)) return question.isListing ? [] : undefined;
    const statements = this.#statements;
    const statement =
      typeof statements === "string" ? { sql: statements, values: [question.key] } : statements.alone(question);
    return this.#select(statement, [question], signal).then(
      ([answer]) => answer,
      (error: unknown) => error,
    );
  }

  async #select(statement: Statement, questions: Question[], signal: AbortSignal): Promise<unknown[]> {
    const [rows, columns] = await this.#database.execute(statement, signal).catch((cause: unknown) => {
      throw sourceErrorOf(cause, this.#hidesAddress);
    });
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

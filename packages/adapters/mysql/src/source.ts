import {
  AsyncParameterSource,
  batched,
  Duration,
  ParameterSourceError,
  Secret,
  SourceError,
} from "@parameter-source/core";
import type { PoolOptions } from "mysql2/promise";
import { Database, type MySqlPool } from "./database.ts";
import { BATCH_SIZE, type MySqlTable, statementsFor } from "./statements.ts";
import { isTextColumn, textOf } from "./values.ts";

/** The connection, by `url` or by `pool`, and what to read through it. */
export interface MySqlOptions extends MySqlTable {
  /** A pool of your own. It is left open, with its settings as they were. */
  readonly pool?: MySqlPool;
  /** Like `mysql://user:password@host/database`. */
  readonly url?: string | URL | Secret<string | URL>;
  /** Passed to mysql2 with `url`. That checks the host's name only with `verifyIdentity: true`. */
  readonly ssl?: PoolOptions["ssl"];
  /** A key that must exist, or else every lookup fails: a guard against the wrong database or an empty view. */
  readonly probeKey?: string;
  /** A query of one column, with one `?` for the key, to use and not the table. It is not batched. */
  readonly query?: string;
  /** The longest that a lookup may take, 10 seconds by default. */
  readonly timeout?: Duration | string;
}

/** The server's messages about character sets and bad data, which can quote a stored value. */
const QUOTES_DATA = /^(22|23)/;

function placeOf(uri: string): string {
  const url = URL.canParse(uri) ? new URL(uri) : undefined;
  if (/[?&]ssl-?mode=/i.test(uri)) {
    throw new ParameterSourceError("USAGE", "mysql2 ignores ssl-mode in a URL: give the ssl option");
  }
  // Where a password holds a raw `/`, `?` or `#`, a part of it would pass for the host.
  if (url?.host && !(url.pathname + url.search + url.hash).includes("@")) return ` at ${url.host}${url.pathname}`;
  throw new ParameterSourceError(
    "USAGE",
    "write url as mysql://user:password@host/database, and percent-encode the password",
  );
}

function asciiOrNull(key: string | undefined): string | null {
  return key === undefined || /[\x80-\uffff]/.test(key) ? null : key;
}

/** A few collations cannot be compared with the batch's keys at all, and then each key goes alone. */
function unlessCollation(error: SourceError): undefined {
  if ((error.cause as NodeJS.ErrnoException | undefined)?.code !== "ER_CANT_AGGREGATE_2COLLATIONS") throw error;
}

/**
 * Settings in a MySQL or MariaDB table. Lookups of one tick are one query.
 *
 * @example await new MySqlParameterSource({ url, table: "settings" }).getInteger("db.poolSize")
 */
export class MySqlParameterSource extends AsyncParameterSource {
  override readonly name: string;
  readonly #database: Database;
  readonly #statements: { readonly one: string; readonly many?: string };
  readonly #lookUp: (key: string) => Promise<unknown>;

  constructor({ url, pool, ssl, query, timeout = "10s", probeKey, ...table }: MySqlOptions) {
    super();
    if (Boolean(url) === Boolean(pool)) {
      throw new ParameterSourceError("USAGE", "give MySqlParameterSource a url or a pool, not both");
    }
    const uri = url && String(url instanceof Secret ? url.reveal() : url);
    this.name = `the MySQL ${query ? "query" : `table ${table.table ?? "configuration"}`}${uri ? placeOf(uri) : ""}`;
    this.#database = new Database(pool, {
      uri,
      ssl,
      connectTimeout: Math.min(Math.ceil(Duration.parse(timeout).toMillis()), 2 ** 31 - 1),
    });
    this.#statements = query ? { one: query } : statementsFor(table);
    this.#lookUp = batched((keys, signal) => this.#fetch(keys, signal), {
      maxSize: query ? 1 : BATCH_SIZE,
      timeout,
      probeKey,
    });
  }

  override getOptionalObject(key: string): Promise<unknown> {
    return this.#lookUp(key);
  }

  /** Ends the connections that it opened. */
  override close(): Promise<void> {
    return this.#database.close();
  }

  /** A key that is not ASCII goes alone, since it fails the statement if the column's character set lacks it. */
  async #fetch(keys: string[], signal: AbortSignal): Promise<unknown[]> {
    const { one, many } = this.#statements;
    const shared = Array.from({ length: BATCH_SIZE }, (_, index) => asciiOrNull(keys[index]));
    const values =
      many && shared.filter((key) => key !== null).length > 1
        ? await this.#select(many, shared, signal).catch(unlessCollation)
        : undefined;
    const answers = keys.map((_, index) => values?.[index]);
    for (const [index, key] of keys.entries()) {
      // A lone surrogate is in no character set, and would be sent as U+FFFD.
      if ((values && shared[index] !== null) || /\p{Surrogate}/u.test(key)) continue;
      [answers[index]] = await this.#select(one, [key], signal).catch((error: unknown) => [error]);
    }
    return answers;
  }

  async #select(sql: string, keys: (string | null)[], signal: AbortSignal): Promise<unknown[]> {
    const [rows, [valueColumn, ...more] = []] = await this.#database
      .execute(sql, keys, signal)
      .catch((cause: Error & { code?: string; sqlState?: string }) => {
        if (QUOTES_DATA.test(cause.sqlState ?? "")) {
          throw new SourceError(`the server refused the key or its value (${cause.code})`);
        }
        throw cause instanceof SourceError ? cause : new SourceError(cause.message || String(cause.code), { cause });
      });
    if (!valueColumn || (!this.#statements.many && more.length > 0)) {
      throw new SourceError("the query must select exactly one column");
    }
    if (more[1] && !isTextColumn(more[1])) {
      throw new SourceError("the key column is not text: cast it in a view or a query");
    }
    const values: unknown[] = [];
    for (const [value, asked = 0, , unixTime] of rows) {
      const index = Number(asked);
      values[index] =
        index in values ? new SourceError("more than one row has this key") : textOf(value, valueColumn, unixTime);
    }
    return values;
  }
}

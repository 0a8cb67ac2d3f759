import { ParameterSourceError } from "@parameter-source/core";
import type { Question } from "@parameter-source/core/remote";

/** Where the settings are. */
export interface MySqlTable {
  /** The database that holds the table, if not the connection's own. */
  readonly schema?: string;
  /** Defaults to `configuration`. */
  readonly table?: string;
  /** Defaults to `key`. It must be a text or `VARBINARY` column. */
  readonly keyColumn?: string;
  /** Defaults to `value`. */
  readonly valueColumn?: string;
}

export interface Statement {
  readonly sql: string;
  readonly values: (string | null)[];
}

export const BATCH_SIZE = 1024;

// It overrides the server's `sql_select_limit`, which would drop rows with no error.
const LIMIT = "limit 4294967295";

function identifier(name: string): string {
  if (!/^[^\0]+$/.test(name)) throw new ParameterSourceError("USAGE", "a MySQL identifier cannot be empty or hold NUL");
  return `\`${name.replaceAll("`", "``")}\``;
}

function padded(items: Statement["values"], length: number, filler: string | null): Statement["values"] {
  return items.concat(new Array(length - items.length).fill(filler));
}

/** `!` escapes alike in every SQL mode, and a backslash does not. */
function patternsBeneath(key: string): string[] {
  const literal = key.replace(/[!%_]/g, "!$&");
  return key ? [`${literal}%`, `${literal}.%`, `${literal}[%`] : ["%", "%", "%"];
}

/**
 * The statements for one table. A row answers the lookup whose index is `n`, or the listing whose index is `-1 - n`.
 * It is a value, `n`, the value's key, the instant of a TIMESTAMP, and a listed key. Sizes are rounded up to a few,
 * since the server keeps every text that is prepared.
 */
export class Statements {
  readonly #table: string;
  readonly #key: string;
  readonly #value: string;
  readonly #texts = new Map<string, string>();

  constructor({ schema, table = "configuration", keyColumn = "key", valueColumn = "value" }: MySqlTable) {
    this.#table = `${[schema ?? [], table].flat().map(identifier).join(".")} t`;
    this.#key = `t.${identifier(keyColumn)}`;
    this.#value = `t.${identifier(valueColumn)}`;
  }

  alone({ name: key, isListing }: Question): Statement {
    const from = `from ${this.#table} where`;
    if (!isListing) return { sql: `select ${this.#columns("0")} ${from} ${this.#key} = ? ${LIMIT}`, values: [key] };
    const sql = `select null, -1, ${this.#key}, null, ${this.#key} ${from} ${this.#isBeneath()} ${LIMIT}`;
    return { sql, values: patternsBeneath(key) };
  }

  together(questions: Question[], isAscii: boolean): Statement {
    const keys: string[] = [];
    const parents: string[] = [];
    for (const { name, isListing } of questions) (isListing ? parents : keys).push(name);
    const side = keys.length > 256 ? 32 : 16;
    const listings = parents.length && 4 ** Math.ceil(Math.log2(parents.length) / 2);
    const shape = [side, listings, isAscii].join();
    const sql = this.#texts.get(shape) ?? this.#textOf(side, listings, isAscii);
    this.#texts.set(shape, sql);
    // A spare listing gets empty patterns, since for null ones the server would read the whole table.
    const patterns = padded(parents.flatMap(patternsBeneath), listings * 3, "");
    return { sql, values: patterns.concat(padded(keys, side ** 2, null)) };
  }

  /** The server pairs keys with rows, by the column's collation. ASCII is the one character set that every other takes. */
  #textOf(side: number, listings: number, isAscii: boolean): string {
    const digits = `(${Array.from({ length: side }, (_, digit) => `select ${digit} n`).join(" union all ")})`;
    const [slots, slot] = [`${digits} hi straight_join ${digits} lo`, `hi.n * ${side} + lo.n`];
    const isAskedBy = (n: string): string => {
      const asked = `elt(${n} + 1${", ?".repeat(side ** 2)})`;
      return `${this.#key} = ${isAscii ? `convert(${asked} using ascii)` : asked}`;
    };
    if (listings === 0) {
      return `select ${this.#columns(slot)} from ${slots} straight_join ${this.#table} on ${isAskedBy(slot)} ${LIMIT}`;
    }
    const selects = Array.from(
      { length: listings },
      (_, index) => `select ${-1 - index}, concat(${this.#key}) from ${this.#table} where ${this.#isBeneath()}`,
    );
    // Values are joined outside the union, which would change their type.
    return `select ${this.#columns("q.n")}, q.listed
      from (select ${slot} n, null listed from ${slots} union all ${selects.join(" union all ")}) q
      left join ${this.#table} on ${isAskedBy("q.n")} where q.n < 0 or ${this.#key} is not null ${LIMIT}`;
  }

  /** `n` is made a double, since the driver reads a BIGINT by way of text. */
  #columns(n: string): string {
    const value = this.#value;
    const instant = `if(charset(${value}) = _binary'binary', unix_timestamp(${value}), null)`;
    return `${value}, ${n} + 0e0, ${this.#key}, ${instant}`;
  }

  /** An index drops `db.😀` from `like 'db.%'`. So it narrows to `db%` only, and `concat` hides the rest from it. */
  #isBeneath(): string {
    const matches = `concat(${this.#key}) like ? escape '!'`;
    return `${this.#key} like ? escape '!' and (${matches} or ${matches}) and ${this.#value} is not null`;
  }
}

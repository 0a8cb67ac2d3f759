import { ParameterSourceError } from "@parameter-source/core";

/** Where the settings are. */
export interface MySqlTable {
  /** The database that holds the table, if not the connection's own. */
  readonly schema?: string;
  /** Defaults to `configuration`. */
  readonly table?: string;
  /** Defaults to `key`. It must be a text or binary column. */
  readonly keyColumn?: string;
  /** Defaults to `value`. */
  readonly valueColumn?: string;
}

export const BATCH_SIZE = 256;

function identifier(name: string): string {
  if (!/^[^\0]+$/.test(name)) throw new ParameterSourceError("USAGE", "a MySQL identifier cannot be empty or hold NUL");
  return `\`${name.replaceAll("`", "``")}\``;
}

/**
 * Each row is a value, the index of the key that it answers, the key column's type, and the instant of a TIMESTAMP.
 * There are only two texts, since the server keeps every one that is prepared.
 */
export function statementsFor(options: MySqlTable): { readonly one: string; readonly many: string } {
  const table = [options.schema ?? [], options.table ?? "configuration"].flat().map(identifier).join(".");
  const [key, value] = [options.keyColumn ?? "key", options.valueColumn ?? "value"].map(
    (name) => `t.${identifier(name)}`,
  );
  const select = (index: string): string =>
    `select ${value}, ${index}, if(0, ${key}, null), if(charset(${value}) = 'binary', unix_timestamp(${value}), null)`;
  const digits = `(${Array.from({ length: 16 }, (_, digit) => `select ${digit} n`).join(" union all ")})`;
  // The server pairs keys with rows, by the column's collation. ASCII is the one character set that every other takes.
  const asked = `convert(elt(hi.n * 16 + lo.n + 1${", ?".repeat(BATCH_SIZE)}) using ascii)`;
  // It overrides the server's `sql_select_limit`, which would drop rows with no error.
  const limit = "limit 4294967295";
  return {
    one: `${select("0")} from ${table} t where ${key} = ? ${limit}`,
    many: `${select("hi.n * 16 + lo.n")} from ${digits} hi straight_join ${digits} lo straight_join ${table} t on ${key} = ${asked} ${limit}`,
  };
}

import { ParameterSourceError } from "@parameter-source/core";

/** Where the settings are. Names are exact: a table that was created without quotes is in lower case. */
export interface TableOptions {
  /** `configuration` by default. */
  readonly table?: string;
  /** By default the connection's `search_path` decides. */
  readonly schema?: string;
  /** `key` by default. */
  readonly keyColumn?: string;
  /** `value` by default. */
  readonly valueColumn?: string;
}

function quoted(name: string): string {
  if (name && !name.includes("\0")) return `"${name.replaceAll('"', '""')}"`;
  throw new ParameterSourceError("USAGE", "Postgres has no names that are empty or hold NUL");
}

/** Gives each value with the position of its key in the array `$1`, so the server says which keys are equal. */
export function batchStatement({
  table = "configuration",
  schema,
  keyColumn = "key",
  valueColumn = "value",
}: TableOptions): string {
  const relation = (schema === undefined ? "" : `${quoted(schema)}.`) + quoted(table);
  const key = `stored.${quoted(keyColumn)}`;
  // The unused first part gives `$1` the key column's type. A cast to text[] would make citext mind case.
  return `with "typing $1" as (select from ${relation} stored where ${key} = any($1))
    select stored.${quoted(valueColumn)}, asked.position
    from ${relation} stored join unnest($1) with ordinality asked(key, position) on ${key} = asked.key`;
}

/** Text in Postgres has no NUL, and the driver would send a lone surrogate as U+FFFD, which is another key. */
export function canBeStored(key: string): boolean {
  return !/[\0\ud800-\udfff]/u.test(key);
}

import { ParameterSourceError } from "@parameter-source/core";
import type { Question } from "@parameter-source/core/remote";

/** Where the settings are. Names are exact: a table that was created without quotes is in lower case. */
export interface TableOptions {
  /** `configuration` by default. */
  readonly table?: string;
  /** By default the URL's `?schema=`, or else the connection's `search_path`, decides. */
  readonly schema?: string;
  /** `key` by default. */
  readonly keyColumn?: string;
  /** `value` by default. */
  readonly valueColumn?: string;
}

export interface Statement {
  readonly text: string;
  readonly values: unknown[];
}

function quoted(name: string): string {
  if (name && !name.includes("\0")) return `"${name.replaceAll('"', '""')}"`;
  throw new ParameterSourceError("USAGE", "Postgres has no names that are empty or hold NUL");
}

/** Text in Postgres has no NUL, and the driver would send a lone surrogate as U+FFFD, which is another key. */
export function storable(text: string): string | null {
  return /[\0\ud800-\udfff]/u.test(text) ? null : text;
}

function patternsBeneath(parent: string): (string | null)[] {
  const literal = parent.replace(/[\\%_]/g, "\\$&");
  return [".", "["].map((separator) => storable(parent ? `${literal}${separator}%` : "%"));
}

/**
 * Each row has the position of the question that it answers, so the server says which keys are equal. A lookup's row
 * is its value and that position. A listing's rows are null, the position, and a key.
 */
export function batchStatements({
  table = "configuration",
  schema,
  keyColumn = "key",
  valueColumn = "value",
}: TableOptions): (questions: Question[]) => Statement {
  const stored = `${schema === undefined ? "" : `${quoted(schema)}.`}${quoted(table)} stored`;
  const [key, value] = [keyColumn, valueColumn].map((column) => `stored.${quoted(column)}`);
  // The unused first part gives `$1` the key column's type. A cast to text[] would make citext mind case.
  const select = `with "typing $1" as (select from ${stored} where ${key} = any($1)) select ${value}, asked.position`;
  const from = `from ${stored} join unnest($1) with ordinality asked(key, position) on ${key} = asked.key`;
  const lookups = `${select} ${from}`;
  // Of any type, only JSON null is written so in JSON. Text has its quotes.
  const isSet = `${value} is not null and to_json(${value})::text !~ '^[[:space:]]*null'`;
  return (questions) => {
    const keys = questions.map(({ name, isListing }) => (isListing ? null : storable(name)));
    const values: unknown[] = [keys];
    if (!questions.some(({ isListing }) => isListing)) return { text: lookups, values };
    const listings = questions.flatMap(({ name, isListing }, index) => {
      if (!isListing) return [];
      // Patterns that are parameters of their own can use an index. Their escape is the default, a backslash.
      const matches = patternsBeneath(name).map((pattern) => `${key} like $${values.push(pattern)}`);
      return `select null, ${index + 1}, ${key} from ${stored} where (${matches.join(" or ")}) and ${isSet}`;
    });
    return { text: [`${select}, null ${from}`, ...listings].join(" union all "), values };
  };
}

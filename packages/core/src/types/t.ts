import { classOf, instanceOf } from "./classes.ts";
import { list, map, record, set } from "./collections.ts";
import { custom, schema } from "./custom.ts";
import { date } from "./date.ts";
import { enumOf } from "./enum.ts";
import { json } from "./json.ts";
import { hostAndPort, path, uri, url } from "./locations.ts";
import { bigint, byte, decimal, float, int32, integer, long, number, port, short } from "./numbers.ts";
import { byteSize, duration } from "./quantities.ts";
import { boolean, char, obfuscatedString, string } from "./strings.ts";

/**
 * The types that a value can be read as, for `source.get` and `source.load`.
 *
 * @example source.load({ port: t.port().default(8080), timeout: t.duration() })
 */
export const t = {
  string,
  char,
  boolean,
  integer,
  byte,
  short,
  int32,
  port,
  long,
  bigint,
  number,
  float,
  decimal,
  duration,
  byteSize,
  hostAndPort,
  url,
  uri,
  path,
  enum: enumOf,
  date,
  list,
  set,
  map,
  record,
  json,
  obfuscatedString,
  classOf,
  instanceOf,
  schema,
  custom,
} as const;

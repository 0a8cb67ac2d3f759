import { updated } from "../compat/older-types.ts";
import { literal } from "../types/alternatives.ts";
import { classOf, instanceOf } from "../types/classes.ts";
import { custom, schema } from "../types/custom.ts";
import { date } from "../types/date.ts";
import { enumOf } from "../types/enum.ts";
import { json } from "../types/json.ts";
import { hostAndPort, path, uri, url } from "../types/locations.ts";
import { bigint, byte, decimal, float, int32, integer, long, number, port, short } from "../types/numbers.ts";
import { byteSize, duration } from "../types/quantities.ts";
import { boolean, char, obfuscatedString, string } from "../types/strings.ts";
import { updateTypesWith } from "../types/type.ts";
import { data } from "./data.ts";
import { group } from "./group.ts";
import { list, set } from "./list.ts";
import { map, record } from "./map.ts";
import { union } from "./union.ts";
import { variant } from "./variant.ts";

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
  group,
  variant,
  union,
  literal,
  json,
  data,
  obfuscatedString,
  classOf,
  instanceOf,
  schema,
  custom,
} as const;

updateTypesWith((older) => updated(older, t));

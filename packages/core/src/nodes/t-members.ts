// The members of `t`.

export { literal } from "../types/alternatives.ts";
export { classOf, instanceOf } from "../types/classes.ts";
export { custom, schema } from "../types/custom.ts";
export { date } from "../types/date.ts";
export { enumOf as enum } from "../types/enum.ts";
export { json } from "../types/json.ts";
export { hostAndPort, path, uri, url } from "../types/locations.ts";
export { bigint, byte, decimal, float, int32, integer, long, number, port, short } from "../types/numbers.ts";
export { byteSize, duration } from "../types/quantities.ts";
export { boolean, char, obfuscatedString, string } from "../types/strings.ts";
export { data } from "./data.ts";
export { group } from "./group.ts";
export { list, set } from "./list.ts";
export { map, record } from "./map.ts";
export { union } from "./union.ts";
export { variant } from "./variant.ts";

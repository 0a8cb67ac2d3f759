export { type RedisOptions, RedisParameterSource } from "./source.ts";

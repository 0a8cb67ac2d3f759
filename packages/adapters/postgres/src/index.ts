export { type PostgresOptions, PostgresParameterSource } from "./source.ts";

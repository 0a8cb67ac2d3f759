export type { PostgresPool } from "./connection.ts";
export { type PostgresOptions, PostgresParameterSource } from "./source.ts";

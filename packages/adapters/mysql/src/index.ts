export { type MySqlOptions, MySqlParameterSource } from "./source.ts";

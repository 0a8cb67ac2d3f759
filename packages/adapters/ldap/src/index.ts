export type { LdapLayout } from "./layout.ts";
export { type LdapOptions, LdapParameterSource } from "./source.ts";

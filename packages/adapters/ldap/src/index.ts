export type { LdapLayout, LdapPlace } from "./layout.ts";
export { type LdapOptions, LdapParameterSource } from "./source.ts";

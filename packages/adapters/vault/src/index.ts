export type { VaultOptions } from "./options.ts";
export { VaultParameterSource } from "./source.ts";

export { type AzureKeyVaultOptions, AzureKeyVaultParameterSource } from "./source.ts";

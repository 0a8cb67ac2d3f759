export { type GoogleSecretManagerOptions, GoogleSecretManagerParameterSource } from "./source.ts";

export { type SecretsManagerOptions, SecretsManagerParameterSource } from "./source.ts";

export { type Call, Connection, type ConnectionOptions } from "./connection.ts";
export { type SecretStore, type SecretsOptions, SecretsParameterSource } from "./secrets.ts";
export { RemoteParameterSource } from "./source.ts";
export type { Question, RemoteOptions, RemoteStore } from "./store.ts";

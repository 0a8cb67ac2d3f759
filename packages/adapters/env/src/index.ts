export type { EnvFileOptions, EnvNaming, EnvOptions } from "./options.ts";
export { EnvParameterSource } from "./source.ts";

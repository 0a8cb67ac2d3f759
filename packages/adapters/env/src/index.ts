export { type EnvFileOptions, type EnvOptions, EnvParameterSource } from "./source.ts";

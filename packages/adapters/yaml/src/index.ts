export { type YamlOptions, YamlParameterSource } from "./source.ts";

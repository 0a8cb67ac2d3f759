export { type SsmOptions, SsmParameterSource } from "./source.ts";

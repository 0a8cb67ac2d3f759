export { type ArgsOptions, ArgsParameterSource } from "./source.ts";

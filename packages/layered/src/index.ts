export type { ArgsOptions } from "../../adapters/args/src/source.ts";
export { layered } from "./layered.ts";
export type { FileFormat, LayeredOptions } from "./options.ts";

export type { ArgsOptions } from "@parameter-source/args";
export { layered } from "./layered.ts";
export type { FileFormat, LayeredOptions } from "./options.ts";

export { type DirectoryOptions, DirectoryParameterSource } from "./source.ts";

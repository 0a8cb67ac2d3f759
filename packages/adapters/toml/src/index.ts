export { TomlParameterSource } from "./source.ts";

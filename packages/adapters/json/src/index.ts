export { JsonParameterSource } from "./source.ts";

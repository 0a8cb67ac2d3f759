export { type PropertiesOptions, PropertiesParameterSource } from "./source.ts";

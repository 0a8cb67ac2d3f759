export { type PreferencesOptions, PreferencesParameterSource } from "./source.ts";

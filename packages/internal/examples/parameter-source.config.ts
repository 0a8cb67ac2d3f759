export { schema, source } from "./src/settings.ts";

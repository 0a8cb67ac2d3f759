import { LoadError } from "@parameter-source/core";
import { schema, source } from "./settings.ts";

try {
  console.log(source.load(schema));
  console.log(`\n${source.explain(schema)}`);
} catch (error) {
  if (!(error instanceof LoadError)) throw error;
  console.error(String(error));
  process.exitCode = 1;
}

import { inspect } from "node:util";
import { LoadError } from "@parameter-source/core";
import { schema, source } from "./settings.ts";

try {
  console.log(inspect(source.load(schema, { strict: true }), { depth: null }));
  console.log(`\n${source.explain(schema)}`);
} catch (error) {
  if (!(error instanceof LoadError)) throw error;
  console.error(String(error));
  process.exitCode = 1;
}

import type { Warning } from "@parameter-source/core";
import { EXIT } from "./exit.ts";
import { type Project, requireSchema } from "./project.ts";
import { reportError, showWarnings, withWarnings } from "./report.ts";
import { printJson, show } from "./terminal.ts";

interface CheckOptions {
  readonly strict?: true | "warn";
  readonly json?: boolean;
}

export async function check(project: Project, { strict, json }: CheckOptions): Promise<number> {
  const schema = requireSchema(project, "check");
  const warnings: Warning[] = [];
  try {
    await project.source.load(schema, { strict, onWarning: (warning) => warnings.push(warning) });
  } catch (error) {
    return reportError(error, json, warnings);
  }
  if (json) printJson(withWarnings({ ok: true, errors: [] }, warnings));
  else {
    const count = project.source.describe(schema).length;
    showWarnings(warnings);
    show(
      process.stdout,
      `The configuration is valid: ${count} ${count === 1 ? "key" : "keys"} checked.`,
      () => "green",
    );
  }
  return EXIT.ok;
}

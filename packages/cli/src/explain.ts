import type { KeyExplanation } from "@parameter-source/core";
import { EXIT } from "./exit.ts";
import { type Project, requireSchema } from "./project.ts";
import { showWarnings, withWarnings } from "./report.ts";
import { printJson, type Style, show } from "./terminal.ts";

function styleOf(line: string, index: number): Style | undefined {
  if (index === 0) return "bold";
  return line.startsWith("  ! ") ? "red" : line.startsWith("  shadows ") ? "dim" : undefined;
}

export function exitCodeFor(entries: readonly KeyExplanation[]): number {
  if (entries.some(({ status }) => status === "unreadable")) return EXIT.unreadableSource;
  return entries.some(({ problem }) => problem) ? EXIT.badConfiguration : EXIT.ok;
}

export async function explain(
  project: Project,
  key: string | undefined,
  { json }: { json?: boolean },
): Promise<number> {
  const { source, schema, isQuickLook } = project;
  const subject = key ?? (isQuickLook ? schema : requireSchema(project, "explain with no key"));
  const explanation = await source.explain(subject, schema);
  const { entries, warnings } = explanation;
  if (subject === undefined && entries.length === 0 && warnings.length === 0) {
    show(process.stderr, "No keys are listed. For the environment, name one: explain --env db.url");
  }
  if (json) printJson(withWarnings({ entries }, warnings));
  else {
    // A blank line ends the table, and the warnings that follow it belong on standard error.
    const [table = ""] = String(explanation).split("\n\n", 1);
    show(process.stdout, table, styleOf);
    showWarnings(warnings);
  }
  return exitCodeFor(entries);
}

import { type KeyExplanation, LoadError, type Schema, t } from "@parameter-source/core";
import { EXIT } from "./exit.ts";
import { type Project, requireSchema } from "./project.ts";
import { printJson, type Style, show } from "./terminal.ts";

function styleOf(line: string, index: number): Style | undefined {
  if (index === 0) return "bold";
  return line.startsWith("  ! ") ? "red" : line.startsWith("  shadows ") ? "dim" : undefined;
}

export function exitCodeFor(entries: readonly KeyExplanation[]): number {
  if (entries.some(({ status }) => status === "unreadable")) return EXIT.unreadableSource;
  return entries.some(({ problem }) => problem) ? EXIT.badConfiguration : EXIT.ok;
}

/** Every key of the files. A strict load of nothing names them all, but for stray lines of a pasted secret. */
async function listedSchema({ source }: Project): Promise<Schema> {
  try {
    await source.load({}, { strict: true });
    show(process.stderr, "No keys are listed. For the environment, name one: explain --env db.url");
    return {};
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    for (const { key, message } of error.errors) if (key === undefined) show(process.stderr, message);
    return Object.fromEntries(error.errors.flatMap(({ key }) => (key === undefined ? [] : [[key, t.string()]])));
  }
}

export async function explain(
  project: Project,
  key: string | undefined,
  { json }: { json?: boolean },
): Promise<number> {
  const { source, schema, isQuickLook } = project;
  const subject =
    key ?? (isQuickLook && !schema ? await listedSchema(project) : requireSchema(project, "explain with no key"));
  const explanation = await source.explain(subject, schema);
  if (json) printJson(explanation);
  else show(process.stdout, String(explanation), styleOf);
  return exitCodeFor(explanation.entries);
}

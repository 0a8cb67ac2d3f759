import { EXIT } from "./exit.ts";
import { type Project, requireSchema } from "./project.ts";
import { printJson, show } from "./terminal.ts";

export async function check(project: Project, { strict, json }: { strict?: boolean; json?: boolean }): Promise<number> {
  const schema = requireSchema(project, "check");
  await project.source.load(schema, { strict });
  const count = project.source.describe(schema).length;
  if (json) printJson({ ok: true, errors: [] });
  else
    show(
      process.stdout,
      `The configuration is valid: ${count} ${count === 1 ? "key" : "keys"} checked.`,
      () => "green",
    );
  return EXIT.ok;
}

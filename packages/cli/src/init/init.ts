import { EXIT, usageError } from "../exit.ts";
import type { Format } from "../formats.ts";
import { showWarnings } from "../report.ts";
import { printDocument, show } from "../terminal.ts";
import { findLayout } from "./find.ts";
import { layoutOf } from "./layout.ts";
import { moduleCode } from "./print.ts";
import { propose } from "./proposal.ts";
import { sourceCode } from "./source-code.ts";

export interface InitOptions {
  readonly format?: Format;
  readonly keepNames?: boolean;
}

/** Prints a module for these files, or for those that it finds if there are none. */
export async function init(paths: readonly string[], { format, keepNames = false }: InitOptions = {}): Promise<number> {
  if (format && paths.length === 0) throw usageError(`--format needs a file: init agent.conf --format ${format}`);
  const layout = await (paths.length > 0 ? layoutOf(paths, format) : findLayout());
  const { reading, schema, remarks, warnings, faults } = await propose(layout, keepNames);
  printDocument(moduleCode(sourceCode(layout, reading), schema));

  for (const remark of remarks) show(process.stderr, remark);
  showWarnings(warnings);
  if (faults.length === 0) return EXIT.ok;
  show(process.stderr, `check --strict will fail until these are fixed:\n\n${faults.join("\n")}`, (_line, index) =>
    index === 0 ? "red" : undefined,
  );
  return EXIT.badConfiguration;
}

import { LoadError, type Warning } from "@parameter-source/core";
import { chainOf } from "../adapters.ts";
import { EXIT } from "../exit.ts";
import { formatOf, openFile } from "../formats.ts";
import { showWarnings } from "../report.ts";
import { printDocument, show } from "../terminal.ts";
import { type Draft, typeOf } from "./draft.ts";
import { Guesser } from "./guess.ts";
import { moduleCode } from "./print.ts";
import { type File, readFiles } from "./read.ts";

/** Runs `check --strict` on the draft, and gives what that would report beside the keys that were withheld. */
async function faultsOf(files: readonly File[], schema: Draft, withheld: readonly string[]): Promise<string[]> {
  const warnings: Warning[] = [];
  try {
    const source = chainOf(files.map((file) => file.source));
    await source.load(typeOf(schema), { strict: true, onWarning: (warning) => warnings.push(warning) });
    return [];
  } catch (error) {
    if (!(error instanceof LoadError)) return [(error as Error).message];
    return error.errors.flatMap(({ origin, message }) =>
      withheld.includes(`${origin?.file}:${origin?.line}`) ? [] : message,
    );
  } finally {
    showWarnings(warnings);
  }
}

export async function init(paths: readonly string[]): Promise<number> {
  const files: File[] = [];
  for (const path of paths)
    files.push({ path, format: formatOf(path), source: await openFile(path, { relaxed: true }) });
  const withheld: string[] = [];
  const guesser = new Guesser();
  const schema = guesser.schemaOf(readFiles(files, (place) => withheld.push(place)));
  printDocument(moduleCode(files, schema, guesser.references.size > 0));

  const references = Array.from(guesser.references, ([{ place }, names]) => `${place} refers to ${names.join(", ")}`);
  for (const line of new Set(references.sort(new Intl.Collator("en", { numeric: true }).compare))) {
    show(process.stderr, `${line}, which is not expanded`);
  }
  const faults = [
    ...withheld.map(
      (place) => `${place} is left out, since its key may be part of a secret\n  put each value on one line`,
    ),
    ...(await faultsOf(files, schema, withheld)),
  ];
  if (faults.length === 0) return EXIT.ok;
  show(process.stderr, `check --strict will fail until these are mended:\n\n${faults.join("\n")}`, (_line, index) =>
    index === 0 ? "red" : undefined,
  );
  return EXIT.badConfiguration;
}

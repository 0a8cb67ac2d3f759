import { type ParameterSource, SourceError, type Warning } from "@parameter-source/core";
import { memberKey } from "../../../core/src/keys/path.ts";
import { type LayerFile, openFile } from "../layers.ts";
import type { FileFormat } from "../options.ts";
import type { Mapped, Variable } from "./convention.ts";
import { isMapping, parsed, sourceOfData } from "./data-in-variable.ts";

interface Entry {
  readonly path: readonly string[];
  readonly name: string;
  /** What the variable's text is parsed as. */
  readonly format?: string;
}

/** What these mapping files make of the variables. The first file wins. */
export function mappedBy(files: readonly LayerFile[], variable: Variable, formats: readonly FileFormat[]): Mapped {
  const names = new Map<string, string[]>();
  const sources: ParameterSource[] = [];
  const warnings: Warning[] = [];
  for (const file of files) {
    // The variables of `names` go before all of the sources, even those of a file that should win.
    const followsSources = sources.length > 0;
    for (const { path, name, format } of entriesOf(openFile(file, formats).getOptionalObject("") ?? {}, [], file)) {
      const key = path.reduce(memberKey, "");
      const text = variable(name);
      if (text && (format || followsSources)) {
        const shown = `the variable ${name}`;
        sources.push(sourceOfData(shown, path, format ? parsed(shown, text, format, formats) : text));
        if (format === "boolean" && !/^(true|false|0|no|off)$/.test(text)) warnings.push(readAsFalse(name));
      } else {
        // A variable that is not set goes here whatever its format, so that a missing key's error names it.
        names.set(key, [...(names.get(key) ?? []), name]);
      }
    }
  }
  return { names: Object.fromEntries(names), sources, warnings };
}

function readAsFalse(spelling: string): Warning {
  const message = `the variable ${spelling} is read as false, as node-config reads all but true\n  write true or false`;
  return { code: "AMBIGUOUS", origin: { source: "the environment", spelling }, message };
}

function entriesOf(value: unknown, path: readonly string[], file: LayerFile): Entry[] {
  if (typeof value === "string") return value ? [{ path, name: value }] : [];
  const refuse = (problem: string): never => {
    const hint = 'write it like "DB_HOST", or { "__name": "DB_PORT", "__format": "number" }';
    throw new SourceError(`${file.path}: ${path.join(".")} ${problem}\n  ${hint}`);
  };
  if (!isMapping(value)) return refuse("is not the name of a variable");
  const { __name: name, __format: format } = value;
  if (name === undefined && format === undefined) {
    return Object.entries(value).flatMap(([member, each]) => entriesOf(each, [...path, member], file));
  }
  if (name && typeof name === "string" && typeof format === "string") return [{ path, name, format }];
  return refuse("needs both __name and __format");
}

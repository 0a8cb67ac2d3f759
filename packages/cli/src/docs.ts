import type { KeyDescription } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { EXIT } from "./exit.ts";
import { type Project, requireSchema } from "./project.ts";
import { spellingIn } from "./spelling.ts";
import { inert, printDocument } from "./terminal.ts";

function variableOf(entry: KeyDescription): string {
  return spellingIn(entry, "EnvParameterSource") ?? new EnvParameterSource({ env: {} }).locate(entry.key).spelling;
}

function typeOf({ type, constraint }: KeyDescription): string {
  return [type.replace(/^Optional<(.*)>$/, "$1"), constraint].filter(Boolean).join(", ");
}

function needOf({ isRequired, isSecret }: KeyDescription): string {
  return `${isRequired ? "required" : "optional"}${isSecret ? ", secret" : ""}`;
}

function markdown(entries: readonly KeyDescription[]): string {
  const cell = (text = ""): string =>
    text.replace(/[\\`*[\]<>|&~]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replace(/\r?\n/g, "<br>");
  const rows = entries.map((entry) =>
    [
      entry.key,
      variableOf(entry),
      typeOf(entry),
      needOf(entry),
      entry.default === "" ? '""' : entry.default,
      entry.description,
    ].map(cell),
  );
  const head = ["Key", "Variable", "Type", "Need", "Default", "Description"];
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/** A required key is left to be filled in. Any other is commented out, so that it stays absent. */
function template(entries: readonly KeyDescription[], assignment: (entry: KeyDescription) => string): string {
  const blocks = entries.map((entry) => {
    const comment = [entry.description, `${typeOf(entry)} (${needOf(entry)})`].filter(Boolean).join("\n");
    return `# ${inert(comment).replaceAll("\n", "\n# ")}\n${entry.isRequired ? "" : "# "}${assignment(entry).replaceAll("\n", "\n# ")}`;
  });
  return blocks.join("\n\n");
}

function envValue(text: string): string {
  if (!/^[\s'"`]|[#\r\n]|\s$/.test(text)) return text;
  // Only double quotes have escapes, for line ends. In any others, a value runs over several lines.
  if (!/["\\]/.test(text)) return `"${text.replaceAll("\r", "\\r").replaceAll("\n", "\\n")}"`;
  const quote = text.includes("'") ? "`" : "'";
  return quote + text + quote;
}

function propertiesAssignment(entry: KeyDescription): string {
  const key = spellingIn(entry, "PropertiesParameterSource") ?? entry.key;
  return `${key.replace(/[\\ =:#!]/g, "\\$&")}=${entry.default?.replace(/\\|^ /g, "\\$&") ?? ""}`.replaceAll(
    "\n",
    "\\n",
  );
}

export const FORMATS = {
  markdown,
  env: (entries: readonly KeyDescription[]) =>
    template(entries, (entry) => `${variableOf(entry)}=${envValue(entry.default ?? "")}`),
  properties: (entries: readonly KeyDescription[]) => template(entries, propertiesAssignment),
};

export function docs(project: Project, { format }: { format: keyof typeof FORMATS }): number {
  printDocument(FORMATS[format](project.source.describe(requireSchema(project, "docs"))));
  return EXIT.ok;
}

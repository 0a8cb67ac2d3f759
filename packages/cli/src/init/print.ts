import { packageOf } from "../formats.ts";
import { type Draft, isPlainGroup } from "./draft.ts";
import type { File } from "./read.ts";

const WIDTH = 100;

function propertyName(name: string): string {
  // Any other way to write it would set the object's prototype.
  if (name === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
}

/** The notes that go on a field's line. A group's fields have lines of their own. */
function notesOf(draft: Draft): string[] {
  return [...(draft.notes ?? []), ...("parts" in draft ? draft.parts.flatMap(notesOf) : [])];
}

function objectCode(fields: ReadonlyMap<string, Draft>, indent: string, isTop = false): string {
  if (fields.size === 0) return "{}";
  const members = Array.from(fields, ([name, field]) => ({
    code: `${propertyName(name)}: ${codeOf(field, `${indent}  `)}`,
    note: notesOf(field).join("; "),
  }));
  const line = `{ ${members.map(({ code }) => code).join(", ")} }`;
  const isShort = indent.length + line.length <= WIDTH - 30 && !line.includes("\n");
  if (isShort && !isTop && !members.some(({ note }) => note)) return line;
  const lines = members.map(({ code, note }) => `${indent}  ${code},${note && ` // ${note}`}\n`);
  return `{\n${lines.join("")}${indent}}`;
}

function codeOf(draft: Draft, indent: string): string {
  const parts = "parts" in draft ? draft.parts.map((part) => codeOf(part, indent)).join(", ") : "";
  const argument =
    draft.name === "group" ? objectCode(draft.fields, indent) : draft.name === "union" ? `[${parts}]` : parts;
  if (isPlainGroup(draft)) return argument;
  const key = draft.key === undefined ? "" : `.key(${JSON.stringify(draft.key)})`;
  return `t.${draft.name}(${argument})${key}${draft.isSecret ? ".secret()" : ""}${draft.isOptional ? ".optional()" : ""}`;
}

function classOf(format: string): string {
  return `${format.charAt(0).toUpperCase()}${format.slice(1)}ParameterSource`;
}

function sourceCode({ path, format }: File): string {
  const file = JSON.stringify(path);
  if (format === "env") return `${classOf(format)}.fromFile(${file})`;
  return `new ${classOf(format)}(${file}${format === "properties" ? ", { relaxed: true }" : ""})`;
}

export function moduleCode(files: readonly File[], schema: Draft, hasReferences: boolean): string {
  const fields = schema.name === "group" ? schema.fields : new Map();
  const formats = [...new Set(files.map(({ format }) => format))].sort();
  const chain = files.map((file, index) => (index === 0 ? sourceCode(file) : `.withFallback(${sourceCode(file)})`));
  return [
    ...(fields.size > 0 ? [`import { t } from "${packageOf("core")}";`] : []),
    ...formats.map((format) => `import { ${classOf(format)} } from "${packageOf(format)}";`),
    "",
    ...(hasReferences
      ? ["// References are read as text. To expand them, add .withInterpolation() to the chain."]
      : []),
    `export const source = ${chain.join("\n  ")};`,
    "",
    `export const schema = ${objectCode(fields, "", true)};`,
  ].join("\n");
}

import { packageOf } from "../formats.ts";
import { type Draft, isPlainGroup } from "./draft.ts";
import type { SourceCode } from "./source-code.ts";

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
    note: [...new Set(notesOf(field))].join("; "),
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
  const modifiers = [
    draft.isSecret && ".secret()",
    draft.isNullable && ".nullable()",
    draft.isOptional && ".optional()",
  ];
  return `t.${draft.name}(${argument})${key}${modifiers.filter(Boolean).join("")}`;
}

export function moduleCode({ imports, lines }: SourceCode, schema: Draft): string {
  const fields = schema.name === "group" ? schema.fields : new Map();
  const all = [...(fields.size > 0 ? [["core", "t"] as const] : []), ...imports];
  return [
    ...all.map(([part, name]) => `import { ${name} } from "${packageOf(part)}";`),
    "",
    ...lines,
    "",
    `export const schema = ${objectCode(fields, "", true)};`,
  ].join("\n");
}

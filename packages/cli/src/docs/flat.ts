import { flatDefault } from "../defaults.ts";
import { ENTRY } from "../keys.ts";
import type { Reference } from "./reference.ts";
import { commented, commentOn, EXAMPLE, hasLine } from "./words.ts";

/** A required key is left to be filled in. Any other is commented out, so that it stays absent. */
function template(
  reference: Reference,
  spell: (key: string) => string,
  assign: (name: string, text: string) => string,
): string {
  const nameOf = (key: string): string => spell(key.replaceAll(ENTRY, EXAMPLE));
  const blocks = reference.listed.map((row) => {
    const assignments = hasLine(row.outline) ? flatDefault(row.outline) : [];
    const lines = assignments.flatMap(([key, text]) => assign(nameOf(key), text).split("\n"));
    return [...commentOn(row, nameOf), ...(row.waivers.length > 0 ? commented(lines) : lines)].join("\n");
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

/** One line with any other name would fail the whole file. */
function fitsDotenv(name: string): boolean {
  return /^[\w.-]+$/.test(name);
}

export function envTemplate(reference: Reference): string {
  const withNoVariable = new Set<string>();
  function spell(key: string): string {
    const variables = reference.variablesOf(key);
    if (variables.length === 0) withNoVariable.add(key);
    return variables.find(fitsDotenv) ?? variables[0] ?? key;
  }
  return template(reference, spell, (name, text) => {
    if (withNoVariable.has(name))
      return `# No variable sets ${JSON.stringify(name)}: give it one with the option names`;
    if (fitsDotenv(name)) return `${name}=${envValue(text)}`;
    return `# A .env file cannot hold ${JSON.stringify(name)}: give it another variable with the option names`;
  });
}

export function propertiesTemplate(reference: Reference): string {
  const escaped = (text: string, special: RegExp): string => text.replace(special, "\\$&").replaceAll("\n", "\\n");
  return template(
    reference,
    (key) => escaped(reference.keyIn(key, "properties"), /[\\ =:#!]/g),
    (name, text) => `${name}=${escaped(text, /\\|^ /g)}`,
  );
}

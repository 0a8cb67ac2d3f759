import type { Outline } from "@parameter-source/core/inspect";
import { inert } from "../terminal.ts";
import { isRest, type Row } from "./reference.ts";

export function typeOf({ type, details, options, kind }: Outline): string {
  const constraint = kind === "group" && options.format ? "as keys or JSON" : details?.constraint;
  const merging = kind === "list" && { position: "merged by position", append: "appended" }[String(options.merge)];
  return [type.name.replace(/^Optional<(.*)>$/, "$1"), constraint, merging].filter(Boolean).join(", ");
}

export function needOf({ outline, conditions, isOther }: Row): string {
  const condition = conditions.join(" and ");
  const isNeeded = (each: Outline): boolean =>
    !each.mayBeAbsent && (each.kind !== "group" || each.parts.some((part) => !isRest(part) && isNeeded(part)));
  const need =
    !isOther && isNeeded(outline)
      ? `required${condition && ` if ${condition}`}`
      : `optional${condition && `, used if ${condition}`}`;
  return `${need}${outline.details?.isSecret ? ", secret" : ""}`;
}

/** Its description, then its other names. */
export function remarksOn({ description, aliases }: Outline, spell: (key: string) => string): string[] {
  const names = aliases.map(({ key, isDeprecated }) => `${spell(key)}${isDeprecated ? " (deprecated)" : ""}`);
  return [...(description ? [description] : []), ...(names.length > 0 ? [`Also read from ${names.join(", ")}`] : [])];
}

export function remarksOnDefault({ groupDefault }: Row): string[] {
  return groupDefault ? [`If none of its keys is set: ${groupDefault}`] : [];
}

/** The lines that stand above a key in a template. */
export function commentOn(row: Row, spell: (key: string) => string): string[] {
  const type = `${typeOf(row.outline)} (${needOf(row)})`;
  const text = [...remarksOn(row.outline, spell), type, ...remarksOnDefault(row)].join("\n");
  return commented(inert(text).split("\n"));
}

export function commented(lines: readonly string[]): string[] {
  return lines.map((line) => (line ? `# ${line}` : "#"));
}

/** Whether a template has a line for it. A group has only those of its keys, and so has a list of groups with no default. */
export function hasLine({ details, kind, holdsGroup }: Outline): boolean {
  return details !== undefined && (!holdsGroup || kind === "union" || details.default !== undefined);
}

/** What a template calls the one entry that it shows of a map. */
export const EXAMPLE = "example";

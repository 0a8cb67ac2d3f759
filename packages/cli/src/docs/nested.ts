import type { PlainDefault } from "@parameter-source/core/inspect";
import { ENTRY, stepsOf } from "../keys.ts";
import { beneath, ITEM, layOut, type Place } from "./layout.ts";
import type { Reference, Row } from "./reference.ts";
import { commented, commentOn, EXAMPLE, hasLine } from "./words.ts";

/** A key of a nested template. A union, or a list of groups with a default, has both a line and a section. */
interface Member {
  readonly name: string;
  readonly comment: readonly string[];
  readonly line?: { readonly value: PlainDefault | undefined; readonly isOff: boolean };
  readonly section?: { readonly members: readonly Member[]; readonly isOff: boolean };
}

/** How many of the parts down to this depth may be left out, for the most needed of these rows. */
function levelOf(rows: readonly Row[], depth = Infinity): number {
  const levels = rows.map(({ waivers }) => new Set(waivers.filter((each) => each <= depth)).size);
  return levels.reduce((least, level) => Math.min(least, level), Infinity);
}

/** What may be left out is commented out as one block, which is a template itself once its marks are taken off. */
function membersOf(place: Place, depth: number, level: number): Member[] {
  return [...place.children].flatMap(([step, child]): Member[] => {
    const name = step === ENTRY ? EXAMPLE : step;
    const comment = [...new Set(child.rows.flatMap((row) => commentOn(row, String)))];
    const valued = child.rows.filter(({ outline }) => hasLine(outline));
    const line = valued[0] && { value: valued[0].outline.default, isOff: levelOf(valued) > level };
    if (child.children.size === 0) return [{ name, comment, line }];
    if (line && !valued.some(({ outline }) => outline.holdsGroup)) {
      // No format has a value at `a` and a mapping there too, but each takes the name `a.b`.
      const dotted = membersOf(child, depth + 1, level).map((each) => ({ ...each, name: `${name}.${each.name}` }));
      return [{ name, comment, line }, ...dotted];
    }
    const inner = levelOf(child.rowsBeneath, depth + 1);
    return [{ name, comment, line, section: { members: membersOf(child, depth + 1, inner), isOff: inner > level } }];
  });
}

function membersFor(reference: Reference, kind: string): Member[] {
  const prefix = reference.keyIn("", kind, "yaml", "json", "toml");
  return membersOf(beneath(prefix, layOut(reference.listed)), -stepsOf(prefix).length, 0);
}

function switched(lines: readonly string[], isOff: boolean): readonly string[] {
  return isOff ? commented(lines) : lines;
}

function spaced(blocks: readonly (readonly string[])[]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ["", ...block] : block));
}

/** Data on one line. Both formats take JSON's strings. */
function inline(data: PlainDefault, text: (text: string) => string, pair: (name: string) => string): string {
  if (typeof data !== "object" || data === null) return typeof data === "string" ? text(data) : String(data);
  if (Array.isArray(data)) return `[${data.map((item) => inline(item, text, pair)).join(", ")}]`;
  const members = Object.entries(data).map(([name, member]) => `${pair(name)} ${inline(member, text, pair)}`);
  return members.length > 0 ? `{ ${members.join(", ")} }` : "{}";
}

function yamlText(text: string): string {
  const isPlain = /^(?:[a-z_/][\w./-]*|\d+[a-df-z]{1,3})$/i.test(text);
  return isPlain && !/^(?:true|false|null|yes|no|on|off|y|n|0[box].*)$/i.test(text) ? text : JSON.stringify(text);
}

function yamlLines(members: readonly Member[]): string[] {
  const pair = (name: string): string => (name === ITEM ? "-" : `${yamlText(name)}:`);
  const blocks = members.map(({ name, comment, line, section }) => {
    const value = line?.value === undefined ? "" : ` ${inline(line.value, yamlText, pair)}`;
    const [first = "", ...rest] = yamlLines(section?.members ?? []).map((each) => each && `  ${each}`);
    const nested = name === ITEM ? [`-${first.slice(1)}`, ...rest] : [pair(name), first, ...rest];
    return [
      ...comment,
      ...(line ? switched([pair(name) + value], line.isOff) : []),
      ...(section ? switched(nested, section.isOff) : []),
    ];
  });
  return spaced(blocks);
}

export function yamlTemplate(reference: Reference): string {
  return yamlLines(membersFor(reference, "yaml")).join("\n");
}

function holdsNull(data: PlainDefault | undefined): boolean {
  return typeof data === "object" && (data === null || Object.values(data).some(holdsNull));
}

function tomlName(name: string): string {
  return /^[\w-]+$/.test(name) ? name : JSON.stringify(name);
}

function itemOf(section: Member["section"]): Member | undefined {
  return section?.members.find(({ name }) => name === ITEM);
}

/** The keys of a section as data, each with its default or a blank. */
function sampleOf({ line, section }: Member): PlainDefault {
  if (!section) return line?.value ?? "";
  const item = itemOf(section);
  return item ? [sampleOf(item)] : Object.fromEntries(section.members.map((each) => [each.name, sampleOf(each)]));
}

/** TOML has no header for a list in a list, so that is written on one line. */
function withoutHeaderless(member: Member): Member {
  const { name, comment, section } = member;
  if (!itemOf(itemOf(section)?.section)) return member;
  return { name, comment, line: { value: member.line?.value ?? sampleOf(member), isOff: true } };
}

function tomlLines(all: readonly Member[], path: readonly string[]): string[] {
  const members = all.map(withoutHeaderless);
  const pair = (name: string): string => `${tomlName(name)} =`;
  // TOML has no key without a value, and "" would pass for one. So a required key is commented out too.
  const lines = members.map(({ name, comment, line, section }) => {
    if (!line || name === ITEM) return section ? [] : comment;
    // TOML has no null either.
    const value = inline(holdsNull(line.value) ? "" : (line.value ?? ""), JSON.stringify, pair);
    return [...comment, ...commented([`${pair(name)} ${value}`])];
  });
  const tables = members.map(({ name, comment, line, section }) => {
    if (!section || name === ITEM) return [];
    const inner = [...path, tomlName(name)];
    const item = itemOf(section);
    const header = item ? `[[${inner.join(".")}]]` : `[${inner.join(".")}]`;
    const table = [header, ...tomlLines((item ? item.section : section)?.members ?? [], inner)];
    return [...(line ? [] : comment), ...switched(table, section.isOff || item?.section?.isOff === true)];
  });
  return spaced([...lines, ...tables]);
}

export function tomlTemplate(reference: Reference): string {
  return tomlLines(membersFor(reference, "toml"), []).join("\n");
}

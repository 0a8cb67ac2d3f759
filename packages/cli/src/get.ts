import { type KeyExplanation, type ModifiableType, Secret, type Type } from "@parameter-source/core";
import { TypeParser } from "@parameter-source/core/type-parser";
import { EXIT, usageError } from "./exit.ts";
import { exitCodeFor } from "./explain.ts";
import { stepsOf } from "./keys.ts";
import type { Project } from "./project.ts";
import { type Reading, readingsOf } from "./readings.ts";
import { inert, show } from "./terminal.ts";

function plain(value: unknown): unknown {
  if (value instanceof Secret) return plain(value.reveal());
  if (value instanceof Map) return Object.fromEntries(Array.from(value, ([key, item]) => [textOf(key), item]));
  if (value instanceof Set || ArrayBuffer.isView(value)) return [...(value as Iterable<unknown>)];
  if (typeof value === "bigint") return String(value);
  if (typeof value === "function") return value.name;
  return (value as { toJSON?(): unknown } | null | undefined)?.toJSON?.() ?? value;
}

/** A single value as its text, and a collection as JSON. */
function textOf(value: unknown): string {
  const data = plain(value);
  if (typeof data !== "object" || data === null) return String(data === undefined ? "" : data);
  return JSON.stringify(data, function (this: Record<string, unknown>, key) {
    return plain(this[key]);
  });
}

/** The values beneath a key as one object, or as an array. */
function treeOf(key: string, readings: readonly Reading[]): unknown {
  type Branch = Record<string, unknown>;
  const top: Branch = {};
  for (const reading of readings) {
    let [branch, name] = [top, "tree"];
    for (const step of stepsOf(reading.key.slice(key.length))) {
      branch[name] ??= step.isIndex ? [] : Object.create(null);
      [branch, name] = [branch[name] as Branch, step.name];
    }
    branch[name] = reading.converted;
  }
  return top.tree;
}

/** The schema's type stands for one of the same name, since its unit or separator says what the text means. */
function isSameKind(declared: Type, asked: Type): boolean {
  return declared.name === asked.name || declared.name === `Optional<${asked.name}>`;
}

function valueAs({ declared, stored, read }: Reading, asked: ModifiableType<unknown> | undefined): unknown {
  if (!asked) return stored;
  const type = declared && isSameKind(declared, asked) ? declared : asked;
  return read(type);
}

function complain(key: string, entries: readonly KeyExplanation[]): number {
  const failed = entries.filter(({ problem }) => problem);
  for (const entry of failed) show(process.stderr, `${entry.key}: ${entry.problem?.replaceAll("\n", "\n  ")}`);
  if (failed.length === 0) show(process.stderr, `${(entries.length === 1 && entries[0]?.key) || key}: is not set`);
  return exitCodeFor(failed) || EXIT.badConfiguration;
}

export async function get(
  project: Project,
  key: string,
  options: { type?: string; reveal?: boolean },
): Promise<number> {
  const { source, schema } = project;
  const parser = TypeParser.newBuilder()
    .setNullStringStrategy(() => false)
    .build();
  const asked = options.type === undefined ? undefined : parser.type(options.type);
  const { entries } = await source.explain(key, schema);
  const present = entries.filter(({ status }) => status !== "absent");
  if (present.length === 0 || entries.some(({ problem }) => problem)) return complain(key, entries);
  const readings = await readingsOf(project, key, present);
  const only = readings.find((reading) => reading.key === key);
  if (asked && !only) throw usageError(`${key} has several keys beneath it, and --type converts one value`);
  const value = only ? await valueAs(only, asked) : treeOf(key, readings);
  // A mere suspicion keeps the value out of errors, but does not stop a script that asked for it.
  const isGuarded = entries.some(({ secrecy }) => secrecy === "evident");
  if ((isGuarded || /secret|obfuscated/i.test(options.type ?? "")) && !options.reveal) {
    throw usageError(`${only?.entry.key ?? key} holds a secret: add --reveal to print it`);
  }
  // A script gets the exact text. A terminal gets it with its escapes made harmless.
  process.stdout.write(`${process.stdout.isTTY ? inert(textOf(value)) : textOf(value)}\n`);
  return EXIT.ok;
}

import { type KeyExplanation, type ModifiableType, type Schema, Secret, type Type } from "@parameter-source/core";
import { TypeParser } from "@parameter-source/core/type-parser";
import { EXIT, usageError } from "./exit.ts";
import { exitCodeFor } from "./explain.ts";
import type { Project } from "./project.ts";
import { inert, show } from "./terminal.ts";

interface Declaration {
  readonly type: ModifiableType<unknown>;
  readonly default: string | undefined;
}

/** In the order in which `describe` lists them. */
function typesIn(schema: Schema): Type[] {
  return Object.values(schema).flatMap((each) =>
    typeof each.name === "string" ? (each as Type) : typesIn(each as Schema),
  );
}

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

/** What the schema says of a key, if it has it. */
function declarationOf(
  { source, schema = {} }: Project,
  asked: string,
  { key }: KeyExplanation,
): Declaration | undefined {
  const described = source.describe(schema);
  const index = described.findIndex((each) => each.key === key);
  const type = typesIn(schema)[index] as ModifiableType<unknown> | undefined;
  // The key is the final one already, so the type's own `.key(…)` must not act on it again.
  return type && { type: type.key(asked, { absolute: true }), default: described[index]?.default };
}

/** The schema's type stands for one of the same name, since its unit or separator says what the text means. */
function isSameKind(declared: Type, asked: Type): boolean {
  return declared.name === asked.name || declared.name === `Optional<${asked.name}>`;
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
  const entry = entries[0] as KeyExplanation;
  if (entry.problem || entry.status === "absent") {
    show(process.stderr, `${entry.key}: ${(entry.problem ?? "is not set").replaceAll("\n", "\n  ")}`);
    return exitCodeFor([entry]) || EXIT.badConfiguration;
  }
  const declared = declarationOf(project, key, entry);
  // `describe` leaves a secret default out, so that is read through its type.
  const stored =
    declared && entry.status === "default"
      ? (declared.default ?? textOf(await source.get(key, declared.type)))
      : await source.getObject(key);
  // A mere suspicion keeps the value out of errors, but does not stop a script that asked for it.
  const isSecret = entries.some(({ secrecy }) => secrecy);
  const isGuarded = entries.some(({ secrecy }) => secrecy === "evident");
  const isDeclared = asked && declared && isSameKind(declared.type, asked);
  const type = isDeclared ? declared.type : entry.status === "default" ? asked?.default(stored) : asked;
  const value = type ? await source.get(key, isSecret ? type.secret() : type) : stored;
  if ((isGuarded || /secret|obfuscated/i.test(options.type ?? "")) && !options.reveal) {
    throw usageError(`${entry.key} holds a secret: add --reveal to print it`);
  }
  // A script gets the exact text. A terminal gets it with its escapes made harmless.
  process.stdout.write(`${process.stdout.isTTY ? inert(textOf(value)) : textOf(value)}\n`);
  return EXIT.ok;
}

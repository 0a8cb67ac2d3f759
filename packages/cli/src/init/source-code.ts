import type { Format } from "../formats.ts";
import type { Layout, Whereabouts } from "./layout.ts";
import type { File } from "./read.ts";
import type { Naming } from "./variables.ts";

/** How the module reads its files. */
export interface Reading {
  readonly naming: Naming;
  /** With `false`, the files have references and they are read as text. Absent if there is nothing to decide. */
  readonly references?: { readonly unbraced?: true; readonly unresolved?: "absent" } | false | undefined;
}

/** The part of a module that exports `source`. */
export interface SourceCode {
  /** Each package by its short name, and what is taken from it. */
  readonly imports: readonly (readonly [part: string, name: string])[];
  readonly lines: readonly string[];
}

function classOf(format: string): string {
  return `${format.charAt(0).toUpperCase()}${format.slice(1)}ParameterSource`;
}

function importsOf(parts: readonly (Format | "layered")[]): SourceCode["imports"] {
  return [...new Set(parts)].sort().map((part) => [part, part === "layered" ? part : classOf(part)]);
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  return typeof value === "object" && value ? `{ ${membersOf(value).join(", ")} }` : JSON.stringify(value);
}

function membersOf(options: object): string[] {
  return Object.entries(options).map(([name, value]) => `${name}: ${literal(value)}`);
}

function fileCode({ path, format }: File, naming: Naming): string {
  const options = format === "env" ? naming : format === "properties" ? { relaxed: true } : {};
  const given = [path, ...(Object.keys(options).length > 0 ? [options] : [])].map(literal).join(", ");
  return format === "env" ? `${classOf(format)}.fromFile(${given})` : `new ${classOf(format)}(${given})`;
}

function chainCode([first, ...others]: readonly string[]): string[] {
  return [first ?? "", ...others.map((other) => `.withFallback(${other})`)];
}

function filesCode(files: readonly File[], { naming, references }: Reading): SourceCode {
  const chain = chainCode(files.map((file) => fileCode(file, naming)));
  // A reference names a variable in full, so behind a prefix it would miss those of the files.
  const unprefixed = naming.prefix
    ? files.filter(({ format }) => format === "env").map((file) => fileCode(file, {}))
    : [];
  const variables = chainCode([`new ${classOf("env")}()`, ...unprefixed]).join("");
  const expansion = `.withInterpolation({ ${[...membersOf({ shell: true, ...references }), `alsoFrom: ${variables}`].join(", ")} })`;
  const advice = ["// References are read as text. To expand them, end the chain with", `// ${expansion}`];
  return {
    imports: importsOf([...files.map(({ format }) => format), ...(references ? ["env" as const] : [])]),
    lines: [
      ...(references === false ? advice : []),
      `export const source = ${[...chain, ...(references ? [expansion] : [])].join("\n  ")};`,
    ],
  };
}

function layeredCode(files: readonly File[], whereabouts: Whereabouts, { naming, references }: Reading): SourceCode {
  const formats = [...new Set(files.map(({ format }) => format))].filter((format) => format !== "env").sort();
  const options = [
    ...membersOf(whereabouts),
    ...(whereabouts.convention === "vite" ? ['profile: process.env.NODE_ENV ?? "development"'] : []),
    ...(formats.length > 0 ? [`formats: [${formats.map(classOf).join(", ")}]`] : []),
    ...membersOf(naming),
    ...(references === false || references?.unresolved ? membersOf({ references }) : []),
  ];
  const line = options.length > 0 ? `{ ${options.join(", ")} }` : "";
  const argument = line.length <= 68 ? line : `{\n${options.map((option) => `  ${option},\n`).join("")}}`;
  return {
    imports: importsOf([...formats, "layered"]),
    lines: [
      ...(references === false ? ["// References are read as text. To expand them, remove references: false."] : []),
      ...(whereabouts.convention === "vite" ? ["// The profile is Vite's mode."] : []),
      `export const source = layered(${argument});`,
    ],
  };
}

export function sourceCode({ profiles, guides, layered }: Layout, reading: Reading): SourceCode {
  return layered ? layeredCode([...profiles.flat(), ...guides], layered, reading) : filesCode(profiles.flat(), reading);
}

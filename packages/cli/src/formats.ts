import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { ParameterSource } from "@parameter-source/core";
import { type EnvNaming, EnvParameterSource } from "@parameter-source/env";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { usageError } from "./exit.ts";

/** The name of a file's adapter, of its package and of its `adapterKind`. */
export type Format = "env" | "properties" | keyof typeof TREE_ADAPTERS;

// Optional peers. Each import is spelt out, so that the build of the repository as one package can redirect it.
const TREE_ADAPTERS = {
  yaml: async () => (await import("@parameter-source/yaml")).YamlParameterSource,
  json: async () => (await import("@parameter-source/json")).JsonParameterSource,
  toml: async () => (await import("@parameter-source/toml")).TomlParameterSource,
};

/** A class cannot tell its extensions while its package is missing. */
const FILE_NAMES: readonly (readonly [RegExp, Format])[] = [
  [/\.ya?ml$/i, "yaml"],
  [/\.json[c5]?$/i, "json"],
  [/\.toml$/i, "toml"],
  [/\.properties$/i, "properties"],
  [/\.env(?:$|\.)/i, "env"],
];

export const FILE_FORMATS: readonly Format[] = FILE_NAMES.map(([, format]) => format);

/** The format that a file's name tells, if it tells one. */
export function namedFormat(file: string): Format | undefined {
  return FILE_NAMES.find(([name]) => name.test(basename(file)))?.[1];
}

export function formatOf(file: string, otherWay = ""): Format {
  const format = namedFormat(file);
  if (format) return format;
  throw usageError(
    `the name of ${file} does not tell its format\n  it must end in .yaml, .yml, .json, .jsonc, .json5, .toml, .properties or .env${otherWay}`,
  );
}

/** Installed from its git URL, the project is one package, and the others are its subpaths. */
export function packageOf(part: string): string {
  const { name } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as { name: string };
  if (name.startsWith("@")) return `@parameter-source/${part}`;
  return part === "core" ? name : `${name}/${part}`;
}

export function isTree(kind: string | undefined): kind is keyof typeof TREE_ADAPTERS {
  return Object.hasOwn(TREE_ADAPTERS, kind ?? "");
}

export async function openFile(
  file: string,
  options: { readonly naming?: EnvNaming | undefined; readonly relaxed?: boolean | undefined },
  format = formatOf(file),
): Promise<ParameterSource> {
  const { naming, relaxed } = options;
  if (format === "env") return EnvParameterSource.fromFile(file, naming);
  if (format === "properties") return new PropertiesParameterSource(file, { relaxed });
  const Adapter = await TREE_ADAPTERS[format]().catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
    const name = `@parameter-source/${format}`;
    throw usageError(`${file} is read by ${name}, which is not installed\n  npm install ${name}`);
  });
  return new Adapter(file, { relaxed });
}

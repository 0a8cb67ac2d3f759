import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  type AnyParameterSource,
  AsyncParameterSource,
  ParameterSource,
  ParameterSourceError,
  type Schema,
  type Type,
} from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { chainOf, habitsOf } from "./adapters.ts";
import { usageError } from "./exit.ts";
import { type Format, formatOf, openFile } from "./formats.ts";

/** What the commands work on. */
export interface Project {
  readonly source: AnyParameterSource;
  readonly schema: Schema | Type | undefined;
  /** The sources were named on the command line. */
  readonly isQuickLook: boolean;
}

/** A source that was named on the command line: a file, or else the environment. */
export interface NamedSource {
  readonly file?: string;
  /** By default, what the file's name says. */
  readonly format?: Format;
}

const MODULES = ["ts", "js", "mjs"].map((extension) => `parameter-source.config.${extension}`);

interface Exports {
  readonly source?: unknown;
  readonly schema?: Schema | Type;
  readonly default?: Exports;
}

/** Like `:7`, if the error's stack passes through the module. */
function lineIn(error: unknown, path: string): string {
  const frames = String((error as Error | undefined)?.stack).split(/\n\s+at /);
  return /(:\d+):\d+\)?$/.exec(frames.slice(1).find((frame) => frame.includes(`${basename(path)}:`)) ?? "")?.[1] ?? "";
}

async function importModule(path: string): Promise<Exports> {
  if (!existsSync(path)) throw usageError(`${resolve(path)} does not exist`);
  const { createJiti } = await import("jiti");
  try {
    // The search for a tsconfig.json starts at the module.
    const jiti = createJiti(resolve(path), { fsCache: false, tsconfigPaths: true });
    const exports = await jiti.import<Exports>(resolve(path));
    return { source: exports.source ?? exports.default?.source, schema: exports.schema ?? exports.default?.schema };
  } catch (error) {
    // A source that fails as the module opens it is no fault of the module. A bad default or option is.
    if (error instanceof ParameterSourceError && (error.key !== undefined || !/INVALID|USAGE/.test(error.code))) {
      throw error;
    }
    const reason = error instanceof Error ? error.message : String(error);
    throw usageError(`${path}${lineIn(error, path)} could not be loaded: ${reason.replace(/:\/\/.*@/g, "://***@")}`);
  }
}

function isSource(value: unknown): value is AnyParameterSource {
  return value instanceof ParameterSource || value instanceof AsyncParameterSource;
}

/** Opens a source that reads its keys as the module's own adapter of that kind does. */
async function openLike(model: AnyParameterSource | undefined, named: NamedSource): Promise<AnyParameterSource> {
  const { file, format = file === undefined ? "env" : formatOf(file) } = named;
  const habits = habitsOf(model, format);
  const source =
    file === undefined ? new EnvParameterSource(habits?.naming) : await openFile(file, habits ?? {}, format);
  return habits?.prefix ? source.subSource(habits.prefix) : source;
}

/**
 * Sources from the command line stand in for the module's source. Its schema still holds, and with it its secrets
 * and the names of its variables.
 */
export async function openProject(config: string | undefined, named: readonly NamedSource[]): Promise<Project> {
  const path = config ?? MODULES.find((name) => existsSync(name));
  const { source, schema } = path === undefined ? ({} as Exports) : await importModule(path);
  if (named.length > 0) {
    const model = schema && isSource(source) ? source : undefined;
    const sources: AnyParameterSource[] = [];
    for (const each of named) sources.push(await openLike(model, each));
    return { source: chainOf(sources), schema, isQuickLook: true };
  }
  if (isSource(source)) return { source, schema, isQuickLook: false };
  if (path !== undefined) throw usageError(`${path} must export a parameter source named source`);
  throw usageError(
    `there is no ${MODULES[0]} (or .js, or .mjs) here\n  write one with init, or give --config, --file, --env, --env-file or --properties`,
  );
}

export function requireSchema({ schema }: Project, command: string): Schema | Type {
  if (schema) return schema;
  throw usageError(`${command} needs a schema: export one named schema from ${MODULES[0]}`);
}

import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  type AnyParameterSource,
  AsyncParameterSource,
  ParameterSource,
  ParameterSourceError,
  type Schema,
  t,
} from "@parameter-source/core";
import { usageError } from "./exit.ts";
import { spellingIn } from "./spelling.ts";

/** What the commands work on. */
export interface Project {
  readonly source: AnyParameterSource;
  readonly schema: Schema | undefined;
  /** The sources were named on the command line. */
  readonly isQuickLook: boolean;
}

/** Opens a source that was named on the command line. */
export type Opener = (envPrefix: string | undefined) => AnyParameterSource;

const MODULES = ["ts", "js", "mjs"].map((extension) => `parameter-source.config.${extension}`);

interface Exports {
  readonly source?: unknown;
  readonly schema?: Schema;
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
    const exports = await createJiti(import.meta.url, { fsCache: false }).import<Exports>(resolve(path));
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

/** What the source puts before the names of its variables. */
function envPrefixOf(source: AnyParameterSource): string | undefined {
  // No variable is named so, and one character follows the prefix.
  const [probe] = source.describe({ "?": t.string() });
  return probe && spellingIn(probe, "EnvParameterSource")?.slice(0, -1);
}

/**
 * Sources from the command line stand in for the module's source. Its schema still holds, and with it its secrets
 * and the names of its variables.
 */
export async function openProject(config: string | undefined, openers: readonly Opener[]): Promise<Project> {
  const path = config ?? MODULES.find((name) => existsSync(name));
  const { source, schema } = path === undefined ? ({} as Exports) : await importModule(path);
  if (openers.length > 0) {
    const prefix = schema && isSource(source) ? envPrefixOf(source) : undefined;
    return {
      source: openers.map((open) => open(prefix)).reduce((chain, next) => chain.withFallback(next)),
      schema,
      isQuickLook: true,
    };
  }
  if (isSource(source)) return { source, schema, isQuickLook: false };
  if (path !== undefined) throw usageError(`${path} must export a parameter source named source`);
  throw usageError(
    `there is no ${MODULES[0]} (or .js, or .mjs) here\n  write one, or give --config, --env, --env-file or --properties`,
  );
}

export function requireSchema({ schema }: Project, command: string): Schema {
  if (schema) return schema;
  throw usageError(`${command} needs a schema: export one named schema from ${MODULES[0]}`);
}

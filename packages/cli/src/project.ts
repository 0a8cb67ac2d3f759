import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  type AnyParameterSource,
  AsyncParameterSource,
  ParameterSource,
  ParameterSourceError,
  type Schema,
} from "@parameter-source/core";
import { usageError } from "./exit.ts";

/** What the commands work on. */
export interface Project {
  readonly source: AnyParameterSource;
  readonly schema: Schema | undefined;
  /** The sources were named on the command line. */
  readonly isQuickLook: boolean;
}

const MODULES = ["ts", "js", "mjs"].map((extension) => `parameter-source.config.${extension}`);

interface Exports {
  readonly source?: unknown;
  readonly schema?: Schema;
  readonly default?: Exports;
}

async function importModule(path: string): Promise<Exports> {
  if (!existsSync(path)) throw usageError(`${resolve(path)} does not exist`);
  const { createJiti } = await import("jiti");
  try {
    const exports = await createJiti(import.meta.url, { fsCache: false }).import<Exports>(resolve(path));
    return { source: exports.source ?? exports.default?.source, schema: exports.schema ?? exports.default?.schema };
  } catch (error) {
    if (error instanceof ParameterSourceError) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw usageError(`${path} could not be loaded: ${reason.replace(/:\/\/.*@/g, "://***@")}`);
  }
}

/** Sources from the command line stand in for the module's source. Its schema still holds, and with it its secrets. */
export async function openProject(
  config: string | undefined,
  openers: readonly (() => AnyParameterSource)[],
): Promise<Project> {
  const path = config ?? MODULES.find((name) => existsSync(name));
  const { source, schema } = path === undefined ? ({} as Exports) : await importModule(path);
  if (openers.length > 0) {
    return {
      source: openers.map((open) => open()).reduce((chain, next) => chain.withFallback(next)),
      schema,
      isQuickLook: true,
    };
  }
  if (source instanceof ParameterSource || source instanceof AsyncParameterSource) {
    return { source, schema, isQuickLook: false };
  }
  if (path !== undefined) throw usageError(`${path} must export a parameter source named source`);
  throw usageError(
    `there is no ${MODULES[0]} (or .js, or .mjs) here\n  write one, or give --config, --env, --env-file or --properties`,
  );
}

export function requireSchema({ schema }: Project, command: string): Schema {
  if (schema) return schema;
  throw usageError(`${command} needs a schema: export one named schema from ${MODULES[0]}`);
}

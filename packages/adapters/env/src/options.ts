import { ParameterSourceError } from "@parameter-source/core";
import type { NameOptions } from "./names.ts";

/** How variables are read, wherever they come from. */
export interface EnvNaming extends NameOptions {
  /** Treat `NAME=` as absent, so that it falls through. By default it is a value: empty text. */
  readonly emptyAsMissing?: boolean | undefined;
  /** Where `NAME_FILE` is set, read the value from that file, as a secret. Docker and Kubernetes mount them so. */
  readonly files?: boolean | undefined;
}

/** How keys become variables. */
export interface EnvOptions extends EnvNaming {
  /**
   * The variables to read. `process.env` by default. In a Worker's `env`, bindings like a KV namespace are left out.
   * Another `EnvParameterSource` gives its variables and its name, and its file is not read again until `refresh()`.
   */
  readonly env?: object | undefined;
}

/** How a .env file is read. */
export interface EnvFileOptions extends EnvNaming {
  /** Treat a file that does not exist as empty. Any other failure still throws. */
  readonly optional?: boolean | undefined;
  /** The encoding of a file that is not UTF-8, UTF-16 or Windows-1252, like `shift_jis`. */
  readonly encoding?: string | undefined;
}

const FROM_FILE = 'EnvParameterSource.fromFile(".env", { prefix: "APP" })';

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value) && !(value instanceof URL);
}

function isName(value: unknown): boolean {
  return typeof value === "string" && value !== "";
}

function demand(holds: boolean, message: string): asserts holds {
  if (!holds) throw new ParameterSourceError("USAGE", message);
}

/** Refuses what the compiler would, for programs in JavaScript. */
export function checkOptions(options: unknown): void {
  demand(
    isRecord(options),
    `EnvParameterSource takes options: new EnvParameterSource({ prefix: "APP" }), or for a file ${FROM_FILE}`,
  );
  const { prefix = "", separator = "_", names = {}, namesOnly, relaxed, env = {}, files, path, file } = options;
  demand(typeof prefix === "string", 'prefix must be text, like { prefix: "APP" }');
  demand(isName(separator), 'separator must be text, like { separator: "__" }');
  demand(
    isRecord(names) && Object.values(names).flat().every(isName),
    'names must give the variables of each key, like { names: { "db.url": "DATABASE_URL" } }',
  );
  demand(
    [namesOnly, relaxed].every((flag) => flag === undefined || typeof flag === "boolean"),
    'namesOnly and relaxed are true or false, like { names: { "db.url": "DATABASE_URL" }, namesOnly: true }',
  );
  demand(isRecord(env), 'env must be an object of variables, like { env: { PORT: "80" } }');
  demand(!path && !file && !Array.isArray(files), `a .env file is read with ${FROM_FILE}`);
  demand(
    Object.keys(options).every((name) => !/^[A-Z]/.test(name) || options[name] === globalThis.process?.env[name]),
    'variables go in the option env: new EnvParameterSource({ env: { PORT: "80" } })',
  );
}

/** The same for the arguments of `fromFile`. */
export function checkFileArguments(path: unknown, options: unknown): void {
  const isPath = typeof path === "string" || (typeof path === "object" && path !== null && "href" in path);
  // `paths.map(fromFile)` passes an index.
  demand(
    isPath && (isRecord(options) || typeof options === "number"),
    `fromFile takes one path, then options: ${FROM_FILE}`,
  );
}

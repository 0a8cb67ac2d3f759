import { usageError } from "../errors/errors.ts";
import { printable } from "./printable.ts";

/** What `setLogger` needs. `console`, pino and winston all fit. */
export interface Logger {
  debug(message: string): unknown;
  /** Gets the warnings that no `onWarning` takes. Without it they go to `console.warn`. */
  warn?(message: string): unknown;
}

const SHARED = Symbol.for("parameter-source.logging");

interface DenoGlobal {
  readonly Deno?: { readonly permissions?: { querySync?(permission: object): { readonly state: string } } };
}

function loggerFromEnvironment(): Logger | undefined {
  // Without leave to read the variable, Deno would throw, or stop to ask at a terminal.
  const leave = (globalThis as DenoGlobal).Deno?.permissions?.querySync?.({ name: "env", variable: "DEBUG" });
  if (leave && leave.state !== "granted") return undefined;
  const isAskedFor = /(^|[\s,])(parameter-source(:?\*)?|\*)($|[\s,])/;
  const debug = globalThis.process?.env?.DEBUG;
  if (!debug || !isAskedFor.test(debug) || debug.includes("-parameter-source")) return undefined;
  return { debug: (message) => console.error(message) };
}

const shared = globalThis as { [SHARED]?: { logger: Logger | undefined; warned?: Set<string> } };
shared[SHARED] ??= { logger: loggerFromEnvironment() };

/** One state for every copy of this package. Hot paths test `logging.logger` before they build a line. */
export const logging = shared[SHARED];

/**
 * Sends a line for every action (a lookup, a fall-through, a cache hit, a batch) to the logger's `debug` method.
 * Lines hold keys and places, never values. `undefined` turns logging off.
 *
 * @example setLogger(console)
 */
export function setLogger(logger: Logger | undefined): void {
  if (logger != null && typeof logger.debug !== "function") {
    throw usageError("a logger needs a debug method, like setLogger(console)");
  }
  logging.logger = logger;
}

export function log(message: string): void {
  logging.logger?.debug(`parameter-source: ${printable(message)}`);
}

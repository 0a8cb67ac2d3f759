import { named } from "../support/named.ts";
import type { Origin } from "./origin.ts";
import { report } from "./report.ts";

/** What kind of problem an error is. `USAGE` is a mistake in the program, not in its configuration. */
export type ErrorCode = "MISSING" | "INVALID" | "UNKNOWN" | "SOURCE" | "LOAD" | "USAGE";

/** What an error may say besides its message. */
export interface ErrorDetails {
  readonly key?: string | undefined;
  readonly origin?: Origin | undefined;
  readonly cause?: unknown;
}

/** The base of every error that this library throws. */
export class ParameterSourceError extends Error {
  /** What kind of problem this is. */
  declare readonly code: ErrorCode;
  /** The full key, with the prefixes of any sub-sources. */
  declare readonly key?: string;
  /** Where the value stands, or the source that failed. */
  declare readonly origin?: Origin;

  constructor(code: ErrorCode, message: string, { key, origin, cause }: ErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    if (key !== undefined) this.key = key;
    if (origin) this.origin = origin;
  }
}

/** No source has a required key. */
export class MissingParameterError extends ParameterSourceError {
  constructor(message: string, details?: ErrorDetails) {
    super("MISSING", message, details);
  }
}

/** A value is there, but is not what was asked for. It never falls through to another source. */
export class InvalidParameterError extends ParameterSourceError {
  constructor(message: string, details?: ErrorDetails) {
    super("INVALID", message, details);
  }
}

/** A strict `load` found a key that the schema does not ask for. */
export class UnknownParameterError extends ParameterSourceError {
  constructor(message: string, details?: ErrorDetails) {
    super("UNKNOWN", message, details);
  }
}

/** A source could not be read, so nothing is known of the key. It never falls through to another source. */
export class SourceError extends ParameterSourceError {
  constructor(message: string, details?: ErrorDetails) {
    super("SOURCE", message, details);
  }
}

/** Every problem that `load` found. Its message is the report to show, which is cut after 50 problems. */
export class LoadError extends ParameterSourceError {
  /** One error for each problem, in the schema's order. An outage counts once. */
  declare readonly errors: readonly ParameterSourceError[];

  constructor(errors: readonly ParameterSourceError[]) {
    super("LOAD", report(errors));
    // Behind a getter, or Node would print each problem again, with its stack, beneath the report.
    Object.defineProperty(this, "errors", { get: () => errors, enumerable: true, configurable: true });
  }
}

/** Names an error class in a way that survives a minifier, and makes `instanceof` hold across copies. */
export function brandErrors(classes: Record<string, { readonly prototype: Error }>): void {
  for (const [name, errorClass] of Object.entries(classes)) {
    named(errorClass, name);
    Object.defineProperty(errorClass.prototype, "name", { value: name, writable: true, configurable: true });
  }
}

brandErrors({
  ParameterSourceError,
  MissingParameterError,
  InvalidParameterError,
  UnknownParameterError,
  SourceError,
  LoadError,
});

export function usageError(message: string): ParameterSourceError {
  return new ParameterSourceError("USAGE", message);
}

export function isUsageError(error: unknown): error is ParameterSourceError {
  return error instanceof ParameterSourceError && error.code === "USAGE";
}

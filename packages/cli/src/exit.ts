import { LoadError, ParameterSourceError } from "@parameter-source/core";

export const EXIT = { ok: 0, badConfiguration: 1, wrongUsage: 2, unreadableSource: 3 };

export function usageError(message: string): ParameterSourceError {
  return new ParameterSourceError("USAGE", message);
}

export function problemsIn(error: ParameterSourceError): readonly ParameterSourceError[] {
  return error instanceof LoadError ? error.errors : [error];
}

/** An outage comes first: until it is over, nothing is known of the rest. */
export function exitCodeOf(error: unknown): number {
  if (!(error instanceof ParameterSourceError) || error.code === "USAGE") return EXIT.wrongUsage;
  return problemsIn(error).some(({ code }) => code === "SOURCE") ? EXIT.unreadableSource : EXIT.badConfiguration;
}

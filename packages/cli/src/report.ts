import { ParameterSourceError, type Warning } from "@parameter-source/core";
import { exitCodeOf, problemsIn } from "./exit.ts";
import { printJson, show } from "./terminal.ts";

export function showWarnings(warnings: readonly Pick<Warning, "message">[]): void {
  for (const { message } of warnings) {
    show(process.stderr, `warning: ${message}`, (_line, index) => (index === 0 ? "yellow" : undefined));
  }
}

/** A result for `--json`, which has `warnings` only if there are any. */
export function withWarnings(result: object, warnings: readonly Warning[]): object {
  return warnings.length > 0 ? { ...result, warnings } : result;
}

/** Prints a failure, and gives its exit code. */
export function reportError(error: unknown, asJson = false, warnings: readonly Warning[] = []): number {
  if (asJson && error instanceof ParameterSourceError && error.code !== "USAGE") {
    const errors = problemsIn(error).map(({ code, key, origin, message }) => ({ code, key, origin, message }));
    printJson(withWarnings({ ok: false, errors }, warnings));
  } else {
    show(process.stderr, error instanceof Error ? error.message : String(error), (_line, index) =>
      index === 0 ? "red" : undefined,
    );
    showWarnings(warnings);
  }
  return exitCodeOf(error);
}

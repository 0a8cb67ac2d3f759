import { SourceError } from "@parameter-source/core";
import type { DatabaseError } from "pg";

/** The server's own message for these may quote a stored value, so it is never shown. */
const DATA_EXCEPTIONS: Readonly<Record<string, string>> = {
  "22001": "text is too long for its type",
  "22003": "a number is out of range",
  "22004": "a null is not allowed",
  "22007": "text is not a date or time",
  "22008": "a date or time is out of range",
  "22012": "division by zero",
  "22021": "bytes are not valid in their encoding",
  "22023": "a function refused its argument",
  "2201B": "a regular expression is not valid",
  "22P02": "text does not fit the type that it is cast to",
  "22P05": "a character is not in the encoding",
};

export function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException).code ?? "");
}

/** SQLSTATE class 22, as from a key that an integer column cannot take, or from a cast in a view. */
export function isDataException(error: unknown): boolean {
  return /^22...$/.test(codeOf(error));
}

/** The key's type has no such operator, or its collation has none before Postgres 18. */
export function lacksLike(error: unknown): boolean {
  return ["42883", "0A000"].includes(codeOf(error)) && /~~|LIKE/.test((error as Error).message);
}

/** Words a failure of the driver. With `hidesAddress`, it says nothing of the host and port. */
export function sourceErrorOf(cause: unknown, hidesAddress: boolean): SourceError {
  const { message, where = "", severity } = cause as DatabaseError;
  const code = codeOf(cause);
  if (isDataException(cause)) {
    // In any language, the context names the parameter that the server could not take.
    const reason = /^[^"\n]*\$1\b/.test(where)
      ? "the key does not fit its type"
      : `the view or query failed: ${DATA_EXCEPTIONS[code] ?? "a data exception"}`;
    return new SourceError(`${reason} (SQLSTATE ${code})`);
  }
  if (lacksLike(cause)) {
    return new SourceError("its keys cannot be listed, as the key column has no LIKE: cast it to text in a view", {
      cause,
    });
  }
  if (hidesAddress && code && !severity) {
    return new SourceError(`could not connect (${code}); if url was cut at a # in its password, write that as %23`);
  }
  // In older versions of the driver, this error holds the whole URL.
  if (code === "ERR_INVALID_URL") return new SourceError("the host or the port in url is not valid");
  return new SourceError(message || code, { cause });
}

import { SourceError } from "@parameter-source/core";
import type { QueryError } from "mysql2/promise";

/** The server's own message for SQLSTATE classes 22 and 23 may quote a stored value, so it is never shown. */
const DATA_EXCEPTIONS: Readonly<Record<string, string>> = {
  "22003": "a number is out of range",
  "22007": "a value does not fit the type that it is given",
  "22008": "a date or time is out of range",
  "22012": "division by zero",
  "22032": "text is not valid JSON",
};

/** Data exceptions that quote a value too, but have the general SQLSTATE, by the server's number for each. */
const OTHER_DATA_EXCEPTIONS: Readonly<Record<number, string>> = {
  1298: "a time zone is not known",
  1300: "bytes are not valid in their character set",
  1366: "a value does not fit the type that it is given",
  1411: "a function refused its argument",
  1525: "a value does not fit the type that it is given",
};

/** The key column's character set or collation cannot be compared with what was asked. */
export function isCollationError(error: unknown): boolean {
  return /^ER_CANT_AGGREGATE_.COLLATIONS$/.test((error as QueryError).code ?? "");
}

/** Words a failure of the driver. With `hidesAddress`, it says nothing of the host and port. */
export function sourceErrorOf(cause: unknown, hidesAddress: boolean): SourceError {
  const { message, code, sqlState = "", errno = 0 } = cause as QueryError;
  const known = DATA_EXCEPTIONS[sqlState] ?? OTHER_DATA_EXCEPTIONS[errno];
  if (known || /^2[23]/.test(sqlState)) {
    const reason = known ?? "the server refused some data";
    return new SourceError(`the view or query failed: ${reason} (SQLSTATE ${sqlState}, ${code ?? errno})`);
  }
  const isFromServer = errno > 0;
  if (hidesAddress && code && !isFromServer) {
    return new SourceError(`the connection failed (${code}); a # in the password of url must be written %23`);
  }
  return new SourceError(message || String(code), { cause });
}

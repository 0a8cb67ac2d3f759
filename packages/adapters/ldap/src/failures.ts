import { SourceError } from "@parameter-source/core";

export const [SIZE_LIMIT_EXCEEDED, REFERRAL, NO_SUCH_OBJECT, INVALID_CREDENTIALS] = [4, 10, 32, 49];

/** Servers often send a result code with no words. */
const RESULTS: Readonly<Record<number, string>> = {
  4: "there are more entries than the server gives this user in one search: raise its size limit",
  10: "the server gave a referral, which is not followed",
  13: "the server requires TLS: use startTLS or ldaps://",
  34: "a DN is not valid",
  49: "invalid credentials: the bind DN or the password is wrong",
  50: "access is denied",
};

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

export function sourceErrorOf(cause: unknown): SourceError {
  if (cause instanceof SourceError) return cause;
  const { name, message } = cause as Error;
  const code = codeOf(cause);
  const reason = typeof code === "number" ? (RESULTS[code] ?? `${name}: ${message}`) : message || String(code);
  return new SourceError(reason, { cause });
}

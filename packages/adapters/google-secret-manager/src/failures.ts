import { SourceError } from "@parameter-source/core";

type GoogleError = { readonly code?: unknown; readonly reason?: unknown; readonly message?: unknown };

/** The status codes of gRPC. */
export const NOT_FOUND = 5;
const [DENIED, EXHAUSTED, PRECONDITION, INTERNAL, UNAVAILABLE, UNAUTHENTICATED] = [7, 8, 9, 13, 14, 16];

const CAUSES = new Map<unknown, string>([
  ["SERVICE_DISABLED", "the API is off in this project: enable secretmanager.googleapis.com"],
  ["BILLING_DISABLED", "billing is off in this project"],
  ["SECURITY_POLICY_VIOLATED", "VPC Service Controls refuse the call: see the project's perimeter"],
  ["ACCESS_TOKEN_SCOPE_INSUFFICIENT", "the credentials lack the scope cloud-platform: see the machine's access scopes"],
  [DENIED, "access is denied, or there is no such secret: grant roles/secretmanager.secretAccessor, and check project"],
  [EXHAUSTED, "the project's quota of access requests is used up: raise timeout or the quota, or read one JSON secret"],
  [UNAUTHENTICATED, "the credentials were refused: see GOOGLE_APPLICATION_CREDENTIALS, or the service account"],
]);

export const codeOf = (error: unknown): unknown => (Object(error) as GoogleError).code;

/** A channel that has lost its connection fails every call for a second or more, so it is waited for like a quota. */
export function retry(error: unknown): "quota" | "passing" | undefined {
  const code = codeOf(error);
  return code === EXHAUSTED || code === UNAVAILABLE ? "quota" : code === INTERNAL ? "passing" : undefined;
}

/** The client's error is never kept as a cause, since a failed login hangs its request from it. */
export function explain(error: unknown): Error {
  const { code, reason, message = error } = Object(error) as GoogleError;
  const state = code === PRECONDITION && /\b(DISABLED|DESTROYED) state/.exec(String(message))?.[1];
  if (state) return new SourceError(`this version is ${state.toLowerCase()}: add a new one, or give another version`);
  const cause = CAUSES.get(reason) ?? CAUSES.get(code);
  // A plain error's words are masked by the connection.
  return cause ? new SourceError(cause) : new Error(String(message).replace(/\bya29\.\S+|(?<=Bearer )\S+/g, "***"));
}

/** The client's `RestError`. It is never passed on: it holds the request's token, and may quote the answer. */
type RestError = {
  readonly statusCode?: number;
  readonly code?: string;
  readonly details?: { readonly error?: { readonly innerError?: { readonly code?: string } } };
};

/** What a call needs in an access policy. */
export type Permission = "Get" | "List";

const NETWORK = "see the vault's firewall and private endpoints";

function causeOf(status: number | undefined, code: string, permission: Permission): string {
  const denied = `access is denied: grant the role Key Vault Secrets User, or the permission ${permission}`;
  if (code === "SecretDisabled") return "the secret is disabled: enable its newest version";
  if (code === "ForbiddenByFirewall" || code === "ForbiddenByConnection") return `this network is shut out: ${NETWORK}`;
  if (code === "PARSE_ERROR" || status === 200) return "the answer is cut short, or is not from a vault";
  if (status === undefined) return "the vault cannot be reached: check url and the network";
  if (status === 401) return "the vault refused the credential: see that it is of the vault's tenant";
  // In a listing, the client drops the inner code that tells the two apart.
  if (status === 403) return code === "Forbidden" ? `${denied}; or ${NETWORK}` : denied;
  if (status === 429) return "the vault's quota is used up: raise timeout, or read one JSON secret";
  return status >= 500 ? "the vault is out of service" : "the call was refused: check url";
}

/** A call that the vault refused, or that gave no valid answer. */
export class Failure extends Error {
  readonly code: string;
  readonly verdict: "quota" | "passing" | undefined;

  constructor({ statusCode: status, code: outerCode = "", details }: RestError, permission: Permission) {
    const code = /^\w{1,40}$/.exec(details?.error?.innerError?.code ?? outerCode)?.[0] ?? "";
    const facts = [status && `HTTP ${status}`, code].filter(Boolean).join(", ");
    super(`${causeOf(status, code, permission)} (${facts})`);
    this.code = code;
    const isFinal = status !== undefined && status > 200 && status < 500 && status !== 408;
    this.verdict = status === 429 ? "quota" : isFinal ? undefined : "passing";
  }
}

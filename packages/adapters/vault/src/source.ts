import { SourceError } from "@parameter-source/core";
import { Connection, SecretsParameterSource } from "@parameter-source/core/remote";
import { openHttp, Refusal } from "./http.ts";
import { KvSecret } from "./kv.ts";
import { accessIn, addressIn, check, pathIn, readText, type VaultOptions } from "./options.ts";
import { Session } from "./session.ts";

function retry(error: unknown): "lost" | "quota" | "passing" | undefined {
  const { status = 0, code = "" } = error as { status?: number; code?: string };
  if (status === 429) return "quota";
  // 412 is a replica that lags. A login that calls share is aborted at the deadline of the first.
  if (status >= 500 || status === 412 || code === "ABORT_ERR") return "passing";
  return /^(ECONNRESET|EPIPE|ETIMEDOUT)$/.test(code) ? "lost" : undefined;
}

function explainNetwork({ code = "", message }: NodeJS.ErrnoException): string | undefined {
  if (/SELF_SIGNED|UNABLE_TO_(GET|VERIFY)/.test(code)) return `${message}; give ca, or set VAULT_CACERT`;
  if (code === "ECONNRESET")
    return "the connection was cut before the answer was complete; check address, and any proxy";
  return undefined;
}

/**
 * One secret in HashiCorp Vault's KV engine, whose fields are the keys. Every value is secret.
 *
 * @example await new VaultParameterSource({ path: "secret/shop/db", at: "db" }).getSecret("db.password")
 */
export class VaultParameterSource extends SecretsParameterSource {
  constructor(options: VaultOptions) {
    const path = pathIn(options?.path, "path must be as vault kv get takes it, like secret/shop/db");
    const { namespace = process.env.VAULT_NAMESPACE, ca, at, timeout, probeKey } = options;
    check(ca === undefined || String(ca).includes("-----BEGIN"), "ca must be the text of a PEM file, not its path");
    const address = addressIn(options.address);
    const caFile = address.protocol === "https:" ? process.env.VAULT_CACERT : undefined;
    // The token outlives a lost connection, since a secret ID may be good for one login only.
    const session = new Session(accessIn(options));
    const secret = new KvSecret(path);
    const connection = new Connection({
      name: `the secret ${path} in Vault at ${address.host}`,
      credentials: () => session.credentials,
      open: async () => openHttp(address, namespace, ca ?? (caFile && (await readText(caFile, "VAULT_CACERT")))),
      close: (http) => http.close(),
      retry,
      explain(error) {
        const message = error instanceof Refusal ? secret.explain(error) : explainNetwork(error as Error);
        return message === undefined ? undefined : new SourceError(message);
      },
    });
    const fetch = (_name: string, deadline: AbortSignal): Promise<string> =>
      connection.use(deadline, (http, { signal }) => {
        const send = http.sender(signal);
        return session.withToken(send, (token) => secret.read(send, token));
      });
    super({ connection, fetch, ifNotJson: "put it in a field" }, { secret: path, at, timeout, probeKey });
  }

  static {
    Object.defineProperty(VaultParameterSource, "name", { value: "VaultParameterSource" }); // outlasts a minifier
  }
}

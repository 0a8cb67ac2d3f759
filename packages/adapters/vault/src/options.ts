import { ParameterSourceError, Secret, SourceError } from "@parameter-source/core";
import type { RemoteOptions } from "@parameter-source/core/remote";
import type { Login } from "./session.ts";

/** Which secret to read, and how to log in. Give at most one of `token`, `appRole` and `kubernetes`. */
export interface VaultOptions extends RemoteOptions {
  /** The secret, as `vault kv get` takes it, like `secret/shop/db`. It must exist. */
  readonly path: string;
  /** Like `https://vault.internal:8200`. `VAULT_ADDR` by default. */
  readonly address?: string | undefined;
  /** A token, which is renewed if it can be. `VAULT_TOKEN` by default. */
  readonly token?: string | Secret | undefined;
  /** Logs in by AppRole. `mount` is `approle` by default. */
  readonly appRole?: { roleId: string; secretId?: string | Secret | undefined; mount?: string } | undefined;
  /** Logs in with the pod's service account. `mount` is `kubernetes` by default, and `tokenFile` the pod's own. */
  readonly kubernetes?: { role: string; tokenFile?: string; mount?: string } | undefined;
  /** `VAULT_NAMESPACE` by default. */
  readonly namespace?: string | undefined;
  /** The certificate of a private CA, as PEM text. By default, the file that `VAULT_CACERT` names. */
  readonly ca?: string | undefined;
}

const POD_TOKEN_FILE = "/var/run/secrets/kubernetes.io/serviceaccount/token";

export function check(holds: unknown, message: string): asserts holds {
  if (!holds) throw new ParameterSourceError("USAGE", message);
}

/** Without its outer slashes. A URL would resolve `..`, and so lead to another endpoint. */
export function pathIn(text: unknown, message: string): string {
  const path = typeof text === "string" ? text.replace(/^\/|\/$/g, "") : "";
  check(!/(^|\/)\.{0,2}(\/|$)|[\p{Cc}\p{Cs}]/u.test(path), message);
  return path;
}

export function addressIn(text = process.env.VAULT_ADDR ?? ""): URL {
  const isUrl = /^https?:\/\/[^@?#]+$/i.test(text) && URL.canParse(text);
  check(isUrl, "give address or set VAULT_ADDR, like https://vault.internal:8200");
  return new URL(text);
}

export async function readText(file: string, option: string): Promise<string> {
  const { readFile } = await import("node:fs/promises");
  return readFile(file, "utf8").catch(({ code }) => {
    throw new SourceError(`the file of ${option} cannot be read (${code})`);
  });
}

/** One that was read from a file often ends in a line break. */
function revealed(secret: string | Secret | undefined): string | undefined {
  return (secret instanceof Secret ? secret.reveal() : secret)?.trim();
}

/** A token, or the way to get one. */
export function accessIn({ token, appRole, kubernetes }: VaultOptions): string | Login {
  check([token, appRole, kubernetes].filter(Boolean).length < 2, "give only one of token, appRole and kubernetes");
  if (appRole) {
    check(appRole.roleId, "appRole needs roleId");
    return {
      mount: pathIn(appRole.mount ?? "approle", "appRole.mount must be like approle"),
      advice: "appRole's roleId, secretId and mount, and whether the secret ID has expired or is used up",
      data: async () => ({ role_id: appRole.roleId.trim(), secret_id: revealed(appRole.secretId) }),
    };
  }
  if (kubernetes) {
    const { role, tokenFile = POD_TOKEN_FILE, mount = "kubernetes" } = kubernetes;
    check(role, "kubernetes needs role");
    return {
      mount: pathIn(mount, "kubernetes.mount must be like kubernetes"),
      advice: "kubernetes's role and mount, and the service accounts and namespaces that the role is bound to",
      // Kubernetes replaces the file before its token expires, so each login reads it again.
      data: async () => ({ role, jwt: (await readText(tokenFile, "kubernetes.tokenFile")).trim() }),
    };
  }
  const given = revealed(token ?? process.env.VAULT_TOKEN);
  check(given, "give token, appRole or kubernetes, or set VAULT_TOKEN");
  return given;
}

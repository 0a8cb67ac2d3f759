import { ParameterSourceError, SourceError } from "@parameter-source/core";
import { type KeySpelling, keySpelling } from "@parameter-source/core/keys";
import { Connection, type RemoteOptions, SecretsParameterSource } from "@parameter-source/core/remote";
import { type Client, type Credential, openClient } from "./client.ts";
import { Failure } from "./failures.ts";
import { fetchSecret, listSecrets } from "./vault.ts";

/** Which vault to read, by `url` and `credential` or by `client`, and which secrets: `secretName`, `names` or `prefix`. */
export interface AzureKeyVaultOptions extends RemoteOptions {
  /** The vault, like `https://shop.vault.azure.net`. */
  readonly url?: string | undefined;
  /** Any credential of `@azure/identity`. */
  readonly credential?: Credential | undefined;
  /** Your own `SecretClient`, in place of `url` and `credential`. */
  readonly client?: Client | undefined;
  /** The name of one JSON secret, whose fields are the keys. It must exist. */
  readonly secretName?: string | undefined;
  /** The secret for each of these keys, like `{ "db.password": "shop-db-password" }`. Each must exist. */
  readonly names?: Readonly<Record<string, string>> | undefined;
  /** Makes each key a secret of its own: with `shop`, `db.poolSize` is `shop--db--pool-size`. It may be `""`. */
  readonly prefix?: string | undefined;
  /** With `prefix`, takes a deleted secret for absent. By default it is an error until it is purged. */
  readonly ignoreDeleted?: boolean | undefined;
  /** For the token, calls and retries together. 30 seconds by default. */
  readonly timeout?: RemoteOptions["timeout"];
}

const DELETED = "the secret is deleted: recover it, or purge it, or give ignoreDeleted";

const canHold = (name: string): boolean => typeof name === "string" && /^[a-zA-Z\d-]{1,127}$/.test(name);

function check(holds: unknown, message: string): asserts holds {
  if (!holds) throw new ParameterSourceError("USAGE", message);
}

function spellingOf(prefix: string): KeySpelling {
  const { nameOf, keyOf } = keySpelling({ prefix: prefix.replace(/[^-]$/, "$&--"), separator: "--", ignoreCase: true });
  // A message must suggest a name that the vault would take.
  return { nameOf: (key) => nameOf(key.replace(/\[(\d+)\]/g, ".$1")).replace(/_+/g, "-"), keyOf };
}

function connectionOf({ url, credential, client, secretName }: AzureKeyVaultOptions): Connection<Client> {
  check(client ? !url && !credential : url && credential, "give url and credential, or client in their place");
  check(client || typeof credential?.getToken === "function", "credential must be one of @azure/identity");
  const address = String(client?.vaultUrl ?? url);
  check(/^https:\/\/[^@?#]+$/i.test(address) && URL.canParse(address), "url must be like https://shop.vault.azure.net");
  const vault = `Azure Key Vault at ${new URL(address).host}`;
  return new Connection({
    name: secretName ? `the secret ${secretName} in ${vault}` : vault,
    client,
    open: (givenUp) => openClient(address, credential as Credential, givenUp),
    retry: (error) => (error instanceof Failure ? error.verdict : undefined),
    explain: (error) => (error instanceof Failure ? new SourceError(error.message) : undefined),
  });
}

/**
 * Azure Key Vault: the fields of one JSON secret, or a secret for each key. Every value is secret.
 *
 * @example await new AzureKeyVaultParameterSource({ url, credential, prefix: "shop" }).getSecret("db.password")
 */
export class AzureKeyVaultParameterSource extends SecretsParameterSource {
  constructor(options: AzureKeyVaultOptions) {
    const { secretName, names, prefix, ignoreDeleted = false, at, timeout = "30s", probeKey } = options ?? {};
    const ways = [secretName, names, prefix].filter((given) => given !== undefined);
    check(ways.length === 1, "give one of secretName, names and prefix");
    // Neither is quoted: a variable that should name a secret often holds the secret itself.
    check(secretName === undefined || canHold(secretName), "secretName must be 1 to 127 letters, digits and -");
    check(
      prefix === undefined || prefix === "" || canHold(prefix),
      "prefix must be like shop, of letters, digits and -",
    );
    const connection = connectionOf(options);
    const spelling = prefix === undefined ? undefined : spellingOf(prefix);
    super(
      {
        connection,
        canHold,
        async fetch(name, deadline) {
          const text = await fetchSecret(connection, name, deadline);
          // With a prefix, only what was listed is fetched.
          if (text === undefined && spelling && !ignoreDeleted) throw new SourceError(DELETED);
          return text;
        },
        list: (deadline) => listSecrets(connection, ignoreDeleted, deadline),
        ifMissing: "there is no such secret in this vault, or it is deleted",
        ifNotJson: "give names or prefix, not secretName",
      },
      { secret: secretName, names, spelling, at, timeout, probeKey },
    );
  }

  static {
    Object.defineProperty(AzureKeyVaultParameterSource, "name", { value: "AzureKeyVaultParameterSource" }); // outlasts a minifier
  }
}

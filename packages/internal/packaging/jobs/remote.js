// The adapters with drivers. The environment says where their servers are.
import { AzureKeyVaultParameterSource } from "@parameter-source/azure-key-vault";
import { t } from "@parameter-source/core";
import { GoogleSecretManagerParameterSource } from "@parameter-source/google-secret-manager";
import { LdapParameterSource } from "@parameter-source/ldap";
import { MySqlParameterSource } from "@parameter-source/mysql";
import { PostgresParameterSource } from "@parameter-source/postgres";
import { RedisParameterSource } from "@parameter-source/redis";
import { SecretsManagerParameterSource } from "@parameter-source/secrets-manager";
import { SsmParameterSource } from "@parameter-source/ssm";
import { VaultParameterSource } from "@parameter-source/vault";

const OPEN = {
  postgres: ({ url }) => new PostgresParameterSource({ url, table: "runtimes" }),
  mysql: ({ url }) => new MySqlParameterSource({ url, table: "runtimes" }),
  ldap: ({ url, suffix }) => new LdapParameterSource({ url, baseDN: suffix }),
  ssm: () => new SsmParameterSource({ prefix: "/shop" }),
  "secrets-manager": () => new SecretsManagerParameterSource({ secretId: "shop" }),
  redis: ({ url }) => new RedisParameterSource({ url, hash: "shop" }),
  vault: ({ url, token }) => new VaultParameterSource({ address: url, token, path: "secret/shop" }),
  async "azure-key-vault"({ url, token, ca }) {
    const { SecretClient } = await import("@azure/keyvault-secrets");
    const credential = { getToken: async () => ({ token, expiresOnTimestamp: Date.now() + 3_600_000 }) };
    const client = new SecretClient(url, credential, {
      tlsOptions: { ca },
      disableChallengeResourceVerification: true,
    });
    return new AzureKeyVaultParameterSource({ client, prefix: "shop" });
  },
  async "google-secret-manager"({ url, token, ca }) {
    const { SecretManagerServiceClient } = await import("@google-cloud/secret-manager");
    const { credentials, Metadata } = await import("@grpc/grpc-js");
    const login = credentials.createFromMetadataGenerator((_, give) => {
      give(null, Metadata.fromHttp2Headers({ authorization: `Bearer ${token}` }));
    });
    const client = new SecretManagerServiceClient({
      apiEndpoint: "127.0.0.1",
      port: Number(new URL(url).port),
      // This takes the place of Google's search for credentials.
      auth: { getUniverseDomain: async () => "googleapis.com" },
      sslCreds: credentials.createSsl(Buffer.from(ca)).compose(login),
      "grpc.ssl_target_name_override": "localhost",
    });
    return new GoogleSecretManagerParameterSource({ client, project: "shop-prod", secretId: "shop" });
  },
};

export async function job() {
  const server = JSON.parse(process.env.SERVER);
  const source = await OPEN[server.name](server);
  try {
    const { timeout, absent } = await source.load({ timeout: t.duration().secret(), absent: t.port().default(80) });
    return [timeout.reveal().toMillis(), absent];
  } finally {
    await source.close();
  }
}

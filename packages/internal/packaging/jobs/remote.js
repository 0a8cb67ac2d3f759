// The adapters with drivers. The environment says where their servers are.
import { t } from "@parameter-source/core";
import { LdapParameterSource } from "@parameter-source/ldap";
import { MySqlParameterSource } from "@parameter-source/mysql";
import { PostgresParameterSource } from "@parameter-source/postgres";
import { SecretsManagerParameterSource } from "@parameter-source/secrets-manager";
import { SsmParameterSource } from "@parameter-source/ssm";

const OPEN = {
  postgres: ({ url }) => new PostgresParameterSource({ url, table: "runtimes" }),
  mysql: ({ url }) => new MySqlParameterSource({ url, table: "runtimes" }),
  ldap: ({ url, suffix }) => new LdapParameterSource({ url, baseDN: suffix }),
  ssm: () => new SsmParameterSource({ prefix: "/shop" }),
  "secrets-manager": () => new SecretsManagerParameterSource({ secretId: "shop" }),
};

export async function job() {
  const server = JSON.parse(process.env.SERVER);
  const source = OPEN[server.name](server);
  try {
    const { timeout, absent } = await source.load({ timeout: t.duration().secret(), absent: t.port().default(80) });
    return [timeout.reveal().toMillis(), absent];
  } finally {
    await source.close();
  }
}

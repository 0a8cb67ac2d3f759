import { t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { PostgresParameterSource } from "@parameter-source/postgres";
import { RedisParameterSource } from "@parameter-source/redis";
import { SecretsManagerParameterSource } from "@parameter-source/secrets-manager";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import { startRedis, Unavailable } from "@parameter-source/test-servers/redis";
import { startSecretsManager } from "@parameter-source/test-servers/secrets-manager";
import { startVault } from "@parameter-source/test-servers/vault";
import { VaultParameterSource } from "@parameter-source/vault";
import { YamlParameterSource } from "@parameter-source/yaml";
import { createClient } from "@redis/client";

function goWithoutRedis(error: unknown): undefined {
  if (!(error instanceof Unavailable)) throw error;
  console.error(`Running without Redis, so flags.newCheckout comes from the file. ${error.message}\n`);
}

// Throw-away servers on loopback stand where AWS, Vault and your databases would be.
const [aws, vault, postgres, redis] = await Promise.all([
  startSecretsManager(),
  startVault(),
  startPostgres(),
  startRedis().catch(goWithoutRedis),
]);
Object.assign(process.env, aws.env);
aws.store.put("shop/prod/db", JSON.stringify({ host: "db.internal", username: "shop", password: "kept-in-aws" }));
await postgres.run(`drop table if exists shop_settings;
  create table shop_settings (key text primary key, value text);
  insert into shop_settings values
    ('upstreams.search.timeout', '500ms'),
    ('upstreams.reviews.url', 'https://reviews.internal')`);
await vault.put("secret/shop/payments", { API_KEY: "kept-in-vault" });
const appRole = await vault.createAppRole({ reads: ["secret/data/shop/payments"] });
if (redis) {
  const client = await createClient({ url: redis.url }).connect();
  await client.hSet("shop:flags", "newCheckout", "true");
  client.destroy();
}

const flags = redis && new RedisParameterSource({ url: redis.url, hash: "shop:flags", at: "flags" });
const file = new YamlParameterSource("mixed.yaml");
const source = new EnvParameterSource({ prefix: "SHOP" })
  .withFallback(new VaultParameterSource({ address: vault.url, appRole, path: "secret/shop/payments", at: "payments" }))
  .withFallback(new SecretsManagerParameterSource({ secretId: "shop/prod/db", at: "db" }))
  .withFallback(new PostgresParameterSource({ url: postgres.url, table: "shop_settings" }))
  .withFallback(flags ? flags.withFallback(file) : file);

const schema = {
  db: { host: t.string(), port: t.port(), poolSize: t.integer(), username: t.string(), password: t.string().secret() },
  payments: { apiKey: t.string().secret() },
  flags: { newCheckout: t.boolean() },
  upstreams: t.record({ url: t.uri(), timeout: t.duration().default("5s") }),
};

try {
  console.log(await source.load(schema));
  console.log(`\n${await source.explain(schema)}`);
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
} finally {
  await source.close();
  await Promise.all([aws, vault, postgres, redis].map((server) => server?.dispose()));
}

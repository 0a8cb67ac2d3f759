import { t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { PostgresParameterSource } from "@parameter-source/postgres";
import { SecretsManagerParameterSource } from "@parameter-source/secrets-manager";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import { startSecretsManager } from "@parameter-source/test-servers/secrets-manager";
import { YamlParameterSource } from "@parameter-source/yaml";

// Throw-away servers on loopback stand where AWS and your database would be.
const [aws, postgres] = await Promise.all([startSecretsManager(), startPostgres()]);
Object.assign(process.env, aws.env);
aws.store.put("shop/prod/db", JSON.stringify({ host: "db.internal", username: "shop", password: "kept-in-aws" }));
await postgres.run(`drop table if exists shop_settings;
  create table shop_settings (key text primary key, value text);
  insert into shop_settings values
    ('upstreams.search.timeout', '500ms'),
    ('upstreams.reviews.url', 'https://reviews.internal')`);

const source = new EnvParameterSource({ prefix: "SHOP" })
  .withFallback(new SecretsManagerParameterSource({ secretId: "shop/prod/db", at: "db" }))
  .withFallback(new PostgresParameterSource({ url: postgres.url, table: "shop_settings" }))
  .withFallback(new YamlParameterSource("mixed.yaml"));

const schema = {
  db: { host: t.string(), port: t.port(), poolSize: t.integer(), username: t.string(), password: t.string().secret() },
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
  await Promise.all([aws.dispose(), postgres.dispose()]);
}

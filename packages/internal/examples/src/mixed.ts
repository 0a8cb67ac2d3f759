import { EnvParameterSource } from "@parameter-source/env";
import { PostgresParameterSource } from "@parameter-source/postgres";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { SsmParameterSource } from "@parameter-source/ssm";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { schema } from "./settings.ts";

// Throw-away servers on loopback stand where AWS and your database would be.
const [ssm, postgres] = await Promise.all([startSsm(), startPostgres()]);
Object.assign(process.env, ssm.env);
ssm.store.put("/shop/prod/db/password", "kept-in-ssm", { type: "SecureString" });
ssm.store.put("/shop/prod/shop/domain", "eu.shop.example");
await postgres.run(`drop table if exists shop_settings;
  create table shop_settings (key text primary key, value text);
  insert into shop_settings values ('http.timeout', '45s'), ('http.maxBody', '8MB')`);

const source = new EnvParameterSource()
  .withFallback(new SsmParameterSource({ prefix: "/shop/prod" }))
  .withFallback(new PostgresParameterSource({ url: postgres.url, table: "shop_settings" }))
  .withFallback(new PropertiesParameterSource("application.properties"))
  .withInterpolation();

try {
  console.log(await source.load(schema));
  console.log(`\n${await source.explain(schema)}`);
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
} finally {
  await source.close();
  await Promise.all([ssm.dispose(), postgres.dispose()]);
}

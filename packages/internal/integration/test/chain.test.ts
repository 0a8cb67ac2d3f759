import { t, watch } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { LdapParameterSource } from "@parameter-source/ldap";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { MySqlParameterSource } from "@parameter-source/mysql";
import { PostgresParameterSource } from "@parameter-source/postgres";
import { PreferencesParameterSource } from "@parameter-source/preferences";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { SsmParameterSource } from "@parameter-source/ssm";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { startMariaDb } from "@parameter-source/test-servers/mariadb";
import { startOpenLdap } from "@parameter-source/test-servers/openldap";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import { orSkip } from "@parameter-source/test-servers/skip";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";

const servers = await Promise.all([startSsm, startPostgres, startMariaDb, startOpenLdap].map(orSkip));
const [ssm, postgres, mariadb, ldap] = servers;
afterAll(() => Promise.all(servers.map((server) => server?.dispose())));

describe.runIf(servers.every(Boolean))("every adapter in one chain", () => {
  const NAMES = ["env", "ssm", "postgres", "mysql", "ldap", "preferences", "properties", "memory"];
  const schema = { from: Object.fromEntries(NAMES.map((name) => [name, t.string()])) };
  const config = { from: Object.fromEntries(NAMES.map((name) => [name, name])) };
  const folder = scratchFolder();
  let chain = null;

  beforeAll(async () => {
    for (const [name, value] of Object.entries({ ...ssm.env, XDG_CONFIG_HOME: folder.path })) vi.stubEnv(name, value);
    ssm.store.put("/shop/from/ssm", "ssm");
    await postgres.run(
      "drop table if exists chain; create table chain as select 'from.postgres'::text as key, 'postgres'::text as value",
    );
    await mariadb.run(
      "drop table if exists chain; create table chain as select 'from.mysql' as `key`, 'mysql' as value",
    );
    await ldap.add([
      [`cn=from,${ldap.suffix}`, { objectClass: "device" }],
      [`cn=ldap,cn=from,${ldap.suffix}`, { objectClass: "device", description: "ldap" }],
    ]);
    folder.write("shop-nodejs/config.json", '{ "from": { "preferences": "preferences" } }');
    chain = [
      new EnvParameterSource({ env: { FROM_ENV: "env" } }),
      new SsmParameterSource({ prefix: "/shop" }),
      new PostgresParameterSource({ url: postgres.url, table: "chain" }),
      new MySqlParameterSource({ url: mariadb.url, table: "chain" }),
      new LdapParameterSource({ url: ldap.url, baseDN: ldap.suffix }),
      new PreferencesParameterSource({ app: "shop" }),
      PropertiesParameterSource.fromString("from.properties=properties\nboth=${from.env}+${from.ssm}"),
      new InMemoryParameterSource({
        from: Object.fromEntries(NAMES.map((name) => [name, name === "memory" ? name : "stale"])),
      }),
    ].reduce((first, second) => first.withFallback(second));
  });

  afterAll(async () => {
    await chain.close();
    folder.remove();
  });

  test("loads one schema, and expands references across sources", async () => {
    expect(await chain.load(schema)).toEqual(config);
    expect(await chain.withInterpolation().getString("both")).toBe("env+ssm");
  });

  test.each([
    ["ssm", "AWS SSM", ssm],
    ["postgres", "Postgres", postgres],
    ["mysql", "MySQL", mariadb],
    ["ldap", "ldap://", ldap],
  ])("reports one SourceError and no stale value while %s is down", async (name, label, server) => {
    await chain.load(schema);
    await server.stop();
    const error = await chain.load(schema).catch((thrown) => thrown);
    const explanation = await chain.explain(schema);
    await server.start();
    expect(error.errors).toMatchObject([
      { name: "SourceError", key: `from.${name}`, origin: { source: expect.stringContaining(label) } },
    ]);
    expect(explanation.entries.map(({ value }) => value)).not.toContain("stale");
    expect(await chain.load(schema)).toEqual(config);
  });

  test("watch sees an updated row, and keeps the last good value through an outage", async () => {
    const onError = vi.fn();
    const watcher = await watch(chain, schema, { every: "50ms", onError });
    onTestFinished(watcher.stop);
    const becomes = (value) => expect.poll(() => watcher.current.from.postgres, { timeout: 20_000 }).toBe(value);
    await postgres.run("update chain set value = 'new'");
    await becomes("new");
    await postgres.stop();
    await vi.waitFor(() => expect(onError).toHaveBeenCalled(), 20_000);
    expect(watcher.current.from.postgres).toBe("new");
    await postgres.start();
    await postgres.run("update chain set value = 'postgres'");
    await becomes("postgres");
  });
});

import { setTimeout as sleep } from "node:timers/promises";
import { t } from "@parameter-source/core";
import { LdapParameterSource } from "@parameter-source/ldap";
import { SsmParameterSource } from "@parameter-source/ssm";
import { startOpenLdap } from "@parameter-source/test-servers/openldap";
import { orSkip } from "@parameter-source/test-servers/skip";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { useServer } from "../../aws/test/support.ts";
import { DIALECTS } from "./dialects.ts";

const DBS = t.record({ url: t.string().default("default"), poolSize: t.integer().default(5) });
const TWINS = { "dbs.Main.url": "u", "dbs.main.poolSize": "20" };
const AS_ONE = { main: { url: "u", poolSize: 20 } };
const AS_TWO = { Main: { url: "u", poolSize: 5 }, main: { url: "default", poolSize: 20 } };

function closing(source) {
  onTestFinished(() => source.close());
  return source;
}

/** Loads while a writer renames the one entry, from `n0` to `n1` and so on. */
async function expectOneState(source, rename) {
  let [renames, isDone] = [0, false];
  const writer = (async () => {
    for (; !isDone; renames++) await rename(`n${renames}`, `n${renames + 1}`).then(() => sleep(5));
  })();
  const states = new Set();
  for (let loads = 0; loads < 100 || renames < 50; loads++) {
    const state = await source.get("dbs", DBS).then(Object.values, ({ code }) => code);
    states.add(JSON.stringify(state));
  }
  isDone = true;
  await writer;
  states.add(JSON.stringify(Object.values(await source.get("dbs", DBS))));
  // A load that meets a new listing every time gives up, which is no wrong value.
  states.delete('"SOURCE"');
  expect([...states]).toEqual(['[{"url":"u","poolSize":5}]']);
}

const KEY_TYPES = {
  postgres: { exact: "text", loose: "citext", json: "jsonb" },
  mysql: { exact: "varbinary(99)", loose: "varchar(99) collate utf8mb4_unicode_ci", json: "json" },
};

for (const { name, Source, start, quote } of DIALECTS) {
  const server = await orSkip(start);
  afterAll(() => server?.dispose());
  const [key, types] = [quote("key"), KEY_TYPES[name]];

  async function holding(rows, keyType = types.exact, valueType = "text") {
    if (keyType === "citext") await server.run("create extension if not exists citext");
    const values = Object.entries(rows).map(([key, value]) => `('${key}', '${value}')`);
    await server.run(`drop table if exists configuration;
      create table configuration (${key} ${keyType} primary key, value ${valueType});
      insert into configuration values ${values}`);
    return closing(new Source({ url: server.url }));
  }

  describe.runIf(server)(name, () => {
    test("gives one state while an entry is renamed", async () => {
      await expectOneState(await holding({ "dbs.n0.url": "u" }), (_, to) =>
        server.run(`update configuration set ${key} = 'dbs.${to}.url'`),
      );
    });

    test("makes no entry of a JSON null, and one of the text null", async () => {
      const rows = { "dbs.gone.url": " null", "dbs.kept.url": '"null"' };
      expect(await (await holding(rows, types.exact, types.json)).get("dbs", DBS)).toEqual({
        kept: { url: "null", poolSize: 5 },
      });
      expect(await (await holding({ "dbs.a.url": "null" })).get("dbs", DBS)).toEqual({
        a: { url: "null", poolSize: 5 },
      });
    });

    test("makes one entry of names that the column does not tell apart, and two of those that it does", async () => {
      expect(await (await holding(TWINS, types.loose)).get("dbs", DBS)).toEqual(AS_ONE);
      expect(await (await holding(TWINS)).get("dbs", DBS)).toEqual(AS_TWO);
    });

    test("joins such names at every depth, and by accents where the column does", async () => {
      const source = await holding(
        { "m.A.X.url": "1", "m.a.x.poolSize": "2", "m.é.y.url": "3", "m.E.y.poolSize": "4" },
        types.loose,
      );
      const accented = name === "mysql" ? ["m.é.y.poolSize", "m.é.y.url"] : ["m.E.y.poolSize", "m.é.y.url"];
      expect((await source.keysBeneath("m")).sort()).toEqual(["m.a.x.poolSize", "m.a.x.url", ...accented].sort());
    });
  });
}

const ldap = await orSkip(startOpenLdap);
afterAll(() => ldap?.dispose());

describe.runIf(ldap)("ldap", () => {
  let bases = 0;

  async function holding(layout, entries) {
    const baseDN = `ou=base${bases++},${ldap.suffix}`;
    const rows = Object.entries(entries).map(([dn, description]) => [
      `${dn},${baseDN}`,
      { objectClass: "device", ...(description && { description }) },
    ]);
    await ldap.add([[baseDN, { objectClass: "organizationalUnit" }], ...rows]);
    return [closing(new LdapParameterSource({ url: ldap.url, baseDN, layout })), baseDN];
  }

  test.each([
    ["flat", { "cn=dbs.n0.url": "u" }, (name) => `cn=dbs.${name}.url`],
    ["tree", { "cn=dbs": "", "cn=n0,cn=dbs": "", "cn=url,cn=n0,cn=dbs": "u" }, (name) => `cn=${name},cn=dbs`],
  ])("gives one state while an entry is renamed (%s)", async (layout, entries, dnOf) => {
    const [source, baseDN] = await holding(layout, entries);
    await expectOneState(source, (from, to) => ldap.rename(`${dnOf(from)},${baseDN}`, `${dnOf(to)},${baseDN}`));
  });

  test("makes one entry of names that differ in case", async () => {
    const [source] = await holding("flat", { "cn=dbs.Main.url": "u", "cn=dbs.main.poolSize": "20" });
    expect(await source.get("dbs", DBS)).toEqual(AS_ONE);
  });
});

describe("ssm", () => {
  async function holding(parameters) {
    const ssm = await startSsm();
    onTestFinished(ssm.dispose);
    useServer(ssm);
    for (const [key, value] of Object.entries(parameters)) ssm.store.put(`/${key.replaceAll(".", "/")}`, value);
    return [closing(new SsmParameterSource()), ssm.store];
  }

  test("gives one state while an entry is renamed", async () => {
    const [source, store] = await holding({ "dbs.n0.url": "u" });
    await expectOneState(source, async (from, to) => {
      store.delete(`/dbs/${from}/url`);
      store.put(`/dbs/${to}/url`, "u");
    });
  });

  test("makes two entries of names that differ in case", async () => {
    const [source] = await holding(TWINS);
    expect(await source.get("dbs", DBS)).toEqual(AS_TWO);
  });
});

import { t } from "@parameter-source/core";
import { LdapParameterSource } from "@parameter-source/ldap";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { startOpenLdap } from "@parameter-source/test-servers/openldap";
import { startRelay } from "@parameter-source/test-servers/relay";
import { orSkip } from "@parameter-source/test-servers/skip";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { DIALECTS } from "./dialects.ts";

let bases = 0;

/** Each `fill` replaces what is stored, and gives the options that read it as an ordinary user. */
const sqlStore = ({ name, Source, start, quote, text, insert, parameter, addReader, countQueries }) => ({
  name,
  Source,
  start,
  countQueries,
  custom: { query: `select value from configuration where ${quote("key")} = ${parameter}` },
  async fill(server, rows) {
    await server.run(
      `drop table if exists configuration; create table configuration (${quote("key")} ${text} primary key, value ${text})`,
    );
    await server.run(...insert("configuration", rows));
    const url = Object.assign(new URL(server.url), { username: "reader" });
    await server.run(addReader(url.password));
    return { url: url.href };
  },
});

const ldapStore = (layout) => ({
  name: `ldap (${layout})`,
  Source: LdapParameterSource,
  start: startOpenLdap,
  custom: { layout: (key) => ({ dn: `cn=${layout === "flat" ? key : key.split(".").reverse().join(",cn=")}` }) },
  async fill({ url, suffix, bindDN, password, add }, rows) {
    const baseDN = `ou=base${bases++},${suffix}`;
    const entries = new Map([[baseDN, { objectClass: "organizationalUnit" }]]);
    for (const [key, description] of rows) {
      const dn = (layout === "flat" ? [key] : key.split(".")).reduce((parent, name) => {
        if (!entries.has(parent)) entries.set(parent, { objectClass: "device" });
        return `cn=${name},${parent}`;
      }, baseDN);
      entries.set(dn, { objectClass: "device", description });
    }
    await add(entries);
    return { url, baseDN, bindDN, password, layout };
  },
});

const ROWS = {
  "shop.databases.main.url": "db1",
  "shop.databases.main.poolSize": "20",
  "shop.databases.Team_B.url": "db2",
  "shop.upstreams[0].url": "u0",
  "shop.upstreams[0].headers.X-Api.value": "k",
  "shop.upstreams[1].url": "u1",
  "shop.mirrors.0.url": "m0",
  "shop.limits.a": "1",
  "shop.hosts": "a, b",
  "shop.weights": "a=1, b=2",
};
const DATABASES = t.record({ url: t.string(), poolSize: t.integer().default(5) });
const SCHEMA = {
  databases: DATABASES,
  upstreams: t.list({ url: t.string(), headers: t.record({ value: t.string() }).optional() }),
  mirrors: t.list({ url: t.string() }),
  limits: t.record(t.integer(), { merge: true }),
};
const CONFIG = {
  databases: { main: { url: "db1", poolSize: 20 }, Team_B: { url: "db2", poolSize: 5 } },
  upstreams: [{ url: "u0", headers: { "X-Api": { value: "k" } } }, { url: "u1" }],
  mirrors: [{ url: "m0" }],
  limits: { a: 1 },
};

for (const store of [...DIALECTS.map(sqlStore), ...["tree", "flat"].map(ldapStore)]) {
  const server = await orSkip(store.start);
  afterAll(() => server?.dispose());

  async function holding(rows, options) {
    const stored = await store.fill(server, Object.entries(rows));
    const relay = await startRelay(stored.url);
    onTestFinished(relay.dispose);
    const source = new store.Source({ ...stored, url: relay.url, ...options });
    onTestFinished(() => source.close());
    return { source, relay };
  }

  describe.runIf(server)(`trees from ${store.name}`, () => {
    test("load as they are, through a sub-source, and from a cache with no more traffic", async () => {
      const { source, relay } = await holding(ROWS);
      expect(await source.load({ shop: SCHEMA })).toEqual({ shop: CONFIG });
      expect(await source.subSource("shop").get("databases", DATABASES)).toEqual(CONFIG.databases);
      for (const cached of [source.withCache().subSource("shop"), source.subSource("shop").withCache()]) {
        expect(await cached.load(SCHEMA)).toEqual(CONFIG);
        const sent = relay.sent.length;
        expect(await cached.load(SCHEMA)).toEqual(CONFIG);
        expect(relay.sent).toHaveLength(sent);
      }
    });

    test.each(["tenant", "mandant-ü"])("load 100 entries of 5 fields, named like %s", async (stem) => {
      const each = (names, make) => Object.fromEntries(names.map((name) => [name, make(name)]));
      const [names, fields] = [Array.from({ length: 100 }, (_, index) => stem + index), [..."abcde"]];
      const keys = names.flatMap((name) => fields.map((field) => `map.${name}.${field}`));
      const { source, relay } = await holding({ ...each(keys, String), probe: "1" }, { probeKey: "probe" });
      const { map } = await source.load({ map: t.record(each(fields, () => t.string())) });
      expect(map).toEqual(each(names, (name) => each(fields, (field) => `map.${name}.${field}`)));
      if (store.countQueries) expect(store.countQueries(relay.sent)).toBe(2);
    });

    test("are not listed for flat keys and simple collections", async () => {
      const { source } = await holding(ROWS);
      const listing = vi.spyOn(source, "keysBeneath");
      const schema = {
        limits: { a: t.integer() },
        hosts: t.list(t.string()),
        weights: t.record(t.integer()),
        absent: t.list(t.string()).optional(),
      };
      const config = await source.subSource("shop").load(schema, { strict: true });
      expect(config).toEqual({ limits: { a: 1 }, hosts: ["a", "b"], weights: { a: 1, b: 2 } });
      await source.explain({ shop: schema });
      await expect(source.load({ missing: t.record(t.string()) })).rejects.toThrow("is missing");
      expect(listing).not.toHaveBeenCalled();
    });

    test("fail in an outage, and do not shrink to a fallback's entries", async () => {
      const { source, relay } = await holding(ROWS);
      const chain = source.subSource("shop").withFallback(new InMemoryParameterSource({ "databases.x.url": "db3" }));
      expect(Object.keys(await chain.get("databases", DATABASES)).sort()).toEqual(["Team_B", "main", "x"]);
      await relay.stop();
      await expect(chain.get("databases", DATABASES)).rejects.toThrow(expect.objectContaining({ code: "SOURCE" }));
    });

    test("are overridden, but not added to, by a source that cannot list", async () => {
      const { source } = await holding(ROWS, store.custom);
      const chain = source.subSource("shop").withFallback(new InMemoryParameterSource({ "databases.main.url": "old" }));
      expect(await chain.get("databases", DATABASES)).toEqual({ main: CONFIG.databases.main });
      await expect(source.get("shop.databases", DATABASES)).rejects.toThrow("is missing");
    });

    test("are overridden at every depth by a source that cannot list, whose lists are single values", async () => {
      const rows = {
        "a.x.tags.k.v": "new",
        "limits.k": "2",
        "limits.other": "3",
        "b[0].v": "new",
        c: '[{"v": "new"}]',
      };
      const { source } = await holding(rows, store.custom);
      const [old, item] = [{ v: "old" }, { v: t.string() }];
      const defaults = new InMemoryParameterSource({
        a: { x: { tags: { k: old } } },
        limits: { k: 1 },
        b: [old],
        c: [old],
      });
      const config = await source
        .withCache()
        .withFallback(defaults)
        .load({
          a: t.record({ tags: t.record(item) }),
          limits: t.record(t.integer(), { merge: true }),
          b: t.list(item),
          c: t.list(item),
        });
      expect(config).toEqual({
        a: { x: { tags: { k: { v: "new" } } } },
        limits: { k: 2 },
        b: [old],
        c: [{ v: "new" }],
      });
    });
  });
}

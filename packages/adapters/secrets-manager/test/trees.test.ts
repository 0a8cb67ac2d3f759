import { inspect } from "node:util";
import { t } from "@parameter-source/core";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { aws, open } from "./support.ts";

describe("a secret that is rotated between any two calls", () => {
  let source = null;
  beforeEach(() => {
    let version = 0;
    aws.store.put("db", () => {
      version++;
      const replicas = { [`r${version}`]: { username: `user${version}` } };
      return JSON.stringify({ auth: "password", username: `user${version}`, password: `pass${version}`, replicas });
    });
    source = open({ secretId: "db", at: "db" });
  });

  // The user name is read in the first round, and the password only once the tag is known.
  const login = {
    username: t.string().key("db.username"),
    db: t.variant("auth", { password: { password: t.string() }, iam: {} }),
  };
  const loginOf = (version) => ({ username: `user${version}`, db: { auth: "password", password: `pass${version}` } });
  const template = new InMemoryParameterSource({ url: "${db.username}:${later}", later: "${db.password}" });

  test("gives each load one version, through all its rounds", async () => {
    expect(await source.load(login)).toEqual(loginOf(1));
    const replicas = t.record({ username: t.string() });
    expect(await source.subSource("db").load({ password: t.string(), replicas })).toEqual({
      password: "pass2",
      replicas: { r2: { username: "user2" } },
    });
    expect(aws.calls).toHaveLength(2);
  });

  test("gives references the version of their load", async () => {
    const chain = template.withFallback(source).withInterpolation();
    expect(await chain.getString("url")).toBe("user1:pass1");
    expect(await chain.load({ ...login, url: t.string() })).toEqual({ ...loginOf(2), url: "user2:pass2" });
  });

  test.each([
    ["the source", (options) => template.withFallback(source.withCache(options)).withInterpolation()],
    ["the chain", (options) => template.withFallback(source).withCache(options).withInterpolation()],
    ["the references", (options) => template.withFallback(source).withInterpolation().withCache(options)],
    [
      "a cache",
      (options) =>
        template
          .withFallback(source.withCache({ ttl: "3s" }))
          .withInterpolation()
          .withCache(options),
    ],
    [
      "one key at a time",
      (options) =>
        template
          .withFallback(source)
          .withInterpolation()
          .withCache({ ...options, maxEntries: 1 }),
    ],
  ])("is kept and expires whole in a cache of %s", async (_what, make) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const cached = make({ ttl: "10s" });
    expect(await cached.getString("db.username")).toBe("user1");
    vi.advanceTimersByTime(6000);
    const load = () => cached.load({ ...login, url: t.string() });
    expect(await load()).toEqual({ ...loginOf(1), url: "user1:pass1" });
    vi.advanceTimersByTime(6000);
    expect(await load()).toEqual({ ...loginOf(2), url: "user2:pass2" });
  });

  test("is not fetched for a key that it cannot hold", async () => {
    aws.store.denied.add("db");
    expect(await source.withCache().getOptionalInteger("http.port")).toBeUndefined();
  });

  test("is not kept by a cache when it could not be read", async () => {
    const cached = source.withCache();
    aws.store.denied.add("db");
    await expect(cached.load(login)).rejects.toThrow(/^1 problem.*AccessDenied/s);
    aws.store.denied.clear();
    expect(await cached.load(login)).toEqual(loginOf(1));
  });
});

const schema = {
  upstreams: t.list({ url: t.string() }),
  hosts: t.record({ port: t.port(), tls: t.boolean().default(false) }),
};

test.each([
  ["nested", { upstreams: [{ url: "a" }], hosts: { "a.b": { port: 1 }, c: { port: 2 } } }],
  ["flat", { "upstreams[0].url": "a", "hosts[a.b].port": "1", "hosts.c.port": "2" }],
  [
    "as text",
    { upstreams: '[{"url": "a"}]', hosts: '{"a.b": {"port": 1}, "c": {"port": 2, "tls": true}, "d": {"port": 3}}' },
  ],
])("loads lists and maps that are written %s, and shows none of their values", async (_how, fields) => {
  aws.store.put("shop", JSON.stringify(fields));
  const defaults = new InMemoryParameterSource({ hosts: { c: { tls: true }, d: { port: 3 } } });
  const chain = open({ secretId: "shop" }).withFallback(defaults);
  const warnings = [];
  expect(await chain.load(schema, { onWarning: (warning) => warnings.push(warning) })).toEqual({
    upstreams: [{ url: "a" }],
    hosts: { "a.b": { port: 1, tls: false }, c: { port: 2, tls: true }, d: { port: 3, tls: false } },
  });
  expect([warnings, aws.calls.length]).toEqual([[], 1]);
  expect(String(await chain.explain(schema))).toMatch(
    /upstreams\[0\].url +\[secret\].*hosts(.c|\[#2\]).port +\[secret\]/s,
  );
});

test("shows no bad value from within a list or a map", async () => {
  aws.store.put(
    "shop",
    '{"upstreams": [{"url": ["hunter2"]}], "hosts": {"a": {"port": "hunter2"}}, "limits": {"a": "hunter2"}}',
  );
  const error = await open({ secretId: "shop" })
    .load({ ...schema, limits: t.record(t.integer()) })
    .catch((error) => error);
  expect(error.errors).toHaveLength(3);
  expect(inspect(error, { depth: 20, showHidden: true })).not.toContain("hunter2");
});

test("loses no digit of a number within a map", async () => {
  aws.store.put("shop", '{"a": 0.1234567890123456789, "b": 12345678901234567890, "c": 1e999}');
  expect(await open({ secretId: "shop" }).load(t.record(t.string()))).toEqual({
    a: "0.1234567890123456789",
    b: "12345678901234567890",
    c: "1e999",
  });
});

test("loads a whole secret as a map", async () => {
  aws.store.put("keys", '{"stripe": "a", "maps.v2": "b"}');
  const keys = t.record(t.string());
  expect(await open({ secretId: "keys" }).load(keys)).toEqual({ stripe: "a", "maps.v2": "b" });
  expect(await open({ secretId: "keys", at: "api" }).get("api", keys)).toEqual({ stripe: "a", "maps.v2": "b" });
});

test("with prefix, reads a secret as a group, and overrides the entries that another source names", async () => {
  aws.store.put("shop/db", '{"username": "shop", "password": "p"}');
  aws.store.put("shop/hosts/a/port", "2");
  const chain = open({ prefix: "shop" }).withFallback(new InMemoryParameterSource({ hosts: { a: { port: 1 } } }));
  const db = t.group({ username: t.string(), password: t.string() }, { format: "json" });
  expect(await chain.load({ db, hosts: schema.hosts })).toEqual({
    db: { username: "shop", password: "p" },
    hosts: { a: { port: 2, tls: false } },
  });
});

test("with prefix, keeps the dots in the name of an entry", async () => {
  aws.store.put("shop/hosts/example.com/port", "443");
  const defaults = new InMemoryParameterSource({ "[example.com].port": 80 });
  const [ports, expected] = [t.record({ port: t.port() }), { "example.com": { port: 443 } }];
  expect(await open({ prefix: "shop" }).subSource("hosts").withFallback(defaults).load(ports)).toEqual(expected);
  expect(await open({ prefix: "shop/hosts" }).withFallback(defaults).load(ports)).toEqual(expected);
});

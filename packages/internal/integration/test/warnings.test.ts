import { inspect } from "node:util";
import { setLogger, t, watch } from "@parameter-source/core";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { YamlParameterSource } from "@parameter-source/yaml";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  app,
  chain,
  env,
  HOLDERS,
  LISTING,
  loaded,
  memory,
  OneMethod,
  outcome,
  pairsOf,
  properties,
} from "./holders.ts";

afterEach(() => {
  setLogger(undefined);
  vi.restoreAllMocks();
});

const warningsOf = async (source, schema, options) => (await outcome(source, schema, options)).warnings;
const codesOf = async (...given) => (await warningsOf(...given)).map(({ code, key }) => `${code} ${key}`);
const db = { host: t.string().default("h"), poolSize: t.integer().default(5) };

describe("a near miss", () => {
  test("of spelling is a warning, and is read where spelling is relaxed", async () => {
    expect(await outcome(properties("db.pool-size=50"), { db })).toMatchInlineSnapshot(`
      {
        "config": {
          "db": {
            "host": "h",
            "poolSize": 5,
          },
        },
        "warnings": [
          {
            "code": "MISSPELT",
            "key": "db.poolSize",
            "message": "db.poolSize is not set by db.pool-size, which nothing reads (the given properties:1)
        if it is meant to, rename it to db.poolSize",
            "origin": {
              "line": 1,
              "source": "the given properties",
              "spelling": "db.pool-size",
            },
          },
        ],
      }
    `);
    const relaxed = PropertiesParameterSource.fromString("db.pool-size=50", { relaxed: true });
    expect((await loaded(relaxed, { db })).db.poolSize).toBe(50);
  });

  test("by a slip names the right variable", async () => {
    const [warning] = await warningsOf(app({ APP_HTTP_TIMEOTU: "5s" }), {
      http: { timeout: t.duration().default("1s") },
    });
    expect(warning.message).toMatchInlineSnapshot(`
      "http.timeout is not set by APP_HTTP_TIMEOTU, which nothing reads (APP_HTTP_TIMEOTU in the environment)
        if it is meant to, rename it to APP_HTTP_TIMEOUT"
    `);
  });

  test.each(pairsOf(LISTING, HOLDERS))("counts where the key fell to a later source: $name", async ({ layers }) => {
    expect(await codesOf(layers({ db: { hots: "a" } }, { db: { host: "b" } }), { db })).toEqual(["MISSPELT db.host"]);
  });

  test("counts for an optional group and for a collection", async () => {
    const schema = {
      smtp: t.group({ host: t.string() }).optional(),
      hosts: t.list(t.string()).default([]),
      limits: t.record(t.string()).optional(),
    };
    expect(await codesOf(properties("smpt.host=a", "host[0]=a", "limit.a=1"), schema)).toEqual([
      "MISSPELT smtp.host",
      "MISSPELT hosts",
      "MISSPELT limits",
    ]);
  });

  test.each([
    ["db.host", "db2.host"],
    ["db1.host", "db2.host"],
    ["db.host", "db.port"],
    ["pool.minSize", "pool.maxSize"],
    ["http.port", "https.port"],
    ["zoneA", "zoneB"],
  ])("%s is not missed by %s", async (key, other) => {
    expect(await codesOf(properties(`${other}=1`), { [key]: t.string().optional() })).toEqual([]);
  });

  test("does not count where it is asked for, is overridden, belongs to other programs, or is an error already", async () => {
    expect(await codesOf(properties("db.hosts=a"), { db: { ...db, hosts: t.string() } })).toEqual([]);
    expect(await codesOf(chain(memory({ db: { host: "a" } }), properties("db.hots=a")), { db })).toEqual([]);
    expect(await codesOf(env({ DB_HOTS: "a" }), { db })).toEqual([]);
    expect(await codesOf(properties("db.hots=a"), { db }, { strict: true })).toEqual([]);
  });
});

test.each(Object.entries(LISTING))("a single value where a group is expected, in %s", async (_name, holding) => {
  const { config, warnings } = await outcome(holding({ db: "postgres://me:hunter2@x" }), { db });
  expect([config.db.host, warnings]).toMatchObject(["h", [{ code: "NOT_A_GROUP", key: "db" }]]);
  expect(inspect(warnings)).not.toContain("hunter2");
  expect(await codesOf(holding({ db: "x" }), { db, name: t.string().key("db") })).toEqual([]);
});

test("a source that does not list is not asked for a group's own key", async () => {
  const remote = new OneMethod({ db: "x" });
  expect([await codesOf(chain(env({ DB: "x" }), remote), { db }), remote.rounds]).toEqual([
    [],
    [["db.host", "db.poolSize"]],
  ]);
});

test.each(Object.entries(HOLDERS))("a deprecated alias, in %s", async (_name, holding) => {
  const schema = { size: t.integer().alias("count").alias("old", { deprecated: true }) };
  expect(await outcome(holding({ old: 1 }), schema)).toMatchObject({
    config: { size: 1 },
    warnings: [{ code: "DEPRECATED", key: "size", message: expect.stringMatching(/rename \w*old to \w*size/i) }],
  });
  expect(await codesOf(holding({ count: 1 }), schema)).toEqual([]);
  expect(
    await codesOf(holding({ old: { a: 1 } }), { pool: t.group({ a: t.integer() }).alias("old", { deprecated: true }) }),
  ).toEqual(["DEPRECATED pool.a"]);
  expect(
    await codesOf(holding({ old: [{ a: 1 }] }), { all: t.list({ a: t.integer() }).alias("old", { deprecated: true }) }),
  ).toEqual([expect.stringMatching(/^DEPRECATED all/)]);
});

test.each(pairsOf(HOLDERS))("a key of another branch ahead of the tag: $name", async ({ layers }) => {
  const storage = t.variant("driver", {
    disk: { root: t.path(), mode: t.string().optional() },
    s3: { bucket: t.string(), mode: t.string() },
  });
  const source = layers({ storage: { bucket: "b", mode: "m" } }, { storage: { driver: "disk", root: "/" } });
  expect(await codesOf(source, { storage })).toEqual(["OTHER_BRANCH storage.bucket"]);
});

test("a null that lands on a default", async () => {
  const schema = {
    maxAge: t.duration().default("1h"),
    proxy: t.url().optional(),
    hosts: t.list(t.string()).default(["a"]),
  };
  const source = YamlParameterSource.fromString("maxAge: null\nproxy: ~\nhosts: null");
  expect(await codesOf(source, schema)).toEqual(["NULL_DEFAULT maxAge", "NULL_DEFAULT hosts"]);
  const pool = t.group({ size: t.integer().default(1), idle: t.integer().default(1) }).optional();
  expect(await loaded(YamlParameterSource.fromString("pool: null"), { pool })).toEqual({});
});

test("a variable of the system that hides a file's key", async () => {
  const schema = { path: t.string(), user: t.string(), lang: t.string(), home: t.string().key("HOME") };
  const variables = { PATH: "/bin", USER: "me", LANG: "C", HOME: "/" };
  expect(await codesOf(chain(env(variables), properties("path=/api", "user=app", "HOME=/x")), schema)).toEqual([
    "SYSTEM_VARIABLE path",
    "SYSTEM_VARIABLE user",
  ]);
  expect(await codesOf(chain(app({ APP_USER: "me" }), properties("user=app")), { user: t.string() })).toEqual([]);
});

test("a reading that stands but is ambiguous", async () => {
  const source = properties("every=6M", "timeoutMs=5000", "host=${H:-localhost}").withInterpolation();
  const { config, warnings } = await outcome(source, {
    every: t.duration(),
    timeoutMs: t.duration(),
    host: t.string(),
  });
  expect(Object.values(config).map(String)).toEqual(["PT6M", "PT1H23M20S", "-localhost"]);
  expect(warnings.map(({ code, origin }) => `${code} ${origin.line}`)).toEqual([
    "AMBIGUOUS 1",
    "AMBIGUOUS 2",
    "AMBIGUOUS 3",
  ]);
});

describe("a warning goes", () => {
  const slipping = (name) => [properties(`${name}s=1`), { [name]: t.string().optional() }];

  test("to onWarning each time, also from watch, and to no one else", () => {
    const [warn, onWarning] = [vi.spyOn(console, "warn"), vi.fn()];
    const [source, schema] = slipping("first");
    source.load(schema, { onWarning });
    watch(source, schema, { onWarning }).stop();
    expect([onWarning.mock.calls.length, warn.mock.calls.length]).toEqual([2, 0]);
  });

  test.each([
    ["logger", (warn) => setLogger({ debug() {}, warn })],
    ["console", (warn) => vi.spyOn(console, "warn").mockImplementation(warn)],
  ])("else to the %s, once", (name, listen) => {
    const warn = vi.fn();
    listen(warn);
    const [source, schema] = slipping(name);
    source.load(schema);
    source.load(schema);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`${name}s`)]]);
  });

  test("into explain", () => {
    const [source, schema] = slipping("last");
    expect(String(source.explain(schema))).toMatchInlineSnapshot(`
      "KEY   VALUE     ORIGIN
      last  (absent)

      warning: last is not set by lasts, which nothing reads (the given properties:1)
        if it is meant to, rename it to last"
    `);
  });
});

test("setLogger refuses what is no logger", () => {
  expect(() => setLogger({})).toThrow("setLogger(console)");
});

test("a doubt about a whole file is in the error for a key that it lacks", () => {
  expect(() => properties("server:", "  port: 80").getInteger("server.port")).toThrow(/is missing.*YAML/s);
});

test("a comment after a path is refused only where the store has no quotes", () => {
  for (const source of [env({ DIR: "/a # b" }), properties("dir=/a # b")]) {
    expect(() => source.getPath("dir")).toThrow("comment");
  }
  for (const source of [memory({ dir: "/a # b" }), YamlParameterSource.fromString('dir: "/a # b"')]) {
    expect(source.getPath("dir")).toBe("/a # b");
  }
});

test("a unit in an alias counts as one in the key", async () => {
  const schema = { timeout: t.duration().alias("TIMEOUT_MS") };
  expect(await codesOf(env({ TIMEOUT_MS: "5000" }), schema)).toEqual(["AMBIGUOUS timeout"]);
});

test("strict mode knows a variable that a reference names with its prefix", async () => {
  const variables = { APP_PORT: "${APP_BASE}0", APP_BASE: "8" };
  const source = app(variables).withInterpolation({ alsoFrom: env(variables) });
  expect(await loaded(source, { port: t.port() })).toEqual({ port: 80 });
});

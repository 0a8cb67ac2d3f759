import { describe, expect, test } from "vitest";
import { LoadError, t } from "../src/index.ts";
import { errorOf, FileStore, Remote, Store } from "./support.ts";

test("reads paths as keys", () => {
  const source = new Store({ "db.poolSize": "5", "db.user-name": "me", DATABASE_URL: "x" });
  const db = {
    poolSize: t.integer(),
    user: t.string().key("user-name"),
    url: t.string().key("DATABASE_URL", { absolute: true }),
  };
  expect(source.load({ db, port: t.port().default(80), sentry: t.url().optional() })).toStrictEqual({
    db: { poolSize: 5, user: "me", url: "x" },
    port: 80,
    sentry: undefined,
  });
});

test("freezes what it made, and nothing else", () => {
  const stored = { a: [1] };
  const source = new Store({ list: "a", record: "a=1", json: '{"a":[1]}', stored, sorted: "b,a" });
  const schema = { list: t.list(t.string()), record: t.record(t.string()), json: t.json(), group: {} };
  const config = source.load({ ...schema, stored: t.json(), sorted: schema.list.transform((list) => list.sort()) });
  expect([config, config.group, config.list, config.record, config.json.a].map(Object.isFrozen)).not.toContain(false);
  expect(
    [stored, stored.a, config.sorted, schema.group, source.getStringList("list")].map(Object.isFrozen),
  ).not.toContain(true);
});

test("takes prototype names as ordinary keys", () => {
  const config = new Store({ "__proto__.constructor": "a" }).load({ ["__proto__"]: { constructor: t.string() } });
  expect(Object.entries(config)).toEqual([["__proto__", { constructor: "a" }]]);
  expect(Object.getPrototypeOf(config)).toBe(Object.prototype);
});

test("reports every problem at once", () => {
  const file = new FileStore({ "http.timeout": "5 sceonds", "db.ulr": "x" }, "application.properties");
  const chain = new Store({ "db.token": "?" }, "memory").withFallback(file);
  const error = errorOf(() =>
    chain.load({
      db: { url: t.url().describe("Where orders are kept"), token: t.obfuscatedString() },
      http: { timeout: t.duration() },
    }),
  );
  expect(error).toBeInstanceOf(LoadError);
  expect(String(error)).toBe(`LoadError: 3 problems in the configuration

  db.url        is missing
                looked for db.url in memory, db.url in application.properties
                did you mean db.ulr (application.properties:2)? If so, rename it to db.url
                Where orders are kept
  db.token      its value is not Base64 (db.token in memory)
                encode it with: printf %s 'the text' | base64
  http.timeout  "5 sceonds" is not a duration (application.properties:1)
                write it like 30s, 1h 30m or 12:30:00`);
  expect(error.errors.map(({ code, key, origin }) => [code, key, origin?.line])).toEqual([
    ["MISSING", "db.url", undefined],
    ["INVALID", "db.token", undefined],
    ["INVALID", "http.timeout", 1],
  ]);
});

test.each([
  ["db.poolSize", "db.pool-size", true],
  ["http.timeout", "http.tiemuot", true],
  ["db.host", "db.port", false],
  ["a", "b", false],
])("for %s, suggesting %s is %s", (key, listed, isSuggested) => {
  expect(errorOf(() => new Store({ [listed]: "1" }).getString(key)).message.includes("did you mean")).toBe(isSuggested);
});

test("does not suggest a key that the schema asks for", () => {
  expect(errorOf(() => new Store({ host1: "a" }).load({ host1: t.string(), host2: t.string() })).message).not.toContain(
    "did you mean",
  );
});

test("reports an outage once", async () => {
  const remote = new Remote(Object.fromEntries([..."abcde"].map((key) => [key, new Error("refused")])));
  const error = await remote
    .load(Object.fromEntries([..."abcdef"].map((key) => [key, t.string()])))
    .catch((thrown) => thrown);
  expect(error.errors.map(({ code }) => code)).toEqual(["SOURCE", "MISSING"]);
  expect(error.errors[0].message).toBe(
    "a could not be read from remote\n  refused\n  the same goes for b, c, d and 1 more",
  );
  expect(error.errors[0].cause.message).toBe("refused");
});

test("starts all lookups together", async () => {
  const remote = new Remote({ a: "1", b: "2" });
  const loading = remote.load({ a: t.string(), b: t.string() });
  expect(remote.store.asked).toEqual(["a", "b"]);
  await loading;
});

test("refuses what is no schema", () => {
  const cyclic = {};
  cyclic.again = cyclic;
  expect(() => new Store().load(cyclic)).toThrow("64 deep");
  expect(() => new Store().load({ db: { port: t.port } })).toThrow("db.port: a schema is an object of types");
  expect(() => new Store().load(t.port())).toThrow("a schema is an object of types");
});

describe("strict", () => {
  const unknownIn = (source, schema) =>
    errorOf(() => source.load(schema, { strict: true })).errors.map(({ key }) => key);

  test("reports unknown keys, shadowed ones too, with a suggestion", () => {
    const chain = new Store({ timeout: "1" }).withFallback(new FileStore({ timeout: "2", tiemout: "3" }, "f"));
    expect(chain.load({ timeout: t.integer() })).toEqual({ timeout: 1 });
    expect(errorOf(() => chain.load({ timeout: t.integer() }, { strict: true })).errors).toMatchObject([
      { code: "UNKNOWN", message: "tiemout is not a known key (f:2)\n  did you mean timeout?" },
    ]);
  });

  test("looks only beneath a sub-source's prefix", () => {
    expect(unknownIn(new Store({ "db.a": "1", "db.b": "1", dbx: "1" }).subSource("db"), { a: t.string() })).toEqual([
      "db.b",
    ]);
  });

  test("counts a key that a value refers to as asked for", () => {
    expect(
      unknownIn(new Store({ a: "${b}", b: "${c}", c: "1", d: "1" }).withInterpolation(), { a: t.string() }),
    ).toEqual(["d"]);
  });

  test("counts the references of a shadowed value too", () => {
    const chain = new Store({ a: "1" }).withFallback(new Store({ a: "${b}", b: "${c:1}", c: "1", d: "1" }));
    expect(unknownIn(chain.withInterpolation(), { a: t.string() })).toEqual(["d"]);
  });

  test("reports keys beneath a JSON field that does not hold them, and names with no value", () => {
    expect(
      unknownIn(new FileStore({ "db.pool": "5", OLD_FLAG: "", "routes./api": "x" }), { db: t.json().default("{}") }),
    ).toEqual(["db.pool", "OLD_FLAG", "routes./api"]);
  });
});

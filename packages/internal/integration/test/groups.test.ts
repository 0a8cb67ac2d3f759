import { inspect } from "node:util";
import { Secret, t } from "@parameter-source/core";
import { describe, expect, test, vi } from "vitest";
import {
  app,
  chain,
  env,
  HOLDERS,
  loaded,
  memory,
  messages,
  OneMethod,
  outcome,
  pairsOf,
  problems,
  properties,
} from "./holders.ts";

const smtp = t.group({ host: t.string(), port: t.port().default(25), pin: t.string() });
const storage = t.variant("driver", {
  disk: { root: t.path() },
  s3: { bucket: t.string(), retries: t.integer().default(3) },
});
const ssl = t.union([t.literal(false), { ca: t.path(), verify: t.boolean().default(true) }]);
const pool = t.group({ min: t.integer(), max: t.integer() }).check(({ min, max }) => min <= max, "min is above max");

describe.each(Object.entries(HOLDERS))("from %s", (_name, holding) => {
  test("an optional group is absent only if none of its keys is set", async () => {
    const schema = { smtp: smtp.optional() };
    expect(await loaded(holding({}), schema)).toStrictEqual({ smtp: undefined });
    expect(await loaded(holding({ smtp: { host: "h", pin: "1" } }), schema)).toEqual({
      smtp: { host: "h", port: 25, pin: "1" },
    });
    expect(await problems(holding({ smtp: { port: 1 } }), schema)).toEqual(["MISSING smtp.host", "MISSING smtp.pin"]);
  });

  test("a group's default stands for all of it or none", async () => {
    const schema = { smtp: smtp.default({ host: "d", pin: "0" }) };
    expect(await loaded(holding({}), schema)).toEqual({ smtp: { host: "d", port: 25, pin: "0" } });
    expect(await problems(holding({ smtp: { host: "h" } }), schema)).toEqual(["MISSING smtp.pin"]);
  });

  test("a secret group hides all of it", async () => {
    const schema = { smtp: smtp.secret() };
    const { smtp: value } = await loaded(holding({ smtp: { host: "hunter2", pin: "1" } }), schema);
    expect([value instanceof Secret, value.reveal()]).toEqual([true, { host: "hunter2", port: 25, pin: "1" }]);
    const bad = holding({ smtp: { host: "hunter2", port: "hunter2" } });
    expect(inspect([await outcome(bad, schema), await bad.explain(schema)], { depth: 9 })).not.toContain("hunter2");
  });

  test("a group takes key and transform, and works in get, under a sub-source and as the whole schema", async () => {
    const source = holding({ mail: { host: "h", pin: "1" } });
    const value = { host: "h", port: 25, pin: "1" };
    expect(await loaded(source, { smtp: smtp.key("mail").transform(({ host }) => host) })).toEqual({ smtp: "h" });
    expect(await source.withCache().withInterpolation().get("mail", smtp)).toEqual(value);
    expect(await source.get("mail", { host: t.string() })).toEqual({ host: "h" });
    expect(await source.getOptional("other", smtp)).toBeUndefined();
    expect(await loaded(source.subSource("mail"), smtp)).toEqual(value);
    await expect(async () => source.get("other", smtp)).rejects.toThrow("2 problems");
  });

  test("a variant requires and converts only the chosen branch, and its tag reads like an enum", async () => {
    const source = holding({ storage: { driver: "Disk", root: "/r", retries: "many" } });
    expect(await loaded(source, { storage })).toStrictEqual({ storage: { driver: "disk", root: "/r" } });
    expect(await problems(holding({ storage: { driver: "s3" } }), { storage })).toEqual(["MISSING storage.bucket"]);
    expect(await problems(holding({ storage: { driver: "ftp" } }), { storage })).toEqual(["INVALID storage.driver"]);
    expect(await problems(holding({}), { storage })).toEqual(["MISSING storage.driver"]);
    expect(await loaded(holding({ driver: "s3", bucket: "b" }), storage)).toEqual({
      driver: "s3",
      bucket: "b",
      retries: 3,
    });
  });

  test("a variant has a default branch, or is optional", async () => {
    const log = t.variant("to", { console: {}, file: { name: t.path() } }, { default: "console" });
    expect(await loaded(holding({}), { log, storage: storage.optional() })).toEqual({ log: { to: "console" } });
    expect(await problems(holding({ storage: { root: "/r" } }), { storage: storage.optional() })).toEqual([
      "MISSING storage.driver",
    ]);
    expect(await loaded(holding({}), { storage: storage.default({ driver: "disk", root: "/" }) })).toEqual({
      storage: { driver: "disk", root: "/" },
    });
  });

  test.each([
    [t.union([t.literal("auto"), t.integer({ min: 1 })]), "AUTO", "auto"],
    [t.union([t.literal("auto"), t.integer({ min: 1 })]), "4", 4],
    [t.union([t.boolean(), t.integer()]), "1", 1],
    [t.union([t.literal(false), t.duration({ unit: "ms" }).transform(Number)]), "0", 0],
    [t.union([t.boolean(), t.integer()]), "off", false],
    [t.union([t.boolean(), t.string()]), "1", true],
    [t.union([t.literal(false), t.list(t.string())]), "a,b", ["a", "b"]],
    [t.union([t.literal(false), t.list(t.string())]), ["a", "b"], ["a", "b"]],
    [t.literal(1.5), "1.50", 1.5],
    [t.literal(true), "yes", true],
    [t.integer({ radix: 8 }), "0640", 416],
    [t.uri({ protocols: ["file"] }), "file:./dev.db", "file:./dev.db"],
    [ssl, "no", false],
    [ssl, { ca: "/ca" }, { ca: "/ca", verify: true }],
  ])("%s reads %j", async (type, stored, expected) => {
    expect(await loaded(holding({ it: stored }), { it: type })).toEqual({ it: expected });
  });

  test("a check runs in order with transforms, and on a group only if every field loaded", async () => {
    const half = t
      .integer()
      .check((n) => n % 2 === 0, "it is odd")
      .transform((n) => n / 2)
      .check((n) => n < 3, "it is big");
    expect(await loaded(holding({ half: 4 }), { half })).toEqual({ half: 2 });
    expect(await messages(holding({ half: 7 }), { half })).toEqual([expect.stringContaining("is refused: it is odd")]);
    expect(await messages(holding({ half: 6 }), { half })).toEqual([expect.stringContaining("is refused: it is big")]);
    expect(await problems(holding({ pool: { min: 5, max: 1 } }), { pool })).toEqual(["INVALID pool"]);
    expect(await problems(holding({ pool: { min: 5, max: "x" } }), { pool })).toEqual(["INVALID pool.max"]);
    expect(Object.isFrozen((await loaded(holding({ pool: { min: 1, max: 1 } }), { pool })).pool)).toBe(true);
  });

  test("an alias is another key, and two different values in one source are an error", async () => {
    const schema = { db: { size: t.integer().alias("count").alias("conns", { absolute: true }) } };
    for (const tree of [{ db: { count: 2 } }, { conns: 2 }, { db: { size: 2, count: 2 } }]) {
      expect(await loaded(holding(tree), schema)).toEqual({ db: { size: 2 } });
    }
    expect(await messages(holding({ db: { size: 2 }, conns: 3 }), schema)).toEqual([
      expect.stringMatching(/set twice.*\n.*conns/i),
    ]);
    const renamed = { smtp: smtp.alias("mail"), hosts: t.list(t.string()).alias("nodes") };
    expect(await loaded(holding({ smtp: { host: "h" }, mail: { pin: "1" }, nodes: ["a"] }), renamed)).toEqual({
      smtp: { host: "h", port: 25, pin: "1" },
      hosts: ["a"],
    });
  });

  test("visible shows what looks secret, but not what is declared so", async () => {
    const schema = { token: t.string().visible(), secret: t.string(), pass: t.string().secret().visible() };
    const { entries } = await holding({ token: "a", secret: "b", pass: "c" }).explain(schema);
    expect(entries.map(({ value }) => value)).toEqual(["a", "[secret]", "[secret]"]);
  });
});

describe.each(pairsOf(HOLDERS))("$name", ({ layers }) => {
  test("each field of a group is looked up through the whole chain", async () => {
    const source = layers({ smtp: { host: "top" } }, { smtp: { host: "low", pin: "1" } });
    expect(await loaded(source, { smtp: smtp.optional() })).toEqual({ smtp: { host: "top", port: 25, pin: "1" } });
  });

  test("a JSON text takes its source's place in the chain", async () => {
    const schema = { db: t.group({ host: t.string(), port: t.port() }, { format: "json" }) };
    const json = { db: '{"host": "json", "port": 1}' };
    expect(await loaded(layers({ db: { port: 2 } }, json), schema)).toEqual({ db: { host: "json", port: 2 } });
    expect(await loaded(layers({ db: '{"host": "json"}' }, { db: { host: "low", port: 2 } }), schema)).toEqual({
      db: { host: "json", port: 2 },
    });
    expect(await problems(layers({ db: "{" }, json), schema)).toEqual(["INVALID db"]);
  });

  test("an earlier tag chooses the branch", async () => {
    const source = layers({ storage: { driver: "s3" } }, { storage: { driver: "disk", root: "/r", bucket: "b" } });
    expect(await loaded(source, { storage })).toStrictEqual({ storage: { driver: "s3", bucket: "b", retries: 3 } });
  });

  test("the first source that has a union's key or anything beneath it decides its shape", async () => {
    expect(await loaded(layers({ ssl: false }, { ssl: { ca: "/ca" } }), { ssl })).toEqual({ ssl: false });
    expect(await loaded(layers({ ssl: { ca: "/ca" } }, { ssl: false }), { ssl })).toEqual({
      ssl: { ca: "/ca", verify: true },
    });
    expect(await loaded(layers({ ssl: { verify: false } }, { ssl: { ca: "/ca" } }), { ssl })).toEqual({
      ssl: { ca: "/ca", verify: false },
    });
    expect(await loaded(layers({}, {}), { ssl: ssl.default(false), tls: ssl.optional() })).toEqual({ ssl: false });
    expect(await problems(layers({}, {}), { ssl })).toEqual(["MISSING ssl"]);
  });

  test("an alias in an earlier source beats the main key", async () => {
    expect(await loaded(layers({ old: 1 }, { size: 2 }), { size: t.integer().alias("old") })).toEqual({ size: 1 });
  });
});

test("errors say where the fields were set, and name every member of a union", async () => {
  const schema = { smtp: smtp.optional(), pool, workers: t.union([t.literal("auto"), t.integer({ min: 1 })]), ssl };
  const source = chain(
    app({ APP_POOL_MIN: "5" }),
    properties("smtp.host=h", "pool.max=1", "workers=0", "ssl=no", "ssl.ca=/"),
  );
  expect((await outcome(source, schema)).message).toMatchInlineSnapshot(`
    "4 problems in the configuration

      smtp.pin  is missing, though smtp.host is set (the given properties:1)
                looked for APP_SMTP_PIN in the environment, smtp.pin in the given properties
      pool      it is refused: min is above max
                it is made of pool.min (APP_POOL_MIN in the environment), pool.max (the given properties:2)
      workers   "0" is not "auto" or integer (the given properties:3)
                as integer it is out of range: it must be at least 1
      ssl       is one value, and has keys beneath it too (the given properties:4)
                keep ssl or them"
  `);
});

test("a check's own error is dropped where its group holds a secret", async () => {
  const group = t.group({ code: t.string().secret() }).check(({ code }) => JSON.parse(code.reveal()), "bad");
  expect(inspect(await outcome(memory({ code: "hunter2" }), group), { depth: 9 })).not.toContain("hunter2");
});

test("a stored secret stays hidden though it is visible, and so does each part of a secret JSON text", async () => {
  const source = new OneMethod({ a: new Secret("hunter2"), db: new Secret('{"host": "hunter2", "port": "hunter2"}') });
  const schema = { a: t.string().visible(), db: t.group({ host: t.string(), port: t.port() }, { format: "json" }) };
  expect(await problems(source, schema)).toEqual(["INVALID db.port"]);
  expect(inspect([await outcome(source, schema), await source.explain(schema)], { depth: 9 })).not.toContain("hunter2");
});

test("an outage never makes an optional group absent, or chooses a union's shape", async () => {
  const source = new OneMethod({ "smtp.host": new Error("down"), "ssl.ca": new Error("gone") }).withFallback(
    memory({ ssl: false }),
  );
  expect(await problems(source, { smtp: t.group({ host: t.string() }).optional(), ssl })).toEqual([
    "SOURCE smtp.host",
    "SOURCE ssl.ca",
  ]);
});

test("nor an optional variant", async () => {
  const source = new OneMethod({ "storage.bucket": new Error("down") });
  expect(await problems(source, { storage: storage.optional() })).toContain("SOURCE storage.bucket");
});

test("another branch's transforms never run", async () => {
  const transform = vi.fn();
  const kind = t.variant("kind", { a: {}, b: { x: t.string().transform(transform) } });
  await outcome(chain(env({ X: "1" }), memory({ kind: "a" })), kind);
  expect(transform).not.toHaveBeenCalled();
});

test.each([
  [() => smtp.default({ host: "h" }), "pin is missing"],
  [() => t.list({ port: t.port() }).default([{ port: -1 }]), "[0].port is out of range"],
  [() => t.group(t.string()), "a schema is an object of types"],
  [() => t.variant("kind", { a: t.string() }), "branches that are groups"],
  [() => t.variant("kind", { a: { kind: t.string() } }), "no branch may have it"],
  [() => t.variant("kind", { a: {} }, { default: "b" }), "the default is not one of a"],
  [() => t.union([{}, t.list(t.string())]), "at most one group or collection"],
  [() => t.union(t.string(), t.integer()), "takes an array"],
  [() => t.list(t.string(), ";"), "options must be an object"],
  [() => t.string().check(() => true), ".check(test, message)"],
  [() => memory({ a: 1 }).load({ a: t.string().check(async () => false, "no") }), "must be synchronous"],
  [() => memory({}).withCache("5s"), 'withCache({ ttl: "5s", maxEntries: 100 })'],
  [() => memory({}).load({}, true), "load(schema, { strict: true })"],
])("a mistake in the program is refused: %#", (work, message) => {
  expect(work).toThrow(message);
});

import { inspect } from "node:util";
import { ArgsParameterSource } from "@parameter-source/args";
import { Secret, t, watch } from "@parameter-source/core";
import { YamlParameterSource } from "@parameter-source/yaml";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { app, chain, LocalOneMethod, loaded, memory, OneMethod, outcome, problems, properties } from "./holders.ts";

// Where two features meet.

const yaml = (text) => YamlParameterSource.fromString(text);
const args = (...argv) => new ArgsParameterSource({ argv });
const [text, integer] = [t.string(), t.integer()];
const orFalse = (type) => t.union([t.literal(false), type]);
const codesOf = async (...given) => (await outcome(...given)).warnings.map(({ code }) => code);

describe("a collection or group in a union", () => {
  test("is explained and watched", async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const [source, schema] = [memory({ hosts: ["x"] }), { hosts: orFalse(t.list(text)) }];
    expect(source.explain(schema).entries).toMatchObject([{ key: "hosts", status: "found", value: '["x"]' }]);
    const watcher = watch(source, schema, { every: "1s" });
    source.put("hosts", ["y"]);
    await vi.advanceTimersByTimeAsync(3000);
    watcher.stop();
    expect(watcher.current).toEqual({ hosts: ["y"] });
  });

  test("merges and repeats as it does alone, also where it is text", async () => {
    expect(
      await loaded(chain(app({ APP_U_A: "9" }), properties("u=a=1,b=2")), { u: orFalse(t.record(integer)) }),
    ).toEqual({ u: { a: 9, b: 2 } });
    const group = t.group({ a: integer, b: integer }, { format: "json" });
    expect(await loaded(chain(app({ APP_U: '{"a":9}' }), yaml("u: {a: 1, b: 2}")), { u: orFalse(group) })).toEqual({
      u: { a: 9, b: 2 },
    });
    expect(await loaded(args("--u", "x", "--u", "y"), { u: orFalse(t.list(text)) })).toEqual({ u: ["x", "y"] });
  });

  test("is checked for unknown keys", async () => {
    const schema = { v: orFalse(t.list({ typo: integer.default(0) })) };
    expect(await problems(yaml("v: [{tpyo: 1}]"), schema, { strict: true })).toEqual(["UNKNOWN v[0].tpyo"]);
  });
});

describe("another branch", () => {
  test("takes no entry from the chosen one's map", async () => {
    const v = t.variant("k", { a: { auth: t.record(text) }, b: { auth: { user: text } } });
    expect(
      await loaded(chain(app({ APP_V_AUTH_USER: "u" }), yaml("v: {k: a, auth: {user: old, x: y}}")), { v }),
    ).toEqual({ v: { k: "a", auth: { user: "u", x: "y" } } });
  });

  test("may have the chosen one's alias as a field", async () => {
    const v = t.variant("k", { a: { address: text.alias("host") }, b: { host: text } });
    expect(await loaded(chain(app({ APP_V_HOST: "h" }), yaml("v: {k: a}")), { v })).toEqual({
      v: { k: "a", address: "h" },
    });
  });
});

test.each([
  ["m.main.size: null", "m: {main: {size: 3}}", { size: integer.optional() }, { main: { size: undefined } }],
  ["m.main.pool: {max: 9}", "m: {main: {pool: {max: 1}}}", { pool: { max: integer } }, { main: { pool: { max: 9 } } }],
  ["m.main.tags: [a]", "m: {main: {tags: [b]}}", { tags: t.list(text) }, { main: { tags: ["a"] } }],
  ["m: {api.url: {url: a}}", "", { url: text }, { "api.url": { url: "a" } }],
  ["m: {a: null, b.c: null}", "m: {a: {url: a}, b.c: {url: b}, d: {url: d}}", { url: text }, { d: { url: "d" } }],
  ["m: {v1.0: c, 10.0.0.1: 'a,b'}", "", t.list(text), { "v1.0": ["c"], "10.0.0.1": ["a", "b"] }],
  ["m: {org: null}", "m: {org: {hibernate: INFO}, com: {x: WARN}}", text, { "com.x": "WARN" }],
])("in a file's map, %s over %s", async (top, bottom, item, m) => {
  expect(await loaded(chain(yaml(top), yaml(bottom)), { m: t.record(item) })).toEqual({ m });
});

test.each([
  [{ APP_M_Authorization: "2" }, "", { Authorization: 2 }],
  [{ APP_M_teamA: "2" }, "m: {teamA: 1}", { teamA: 2 }],
  [{ APP_M_V1_1: "2" }, "m: {v11: 1, v1.1: 1}", { v11: 1, "v1.1": 2 }],
])("%j spells its entry over %s", async (variables, file, m) => {
  expect(await loaded(chain(app(variables), yaml(file)), { m: t.record(integer) })).toEqual({ m });
});

test("a source that cannot list, and has nothing, leaves a stored map as it is", async () => {
  const day = new Date(0);
  const source = chain(new LocalOneMethod({}), memory({ m: { a: null }, days: new Map([[day, "x"]]) }));
  expect(source.load({ m: t.record(integer.default(5)), days: t.map(t.date(), text) })).toEqual({
    m: { a: 5 },
    days: new Map([[day, "x"]]),
  });
});

test("repeated arguments gather a map of groups", async () => {
  expect(await loaded(args("--m", '{"a":{"n":1}}', "--m", '{"b":{"n":2}}'), { m: t.record({ n: integer }) })).toEqual({
    m: { a: { n: 1 }, b: { n: 2 } },
  });
});

test("an alias differs by what is written", async () => {
  expect(await problems(yaml("old: 1.10\nversion: 1.1"), { version: text.alias("old") })).toEqual(["INVALID version"]);
});

test("the names inside a secret are in no report, and go to no other source", async () => {
  const [json, roles, remote] = [
    '{"hunter2": {"level": "x", "hunter2": 1}}',
    t.record({ level: integer, name: text }),
    new OneMethod(),
  ];
  for (const [source, schema] of [
    [chain(remote, memory({ m: new Secret(json) })), { m: roles }],
    [app({ APP_M: json }), { m: roles.secret() }],
    [yaml("m: {hunter2: x}"), { m: text.secret() }],
  ]) {
    const { errors, ...rest } = await outcome(source, schema, { strict: true });
    expect(errors.length).toBeGreaterThan(0);
    expect(inspect([errors, rest, await source.explain(schema), remote.rounds], { depth: 9 })).not.toContain("hunter2");
  }
});

test("no warning is given of a key that a reference reads, or that is outside a sub-source", async () => {
  expect(
    await codesOf(yaml("host: a\nurl: http://${host}").withInterpolation(), {
      url: text,
      hosts: t.list(text).default([]),
    }),
  ).toEqual([]);
  expect(
    await codesOf(chain(app({ APP_DB: "shop" }), yaml("db: {url: 'x/${DB}'}")).withInterpolation(), {
      db: { url: text },
    }),
  ).toEqual([]);
  expect(await codesOf(yaml("user: {port: 1}").subSource("users"), { port: integer.default(1) })).toEqual([]);
});

test("a warning is given of a null on a group's default, and of a list's field with no number", async () => {
  expect(await codesOf(yaml("g: null"), { g: t.group({ a: integer }).default({ a: 1 }) })).toEqual(["NULL_DEFAULT"]);
  expect(await codesOf(app({ APP_U_URL: "z" }), { u: t.list({ url: text }).default([]) })).toEqual(["UNUSED"]);
});

// Nothing is timed: work that is quadratic at this size does not end within the test's limit.
test("ends on a map in each of 15,000 items, and on explaining a reference in each of 8,000", () => {
  const each = (length, make) => Array.from({ length }, (_, index) => make(index));
  const variables = app(Object.fromEntries(each(15_000, (index) => [`APP_L_${index}_M_A`, "1"])));
  expect(variables.load({ l: t.list({ m: t.record(integer) }) }).l).toHaveLength(15_000);
  const json = JSON.stringify(each(8000, (index) => ({ n: `\${r${index}:1}` })));
  expect(
    memory({ l: json })
      .withInterpolation()
      .explain({ l: t.list({ n: integer }) }).entries,
  ).toHaveLength(8000);
});

test.each([
  [["env: [{name: A}]"], { env: t.list(text) }, "the schema has one string here"],
  [['wait: ""'], { wait: t.duration().optional() }, "to leave the key unset"],
  [
    ["m: {dashbord: {on: yes}}", "m: {dashboard: {on: no, path: /}}"],
    { m: t.record({ on: t.boolean(), path: text }) },
    /though m.dashbord.on is set \(the given YAML:1\).*meant to be the entry dashboard/s,
  ],
])("the error for %j names its cause", (files, schema, words) => {
  expect(() => chain(...files.map(yaml)).load(schema)).toThrow(words);
});

import { ArgsParameterSource } from "@parameter-source/args";
import { Secret, t, watch } from "@parameter-source/core";
import { inspect, readStored } from "@parameter-source/core/inspect";
import { YamlParameterSource } from "@parameter-source/yaml";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  app,
  chain,
  env,
  flatten,
  Listing,
  loaded,
  memory,
  messages,
  OneMethod,
  problems,
  properties,
} from "./holders.ts";

const yaml = (text) => YamlParameterSource.fromString(text);
const args = (...argv) => new ArgsParameterSource({ argv });
const schema = { opts: t.data() };
const read = async (...sources) => (await loaded(chain(...sources), schema)).opts;

/** The sources that keep the types of their values. */
const TYPED = {
  file: (opts) => yaml(JSON.stringify({ opts })),
  memory: (opts) => memory({ opts }),
  "JSON text": (opts) => app({ APP_OPTS: JSON.stringify(opts) }),
  "a remote object": (opts) => new Listing({ opts }),
  "remote JSON text": (opts) => new OneMethod({ opts: JSON.stringify(opts) }),
};
const FLAT = {
  properties: (opts) => properties(...flatten({ opts }).map((pair) => pair.join("="))),
  "remote keys": (opts) => new Listing(Object.fromEntries(flatten({ opts }))),
  arguments: (opts) => args(...flatten({ opts }).map(([key, value]) => `--${key}=${value}`)),
  "variables with a separator": (opts) =>
    app(
      Object.fromEntries(
        flatten({ opts }).map(([key, value]) => [`APP_${key.replace(/[.[]/g, "__").replaceAll("]", "")}`, value]),
      ),
      { separator: "__" },
    ),
};
const base = { host: "a", port: 1, tls: false, auth: { user: "u", pass: "p" }, hosts: ["x", "y"], "img-src": "i" };

describe.each(Object.entries(TYPED))("from %s", (_name, holding) => {
  test("comes as it is written", async () => {
    const opts = { ...base, "a.b": 1, a: { b: 2 }, Ab: "1.10", ab: "null", empty: {}, none: [], mixed: [1, null, "s"] };
    const deep = { nodes: [{ host: "h", gone: null, tags: [[1], []] }, null, 2], 0: "zero" };
    for (const value of [opts, deep, {}, [], [1, "a"], [{ a: 1 }]]) expect(await read(holding(value))).toEqual(value);
  });

  test.each(Object.entries(TYPED))("merges over %s at every depth", async (_under, under) => {
    const top = { port: 2, tls: { ca: "c" }, auth: { pass: "q", more: true }, hosts: ["z"], host: null, never: null };
    expect(await read(holding(top), under(base))).toEqual({
      port: 2,
      tls: { ca: "c" },
      auth: { user: "u", pass: "q", more: true },
      hosts: ["z"],
      "img-src": "i",
    });
    const [mapping, hidden] = [holding({ a: { x: 1 } }), under({ a: { y: 1 } })];
    for (const a of [null, 5, [1]]) expect(await read(mapping, under({ a }), hidden)).toEqual({ a: { x: 1 } });
    expect(await read(holding({ a: 5 }), hidden)).toEqual({ a: 5 });
  });
});

describe.each(Object.entries(FLAT))("from %s", (_name, holding) => {
  test("is text in mappings and lists", async () => {
    const opts = { port: "1", auth: { clientId: "c" }, hosts: ["x", "y"], nodes: [{ host: "h" }], codes: { 404: "n" } };
    expect(await read(holding(opts))).toEqual(opts);
  });

  test.each(Object.entries(TYPED))("takes the types of %s", async (_under, under) => {
    const top = { host: 7, port: 2, tls: "yes", auth: { pass: "null", extra: 5 }, hosts: ["z"] };
    expect(await read(holding(top), under(base))).toEqual({
      ...base,
      ...{ host: "7", port: 2, tls: true, auth: { user: "u", pass: "null", extra: "5" }, hosts: ["z"] },
    });
  });

  test("is hidden by an earlier value, or by a null", async () => {
    const later = holding({ a: { b: 1 }, l: [1, 2], m: [{ x: 1 }] });
    expect(await read(yaml("opts: { a: 1, l: { k: v }, m: null }"), later)).toEqual({ a: 1, l: { k: "v" } });
    expect(await loaded(chain(yaml("opts: null"), later), { opts: t.data().optional() })).toEqual({ opts: undefined });
  });
});

describe("a variable", () => {
  const file = yaml("opts: { poolSize: 1, pool: { max: 2 }, tls: true, hosts: [a, b], bootstrap.servers: s }");
  const unchanged = file.getObject("opts");

  test.each([
    ["POOL_SIZE", { poolSize: 5 }],
    ["POOL_MAX", { pool: { max: 5 } }],
    ["POOL_IDLE_TIME", { pool: { max: 2, idle_time: "5" } }],
    ["TLS_PORT", { tls_port: "5" }],
    ["HOSTS_0", { hosts: ["5"] }],
    ["HOSTS_TIMEOUT", { hosts_timeout: "5" }],
    ["BOOTSTRAP_SERVERS", { "bootstrap.servers": "5" }],
  ])("ending in %s sets %j", async (tail, change) => {
    expect(await read(app({ [`APP_OPTS_${tail}`]: "5" }), file)).toEqual({ ...unchanged, ...change });
  });

  test("belongs to one member only", async () => {
    const variables = app({ APP_OPTS_POOL_SIZE: "5", APP_OPTS_POOL_MAX: "6" });
    expect(await read(variables, file)).toEqual({ ...unchanged, poolSize: 5, pool: { max: 6 } });
  });

  test("with no prefix only overrides, unless it is named for the key", async () => {
    const variables = { OPTS_POOL_MAX: "5", OPTS_POOL_X: "1", OPTS_OTHER: "1", OPTS_HOSTS_0_X: "1", PW: "p" };
    const source = env(variables, { names: { "opts.auth.clientSecret": "PW" } });
    expect(await read(source, file)).toEqual({ ...unchanged, pool: { max: 5 }, auth: { clientSecret: "p" } });
  });

  test.each([
    [{ APP_OPTS_POOL_SIZE: "many" }, /opts.poolSize: "many" is not a number.*replaces a number \(the given YAML:1\)/s],
    [{ APP_OPTS_TLS: "maybe" }, /is not a boolean/],
    [{ APP_OPTS_HOSTS_1: "x" }, /has item 1 but no item 0/],
    [{ APP_OPTS_POOL: "x", APP_OPTS_POOL_MAX: "1" }, /is one value, and has keys beneath it too/],
    [{ APP_OPTS: "{a: 1}" }, /is not JSON/],
    [{ APP_OPTS: "{oops" }, /is not JSON/],
  ])("%j is refused", async (variables, message) => {
    expect(await messages(chain(app(variables), file), schema)).toEqual([expect.stringMatching(message)]);
  });

  test("with two readings is refused, unless a separator settles it", async () => {
    const both = yaml("opts: { poolSize: 1, pool: { size: 2 } }");
    expect(await messages(chain(app({ APP_OPTS_POOL_SIZE: "5" }), both), schema)).toEqual([
      expect.stringContaining("two readings"),
    ]);
    const variables = app({ APP_OPTS__POOL_SIZE: "5", APP_OPTS__POOL__SIZE: "6" }, { separator: "__" });
    expect(await read(variables, both)).toEqual({ poolSize: 5, pool: { size: 6 } });
  });

  test("takes its type through other text, and so does a reference", async () => {
    expect(await read(app({ APP_OPTS_A: "3" }), properties("opts.a=2"), yaml("opts: { a: 1 }"))).toEqual({ a: 3 });
    const source = chain(yaml("opts: { a: '${A:3}', b: '3', l: ['${A:4}'] }"), yaml("opts: { a: 1, b: 1 }"));
    expect(await read(source.withInterpolation())).toEqual({ a: 3, b: "3", l: ["4"] });
  });
});

test("a flat key keeps a dotted name that is known, or that stands beneath a value", async () => {
  expect(await read(properties("opts.a.b=2"), yaml("opts: { a.b: 1 }"))).toEqual({ "a.b": 2 });
  expect(await read(properties("opts.a=1", "opts.a.b=2", "opts[c.d].e=3"))).toEqual({
    a: "1",
    "a.b": "2",
    "c.d": { e: "3" },
  });
  expect(await read(properties("opts.0=x"), yaml("opts: { 0: a, 1: b }"))).toEqual({ 0: "x", 1: "b" });
});

test.each(["plain", "[::1]:80", "{name}.log", "5", ""])("the text %j stays text", async (text) => {
  expect(await read(app({ APP_OPTS: text }))).toBe(text);
});

test("a source that cannot list overrides the members that others name, and its failure is an error", async () => {
  expect(await read(new OneMethod({ "opts.auth.pass": "q" }), TYPED.file(base))).toMatchObject({ auth: { pass: "q" } });
  const broken = chain(app({ APP_OPTS_PORT: "1" }), new OneMethod({ "opts.port": new Error("down") }));
  expect(await problems(broken, schema)).toEqual(["SOURCE opts.port"]);
});

test("is frozen, keeps __proto__ as a name, and takes the modifiers", async () => {
  const opts = await read(app({ APP_OPTS: '{"__proto__":{"a":[{"b":1}]}}' }));
  const [[name, inner]] = Object.entries(opts);
  expect([name, ...[opts, inner, inner.a, inner.a[0]].map(Object.isFrozen)]).toEqual([
    "__proto__",
    true,
    true,
    true,
    true,
  ]);
  expect(await problems(memory({}), schema)).toEqual(["MISSING opts"]);
  expect(memory({}).get("opts", t.data().default(base))).toEqual(base);
  expect(memory({}).get("opts", t.data().default('{"a":1}'))).toEqual({ a: 1 });
  expect(properties("old.a=1").get("opts", t.data().alias("old").secret()).reveal()).toEqual({ a: "1" });
  expect(yaml("a: { b: 1 }").load(t.data())).toEqual({ a: { b: 1 } });
});

test("nests in other types", async () => {
  const nested = {
    plugins: t.record(t.data()),
    steps: t.list(t.data()),
    ssl: t.union([t.boolean(), t.data()]),
    store: t.variant("kind", { a: { opts: t.data() }, b: { more: t.data() } }),
  };
  const file = yaml(`
plugins: { myAuth: { ttl: 1 }, gone: { a: 1 } }
steps: [{ run: x }, 5]
ssl: { ca: c }
store: { kind: a, opts: { x: 1 }, more: { y: { z: 1 } } }`);
  const variables = app({ APP_PLUGINS_MY_AUTH_TTL: "2", APP_SSL_KEY: "k", APP_STORE_OPTS_X: "2" });
  expect(await loaded(chain(variables, yaml("plugins: { gone: null }"), file), nested)).toEqual({
    plugins: { myAuth: { ttl: 2 } },
    steps: [{ run: "x" }, 5],
    ssl: { ca: "c", key: "k" },
    store: { kind: "a", opts: { x: 2 } },
  });
});

test("each leaf has its own origin, secrecy and shadows", () => {
  const file = yaml(
    "opts:\n  port: 1\n  auth: { password: hunter2 }\n  hosts: [a]\n  nodes: [{ token: hunter3, id: 1 }]",
  );
  const source = chain(app({ APP_OPTS_PORT: "2" }), memory({ "opts.motto": new Secret("hunter4") }), file);
  const { entries } = source.explain(schema);
  expect(entries.map(({ key, value, origin, shadows }) => [key, value, origin.spelling, shadows.length])).toEqual([
    ["opts.port", "2", "APP_OPTS_PORT", 1],
    ["opts.auth.password", "[secret]", "opts.auth.password", 0],
    ["opts.hosts", '["a"]', "opts.hosts", 0],
    ["opts.nodes[0].token", "[secret]", "opts.nodes[0].token", 0],
    ["opts.nodes[0].id", "1", "opts.nodes[0].id", 0],
    ["opts.motto", "[secret]", "opts.motto", 0],
  ]);
  expect(source.explain({ opts: t.data().secret() }).entries.every(({ value }) => value === "[secret]")).toBe(true);
});

test("is one value to inspect and describe, and has leaves to readStored", async () => {
  const source = chain(app({ APP_OPTS_PORT: "2" }), yaml("opts: { port: 1, l: [1] }"));
  expect(inspect(source, schema).parts).toMatchObject([{ kind: "value", key: "opts", parts: [], holdsGroup: false }]);
  expect(source.describe(schema)).toMatchObject([{ key: "opts", type: "data" }]);
  expect(Object.fromEntries(await readStored(source, schema))).toMatchObject({
    "opts.port": { stored: "2", converted: 2 },
    "opts.l": { converted: [1] },
  });
});

test("watch names the leaves that changed", async () => {
  const source = memory({ opts: { a: { b: 1, c: 1 } } });
  const onChange = vi.fn();
  const watcher = watch(source, schema, { every: "1ms", onChange });
  onTestFinished(() => watcher.stop());
  source.put("opts.a.b", 2).put("opts.d", 3);
  await vi.waitFor(() => expect(onChange).toHaveBeenCalled());
  expect(onChange.mock.calls[0].slice(0, 2)).toEqual([{ opts: { a: { b: 2, c: 1 }, d: 3 } }, ["opts.a.b", "opts.d"]]);
});

describe("relaxed variables with a separator and no prefix", () => {
  const file = yaml("mail: { options: { host: h, port: 25, auth: { clientId: c } } }");
  const read = async (variables) => {
    const source = chain(env(variables, { relaxed: true, separator: "__" }), file);
    return (await loaded(source, { mail: { options: t.data() } })).mail.options;
  };
  const unchanged = file.getObject("mail.options");

  test.each([
    ["mail__options__auth__pass", { auth: { clientId: "c", pass: "1" } }],
    ["MAIL__OPTIONS__AUTH__CLIENT_ID", { auth: { clientId: "1" } }],
    ["mail__options__tls__rejectUnauthorized", { tls: { rejectUnauthorized: "1" } }],
    ["mail__options__auth_method", { auth_method: "1" }],
    ["mail__options__port", { port: 1 }],
    ["mail__options__nodes__0__host", { nodes: [{ host: "1" }] }],
    ["MAIL_OPTIONS_OTHER", {}],
  ])("%s sets %j", async (name, change) => {
    expect(await read({ [name]: "1", PATH: "/bin" })).toEqual({ ...unchanged, ...change });
  });
});

test("a member whose reference finds nothing may be absent, and a rewrite may make one secret", async () => {
  const top = yaml("opts: { a: '${UNSET}', b: '${UNSET}', c: 'enc:x' }").withInterpolation({ unresolved: "absent" });
  const source = chain(top, yaml("opts: { a: 1 }")).withRewrite((text) =>
    text === "enc:x" ? new Secret("plain") : text,
  );
  expect(await read(source)).toEqual({ a: 1, c: "plain" });
  expect(String(source.explain(schema))).not.toContain("plain");
});

test("a dotted name in a file goes into a later source's mapping, unless that has the name", async () => {
  const later = yaml("opts: { a: { b: 1, c: 1 }, x: { y: 1 }, x.z: 1 }");
  expect(await read(yaml("opts.a.b: 2\nopts: { a.d.e: 2, x.z: 2, n.m: 2 }"), later)).toEqual({
    ...{ a: { b: 2, c: 1, "d.e": 2 } },
    ...{ x: { y: 1 }, "x.z": 2, "n.m": 2 },
  });
});

test("a stored object that holds itself is refused", async () => {
  const opts = { a: 1, list: [] };
  opts.self = opts;
  opts.list.push(opts.list);
  expect(await problems(new OneMethod({ opts }), schema)).toEqual(["INVALID opts.list[0]", "INVALID opts.self"]);
});

test("random data, split over random sources, merges as the rules say", async () => {
  const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  function merged(values) {
    if (!isMapping(values[0])) return values[0] ?? undefined;
    const end = values.findIndex((value) => !isMapping(value));
    const mappings = end < 0 ? values : values.slice(0, end);
    const memberAt = (name) => [name, merged(mappings.flatMap((each) => (name in each ? [each[name]] : [])))];
    return Object.fromEntries(
      mappings
        .flatMap(Object.keys)
        .map(memberAt)
        .filter(([, value]) => value !== undefined),
    );
  }
  let seed = 1;
  function pick(choices) {
    seed = (seed * 48271) % 2147483647;
    return choices[seed % choices.length];
  }
  const some = (make) => Array.from({ length: pick([0, 1, 2, 3]) }, make);
  const mapping = (depth) =>
    Object.fromEntries(some(() => [pick(["a", "A", "a-b", "ab", "x.y", "0"]), value(depth - 1)]));
  const value = (depth) =>
    depth > 0 && pick([true, true, false])
      ? pick([mapping, mapping, () => some(() => value(depth - 1))])(depth)
      : pick([1, true, null]);
  for (let round = 0; round < 150; round++) {
    const layers = [mapping(3), mapping(3), mapping(3)];
    const sources = layers.map((layer) => pick(Object.values(TYPED))(layer));
    expect(await read(...sources), JSON.stringify(layers)).toEqual(merged(layers));
  }
});

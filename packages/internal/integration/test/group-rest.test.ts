import { ArgsParameterSource } from "@parameter-source/args";
import { t } from "@parameter-source/core";
import { inspect, readStored } from "@parameter-source/core/inspect";
import { YamlParameterSource } from "@parameter-source/yaml";
import { describe, expect, test } from "vitest";
import {
  app,
  chain,
  env,
  flatten,
  LISTING,
  Listing,
  loaded,
  memory,
  OneMethod,
  outcome,
  problems,
  properties,
} from "./holders.ts";

const yaml = (text) => YamlParameterSource.fromString(text);
const fields = { poolSize: t.integer().default(5), tls: { ca: t.string().optional() } };
const g = t.group(fields, { rest: t.integer(), format: "json" });
const defaults = { poolSize: 5, tls: { ca: undefined } };

const HOLDERS = Object.entries({
  ...LISTING,
  file: (tree) => yaml(JSON.stringify(tree)),
  arguments: (tree) => new ArgsParameterSource({ argv: flatten(tree).map(([key, value]) => `--${key}=${value}`) }),
  "remote keys": (tree) => new Listing(Object.fromEntries(flatten(tree))),
  "JSON text": (tree) => new OneMethod({ g: JSON.stringify(tree.g) }),
});

describe.each(HOLDERS)("from %s", (_name, holding) => {
  test.each(HOLDERS)("the other keys merge over those of %s", async (_under, under) => {
    const source = chain(holding({ g: { poolSize: 1, a: 1, tls: { ca: "c" } } }), under({ g: { a: 2, b: 2 } }));
    expect(await loaded(source, { g })).toEqual({ g: { poolSize: 1, tls: { ca: "c" }, a: 1, b: 2 } });
  });

  test("another key must be of the type, and a typo beneath a field is none", async () => {
    expect(await problems(holding({ g: { a: "x" } }), { g })).toEqual(["INVALID g.a"]);
    expect((await outcome(holding({ g: { tls: { cq: 1 } } }), { g })).config).toEqual({ g: defaults });
  });

  test("the other keys may be groups or open data", async () => {
    for (const rest of [{ url: t.string() }, t.data()]) {
      const open = t.group(fields, { rest, format: "json" });
      const source = chain(holding({ g: { poolSize: 1, main: { url: "u" } } }), yaml("g: { main: { url: v } }"));
      expect(await loaded(source, { g: open })).toEqual({ g: { ...defaults, poolSize: 1, main: { url: "u" } } });
    }
  });
});

test("names stay as written, and no spelling of a field is another key", async () => {
  const schema = { g: t.group({ ...fields, old: t.integer().key("a.b").alias("was") }, { rest: t.integer() }) };
  const file = yaml("g: { pool_size: 1, a: { b: 2 }, was: 2, X-Max: 3, x.y: 4, __proto__: 5 }");
  const { g } = await loaded(chain(app({ APP_G_X_MAX: "6", APP_G_POOL_SIZE_MAX: "7" }), file), schema);
  expect(Object.fromEntries(Object.entries(g))).toEqual({
    ...{ ...defaults, poolSize: 1, old: 2 },
    ...{ "X-Max": 6, "x.y": 4, ["__proto__"]: 5, pool_size_max: 7 },
  });
  expect(Object.isFrozen(g)).toBe(true);
});

test("strict mode still names what nothing reads", async () => {
  const schema = { g: t.group(fields, { rest: t.integer() }) };
  const source = properties("g=text", "g.a=1", "g.tls.cq=1", "other=1");
  expect(await problems(source, schema, { strict: true })).toEqual(["UNKNOWN g", "UNKNOWN g.tls.cq", "UNKNOWN other"]);
});

test("a null removes one key, or hides all later ones", async () => {
  const later = properties("g.a=1", "g.b=2");
  expect(await loaded(chain(yaml("g: { a: null }"), later), { g })).toEqual({ g: { ...defaults, b: 2 } });
  const plain = t.group({}, { rest: t.integer() });
  expect(await loaded(chain(yaml("g: null"), later), { g: plain })).toEqual({ g: {} });
});

test("another key makes an optional group present, and a default may have some", async () => {
  expect(await loaded(yaml("g: {}"), { g: t.group(fields, { rest: t.integer() }).optional() })).toEqual({
    g: undefined,
  });
  expect(await loaded(properties("g.a=1"), { g: g.optional() })).toEqual({ g: { ...defaults, a: 1 } });
  expect(await loaded(memory({}), { g: g.default({ poolSize: 1, a: "2" }) })).toEqual({
    g: { ...defaults, poolSize: 1, a: 2 },
  });
});

test("in a variant, the tag and the keys of other branches are declared", async () => {
  const s3 = t.group({ bucket: t.string() }, { rest: t.data() });
  const schema = { store: t.variant("kind", { disk: { root: t.string() }, s3 }) };
  const file = yaml("store: { kind: s3, root: /srv, bucket: b, retry: { max: 1 } }");
  expect(await loaded(file, schema)).toEqual({ store: { kind: "s3", bucket: "b", retry: { max: 1 } } });
  expect(await loaded(chain(app({ APP_STORE_KIND: "disk" }), file), schema)).toEqual({
    store: { kind: "disk", root: "/srv" },
  });
});

test("may be the whole schema or an item, and takes no variable of another program", async () => {
  const open = t.group({ port: t.port() }, { rest: t.data() });
  const source = chain(env({ PATH: "/bin", PORT: "1", DEBUG: "yes" }), yaml("{ port: 2, debug: false }"));
  expect(await loaded(source, open)).toEqual({ port: 1, debug: true });
  const items = [{ port: 1, x: { y: 1 } }];
  expect(await loaded(properties(`l=${JSON.stringify(items)}`), { l: t.list(open) })).toEqual({ l: items });
});

test("each other key has a row of its own", async () => {
  const source = chain(app({ APP_G_A: "1" }), properties("g.a=2", "g.token=3"));
  const schema = { g: t.group({ host: t.string().optional() }, { rest: t.string() }) };
  expect(source.explain(schema).entries).toMatchObject([
    { key: "g.host" },
    { key: "g.a", value: "1", shadows: [{ value: "2" }] },
    { key: "g.token", value: "[secret]" },
  ]);
  expect(source.describe(schema).map(({ key, isRequired }) => [key, isRequired])).toEqual([
    ["g.host", false],
    ["g.<name>", false],
  ]);
  expect(inspect(source, schema).parts[0].parts).toMatchObject([
    { name: "host" },
    { name: "", key: "g.<name>", kind: "value", details: { type: "string" } },
  ]);
  expect((await readStored(source, schema)).get("g.a")).toMatchObject({ stored: "1" });
});

test("a group with other keys, or a nullable one, may be split over its aliases", async () => {
  const [source, a] = [yaml("g: { a: 1 }\nold: { b: 2 }"), t.integer()];
  for (const g of [t.group({ a }, { rest: a }), t.group({ a, b: a }).nullable()]) {
    expect(await loaded(source, { g: g.alias("old") })).toEqual({ g: { a: 1, b: 2 } });
  }
});

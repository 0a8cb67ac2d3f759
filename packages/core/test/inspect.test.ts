import { expect, test } from "vitest";
import { Duration, t } from "../src/index.ts";
import { inspect, readStored } from "../src/inspect/index.ts";
import { Store } from "./support.ts";

const SCHEMA = {
  workers: t.union([t.literal("auto"), t.integer({ min: 1 })]),
  db: {
    pool: t.integer().key("poolSize").alias("connections", { deprecated: true }).alias("POOL", { absolute: true }),
  },
  ssl: t.union([t.boolean(), { ca: t.path() }]).optional(),
  upstreams: t.list({ url: t.url(), tags: t.list(t.string()).default([]) }),
  limits: t.record(t.duration()).optional(),
  storage: t.variant("driver", { disk: { root: t.path() }, s3: { token: t.string().secret() } }, { default: "disk" }),
};

const every = (outline) => [outline, ...outline.parts.flatMap(every)];
const only = (type) => inspect(new Store({}), { a: type }).parts[0];

test("gives each node with its kind and key", () => {
  expect(every(inspect(new Store({}), SCHEMA)).map(({ kind, key }) => `${kind} ${key}`)).toEqual([
    "group ",
    ...["union workers", "value workers", "value workers"],
    ...["group db", "value db.poolSize"],
    ...["union ssl", "value ssl", "group ssl", "value ssl.ca"],
    ...["list upstreams", "group upstreams[0]", "value upstreams[0].url"],
    ...["list upstreams[0].tags", "value upstreams[0].tags[0]"],
    ...["map limits", "value limits.<name>"],
    ...["variant storage", "value storage.driver", "group storage", "value storage.root"],
    ...["group storage", "value storage.token"],
  ]);
});

test.each([
  ["an object", SCHEMA],
  ["a variant", SCHEMA.storage],
  ["a map", t.record(SCHEMA)],
  ["unions of collections", { a: t.union([t.boolean(), t.list(SCHEMA)]), b: t.union([t.port(), t.list(t.port())]) }],
])("each description of %s stands at its own node", (_, schema) => {
  const source = new Store({});
  const described = every(inspect(source, schema)).filter(({ details }) => details);
  expect(described.map(({ key, type }) => [key, type.name])).toEqual(
    source.describe(schema).map(({ key, type }) => [key, type]),
  );
});

test("tells aliases, choices and options", () => {
  expect(only(SCHEMA.db).parts[0]).toMatchObject({
    name: "pool",
    aliases: [
      { key: "a.connections", isDeprecated: true },
      { key: "POOL", isDeprecated: false },
    ],
  });
  const types = [
    t.enum(["a", 1]),
    t.enum({ Low: 0, 0: "Low" }),
    t.literal(false),
    t.literal(-1),
    t.custom("1", Number),
  ];
  expect(types.map((type) => only(type).choices)).toEqual([["a", 1], ["Low", 0], [false], [-1], undefined]);
  expect([t.number({ max: 2 }), t.group({}, { format: "json" }), t.port()].map((type) => only(type).options)).toEqual([
    { max: 2 },
    { format: "json" },
    {},
  ]);
});

test("gives a default as data, with a file's keys, and never a secret one", () => {
  const types = [
    t.list(t.string()).default(["a,b", "c"]),
    t.integer({ radix: 8 }).default(416),
    t.list({ wait: t.duration().key("delay") }).default([{ wait: Duration.parse("5s") }]),
    t.list({ word: t.string().secret() }).default([{ word: "hunter2" }]),
  ];
  expect(types.map((type) => only(type).default)).toEqual([["a,b", "c"], "0o640", [{ delay: "PT5S" }], undefined]);
  expect(only(types[3]).details.default).toBeUndefined();
});

test("readStored finds what load would, beside keys that fail, and runs no transform", async () => {
  const source = new Store({
    workers: "many",
    "db.connections": "08",
    upstreams: '[{"url": "https://a.example"}]',
    limits: "a=1s",
    "storage.driver": "s3",
    "storage.token": "hunter2",
    twice: "2",
  });
  const values = await readStored(source, { ...SCHEMA, twice: t.integer().transform(() => expect.unreachable()) });
  expect(Object.fromEntries(Array.from(values, ([key, { stored }]) => [key, stored]))).toEqual({
    "db.poolSize": "08",
    "upstreams[0].url": "https://a.example",
    limits: "a=1s",
    "storage.token": "hunter2",
    twice: "2",
  });
  expect(values.get("db.poolSize").converted).toBe(8);
});

test.each(["1", "true", "2fa", '"', "enum"])("a type of the program's own that is called %s has no choices", (name) => {
  const [own] = inspect(new Store({}), { key: t.custom(name, String) }).parts;
  expect(own).toMatchObject({ kind: "value", isCustom: true, choices: undefined });
});

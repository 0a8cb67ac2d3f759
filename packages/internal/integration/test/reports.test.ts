import { t, watch } from "@parameter-source/core";
import { afterEach, expect, test, vi } from "vitest";
import { app, chain, memory, properties } from "./holders.ts";

afterEach(() => vi.useRealTimers());

const schema = {
  hosts: t.list(t.string()),
  limits: t.record(t.integer()),
  upstreams: t.list({ url: t.string(), weight: t.integer().default(1) }),
  databases: t.record({ url: t.string().secret() }),
  mirrors: t.list({ url: t.string() }).default([{ url: "m" }]),
  smtp: t.group({ host: t.string(), port: t.port().default(25) }).optional(),
  storage: t.variant("driver", { disk: { root: t.path() }, s3: { bucket: t.string().alias("name") } }),
  ssl: t.union([t.literal(false), { ca: t.path() }]),
};
const source = chain(
  app({ APP_HOSTS_0: "a", APP_LIMITS_B: "2", APP_UPSTREAMS: '[{"url": "top"}]', APP_SSL: "off" }),
  properties(
    "hosts[0]=x",
    "limits.a=1",
    "upstreams[0].url=low",
    "databases.main.url=hunter2",
    "storage.driver=s3",
    "storage.name=b",
  ),
);

test("explain has a row for each leaf and each simple collection", () => {
  expect(String(source.explain(schema))).toMatchInlineSnapshot(`
    "KEY                  VALUE              ORIGIN
    hosts                ["a"]              APP_HOSTS_0 in the environment
      shadows ["x"] (the given properties:1)
    limits               {"a":"1","b":"2"}  APP_LIMITS_B in the environment
    upstreams[0].url     top                APP_UPSTREAMS in the environment
      shadows low (the given properties:3)
    upstreams[0].weight  1                  default
    databases.main.url   [secret]           the given properties:4
    mirrors[0].url       m                  default
    smtp.host            (absent)
    smtp.port            (absent)
    storage.driver       s3                 the given properties:5
    storage.bucket       b                  the given properties:6
    ssl                  off                APP_SSL in the environment"
  `);
});

test.each([
  ["upstreams[0].url", ["upstreams[0].url top"]],
  ["upstreams", ["upstreams[0].url top", "upstreams[0].weight 1"]],
  ["databases.main.url", ["databases.main.url [secret]"]],
  ["storage.bucket", ["storage.bucket b"]],
  ["smtp.host", ["smtp.host undefined"]],
  ["limits.a", ["limits.a 1"]],
])("explain finds %s by the schema", (key, rows) => {
  expect(source.explain(key, schema).entries.map(({ key, value }) => `${key} ${value}`)).toEqual(rows);
});

test("explain with no schema has every listed key", () => {
  const { entries } = chain(app({ APP_DB_URL: "u" }), properties("db.size=1", "x=2")).explain();
  expect(entries.map(({ key, value }) => `${key} ${value}`)).toEqual(["DB_URL u", "db.size 1", "x 2"]);
});

test("describe has every key that may be set", () => {
  expect(
    source
      .describe(schema)
      .map(({ key, type, isRequired, places }) => [key, type, isRequired, places[0].spelling].join(" ")),
  ).toMatchInlineSnapshot(`
    [
      "hosts List<string> true APP_HOSTS",
      "limits Record<integer> true APP_LIMITS",
      "upstreams List<group> true APP_UPSTREAMS",
      "upstreams[0].url string false APP_UPSTREAMS_0_URL",
      "upstreams[0].weight integer false APP_UPSTREAMS_0_WEIGHT",
      "databases Record<group> true APP_DATABASES",
      "databases.<name>.url string false APP_DATABASES_<NAME>_URL",
      "mirrors List<group> false APP_MIRRORS",
      "mirrors[0].url string false APP_MIRRORS_0_URL",
      "smtp.host string false APP_SMTP_HOST",
      "smtp.port port false APP_SMTP_PORT",
      "storage.driver enum true APP_STORAGE_DRIVER",
      "storage.root path false APP_STORAGE_ROOT",
      "storage.bucket string false APP_STORAGE_BUCKET",
      "ssl false | group true APP_SSL",
      "ssl.ca path false APP_SSL_CA",
    ]
  `);
});

test("watch names the leaves that changed, came or went, and a simple collection by its own key", async () => {
  vi.useFakeTimers();
  const values = memory({ "hosts[0]": "a", upstreams: [{ url: "a" }, { url: "b" }], databases: { a: { url: "a" } } });
  const { hosts, upstreams, databases, smtp } = schema;
  const onChange = vi.fn();
  const watcher = watch(values, { hosts, upstreams, databases, smtp }, { every: "1s", onChange });
  values
    .put("hosts[1]", "b")
    .put("upstreams", [{ url: "a", weight: 2 }])
    .put("databases.b.url", "b")
    .put("smtp.host", "h");
  await vi.advanceTimersByTimeAsync(5000);
  watcher.stop();
  expect(onChange.mock.calls.map(([, keys]) => keys)).toEqual([
    ["hosts", "upstreams[0].weight", "databases.b.url", "smtp.host", "upstreams[1].url", "upstreams[1].weight"],
  ]);
});

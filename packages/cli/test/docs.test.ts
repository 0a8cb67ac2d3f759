import { Duration, t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { YamlParameterSource } from "@parameter-source/yaml";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../src/docs/docs.ts";
import { openFile } from "../src/formats.ts";
import { documentOf, project, validatorOf } from "./support.ts";
import { SCHEMA } from "./trees.ts";

const schema = new Function("t", `return ${SCHEMA}`)(t);
const source = new EnvParameterSource({ env: {}, names: { "db.url": "DATABASE_URL" } });
const TEMPLATES = ["env", "properties", "yaml", "toml"];

async function loadBack(format, text, shape) {
  const file = await openFile(project().write(`a.${format}`, text), {});
  return file.load(shape, { strict: true, onWarning: ({ message }) => expect.unreachable(message) });
}

/** Takes the marks off each line that sets a value or opens a section. */
const switchedOn = (template) => template.replace(/^( *)# (?=\[|[\w".[\]-]+(?: ?=|:))/gm, "$1");

test("the table shows collections, variants, unions and aliases", () => {
  expect(documentOf("markdown", source, schema).replaceAll("\\", "").split("\n")).toEqual(
    expect.arrayContaining([
      "| db.url | DB_URL, DATABASE_URL | url | required, secret |  |  |",
      "| db.poolSize | DB_POOL_SIZE | integer | optional | 5 | At most<br>Also read from db.connections or DB_CONNECTIONS (deprecated) |",
      "| ssl.ca | SSL_CA | path | required if ssl is a group |  |  |",
      "| upstreams[0].url | UPSTREAMS_0_URL | url | required |  |  |",
      "| databases.<name>.maxIdle | DATABASES_<NAME>_MAX_IDLE | duration | optional | 5s |  |",
      "| smtp.host | SMTP_HOST | string | required if smtp is set |  |  |",
      "| storage.bucket | STORAGE_BUCKET | string | required if storage.driver is s3 |  |  |",
    ]),
  );
});

describe.each(TEMPLATES)("a template for %s", (format) => {
  const filled = (template) =>
    template.replace(
      format === "toml" ? /(\(required[^)]*\)\n)# (url|root) = ""/g : /()^([^#\n]*(?:url|root)[=:])$/gim,
      format === "toml" ? '$1$2 = "x://y"' : format === "yaml" ? "$2 x://y" : "$2x://y",
    );

  test("loads once its required keys are filled in", async () => {
    expect(await loadBack(format, filled(documentOf(format, source, schema)), schema)).toMatchObject({
      workers: "auto",
      ssl: false,
      upstreams: [{ url: new URL("x://y"), weight: 1 }],
      databases: undefined,
      smtp: undefined,
      storage: { driver: "disk", root: "x://y" },
    });
  });

  test("is that of a variant or a map at the top too", async () => {
    const [variant, map] = [schema.storage, t.record({ url: t.uri() })];
    expect(await loadBack(format, filled(documentOf(format, source, variant)), variant)).toEqual({
      driver: "disk",
      root: "x://y",
    });
    expect(await loadBack(format, filled(documentOf(format, source, map)), map)).toEqual({ example: { url: "x://y" } });
  });

  test("writes each default so that it reads as itself", async () => {
    const defaults = {
      text: [t.string(), ' a: "b" #c \\ é'],
      word: [t.string(), "no"],
      digits: [t.string(), "007"],
      empty: [t.string(), ""],
      mode: [t.integer({ radix: 8 }), 0o640],
      big: [t.long(), 2n ** 62n + 1n],
      wait: [t.duration({ unit: "ms" }), Duration.parse("1.5s")],
      plain: [t.list(t.port()), [80, 443]],
      none: [t.list(t.string()), []],
      commas: [t.list(t.string()), ["a,b", " c"]],
      lists: [t.list(t.list(t.integer())), [[1, 2], [3]]],
      pairs: [t.record(t.string()), { a: "1,2", b: "3" }],
      data: [t.json(), { a: [1, null] }],
      "dotted.key": [t.boolean(), true],
      dotted: [t.number(), 0.5],
    };
    const shapeOf = (make) => Object.fromEntries(Object.entries(defaults).map(([name, each]) => [name, make(...each)]));
    const template = documentOf(
      format,
      source,
      shapeOf((type, value) => type.default(value)),
    );
    expect(
      await loadBack(
        format,
        switchedOn(template),
        shapeOf((type) => type),
      ),
    ).toEqual(shapeOf((_, value) => value));
  });

  test("holds no secret of a default", () => {
    const shape = {
      a: t.list({ b: t.string().secret() }).default([{ b: "hunter2" }]),
      c: t.url().default("x://u:hunter2@h"),
    };
    expect(documentOf(format, source, shape) + documentOf("json-schema", source, shape)).not.toContain("hunter2");
  });
});

describe("the default of a whole group", () => {
  const retry = t.group({ times: t.integer().default(1), note: t.string() }).default({ times: 3, note: "a, b" });
  const defaultsOf = (shape) =>
    documentOf("markdown", source, shape)
      .replaceAll("\\", "")
      .split("\n")
      .map((line) => line.split(" | "))
      .flatMap(([key, , type, , value]) => (/^(?:group|variant)/.test(type) ? [[key.slice(2), value]] : []));

  test("is in the table, at any depth", () => {
    expect(
      defaultsOf({
        retry: retry.key("again"),
        jobs: t.list({ retry }),
        store: t.variant("driver", { disk: { root: t.path() } }).default({ driver: "disk", root: "/x" }),
        smtp: t.group({ port: t.port().default(25) }).optional(),
      }),
    ).toEqual([
      ["again", 'times=3, note="a, b"'],
      ["jobs[0].retry", 'times=3, note="a, b"'],
      ["store", "driver=disk, root=/x"],
    ]);
    expect(defaultsOf(retry)).toEqual([["", 'times=3, note="a, b"']]);
  });

  test.each([...TEMPLATES, "json-schema"])("is a remark in %s", (format) => {
    expect(documentOf(format, source, { retry })).toContain("If none of its keys is set: times=3, note=");
  });

  test.each(Object.keys(FORMATS))("shows no secret in %s", (format) => {
    const hiding = (type) => t.group({ n: t.integer(), a: type }).default({ n: 7, a: "hunter2" });
    const shape = {
      declared: hiding(t.string().secret()),
      whole: hiding(t.string()).secret(),
      around: t.group({ inner: hiding(t.string()) }).secret(),
      items: t.list({ inner: hiding(t.string()) }).secret(),
      credentials: { inner: hiding(t.string()) },
      named: t.group({ n: t.integer(), password: t.string() }).default({ n: 7, password: "hunter2" }),
      keyed: hiding(t.string().key("password")),
      dotted: t.group({ n: t.integer(), "a.b": t.string().key("password") }).default({ n: 7, "a.b": "hunter2" }),
      inside: t.group({ url: t.url() }).default({ url: "x://u:hunter2@h" }),
    };
    const document = documentOf(format, source, shape);
    expect(document).toContain("n=7");
    expect(document).not.toContain("hunter2");
  });
});

test("a .env template has no line that would fail the file", async () => {
  const shape = { größe: t.integer(), "%prod": { port: t.port() }, maß_ü: t.integer() };
  const named = new EnvParameterSource({ env: {}, names: { maß_ü: "MASS" } });
  const template = documentOf("env", named, shape);
  expect(template).toContain('# A .env file cannot hold "GRÖSSE"');
  expect([...(await openFile(project().write("a.env", template), {})).keys()]).toEqual(["MASS"]);
});

test("a TOML template writes a list in a list on one line", async () => {
  const shape = { grid: t.list(t.list({ label: t.string(), span: t.integer().default(1) })) };
  expect(await loadBack("toml", switchedOn(documentOf("toml", source, shape)), shape)).toEqual({
    grid: [[{ label: "", span: 1 }]],
  });
});

test("a block that is commented out is a template itself", () => {
  expect(
    documentOf("yaml", source, { smtp: t.group({ host: t.string(), port: t.port().default(25) }).optional() }),
  ).toBe(
    `# smtp:
#   # string (required if smtp is set)
#   host:
#
#   # port (optional, used if smtp is set)
#   # port: 25`,
  );
});

test("a sub-source's prefix is in the file", () => {
  const view = YamlParameterSource.fromString("").subSource("app");
  expect(documentOf("yaml", view, { port: t.port() })).toBe("app:\n  # port (required)\n  port:");
  expect([{ app: { port: 1 } }, { port: 1 }].map((data) => validatorOf(view, { port: t.port() })(data))).toEqual([
    true,
    false,
  ]);
});

describe("the JSON Schema", () => {
  const validate = validatorOf(source, schema);

  test.each([
    {},
    { $schema: "./schema.json", smtp: null, level: null },
    { workers: 4, level: "INFO", ssl: { ca: "/ca" } },
    { workers: "auto", ssl: "off" },
    { db: { pool_size: "8" } },
    { DB: { connections: "${POOL:8}" } },
    { "db.pool-size": 8, "databases.main": { max_idle: "1m" } },
    { upstreams: [{ weight: 2 }], limits: { a: 1, b: { c: 2 } } },
    { upstreams: "${UPSTREAMS}", limits: "a=1" },
    { storage: { driver: "s3", bucket: "b", root: "/" } },
  ])("takes %j", (data) => expect(validate(data)).toBe(true));

  test.each([
    { worker: 4 },
    { workers: 0 },
    { workers: "many" },
    { level: "loud" },
    { db: "postgres://x" },
    { db: { pool: 8 } },
    { db: { pool_size: "eight" } },
    { db: { connections: 1.5 } },
    { "db.poolSize": true },
    { "db.poolSise": 8 },
    { ssl: { cert: "/ca" } },
    { upstreams: [{ wieght: 2 }] },
    { upstreams: "https://a.example" },
    { databases: { main: { maxIdle: 5 } } },
    { limits: { a: "x" } },
    { storage: { driver: "tape" } },
  ])("refuses %j", (data) => expect(validate(data)).toBe(false));
});

test.each(["port", "byte", "duration"])("the JSON Schema takes any scalar for a custom type called %s", (name) => {
  expect(validatorOf(source, { key: t.custom(name, String) })({ key: "http" })).toBe(true);
});

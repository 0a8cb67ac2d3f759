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

test("with namesOnly, no variable is offered that is not read", () => {
  const named = new EnvParameterSource({ env: {}, names: { port: "N8N_PORT" }, namesOnly: true });
  const shape = { port: t.port(), path: t.string() };
  expect(documentOf("env", named, shape).match(/^\w+=|^# No variable sets "path"/gm)).toEqual([
    "N8N_PORT=",
    '# No variable sets "path"',
  ]);
  expect(documentOf("markdown", named, shape)).toMatch(/\| port \| N8N\\?_PORT \|.*\| path \| +\|/s);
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

describe("the JSON Schema agrees with a strict load on", () => {
  const shape = {
    dbs: t.record({ url: t.string(), size: t.integer().optional() }).optional(),
    ups: t.list({ url: t.string(), tags: t.list(t.integer()).optional() }, { merge: "position" }).optional(),
    grid: t.record(t.record(t.integer())).optional(),
    opts: t.data().optional(),
    wait: t.integer().nullable().optional(),
    open: t.group({ on: t.boolean().optional(), tls: { ca: t.string().optional() } }, { rest: t.integer() }),
    hosts: t.group({ main: t.port().optional() }, { rest: { url: t.string() } }),
  };
  const validate = validatorOf(source, shape);
  function loads(data) {
    try {
      return Boolean(
        YamlParameterSource.fromString(JSON.stringify(data)).load(shape, { strict: true, onWarning() {} }),
      );
    } catch {
      return false;
    }
  }

  test.each([
    [{ dbs: { "main.url": "x" } }, true],
    [{ dbs: { "example.url": { url: "x" } } }, true],
    [{ dbs: { "main.uri": "x" } }, false],
    [{ dbs: { "main.url": "x", "main.size": "big" } }, false],
    [{ "ups.0.url": "x", "ups.0.tags.0": 1 }, true],
    [{ "ups.0": { url: "x" } }, true],
    [{ ups: { "0.url": "x" } }, true],
    [{ ups: { 0: { url: "x", tags: { 0: 1 } } } }, true],
    [{ "ups.0.uri": "x" }, false],
    [{ "ups.first.url": "x" }, false],
    [{ "ups.0.url": "x", "ups.0.tags.0": "one" }, false],
    [{ grid: { "a.b": 1 } }, true],
    [{ grid: { "a.b": "one" } }, false],
    [{ opts: { a: [{ b: null }] }, "opts.c.d": 1 }, true],
    [{ wait: null }, true],
    [{ wait: "null" }, false],
    [{ open: { on: true, a: 1, b: { c: 2 }, "tls.ca": "x" } }, true],
    [{ "open.on": true, "open.a": 1, "open.tls.ca": "x" }, true],
    [{ open: { a: "one" } }, false],
    [{ open: { tls: { cq: 1 } } }, false],
    [{ hosts: { main: 1, a: { url: "x" }, "b.url": "x" } }, true],
    [{ hosts: { a: 1 } }, false],
  ])("%j", (data, isValid) => expect([loads(data), validate(data)]).toEqual([isValid, isValid]));

  test("a list as the whole schema", () => {
    const isValid = validatorOf(source, t.list({ port: t.port() }));
    expect([{ "0.port": 1 }, { 0: { port: "x" } }].map((data) => isValid(data))).toEqual([true, false]);
  });
});

// Nothing is timed: work that is quadratic at this size does not end within the limit of a test.
test("the JSON Schema of 8,000 flat keys is written", () => {
  const shape = Object.fromEntries(Array.from({ length: 8_000 }, (_, index) => [`key${index}`, t.string()]));
  expect(Object.keys(JSON.parse(documentOf("json-schema", source, shape)).properties)).toHaveLength(8_001);
});

describe("open data, null and other keys", () => {
  const types = {
    opts: [t.data(), { "img-src": ["a", 1], pool: { max: 2, on: true }, none: {} }],
    wait: [t.duration().nullable(), null],
    ports: [t.list(t.port().nullable()), [80, null]],
    nodes: [t.list({ host: t.string().nullable() }), [{ host: null }]],
  };
  const shapeOf = (make) => Object.fromEntries(Object.entries(types).map(([name, each]) => [name, make(...each)]));
  const defaulted = shapeOf((type, value) => type.default(value));

  test.each(["env", "properties", "yaml"])("have defaults that read as themselves in %s", async (format) => {
    const { nodes, ...simple } = defaulted;
    const template = switchedOn(documentOf(format, source, simple));
    const required = { ...shapeOf((type) => type), nodes };
    expect(await loadBack(format, template, required)).toEqual(shapeOf((_, value) => value));
  });

  test("have no null in TOML", async () => {
    const template = documentOf("toml", source, defaulted);
    expect(template).toContain('# wait = ""');
    expect(template).toContain('# opts = { img-src = ["a", 1], pool = { max = 2, on = true }, none = {} }');
    expect(template).not.toMatch(/= .*null/);
  });

  test("have their defaults in the JSON Schema", () => {
    const { properties } = JSON.parse(documentOf("json-schema", source, defaulted));
    expect(
      Object.values(properties)
        .slice(1)
        .map((rule) => rule.default),
    ).toEqual(Object.values(types).map(([, value]) => value));
  });

  const open = {
    g: t.group({ on: t.boolean().default(true) }, { rest: t.integer() }),
    hosts: t.group({}, { rest: { url: t.url() } }),
  };

  test.each(TEMPLATES)("need no other key in %s", async (format) => {
    const template = documentOf(format, source, open);
    expect(template).toMatch(/example/i);
    expect(await loadBack(format, template, open)).toEqual({ g: { on: true }, hosts: {} });
  });

  test("are in the table", () => {
    const shape = {
      ...open,
      opts: t.data(),
      wait: t.integer().nullable(),
      tags: t.list(t.string(), { merge: "append" }),
    };
    expect(documentOf("markdown", source, shape).replaceAll("\\", "").split("\n").slice(3)).toEqual([
      "| g.<name> | G_<NAME> | integer | optional |  |  |",
      "| hosts.<name>.url | HOSTS_<NAME>_URL | url | required if hosts.<name> is set |  |  |",
      "| opts | OPTS | data | required |  |  |",
      "| wait | WAIT | integer | null | required |  |  |",
      "| tags | TAGS | List<string>, appended | required |  |  |",
    ]);
  });

  test("are printed by get", () => {
    const { run } = project({
      "a.yaml": "g: { wait: null, smtp: null, opts: { port: 1, l: [1, { a: true }] }, x: 5 }",
      "settings.mjs": `import { t } from "@parameter-source/core";
        import { YamlParameterSource } from "@parameter-source/yaml";
        export const source = new YamlParameterSource("a.yaml");
        const fields = { wait: t.integer().nullable(), smtp: t.group({ a: t.port() }).nullable(), opts: t.data() };
        export const schema = { g: t.group(fields, { rest: t.integer() }) };`,
    });
    const { stdout, stderr } = run("get g --config settings.mjs");
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual({ wait: null, smtp: null, opts: { port: 1, l: [1, { a: true }] }, x: 5 });
  });
});

import { cpSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { JsonParameterSource } from "@parameter-source/json";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { TomlParameterSource } from "@parameter-source/toml";
import { YamlParameterSource } from "@parameter-source/yaml";
import fc from "fast-check";
import { load as parseYaml } from "js-yaml";
import { expect, onTestFinished, test } from "vitest";
import { formatOf } from "../src/formats.ts";
import { initOf, project, schemaIn, sourceIn, validatorOf } from "./support.ts";

/** What `init` makes of these files, the first on top, and what a strict load gives with it. */
async function adopt(files, { write } = project(), options = {}) {
  const paths = Object.entries(files).map(([name, text]) => write(name, text));
  const { status, stdout, stderr } = await initOf(...paths, options);
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("will fail")]);
  const source = sourceIn(stdout);
  const schema = schemaIn(stdout);
  const code = stdout.split("export const schema = ")[1].replace(/\s+/g, " ").replaceAll(", }", " }").slice(2, -4);
  return { code, stdout, stderr, source, schema, config: source.load(schema, { strict: true, onWarning() {} }) };
}

test("prints a module that passes check --strict as it is", () => {
  const { run, write } = project({
    ".env": "HTTP_PORT=81\nAPI_TOKEN=hunter1\n",
    "config/default.yaml": `
http: { port: 80, read_timeout: 30s }
db:
  url: postgres://app:hunter2@db/shop
  password: \${DB_PASSWORD:hunter3}
upstreams:
  - { url: "https://a.example/", weight: 2 }
  - { url: "https://b.example/" }
`,
  });
  const { status, stdout, stderr } = run("init .env config/default.yaml");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toBe(`import { t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { YamlParameterSource } from "@parameter-source/yaml";

export const source = EnvParameterSource.fromFile(".env")
  .withFallback(new YamlParameterSource("config/default.yaml"))
  .withInterpolation({ shell: true, alsoFrom: new EnvParameterSource() });

export const schema = {
  http: { port: t.port(), readTimeout: t.duration() },
  apiToken: t.string().secret(),
  db: {
    url: t.string().secret(),
    password: t.string().secret(), // refers to \${DB_PASSWORD}
  },
  upstreams: t.list({ url: t.url(), weight: t.integer().optional() }),
};
`);
  write("parameter-source.config.ts", stdout);
  expect(run("check --strict")).toEqual({
    status: 0,
    stdout: "The configuration is valid: 8 keys checked.\n",
    stderr: "",
  });
});

test.each([
  ["a: 5", "a: t.integer()"],
  ["a: '5'", "a: t.string()"],
  ["a: 01234", "a: t.string()"],
  ["a: 0x1F", "a: t.string()"],
  ["a: 1e3", "a: t.string()"],
  ["a: no", "a: t.string()"],
  ["a: .inf", "a: t.string()"],
  ["a: 0.5", "a: t.number()"],
  ["a: 1.10", "a: t.decimal()"],
  ["version: 1.1", "version: t.string()"],
  ["a: 12345678901234567890", "a: t.bigint()"],
  ["port: 70000", "port: t.integer()"],
  ["cpu: 100m", "cpu: t.string()"],
  ["timeout: 10m", "timeout: t.duration()"],
  ["memory: 64Mi", "memory: t.byteSize()"],
  ["a: https://example.com", "a: t.uri()"],
  ["a: [1, 2.5]", "a: t.list(t.number())"],
  ["a: [1, x, true]", "a: t.list(t.string())"],
  ["a: [x, null]", "a: t.list(t.string().optional())"],
  ["a: [x, { b: 1 }]", "a: t.list(t.union([t.string(), { b: t.integer() }]))"],
  ["a: [x, [y]]", "a: t.list(t.union([t.string(), t.list(t.string())]))"],
  ["a: [[1], { b: 1 }]", "a: t.list(t.json()), // its shape varies"],
  ["a: [{ b: { c: 1 } }, {}]", "a: t.list({ b: t.group({ c: t.integer() }).optional() })"],
  ["a: null", "a: t.string().optional(), // a guess: no value shows its type, so declare it"],
  [
    "a:\n  password:\n  b: 1",
    "a: { password: t.string().secret().optional(), // a guess: no value shows its type, so declare it b: t.integer() }",
  ],
  ["a: []", "a: t.list(t.string()), // a guess: no value shows its type, so declare it"],
  ["a: {}", "a: t.data()"],
  ["a: { x: { b: 1, c: 2 }, y: { b: 3, c: 4 } }", "a: t.record({ b: t.integer(), c: t.integer() })"],
  ["a: { org.hibernate: INFO, com.acme: WARN }", "a: t.record(t.string())"],
  ["headers: { Authorization: abc, Accept: x }", "headers: t.record(t.string().secret())"],
  ["a.b: 1\na: { c: x }", "a: { b: t.integer(), c: t.string() }"],
  ["a: 1\na.b: x", 'aValue: t.integer().key("a"), a: { b: t.string() }'],
  ["a_b: 1\na-b: x\naB: true", 'a_b: t.integer(), "a-b": t.string(), aB: t.boolean()'],
  ['"a[0]": 1', '"a[0]": t.integer().key("[a[0]]")'],
  ["pin: 1234", "pin: t.string().secret()"],
  ["auth: { enabled: true, realm: shop }", "auth: { enabled: t.boolean(), realm: t.string() }"],
  ["secrets: { stripe: abc }", "secrets: { stripe: t.string().secret() }"],
  ["$schema: x\na: 1", "$schema: t.string(), a: t.integer()"],
  ["env: [{ name: TZ, value: UTC }]", "env: t.list({ name: t.string(), value: t.string() })"],
  [
    "env: [{ name: TZ, value: UTC }, { name: DB_PASSWORD, value: abc }]",
    "env: t.list({ name: t.string(), value: t.string().secret() })",
  ],
  ["headers: [{ X-Frame-Options: deny }]", "headers: t.list(t.record(t.string()))"],
  ["apiKeys: { k8Jd92LmQx7Z: alice }", "apiKeys: t.record(t.string().secret())"],
  ["tokens: { ci-2024-abc: { role: admin } }", "tokens: t.record({ role: t.string().secret() })"],
  ["secrets: { oauth2_client: abc }", "secrets: { oauth2Client: t.string().secret() }"],
  ["password: ab${cd}ef", "password: t.string().secret(), // refers to ${…}"],
  ["db: { pool-size: 1, driver-name: x }", "db: { poolSize: t.integer(), driverName: t.string() }"],
  ["baseUrl: x\nlogLevel: x\nmy-vm: x", 'baseUrl: t.string(), logLevel: t.string(), "my-vm": t.string()'],
  ["csp: { img-src: [x] }", "csp: t.record(t.list(t.string()))"],
  ["vms: { k8s-vm: x, b: 1 }", 'vms: { "k8s-vm": t.string(), b: t.integer() }'],
  ["filter: { spec.owner: x, spec.type: y }", 'filter: { "spec.owner": t.string(), "spec.type": t.string() }'],
  ["db.host: x\ndb.port: 1", "db: { host: t.string(), port: t.port() }"],
  ["a: { x.com: 1, y.com: [1] }", "a: t.data()"],
  ["access_token: 1 day", "accessToken: t.duration()"],
  ["commit: 3f786850e387550fdab836ed7e6dc881de23001b", "commit: t.string()"],
  ["ref: 3f786850e387550fdab836ed7e6dc881de23001b", "ref: t.string(), // add .secret() if it is one"],
  ["secret_key_base: 3f786850e387550fdab836ed7e6dc881de23001b", "secretKeyBase: t.string().secret()"],
  ["auth_theme: dark", "authTheme: t.string(), // add .secret() if it is one"],
  ["topologyKey: hostname", "topologyKey: t.string(), // add .secret() if it is one"],
  ["tls: { key: ./a.pem }", "tls: { key: t.string(), // add .secret() if it is one }"],
  ["secretKey: abc", "secretKey: t.string().secret()"],
  ["a:\n  - token: ${A_TOKEN}", "a: t.list({ token: t.string().secret().optional(), // refers to ${A_TOKEN} })"],
  ["apiKey: abc", "apiKey: t.string().secret()"],
  ['port: "${PORT:80}"', "port: t.port(), // refers to ${PORT}"],
  ["a: ${A_FLAG:-false}", "a: t.boolean(), // refers to ${A_FLAG}"],
  ["a: ${A_NAME:null}", "a: t.string().nullable(), // refers to ${A_NAME}"],
  ["login: ${A_PASSWORD}", "login: t.string().secret().optional(), // refers to ${A_PASSWORD}"],
  ["a: 1\nb: ${a}", "a: t.integer(), b: t.integer(), // refers to ${a}"],
  ["a: ${level} ${message}", "a: t.string(), // refers to ${level}, ${message}"],
])("the YAML %j is %s", async (text, code) => {
  const adopted = await adopt({ "a.yaml": text });
  expect(adopted.code).toBe(code);
  expect(validatorOf(adopted.source, adopted.schema)(parseYaml(text))).toBe(true);
});

test.each([
  [{ "a.properties": "a[0].b=1\na[1].b=2\nc[1]=x" }, { a: [{ b: 1 }, { b: 2 }], "c[1]": "x" }],
  [{ "a.properties": "my-db.a-b=1\nmy-db.a_b=2\na..b=3" }, { "my-db": { "a-b": 1, a_b: 2 }, "a..b": 3 }],
  [
    { "a.env": "POOL_SIZE=1\nlower_case=x\nA__B=y\nDB_PASSWORD=\nDEBUG=" },
    { poolSize: 1, lower_case: "x", A__B: "y", debug: undefined },
  ],
  [
    { "a.env": "HOSTS=1, 2\nDB_POOL_SIZE=x", "b.toml": "hosts = [3]\n[db]\npool_size = 1" },
    { hosts: [1, 2], db: { poolSize: "x" } },
  ],
  [
    { "a.json": '{"poolSize": 1, "db": null}', "b.yaml": "pool_size: 2\ndb: { host: x }" },
    { poolSize: 1, db: undefined },
  ],
  [{ "a.toml": '"$schema" = "x"' }, { $schema: "x" }],
  [{ "a.yaml": "ssl: false", "b.yaml": "ssl: { ca: x }" }, { ssl: false }],
  [
    { "a.yaml": "a: [{ a_b: 1, a-b: 2 }, { a_b: 3 }]" },
    {
      a: [
        { a_b: 1, "a-b": 2 },
        { a_b: 3, "a-b": undefined },
      ],
    },
  ],
  [{ "a.properties": "a.b-c=1\nA.b-c=2" }, { a: { "b-c": 1 }, A: { "b-c": 2 } }],
])("%j loads as %j", async (files, config) => {
  expect((await adopt(files)).config).toMatchObject(config);
});

test.each([
  [
    { "a.env": "HD_PORT=1\nHD_AUTH_THEME=\nHD_URL=${HD_PORT}" },
    'prefix: "HD"',
    { port: 1, authTheme: undefined, url: 1 },
  ],
  [
    { "a.env": "DB_HOST=a\nDB_PORT=1", "b.yaml": "db: { host: b, port: 2 }" },
    'a.env")',
    { db: { host: "a", port: 1 } },
  ],
  [{ "a.env": "MY_APP_DB_HOST=a", "b.yaml": "db: { host: b }" }, 'prefix: "MY_APP"', { db: { host: "a" } }],
  [{ "a.env": "POOL_MAX=" }, "poolMax: t.string().optional()", { poolMax: undefined }],
  [{ "a.env": "NAME=", "b.env": "NAME=x" }, "name: t.string().optional()", { name: "" }],
  [{ "a.yaml": "size: ${A_SIZE}", "b.yaml": "size: 5" }, "size: t.integer(),", { size: 5 }],
  [{ "a.json": '{"//": "x", "a": {"//": "x", "b.com": 1}}' }, 'a: { "b.com": t.integer() }', { a: { "b.com": 1 } }],
])("%j has %s", async (files, code, config) => {
  const adopted = await adopt(files);
  expect([adopted.stdout, adopted.config]).toEqual([expect.stringContaining(code), config]);
});

test("a reference reads its variable", () => {
  const { run, write } = project({ "a.json": '{"port": "${PORT:80}", "url": "http://${SITE}/a"}' });
  const { status, stdout, stderr } = run("init a.json");
  expect([status, stderr]).toEqual([0, "a.json:1 refers to ${SITE}, which must be set before check passes\n"]);
  write("parameter-source.config.ts", stdout);
  expect(run("get port", { PORT: "81" }).stdout).toBe("81\n");
});

test("a reference in the name of another is needed too", () => {
  const { stdout, stderr } = project({ "a.yaml": "port: ${PORT:-80}\nurl: ${URL_${STAGE}}" }).run("init a.yaml");
  expect([stdout, stderr]).toEqual([expect.stringContaining("port: t.port()"), expect.stringContaining("${STAGE}")]);
});

test("--keep-names keeps every name", async () => {
  const files = { "a.env": "HD_A=1\nHD_B=1", "b.yaml": "pool_size: 1\ndb.a-b: 1\ndb.c: 1" };
  const { config } = await adopt(files, project(), { keepNames: true });
  expect(config).toEqual({ HD_A: 1, HD_B: 1, pool_size: 1, "db.a-b": 1, "db.c": 1 });
});

test("--format is for the files whose names tell none", () => {
  const { run } = project({ "agent.conf": "a = 1", ".env": "B=1" });
  expect(run("init .env agent.conf")).toMatchObject({ status: 2, stderr: expect.stringContaining("give --format") });
  expect(run("init .env agent.conf --format toml").stdout).toMatch(/fromFile\(".env"\)\s+.*new TomlParameterSource/);
});

test.each([
  [{ "config/default.yaml": "dbHost: a\ndb: { host: b }" }, 'separator: "__"', ""],
  [{ "config/default.yaml": "user: a" }, "namesOnly: true", ""],
  [{ "config/default.yaml": "user: a", ".env": "A=1" }, "user: t.string()", "the system's USER would set user"],
])("with no file, no variable sets the wrong key of %j unnoticed", (files, code, remark) => {
  expect(project(files).run("init")).toEqual({
    status: 0,
    stdout: expect.stringContaining(code),
    stderr: expect.stringContaining(remark),
  });
});

test("with no file, it says what it looked for, and what it cannot read", () => {
  expect(project().run("init")).toMatchObject({ status: 2, stderr: expect.stringContaining("no .env file here") });
  const files = {
    "package.json": '{"dependencies": {"config": "5"}}',
    "config/default.json": "{}",
    "config/test.js": "",
  };
  expect(project(files).run("init")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("config/test.js cannot"),
  });
});

test.each([
  [(index) => ({ [`f${index}`]: 1 }), "t.list(t.record(t.integer()))"],
  [(index) => ({ name: "x", [`f${index}`]: [1] }), "t.list(t.data())"],
])("a long list whose items each have a field of their own fits a small heap", (itemAt, type) => {
  const { run } = project({
    "a.json": JSON.stringify({ a: Array.from({ length: 2500 }, (_, index) => itemAt(index)) }),
  });
  const printed = run("init a.json", { NODE_OPTIONS: "--max-old-space-size=128" });
  expect(printed).toEqual({ status: 0, stdout: expect.stringContaining(`a: ${type},`), stderr: "" });
});

test("__proto__ is a name like any other", async () => {
  expect(Object.entries((await adopt({ "a.yaml": "__proto__: 1" })).config)).toEqual([["__proto__", 1]]);
});

test("names no key that is a secret", async () => {
  const token = `ghp_${"a1B2".repeat(9)}`;
  expect((await adopt({ "a.yaml": `users: { ${token}: admin, b: [1] }` })).stdout).not.toContain("ghp_");
  const { write } = project();
  const pasted = "sshKey=-----BEGIN KEY-----\nhunter2\nhunter3+Ab3dE9==\n-----END KEY-----\nport=80\n";
  const { status, stdout, stderr } = await initOf(write("a.properties", pasted));
  expect([status, stdout + stderr]).toEqual([1, expect.not.stringContaining("hunter")]);
  expect(stdout).toContain("port: t.port()");
  expect(stderr).toContain("a.properties:2 is left out");
});

test("says what is wrong with the files themselves", async () => {
  const { status, stderr } = await initOf(project().write("a.env", "COLOUR=a#b\n"));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/will fail.*# outside quotes/s)]);
});

const NAMES = fc.constantFrom(
  "a",
  "b",
  "c",
  "a_b",
  "a-b",
  "aB",
  "x.com",
  "0",
  "",
  "[0]",
  "é f",
  "name",
  "toString",
  "labels",
);
const SCALARS = fc.constantFrom(1, 0.5, true, null, "", "x", "5", "1s", "a, b", "{", "${X}", "https://a.example/");
const { mapping } = fc.letrec((tie) => ({
  node: fc.oneof({ maxDepth: 3 }, SCALARS, fc.array(tie("node"), { maxLength: 3 }), tie("mapping")),
  mapping: fc.dictionary(NAMES, tie("node"), { maxKeys: 3, noNullPrototype: true }),
}));

test("any JSON loads strictly, and fits its JSON Schema", async () => {
  const folder = project();
  await fc.assert(
    fc.asyncProperty(mapping, async (data) => {
      const { source, schema } = await adopt({ "a.json": JSON.stringify(data) }, folder);
      expect(validatorOf(source, schema)(data)).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("any two JSON files load strictly", async () => {
  const folder = project();
  const adoptBoth = (top, base) => adopt({ "a.json": JSON.stringify(top), "b.json": JSON.stringify(base) }, folder);
  await fc.assert(
    fc.asyncProperty(mapping, mapping, async (top, base) => void (await adoptBoth(top, base))),
    { seed: 1, numRuns: 300 },
  );
});

test("any .properties file loads strictly", async () => {
  const folder = project();
  const steps = fc.array(fc.constantFrom(".a", ".b", ".A", ".a-b", ".a_b", ".0", "[0]", "[1]", "[x.y]", "."), {
    maxLength: 3,
  });
  const lines = fc.array(fc.tuple(steps, fc.constantFrom("", "1", "x")), { maxLength: 5 });
  const textOf = (pairs) => pairs.map(([path, value]) => `k${path.join("")}=${value}\n`).join("");
  await fc.assert(
    fc.asyncProperty(lines.map(textOf), async (text) => void (await adopt({ "a.properties": text }, folder))),
    { seed: 1, numRuns: 300 },
  );
});

test("knows each adapter's extensions", () => {
  for (const Adapter of [YamlParameterSource, JsonParameterSource, TomlParameterSource, PropertiesParameterSource]) {
    for (const extension of Adapter.extensions)
      expect(formatOf(`a${extension}`)).toBe(Adapter.fromString("").adapterKind);
  }
  expect([".env", ".env.local", "prod.env", ".env.json"].map(formatOf)).toEqual(["env", "env", "env", "json"]);
  expect(() => formatOf("a.ini")).toThrow("does not tell its format");
});

test("names a format's package that is not installed", () => {
  const { path, remove } = scratchFolder();
  onTestFinished(remove);
  for (const part of ["bin", "dist", "package.json"]) cpSync(part, `${path}/${part}`, { recursive: true });
  mkdirSync(`${path}/node_modules/@parameter-source`, { recursive: true });
  for (const name of ["commander", ...["core", "env", "properties"].map((each) => `@parameter-source/${each}`)]) {
    symlinkSync(realpathSync(`node_modules/${name}`), `${path}/node_modules/${name}`);
  }
  const { run } = project({ "a.yaml": "a: 1", "a.properties": "a=1" });
  const bin = `${path}/bin/parameter-source.js`;
  expect(run("get a --file a.properties", {}, bin).stdout).toBe("1\n");
  expect(run("init a.yaml", {}, bin)).toEqual({
    status: 2,
    stdout: "",
    stderr: "a.yaml is read by @parameter-source/yaml, which is not installed\n  npm install @parameter-source/yaml\n",
  });
});

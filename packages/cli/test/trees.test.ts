import { expect, test } from "vitest";
import { project } from "./support.ts";
import { SCHEMA } from "./trees.ts";

const moduleOf = (schema, options = "") => `
  import { t } from "@parameter-source/core";
  import { EnvParameterSource } from "@parameter-source/env";
  import { YamlParameterSource } from "@parameter-source/yaml";
  export const source = new EnvParameterSource({ prefix: "APP", ${options} }).withFallback(new YamlParameterSource("app.yaml"));
  export const schema = ${schema};`;

const YAML = `
db: { url: "pg://app:hunter2@db/shop", pool_size: 2 }
upstreams: [{ url: "https://a.example" }]
databases: { example.com: { url: "pg://hunter2" } }
limits: { a: 1 }
storage: { root: /data }
`;

const app = (schema = SCHEMA, yaml = YAML, options = "") =>
  project({ "parameter-source.config.mjs": moduleOf(schema, options), "app.yaml": yaml });

test("warnings go to standard error, or into the JSON", () => {
  const { run } = app();
  const env = { APP_DB_CONNECTIONS: "3" };
  const warning = expect.stringMatching(/^warning: db.poolSize is set by a deprecated name .*\n {2}rename .*\n$/);
  const warnings = [{ code: "DEPRECATED", key: "db.poolSize" }];
  for (const command of ["check", "explain"]) {
    expect(run(command, env)).toEqual({ status: 0, stdout: expect.not.stringContaining("warning"), stderr: warning });
    expect(JSON.parse(run(`${command} --json`, env).stdout)).toMatchObject({ warnings });
  }
  expect(JSON.parse(run("check --json", { ...env, APP_LEVEL: "x" }).stdout)).toMatchObject({ ok: false, warnings });
  expect(Object.keys(JSON.parse(run("explain --json").stdout))).toEqual(["entries"]);
});

test.each([
  ["db.poolSize", { APP_DB_CONNECTIONS: "03" }, "03"],
  ["upstreams", {}, '[{"url":"https://a.example/","weight":1}]'],
  ["upstreams", { APP_UPSTREAMS: "[]" }, "[]"],
  ["upstreams[0].url", { APP_UPSTREAMS: '[{"url":"https://b.example"}]' }, "https://b.example"],
  ["upstreams[0].weight --type long", {}, "1"],
  ["databases[example.com].url --reveal", {}, "pg://hunter2"],
  ["limits", { APP_LIMITS_B: "2" }, '{"a":"1","b":"2"}'],
  ["limits --type Record<integer>", { APP_LIMITS_B: "2" }, '{"a":1,"b":2}'],
  ["db --reveal", {}, '{"url":"pg://app:hunter2@db/shop","poolSize":2}'],
  ["storage", {}, '{"driver":"disk","root":"/data"}'],
  ["ssl", {}, "false"],
  ["ssl", { APP_SSL_CA: "/ca" }, '{"ca":"/ca"}'],
])("get %s with %j prints %s", (args, env, value) => {
  expect(app().run(`get ${args}`, env)).toEqual({ status: 0, stdout: `${value}\n`, stderr: "" });
});

test.each([
  ["databases", {}, 2, "add --reveal"],
  ["smtp", {}, 1, "smtp: is not set"],
  ["smtp", { APP_SMTP_HOST: "h" }, 1, "smtp.password: is missing"],
  ["storage --type int", {}, 2, "--type converts one value"],
])("get %s with %j exits with %i", (args, env, status, message) => {
  expect(app().run(`get ${args}`, env)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
});

test.each([
  ['t.group({ a: t.port() }).check(({ a }) => a > 0, "is 0")', "a: 1", "a"],
  ['t.variant("kind", { x: { a: t.port() }, y: {} })', "kind: x\na: 1", "a"],
  ["t.record({ a: t.port() })", "main: { a: 1 }", "main.a"],
])("%s may be the whole schema", (schema, yaml, key) => {
  const { run } = app(schema, yaml);
  expect(run("check --strict")).toMatchObject({ status: 0, stderr: "" });
  expect(run("explain").stdout).toMatch(new RegExp(`\n${key} +1 +app.yaml`));
  expect(run(`get ${key}`).stdout).toBe("1\n");
});

test("--file reads any format, in the order given, and a number as it is written", () => {
  const { run } = project({ "a.yml": "v: 1.10", "b.toml": "v = 2\nw = 3", ".env.local": "X=4" });
  expect(run("explain --file a.yml --file b.toml --file .env.local").stdout).toMatch(
    /v +1.10 +a.yml:1\n {2}shadows 2 \(b.toml:1\)\nw +3 +b.toml:2\nX +4 /,
  );
  expect(run("get v --file a.yml").stdout).toBe("1.10\n");
});

test("--env keeps all of the module's options for variables", () => {
  const schema = "{ db: { pin: t.string(), port: t.port().default(1), url: t.uri() } }";
  const { run, write } = app(
    schema,
    "",
    'files: true, emptyAsMissing: true, separator: "__", names: { "db.url": "URL" }',
  );
  const env = { APP_DB__PIN_FILE: write("pin", "hunter2\n"), APP_DB__PORT: "", URL: "x:y" };
  expect(run("get db --env --reveal", env).stdout).toBe('{"pin":"hunter2","port":1,"url":"x:y"}\n');
});

test("the module's imports follow the paths of its tsconfig", () => {
  const { run } = project({
    "api/tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } } // a comment',
    "api/src/settings.ts": moduleOf("{ a: t.port() }"),
    "api/config.ts": 'export { source, schema } from "@/settings";',
    "app.yaml": "a: 1",
  });
  expect(run("get a --config api/config.ts")).toEqual({ status: 0, stdout: "1\n", stderr: "" });
});

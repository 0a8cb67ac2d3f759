import { ArgsParameterSource } from "@parameter-source/args";
import { t } from "@parameter-source/core";
import { describe, expect, test } from "vitest";
import { FORMATS } from "./formats.ts";
import { app, chain, env, outcome, properties } from "./holders.ts";

const yaml = (...lines) => FORMATS.yaml.fromString(lines.join("\n"));
const text = t.string().optional();

describe("a name that is like none of the schema's", () => {
  const names = [..."abcdefghij"];
  const schema = {
    db: { host: text, user: text, poolSize: text },
    http: { port: text },
    nodes: t.list({ url: t.string(), weightPercent: text }).optional(),
    rest: Object.fromEntries(names.map((name) => [name, text])),
  };
  const rest = (count) => properties(...names.slice(0, count).map((name) => `rest.${name}=1`));
  const warnings = async (source, options, count = 10) =>
    (await outcome(chain(source, rest(count)), schema, options)).warnings;

  test.each([
    ["db.maxConnections", "db.user, db.poolSize", yaml("db: { host: a, maxConnections: 1 }")],
    ["APP_DB_MAX_CONNECTIONS", "APP_DB_HOST, APP_DB_USER, APP_DB_POOL_SIZE", app({ APP_DB_MAX_CONNECTIONS: "1" })],
    ["nodes[0].share", "nodes[0].weightPercent", yaml("nodes: [{ url: a, share: 1 }]")],
    ["server.port", "http.port", yaml("server: { port: 1 }")],
    ["--listen-port", "--http.port", new ArgsParameterSource({ argv: ["--listen-port=1"] })],
  ])("is a warning where nothing else is unread: %s", async (key, others, source) => {
    const [warning, ...more] = await warnings(source);
    expect([warning.code, warning.key, more]).toEqual(["MISSPELT", key, []]);
    expect(warning.message.split("\n  ")[1]).toBe(`check its name: the schema has ${others}`);
  });

  test("may have several keys beneath it, and a typo beside it", async () => {
    const all = await warnings(yaml("postgres: { host: a, user: b }", "http: { prot: 1 }"));
    expect(all.map(({ key }) => key)).toEqual(["http.port", "postgres.host", "postgres.user"]);
  });

  test("is reported once in strict mode", async () => {
    const source = yaml("db: { maxConnections: 1 }");
    expect([await warnings(source, { strict: true }), (await warnings(source, { strict: "warn" })).length]).toEqual([
      [],
      1,
    ]);
  });

  test.each([
    ["the schema reads few keys", yaml("db: { maxConnections: 1 }"), 9],
    ["another name is unread", yaml("db: { migrations: a, seeds: b }")],
    ["another source has an unread name", chain(app({ APP_VERSION: "1" }), yaml("db: { maxConnections: 1 }"))],
    ["two sources have it", chain(yaml("db: { maxConnections: 1 }"), yaml("db: { maxConnections: 2 }"))],
    ["every key of its group is set", yaml("http: { port: 1, backlog: 2 }")],
    ["it is in no group, and ends like no key", app({ APP_VERSION: "1" })],
    ["one key beneath it ends like no key", yaml("worker: { host: a, threads: 1 }")],
    ["it is another server", yaml("https: { port: 1 }")],
    ["it is another database", yaml("db2: { host: a }")],
    ["a reference reads it", yaml("db: { domain: a, host: '${db.domain}' }").withInterpolation()],
  ])("is none where %s", async (_, source, count = 10) => expect(await warnings(source, {}, count)).toEqual([]));

  test.each([
    properties("x9Kq2mZr7Lw4+User="),
    yaml("auth: { password:walrus }"),
    yaml("auth: { password: narwhal,walrus }"),
    new ArgsParameterSource({ argv: ["--auth.password:walrus"] }),
    yaml("api: { walrus: alice }"),
    yaml("api: { tokens: { walrus: alice } }"),
  ])("is not shown where it may be a secret (%#)", async (source) => {
    const auth = { user: text, password: text.secret() };
    const api = { url: text, keys: t.record(t.string()).secret().optional() };
    expect((await outcome(chain(source, rest(10)), { ...schema, auth, api })).warnings).toEqual([]);
  });
});

describe("a reference that falls to its default", () => {
  const warnings = async (value, variables, schema = {}) => {
    const source = chain(app(variables), yaml(`hosts: ["${value}", b]`));
    const expanded = source.withInterpolation({ shell: true, alsoFrom: env(variables) });
    return (await outcome(expanded, { hosts: t.list(t.string()), ...schema })).warnings;
  };

  test.each(["${DATABSE_HOST:-walrus}", "${DATABSE_HOST:walrus}", "${DATABSE_HOST-walrus}"])(
    "is a warning where a variable nearly has its name: %s",
    async (value) => {
      const all = await warnings(value, { DATABASE_HOST: "walrus" });
      expect(all).toMatchObject([
        { code: "MISSPELT", key: "hosts", message: expect.stringContaining("DATABASE_HOST") },
      ]);
      expect(all[0].message).not.toContain("walrus");
    },
  );

  test("is none where an overridden value refers to the other", async () => {
    const variables = { DB_HOSTS: "a", APP_ALL: "b" };
    const source = chain(app(variables), yaml("one: ${DB_HOST:c}", "all: ${DB_HOSTS}"));
    const expanded = source.withInterpolation({ alsoFrom: env(variables) });
    expect((await outcome(expanded, { one: text, all: text })).warnings).toEqual([]);
  });

  test.each([
    ["both are set", "${DB_HOST:-a}", { DB_HOST: "a", DB_HOSTS: "b" }],
    ["another reference reads that one", "${DB_HOST:-${DB_HOSTS}}", { DB_HOSTS: "b" }],
    ["the schema reads that one", "${APP_DB_HOST:-a}", { APP_DB_HOSTS: "b" }, { db: { hosts: text } }],
    ["the name is one word", "${PORT:-1}", { SPORT: "b" }],
    ["they are two acronyms", "${SQS_REGION:-a}", { SES_REGION: "b" }],
    ["a digit tells them apart", "${DB_HOST:-a}", { DB2_HOST: "b" }],
  ])("is none where %s", async (_, value, variables, schema = {}) => {
    expect(await warnings(value, variables, schema)).toEqual([]);
  });
});

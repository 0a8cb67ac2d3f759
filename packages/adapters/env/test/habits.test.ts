import { t } from "@parameter-source/core";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, describe, expect, test } from "vitest";
import { EnvParameterSource } from "../src/index.ts";

const folder = scratchFolder();
afterAll(folder.remove);

const text = t.string();
const strictly = (source, schema) => source.load(schema, { strict: true, onWarning: expect.unreachable });

describe("relaxed", () => {
  const over = (env, options) => new EnvParameterSource({ env, relaxed: true, ...options });

  test.each([
    ["jpa.openInView", "JPA_OPENINVIEW", {}],
    ["jpa.openInView", "jpa.open-in-view", {}],
    ["spam.userLogin.tries", "spam__user_login__tries", {}],
    ["spam.userLogin.tries", "spam__user_login__tries", { separator: "__" }],
    ["app.baseUrl", "APP_CONFIG_app_baseUrl", { prefix: "APP_CONFIG" }],
    ["db.url", "app_db_url", { prefix: "APP" }],
    ["hosts[example.com].port", "hosts__example.com__Port", { separator: "__" }],
  ])("%s is read from %s, with %j", (key, name, options) => {
    const source = over({ [name]: "x" }, options);
    expect([source.getString(key), source.locate(key)]).toEqual(["x", { spelling: name }]);
    expect(over({ [name]: "x" }, { ...options, relaxed: false }).getOptionalString(key)).toBeUndefined();
  });

  test.each([
    ["le.id", "APPLE_ID", { prefix: "APP" }],
    ["mail.host", "MAIL_HOST", { separator: "__" }],
    ["grid[11]", "GRID_1_1", {}],
    ["", "_", {}],
    ["pro", "PROFILE", { files: true }],
    ["log", "log__file", { files: true, separator: "__" }],
    ["db.url", "database_url", { names: { "db.url": "DATABASE_URL" } }],
  ])("%s is not read from %s, with %j", (key, name, options) => {
    expect(over({ [name]: "x" }, options).getOptionalString(key)).toBeUndefined();
  });

  const schema = { poolSize: t.integer() };

  test.each(["APP_POOL_SIZE", "SIZE"])("the exact %s wins, with a warning", (exact) => {
    const warnings = [];
    const source = over({ APP_POOLSIZE: "1", [exact]: "2" }, { prefix: "APP", names: { poolSize: "SIZE" } });
    expect(source.load(schema, { strict: true, onWarning: (each) => warnings.push(each) })).toEqual({ poolSize: 2 });
    expect(source.notesOn("poolSize").warning.problem).toBe(`is read from ${exact}, which hides APP_POOLSIZE`);
  });

  test("two inexact names must agree", () => {
    const two = (other) => over({ APP_POOLSIZE: "1", APP_pool_size: other }, { prefix: "APP" });
    expect(strictly(two("1"), schema)).toEqual({ poolSize: 1 });
    expect(() => two("2").load(schema)).toThrow("is set twice, as APP_POOLSIZE and as APP_pool_size");
  });

  test("strict mode still finds a typo", () => {
    const source = over({ APP_poolsize: "1", APP_poolsise: "2" }, { prefix: "APP" });
    expect(() => strictly(source, schema)).toThrow(/APP_poolsise +is not a known key/);
  });

  test("refuses two keys that it cannot tell apart", () => {
    expect(() => over({}).load({ userName: text, username: text })).toThrow("would both be read from");
  });

  test.each(["_", "__"])("reads lists and maps, with %s", (separator) => {
    const names = ["allowedhosts.0", "ALLOWEDHOSTS.1", "upstreams.0.baseurl", "ratelimits.teamA", "dbs.main.POOLSIZE"];
    const env = Object.fromEntries(names.map((name) => [`APP_${name.replaceAll(".", separator)}`, "1"]));
    const all = {
      allowedHosts: t.list(text),
      upstreams: t.list({ baseUrl: text }),
      rateLimits: t.record(text),
      dbs: t.record(schema),
    };
    const source = over(env, { prefix: "APP", separator });
    expect(strictly(source, all)).toEqual({
      allowedHosts: ["1", "1"],
      upstreams: [{ baseUrl: "1" }],
      rateLimits: { teamA: "1" },
      dbs: { main: { poolSize: 1 } },
    });
    expect([...source.keysBeneath("allowedHosts")]).toHaveLength(2);
  });

  test("reads a .env file and the file that a variable names, and explains both", () => {
    const secret = folder.write("secret", "hunter2\n");
    const path = folder.write("relaxed.env", `db__poolsize=1\ndb__pin_file='${secret}'\nkeys__a_file='${secret}'`);
    const source = EnvParameterSource.fromFile(path, over({}, { separator: "__", files: true }).naming);
    const all = { db: { ...schema, pin: text }, keys: t.record(text) };
    expect(strictly(source, all)).toEqual({ db: { poolSize: 1, pin: "hunter2" }, keys: { a: "hunter2" } });
    expect(source.locate("db.pin")).toEqual({ spelling: "db__pin_file", file: path, line: 2 });
    expect(String(source.explain(all))).toContain(`${path}:1`);
    expect(String(source.explain(all))).not.toContain("hunter2");
    expect(() => over({ dbpin: "1", dbpin_file: secret }, { files: true }).getString("db.pin")).toThrow("set twice");
  });

  test("sees a new variable at the next load or tick, and a removed one at once", async () => {
    const env = {};
    const source = over(env);
    expect(source.getOptionalString("poolSize")).toBeUndefined();
    env.POOLSIZE = "1";
    expect(source.load(schema)).toEqual({ poolSize: 1 });
    delete env.POOLSIZE;
    expect(source.getOptionalString("poolSize")).toBeUndefined();
    env.pool_size = "2";
    await null;
    expect(source.getString("poolSize")).toBe("2");
  });
});

describe("namesOnly", () => {
  const names = { port: ["N8N_PORT", "PORT"], "db.password": "DB_PASS", "hosts[0]": "HOST_A", "limits.a": "LIMIT_A" };
  const over = (env, options) => new EnvParameterSource({ env, names, namesOnly: true, ...options });
  const schema = { path: text.default("/"), port: t.port().optional() };

  test.each([{}, { relaxed: true }, { files: true }])("reads no other variable, with %j", (options) => {
    const source = over(
      { PATH: "/bin", path: "x", PATH_FILE: "x", N8N_PORT: "1", PORT: "2", DB_PASSWORD: "x" },
      options,
    );
    expect(strictly(source, schema)).toEqual({ path: "/", port: 1 });
    expect(source.getOptionalString("db.password")).toBeUndefined();
    expect([...source.unlistedKeys("foreign")]).toEqual([]);
  });

  test("advertises only what it reads", () => {
    const source = over({ PATH: "/bin" });
    expect(source.locate("port")).toEqual({ spelling: "N8N_PORT", otherSpellings: ["PORT"] });
    expect(source.locate("db.password")).toEqual({ spelling: "DB_PASS" });
    expect(() => source.getString("path")).toThrow("looked for no variable for path in the environment");
  });

  test("reads items and entries that have names, and a variable's file", () => {
    const env = { HOST_A: "a", HOSTS_1: "b", LIMIT_A: "1", LIMITS_B: "2", DB_PASS_FILE: folder.write("pass", "pw") };
    const all = { hosts: t.list(text), limits: t.record(text), db: { password: text } };
    expect(strictly(over(env, { files: true }), all)).toEqual({
      hosts: ["a"],
      limits: { a: "1" },
      db: { password: "pw" },
    });
  });

  test("strict mode names a variable that leads nowhere, or is behind the prefix and not read", () => {
    expect(() => strictly(over({ LIMIT_A: "1" }), schema)).toThrow(/LIMIT_A +is not a known key/);
    const source = over({ N8N_PORT: "1", N8N_PATH: "x", PORT: "2", HOME: "/" }, { prefix: "N8N" });
    expect(() => strictly(source, schema)).toThrow(/N8N_PATH +is not a known key/);
    expect([...source.unlistedKeys("named")]).toEqual([{ key: "port", reason: "named", spelling: "PORT" }]);
  });

  test("holds in a .env file, where an unread variable has its line", () => {
    const path = folder.write("named.env", "DB_PASS=a\nDB_PASSWORD=b\n");
    const source = EnvParameterSource.fromFile(path, over({}).naming);
    expect(source.getString("db.password")).toBe("a");
    expect(() => strictly(source, { db: { password: text } })).toThrow(
      /DB_PASSWORD +is not a known key \(.*named.env:2/,
    );
  });

  test("explains its variables with no schema", () => {
    const report = String(over({ N8N_PORT: "5678", PATH: "/bin" }).explain());
    expect(report).toMatch(/N8N_PORT.*5678/);
    expect(report).not.toContain("PATH");
  });

  test("takes two keys that would share a variable that is not read", () => {
    expect(over({}).load({ aB: text.default("1"), a: { b: text.default("2") } })).toEqual({ aB: "1", a: { b: "2" } });
  });
});

test("the top of a source has the empty spelling", () => {
  expect(new EnvParameterSource({ separator: "__" }).locate("")).toEqual({ spelling: "" });
});

test.each([{ namesOnly: ["PORT"] }, { relaxed: "yes" }])("%j is refused", (options) => {
  expect(() => new EnvParameterSource(options)).toThrow("are true or false");
});

import { mkdirSync, rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { AsyncParameterSource, adaptersOf, t, watch } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { JsonParameterSource } from "@parameter-source/json";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { TomlParameterSource } from "@parameter-source/toml";
import { YamlParameterSource } from "@parameter-source/yaml";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { layered } from "../src/index.ts";
import { folder, load, open, warningsOf } from "./support.ts";

describe("layers", () => {
  test("stand in their order, and each is seen once those above it are gone", () => {
    const dotenvs = [".env.eu.local", ".env.prod.local", ".env.local", ".env.eu", ".env.prod", ".env"];
    const yamls = ["local", "eu", "prod", "default"].map((name) => `config/${name}.yaml`);
    const files = Object.fromEntries([
      ["secrets/a", "secrets/a"],
      ...dotenvs.map((name) => [name, `SHOP_A=${name}`]),
      ...yamls.map((name) => [name, `a: ${name}`]),
    ]);
    const [argv, env, remote] = [["--a=argv"], { SHOP_A: "env" }, new InMemoryParameterSource({ a: "remote" })];
    const source = open(files, env, { profile: "prod, eu", argv, secrets: "secrets", remote: [remote] });
    const order = ["argv", "env", "secrets/a", ...dotenvs, "remote", ...yamls];
    const removals = { argv: () => argv.pop(), env: () => delete env.SHOP_A, remote: () => remote.delete("a") };
    for (const layer of order) {
      expect(load(source, { a: t.string() })).toEqual({ a: layer });
      (removals[layer] ?? rmSync)(layer);
      source.refresh();
    }
    expect(source.getOptionalString("a")).toBeUndefined();
  });

  test("merge as trees, in any mixture of formats", () => {
    const files = {
      "config/default.yml": "proxy: http://p\nhosts: [a, b]\nlimits: { a: 1, b: 2 }\ndb: { pool_size: 1, name: n }",
      "config/production.json5": "{ proxy: null, hosts: ['c'], limits: { b: 3 } }",
      "config/eu.toml": "[limits]\nteamC = 4",
      "config/local.properties": "db.pool-size=5",
    };
    const formats = [YamlParameterSource, JsonParameterSource, TomlParameterSource, PropertiesParameterSource];
    const source = open(files, { SHOP_PROFILE: "production,eu", SHOP_LIMITS_TEAM_C: "6" }, { formats });
    expect(
      load(source, {
        proxy: t.url().optional(),
        hosts: t.list(t.string()),
        limits: t.record(t.integer()),
        db: { poolSize: t.integer(), name: t.string() },
      }),
    ).toEqual({ proxy: undefined, hosts: ["c"], limits: { a: 1, b: 3, teamC: 6 }, db: { poolSize: 5, name: "n" } });
  });

  test("are named in errors by their short paths", () => {
    const source = open({ "config/default.yaml": "\nport: eighty", ".env": "SHOP_SIZE=large" });
    expect(() => source.load({ port: t.port(), size: t.integer() })).toThrow(
      /\(config\/default.yaml:2\).*\(\.env:1\)/s,
    );
  });

  test("of variables are instances of the env package's class", () => {
    const members = adaptersOf(open({ ".env": "", ".env.eu": "" }, { NODE_ENV: "eu" })).map(({ source }) => source);
    expect(members.map(({ name }) => name)).toEqual(["the environment", ".env.eu", ".env"]);
    for (const member of members) {
      expect(member).toBeInstanceOf(EnvParameterSource);
      expect([member.constructor.name, member.naming]).toEqual(["EnvParameterSource", { prefix: "SHOP" }]);
    }
  });

  test("need no folder, no file and no option", () => {
    vi.stubEnv("PS_TEST", "1");
    expect(layered().getInteger("ps.test")).toBe(1);
  });

  test("have their .env files beside dir, and stay there when the process moves", () => {
    const files = {
      "app/etc/default.yaml": "a: 1",
      "app/.env": "SHOP_B=2",
      ".env": "SHOP_B=3",
      "default.yaml": "a: 4",
    };
    const sources = ["app/etc", "app/etc/", pathToFileURL("app/etc"), "./"].map((dir) => open(files, {}, { dir }));
    const values = () => sources.map((source) => source.getString("a") + source.getString("b"));
    expect(values()).toEqual(["12", "12", "12", "43"]);
    process.chdir("app/etc");
    for (const source of sources) source.refresh();
    expect(values()).toEqual(["12", "12", "12", "43"]);
  });

  test("share the options of env", () => {
    const options = { separator: "__", names: { "db.url": "DATABASE_URL" }, files: true, emptyAsMissing: true };
    const files = { ".env": "DATABASE_URL=u\nSHOP_DB__POOL_SIZE=2", pin: "3\n" };
    const source = open(files, { SHOP_DB__POOL_SIZE: "", SHOP_DB__PIN_FILE: "pin" }, options);
    expect(load(source, { db: { url: t.string(), poolSize: t.integer(), pin: t.integer() } })).toEqual({
      db: { url: "u", poolSize: 2, pin: 3 },
    });
  });

  test("take the options of args", () => {
    expect(open({}, {}, { argv: { argv: ["-p", "80"], aliases: { p: "port" } } }).getInteger("port")).toBe(80);
  });

  test("are asynchronous with a remote source that is, and close it", async () => {
    class Remote extends AsyncParameterSource {
      getOptionalString = async (key) => (key === "db.host" ? "remote" : undefined);
      close = vi.fn(async () => {});
    }
    const remote = new Remote();
    const source = open({ "config/default.yaml": "url: pg://${db.host}" }, {}, { remote: [remote] });
    await source.refresh();
    await expect(source.getString("url")).resolves.toBe("pg://remote");
    expect(remote.close).not.toHaveBeenCalled();
    await source.close();
    expect(remote.close).toHaveBeenCalledOnce();
  });

  test("appear under watch, and a refresh that fails keeps the values", async () => {
    const source = open({ "config/default.yaml": "a: 1" });
    const watcher = watch(source, { a: t.integer() }, { every: "10ms" });
    onTestFinished(watcher.stop);
    folder.write("config/local.yaml", "a: 2");
    await expect.poll(() => watcher.current, { timeout: 20_000 }).toEqual({ a: 2 });
    folder.write("config/local.yml", "a: 3");
    expect(() => source.refresh()).toThrow("are the same layer");
    expect(source.getInteger("a")).toBe(2);
  });

  test.each([
    [{ "config/default.toml": "" }, {}, "add TomlParameterSource, from @parameter-source/toml, to formats"],
    [{ "config/local.yaml": "" }, { formats: undefined }, "config/local.yaml is in a format that layered was not"],
    [{ "config/default.yaml": "", "config/default.yml": "" }, {}, "default.yaml and config/default.yml are the same"],
    [{}, { dir: "config" }, "config is missing"],
    [{ etc: "" }, { dir: "etc" }, "etc is not a directory"],
    [{}, { secrets: "secrets" }, "secrets is missing"],
    [{ "config/default.yaml/a": "" }, {}, "is a directory, not a file"],
    [{ ".env": "half a line" }, {}, ".env:1: expected NAME=value"],
  ])("refuse %j with %j", (files, options, message) => {
    expect(() => open(files, {}, options)).toThrow(
      expect.objectContaining({ code: "SOURCE", message: expect.stringContaining(message) }),
    );
  });

  test("pass over Python's folder .env, but not the empty one that Docker mounts for a missing file", () => {
    mkdirSync(".env");
    expect(() => open({})).toThrow(".env is a directory, not a file");
    expect(open({ ".env/pyvenv.cfg": "", "config/default.yaml": "a: 1" }).getInteger("a")).toBe(1);
  });

  test("leave other files alone", () => {
    const others = [
      "test.toml",
      "app.yaml",
      "app-eu.yaml",
      "config.local.json",
      "default.yaml.bak",
      "default.ts",
      "index.js",
      "README.md",
    ];
    const files = Object.fromEntries(others.map((name) => [`config/${name}`, "{"]));
    expect(warningsOf(open({ ...files, "config/default.yaml": "", ".env.example": "{" }))).toEqual([]);
  });

  test.each([
    ["defaults.yaml", "config/defaults.yaml is not read: that layer is named default"],
    ["application.yml", "config/application.yml is not read: that layer is named default"],
    ["config.local.yaml", "config/config.local.yaml is not read: that layer is named local"],
    ["default.js", "config/default.js is not read: no class in formats reads .js files"],
  ])("warn that %s is not read", (name, message) => {
    expect(warningsOf(open({ [`config/${name}`]: "" }))).toEqual([expect.stringContaining(message)]);
  });
});

describe("the profile", () => {
  const files = Object.fromEntries(
    ["default", "production", "staging", "eu1", "test-ci"].map((name) => [`config/${name}.yaml`, `a: ${name}`]),
  );

  test.each([
    [{}, "", {}, "default"],
    [{ NODE_ENV: "production" }, "", {}, "production"],
    [{ NODE_ENV: "production", SHOP_PROFILE: "staging" }, "", {}, "staging"],
    [{ NODE_ENV: "production", SHOP_PROFILE: "staging" }, "", { prefix: "SHOP_" }, "staging"],
    [{ NODE_ENV: "production", SHOP_PROFILE: "" }, "", {}, "production"],
    [{ SHOP_PROFILE: "staging" }, "", { profile: "production" }, "production"],
    [{ SHOP_PROFILE: "staging,production" }, "", {}, "production"],
    [{ SHOP_PROFILE: "production,default" }, "", {}, "production"],
    [{ PROFILE: "staging" }, "", { prefix: undefined }, "default"],
    [{}, "SHOP_PROFILE=staging", {}, "staging"],
    [{}, "NODE_ENV=staging", { prefix: undefined }, "staging"],
    [{ NODE_ENV: "production" }, "NODE_ENV=staging", {}, "production"],
    [{ NODE_ENV: "test" }, "", {}, "default"],
    [{ NODE_ENV: "development" }, "", {}, "default"],
    [{ NODE_ENV: "eu2" }, "", {}, "default"],
    [{ NODE_ENV: "staging" }, "", { profiles: ["staging"] }, "staging"],
  ])("with the variables %j, the .env %j and the options %j is %s", (env, dotenv, options, a) => {
    expect(load(open({ ...files, ".env": dotenv }, env, options), { a: t.string() })).toEqual({ a });
  });

  test.each([
    ["prodution", "production"],
    ["prodcution", "production"],
    ["producttion", "production"],
    ["prod", "production"],
    ["prd", "production"],
    ["Production", "production"],
    ["production.yaml", "production"],
    ["stage", "staging"],
  ])("%s is a near miss of %s", (NODE_ENV, meant) => {
    expect(warningsOf(open(files, { NODE_ENV }))).toEqual([
      `the profile "${NODE_ENV}" (NODE_ENV in the environment) has no file, and config/${meant}.yaml is not read\n  did you mean ${meant}?`,
    ]);
    expect(() => open(files, { NODE_ENV }, { profiles: ["production", "staging"] })).toThrow(
      `is not one of production, staging\n  did you mean ${meant}?`,
    );
  });

  test("may be a near miss of a .env file", () => {
    expect(warningsOf(open({ ".env.prod": "" }, { NODE_ENV: "production" }))).toEqual([
      expect.stringContaining(".env.prod is not read"),
    ]);
  });

  test.each(["../x", "a/b", "a\\b", "..", "/etc/passwd", '"production"', "a b", "a\u001b[2J"])(
    "%j is refused",
    (SHOP_PROFILE) => {
      expect(() => open({ "x.yaml": "a: 1" }, { SHOP_PROFILE })).toThrow(
        /^the profile "[ -~]+" \(SHOP_PROFILE in the environment\) is not a plain name/,
      );
    },
  );
});

describe("references", () => {
  const port = { "config/default.yaml": "port: 8080", "config/local.yaml": "port: ${PORT:3000}" };

  test.each([
    [port, { PORT: "80" }, "SHOP", 80],
    [port, { PORT: "80" }, undefined, 80],
    [port, {}, "SHOP", 3000],
    [port, {}, undefined, 3000],
    [{ ...port, ".env": "PORT=81" }, {}, "SHOP", 81],
    [{ ...port, ".env": "BASE=8\nPORT=${BASE}2" }, {}, "SHOP", 82],
    [{ ".env": "PORT=${PORT:3000}" }, {}, undefined, 3000],
    [{ ".env": "PORT=${PORT:3000}" }, { PORT: "80" }, undefined, 80],
    [{ ".env": "SHOP_PORT=${PORT:3000}" }, {}, "SHOP", 3000],
    [{ ".env": "SHOP_PORT=${PORT:3000}" }, { PORT: "80" }, "SHOP", 80],
    [{ ".env": "SHOP_PORT=${SHOP_PORT:3000}" }, {}, "SHOP", 3000],
    [{ ".env": "SHOP_PORT=${base}0" }, { SHOP_BASE: "8" }, "SHOP", 80],
  ])("in %j, with %j behind the prefix %s, give %i", (files, env, prefix, expected) => {
    expect(load(open(files, env, { prefix }), { port: t.port() })).toEqual({ port: expected });
  });

  test("have the shell's forms", () => {
    const source = open({
      "config/default.yaml": "host: ${H:-localhost}\npin: ${PW:?must be set}\nmode: ${CI:+quiet}",
      ".env": "SHOP_WORD='a${b:c}d'",
    });
    expect(["host", "mode", "word"].map((key) => source.getString(key))).toEqual(["localhost", "", "a${b:c}d"]);
    expect(() => source.getString("pin")).toThrow("must be set");
  });

  test("are expanded in files alone, and give no key of their own", () => {
    const source = open(
      { "secrets/c": "${x}", "config/default.yaml": "x: 1\ne: ${b}${OTHER}" },
      { SHOP_B: "${x}", OTHER: "${x}" },
      { argv: ["--a=${x}"], secrets: "secrets", remote: [new InMemoryParameterSource({ d: "${x}" })] },
    );
    expect([..."abcd"].map((key) => source.getString(key))).toEqual(Array(4).fill("${x}"));
    expect([source.getString("e"), source.getOptionalString("other")]).toEqual(["${x}${x}", undefined]);
  });
});

test.each([
  ["config", 'layered({ dir: "config", prefix: "SHOP"'],
  [{ format: YamlParameterSource }, "has no option format, only dir, formats"],
  [{ formats: YamlParameterSource }, "layered({ formats: [YamlParameterSource] })"],
  [{ formats: ["yaml"] }, "layered({ formats: [YamlParameterSource] })"],
  [{ profile: ["a", "b"] }, 'layered({ profile: "production,eu" })'],
  [{ remote: new InMemoryParameterSource() }, "layered({ remote: ["],
  [{ env: "production" }, "env must be an object of variables"],
])("shows the right call for %o", (options, shown) => {
  expect(() => layered(options)).toThrow(
    expect.objectContaining({ code: "USAGE", message: expect.stringContaining(shown) }),
  );
});

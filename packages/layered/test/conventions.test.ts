import { delimiter } from "node:path";
import { t } from "@parameter-source/core";
import { JsonParameterSource } from "@parameter-source/json";
import { YamlParameterSource } from "@parameter-source/yaml";
import { describe, expect, onTestFinished, test } from "vitest";
import { folder, load, open, warningsOf } from "./support.ts";

// The integration tests compare each convention with its tool. These are for what the tools do not have.

describe("node-config", () => {
  const MAPPING = "config/custom-environment-variables.yaml";
  const nodeConfig = (files, env = {}, options = {}) =>
    open(files, { HOST: "web", ...env }, { convention: "node-config", prefix: undefined, ...options });

  test("reads no .env file, no reference and no variable that is not mapped", () => {
    const source = nodeConfig({ "config/default.yaml": "a: ${B}", ".env": "{" }, { A: "1", B: "2" });
    expect(load(source, { a: t.string(), b: t.string().optional() })).toEqual({ a: "${B}" });
  });

  test("gives way to the options", () => {
    const files = { "etc/eu.yaml": "a: ${B}", "etc/production.yaml": "{", ".env": "SHOP_C=3" };
    const env = { NODE_ENV: "production", NODE_CONFIG_DIR: "config", B: "1", SHOP_B: "2", OWN: "4" };
    const options = {
      dir: "etc",
      profile: "eu",
      references: true,
      dotenv: [".env"],
      prefix: "SHOP",
      names: { d: "OWN" },
    };
    const schema = { a: t.integer(), b: t.integer(), c: t.integer(), d: t.integer() };
    expect(load(nodeConfig(files, env, options), schema)).toEqual({ a: 2, b: 2, c: 3, d: 4 });
  });

  test("takes its own variables as arguments too", () => {
    const { argv } = process;
    onTestFinished(() => void Object.assign(process, { argv }));
    process.argv = ["node", "app.js", "--NODE_ENV=eu", '--NODE_CONFIG={"b":1}'];
    const source = nodeConfig({ "config/eu.yaml": "a: 1" }, { NODE_ENV: "us", NODE_CONFIG: '{"b":2,"c":1}' });
    expect(load(source, { a: t.integer(), b: t.integer(), c: t.integer() })).toEqual({ a: 1, b: 1, c: 1 });
  });

  test("names a mapped variable in errors, and in strict mode if it leads nowhere", () => {
    const files = { [MAPPING]: "port: { __name: HTTP_PORT, __format: number }\nold: OLD_NAME" };
    expect(() => load(nodeConfig(files), { port: t.port() })).toThrow("HTTP_PORT");
    expect(() => load(nodeConfig(files, { HTTP_PORT: "-1" }), { port: t.port() })).toThrow("HTTP_PORT");
    expect(() => load(nodeConfig(files, { OLD_NAME: "1" }), {})).toThrow("OLD_NAME");
  });

  test("sees a change of the mapping on refresh", () => {
    const source = nodeConfig({ [MAPPING]: "a: X" }, { X: "1", Y: "2" });
    folder.write(MAPPING, "a: Y");
    source.refresh();
    expect(source.getInteger("a")).toBe(2);
  });

  test("leaves other instances' files alone, but not a name that node-config would miss", () => {
    const files = { "config/default.yaml": "", "config/development-2.yaml": "", "config/development-local.yaml": "" };
    expect(warningsOf(nodeConfig(files, { NODE_APP_INSTANCE: "1" }))).toEqual([
      expect.stringContaining("config/development-local.yaml is not read"),
    ]);
  });

  test("warns of a missing folder among several, and of a boolean that only seems true", () => {
    const files = { [MAPPING]: "a: { __name: A, __format: boolean }" };
    const NODE_CONFIG_DIR = ["config", "sight"].join(delimiter);
    expect(warningsOf(nodeConfig(files, { A: "TRUE", NODE_CONFIG_DIR }), { a: t.boolean() })).toEqual([
      expect.stringContaining("sight is missing"),
      expect.stringContaining("the variable A is read as false"),
    ]);
  });

  test("takes no path from HOST", () => {
    expect(nodeConfig({ "config/default.yaml": "a: 1", "x/y.yaml": "a: 2" }, { HOST: "../x/y" }).getInteger("a")).toBe(
      1,
    );
  });

  const formatted = (format) => ({ [MAPPING]: `a: { __name: A, __format: ${format} }` });

  test.each([
    [{ "config/default.yaml": "", "config/local.js": "" }, {}, "config/local.js is code, which layered does not run"],
    [{ "config/custom-environment-variables.cjs": "" }, {}, "variables.cjs is code"],
    [{ "config/default.hjson": "" }, {}, "default.hjson is in a format that no class in formats reads"],
    [{ "config/default.toml": "" }, {}, "add TomlParameterSource"],
    [{ [MAPPING]: "db: { port: 80 }" }, {}, `${MAPPING}: db.port is not the name of a variable`],
    [{ [MAPPING]: "a: { __name: A }" }, {}, `${MAPPING}: a needs both __name and __format`],
    [formatted("number"), { A: "hunter2" }, "the variable A is not a number"],
    [formatted("json"), { A: "{hunter2" }, "the variable A is not valid JSON"],
    [formatted("yaml"), { A: "[hunter2" }, "the variable A is not valid YAML"],
    [formatted("xml"), { A: "hunter2" }, "the variable A has the __format xml, which no class in formats reads"],
    [{}, { NODE_CONFIG: '{"a":hunter2}' }, "the variable NODE_CONFIG is not valid JSON"],
    [{}, { NODE_CONFIG: '"hunter2"' }, "the variable NODE_CONFIG is not an object"],
  ])("refuses %j with %j", (files, env, message) => {
    for (const formats of [[YamlParameterSource], [YamlParameterSource, JsonParameterSource]]) {
      const opening = () => nodeConfig(files, env, { formats });
      expect(opening).toThrow(expect.objectContaining({ code: "SOURCE", message: expect.stringContaining(message) }));
      expect(opening).not.toThrow("hunter2");
    }
  });
});

describe.each([
  ["next", {}],
  ["vite", { profile: "production" }],
])("%s", (convention, options) => {
  const opened = (files, more = {}) => open(files, {}, { convention, prefix: undefined, ...options, ...more });

  test("reads no folder of layers, unless dir is given", () => {
    const files = { ".env.production": "A=1", "config/default.yaml": "b: 2" };
    const schema = { a: t.integer(), b: t.integer().optional() };
    expect(load(opened(files), schema)).toEqual({ a: 1 });
    expect(load(opened(files, { dir: "config" }), schema)).toEqual({ a: 1, b: 2 });
  });

  test("refuses an unset reference, and leaves single quotes alone", () => {
    const source = opened({ ".env": "A=$UNSET\nB='$A'" });
    expect(() => source.getString("a")).toThrow("UNSET");
    expect(source.getString("b")).toBe("$A");
  });

  test("keeps unbraced beside the options for references", () => {
    const source = opened({ ".env": "A=$UNSET" }, { references: { unresolved: "absent" } });
    expect(source.getOptionalString("a")).toBeUndefined();
  });
});

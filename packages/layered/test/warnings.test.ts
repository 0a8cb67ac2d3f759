import { join } from "node:path";
import { t } from "@parameter-source/core";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { describe, expect, test } from "vitest";
import { folder, open, warningsOf } from "./support.ts";

describe("a file that is not read", () => {
  const BACKSTAGE = { dir: ".", layers: ["app-config.{profile}", "app-config"] };
  const withFile = (name, options) =>
    warningsOf(
      open(
        { "config/default.yaml": "", "config/production.yaml": "", [name]: "" },
        {},
        { profile: "production", ...options },
      ),
    );

  test.each([
    ["config/local-production.yaml", 'no layer has that name\n  add "local-production" to the option layers'],
    ["config/production_local.yml", "no layer has that name"],
    ["config/production-1.yaml", "no layer has that name"],
    ["config/app-config.production.yaml", "no layer has that name"],
    ["config/appsettings.Local.yaml", "that layer is named local"],
    ["config/local.yaml.txt", "its name ends in .txt"],
    ["config/local.ymal", "its extension is not .yaml"],
    ["local.yaml", "the layers' files go in their folder\n  move it to config/local.yaml"],
    ["config.production.yaml", "it is not in the folder of the layers"],
    ["config/.env", "the .env files go beside that folder\n  move it to .env"],
    ["config/.env.production", "the .env files go beside that folder"],
    ["production.env", "that file is named .env.production"],
    [".env-production", "that file is named .env.production"],
    [".env.local.production", "that file is named .env.production.local"],
    ["config/production.env", "the .env files go beside that folder\n  move it to .env.production"],
    [".env.txt", "its name ends in .txt"],
    ["config/custom-environment-variables.json", 'it is node-config\'s\n  set convention: "node-config"'],
    ["config/custom-environment-variables.js", "it is node-config's"],
  ])("%s gets a warning", (name, reason) => {
    expect(withFile(name)).toEqual([expect.stringContaining(`${name} is not read: ${reason}`)]);
  });

  test.each([
    ["config/local-staging.yaml"],
    ["config/production-eu.yaml"],
    ["config/production.example.yaml"],
    ["config/development.yaml"],
    ["config/production-1.json"],
    ["config/1.yaml"],
    ["config/.env.example"],
    ["config/.env/pyvenv.cfg"],
    ["docker-compose.production.yaml"],
    ["app.yaml"],
    ["staging.env"],
    ["env/pyvenv.cfg"],
    ["config/production.yaml.bak"],
    ["config/local.yaml.example"],
    ["config/eu-2.yaml", { profile: "production,eu-1" }],
    ["config/production-1.yaml", { profiles: ["production", "production-1"] }],
    ["config/.env", { dotenv: false }],
    ["app-config.staging.yaml", BACKSTAGE],
  ])("%s gets none, with %j", (name, options = {}) => {
    expect(withFile(name, options)).toEqual([]);
  });

  test("is judged by the program's own layers", () => {
    expect(withFile("app-config.prod.yaml", BACKSTAGE)).toEqual([
      expect.stringContaining("has no file, and app-config.prod.yaml is not read\n  did you mean prod?"),
    ]);
    expect(withFile("production.yaml", BACKSTAGE)[1]).toContain("that layer is named app-config.production");
  });

  test("may be that of development, where no profile is set", () => {
    expect(warningsOf(open({ "config/development.yaml": "", "config/production.yaml": "" }))).toEqual([
      expect.stringContaining("config/development.yaml is not read: no profile is set\n  set NODE_ENV=development"),
    ]);
  });

  test("may be another tool's, beside the .env file that it is like", () => {
    expect(warningsOf(open({ "config/default.yaml": "", ".env.local": "", "local.env": "" }))).toEqual([]);
  });

  test("may be the template of a profile that has no file", () => {
    expect(warningsOf(open({ "config/production.yaml.example": "" }, { NODE_ENV: "production" }))).toEqual([
      expect.stringContaining(
        "its name ends in .example, and the profile has no other file\n  the file that is read is named production.yaml",
      ),
    ]);
  });

  test("may be that of a profile which another variable names", () => {
    const files = { "config/staging.yaml": "", "config/production.yaml": "", ".env": "" };
    for (const name of ["SHOP_ENV", "APP_ENV", "ENVIRONMENT"]) {
      const reason = `config/staging.yaml is not read: ${name} does not choose the profile\n  set SHOP_PROFILE`;
      const expected = [expect.stringContaining(reason)];
      expect(warningsOf(open(files, { NODE_ENV: "production", [name]: "staging" }))).toEqual(expected);
      expect(warningsOf(open({ ...files, ".env": `${name}=staging` }))).toEqual(expected);
    }
    expect(warningsOf(open(files, { NODE_ENV: "production", APP_ENV: "production", AWS_PROFILE: "staging" }))).toEqual(
      [],
    );
    expect(warningsOf(open(files, { APP_ENV: "staging" }, { profile: "production" }))).toEqual([]);
    expect(warningsOf(open(files, { APP_ENV: "staging", SHOP_PROFILE: "production" }))).toEqual([]);
    expect(warningsOf(open(files, { APP_ENV: "staging", NODE_ENV: "test" }))).toEqual([]);
    expect(warningsOf(open(files, { APP_ENV: "staging" }, { profiles: ["staging", "production"] }))).toHaveLength(1);
  });

  test("has a code and an origin, and its name cannot steer the terminal", () => {
    const warnings = [];
    open({ "config/default.\u001b[2J.yaml": "" }).load({}, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toMatchObject([{ code: "UNUSED", origin: { file: "config/default.\u001b[2J.yaml" } }]);
    expect(warnings[0].message).not.toContain("\u001b");
  });
});

test.each([
  ["preproduction", "production"],
  ["production", "preproduction"],
  ["preprod", "prod"],
  ["prd", "preprod"],
  ["prod", "postproduction"],
])("the profile %s is no typo for %s", (NODE_ENV, other) => {
  expect(warningsOf(open({ [`config/${other}.yaml`]: "", [`.env.${other}`]: "" }, { NODE_ENV }))).toEqual([]);
});

describe("a missing folder", () => {
  const problem = () => `the folder ${join(process.cwd(), "config")} is missing`;

  test("is a warning where no source sets a key, and is named in a missing key's error", () => {
    expect(warningsOf(open({}, { NODE_ENV: "production", SHOP_PROFILE: "eu" }))).toEqual([
      expect.stringContaining(problem()),
    ]);
    expect(warningsOf(open({}, { PATH: "/bin" }, { prefix: undefined }))).toHaveLength(1);
    expect(() => open({}).load({ a: t.string() }, { onWarning() {} })).toThrow(problem());
  });

  test.each([
    [{}, { SHOP_A: "1" }, {}],
    [{}, { A: "1" }, { prefix: undefined }],
    [{ ".env": "SHOP_A=1" }, {}, {}],
    [{ "secrets/a": "1" }, {}, { secrets: "secrets" }],
    [{}, {}, { argv: ["--a=1"] }],
    [{}, {}, { remote: [new InMemoryParameterSource({ a: "1" })] }],
    [{}, {}, { formats: undefined }],
  ])("is none with the files %j, the variables %j and %j", (files, env, options) => {
    expect(warningsOf(open(files, env, options))).toEqual([]);
  });

  test("is named in a missing key's error where it is no warning", () => {
    const source = open({}, { SHOP_A: "1" });
    const onWarning = ({ message }) => expect.fail(message);
    expect(() => source.load({ a: t.string(), b: t.string() }, { onWarning })).toThrow(problem());
  });

  test("is forgotten once it appears", () => {
    const source = open({});
    folder.write("config/default.yaml", "");
    source.refresh();
    expect(warningsOf(source)).toEqual([]);
  });
});

describe("a local key over a test layer's", () => {
  const schema = {
    db: { url: t.string().secret(), hosts: t.list(t.string()).optional() },
    limits: t.record(t.integer()).optional(),
  };
  const TEST = { "config/test.yaml": "db:\n  url: ci\n  hosts: [a, b]\nlimits: { a: 1 }" };
  const warnings = (files, env = {}) => warningsOf(open({ ...TEST, ...files }, { NODE_ENV: "test", ...env }), schema);

  test.each([
    [{ "config/local.yaml": "db: { url: hunter2 }" }, "db.url", "config/local.yaml:1", "config/test.yaml:2"],
    [{ ".env.local": "SHOP_DB_URL=hunter2" }, "db.url", ".env.local:1", "config/test.yaml:2"],
    [{ ".env.local": "SHOP_DB_URL=hunter2", ".env.test": "SHOP_DB_URL=ci" }, "db.url", ".env.local:1", ".env.test:1"],
    [{ "config/local.yaml": "db: { hosts: [a, c, d] }" }, "db.hosts", "config/local.yaml:1", "config/test.yaml:3"],
    [{ ".env.local": "SHOP_DB_HOSTS=c" }, "db.hosts", ".env.local:1", "config/test.yaml:3"],
    [{ ".env.local": "SHOP_DB_HOSTS_0=c" }, "db.hosts", ".env.local:1", "config/test.yaml:3"],
    [{ "config/local.yaml": "limits: { a: 2, b: 2 }" }, "limits", "config/local.yaml:1", "config/test.yaml:4"],
    [
      { "config/test.yaml": "db:\n  url: ${URL}", ".env.local": "URL=hunter2", ".env.test": "URL=ci" },
      "db.url",
      ".env.local:1",
      ".env.test:1",
    ],
  ])("in %j gets one warning, with no value in it", (files, ...parts) => {
    const all = warnings(files);
    expect(all).toHaveLength(1);
    for (const part of parts) expect(all[0]).toContain(part);
    expect(all[0]).not.toContain("hunter2");
  });

  test.each([
    [{ "config/local.yaml": "db: { url: ci, hosts: [a, b] }\nlimits: { a: '1', b: 2 }" }, {}],
    [{ "config/local.yaml": "db: { url: mine }" }, { NODE_ENV: "development" }],
    [{ "config/local.yaml": "db: { url: mine }" }, { SHOP_DB_URL: "ci2" }],
    [{ "config/local.yaml": "db: { url: mine }", ".env.test": "SHOP_DB_URL=ci2" }, {}],
    [{ ".env.test.local": "SHOP_DB_URL=mine" }, {}],
  ])("in %j with %j gets none", (files, env) => {
    expect(warnings(files, env)).toEqual([]);
  });

  test("does not show the names in a secret map", () => {
    const files = { "config/test.yaml": "tokens: { hunter2: 1 }", "config/local.yaml": "tokens: { hunter2: 2 }" };
    const all = [];
    open(files, { NODE_ENV: "test" }).load(
      { tokens: t.record(t.integer()).secret() },
      { onWarning: (each) => all.push(each) },
    );
    expect(all).toMatchObject([{ code: "AMBIGUOUS" }]);
    expect(JSON.stringify(all)).not.toContain("hunter2");
  });
});

import { rmSync } from "node:fs";
import { join } from "node:path";
import { adaptersOf, Secret, t } from "@parameter-source/core";
import { describe, expect, test } from "vitest";
import { layered } from "../src/index.ts";
import { folder, load, open } from "./support.ts";

const empty = (names) => Object.fromEntries(names.map((name) => [name, ""]));
const filesOf = (source) =>
  adaptersOf(source)
    .slice(1)
    .map(({ source }) => source.name);

describe("layers and dotenv", () => {
  test("give the files in their order, once for each profile", () => {
    const names = ["config/eu.local", "config/prod.local", "config/env/eu", "config/env/prod", "config/defaults"];
    const files = names.map((name) => `${name}.yaml`);
    const options = { profile: "prod,eu", layers: ["{profile}.local", "env/{profile}", "defaults"] };
    expect(filesOf(open(empty([...files, "config/default.yaml"]), {}, options))).toEqual(files);
  });

  test("keep the place of a name that is written out, though a profile has it too", () => {
    const files = ["config/eu.yaml", "config/base.yaml"];
    expect(filesOf(open(empty(files), {}, { profile: "eu,base", layers: ["{profile}", "base"] }))).toEqual(files);
  });

  test("name .env files anywhere, and those of every profile may name it", () => {
    const files = { "app/config/default.yaml": "", "app/eu.env": "", "app/.env": "{", "shared.env": "SHOP_PROFILE=eu" };
    const machine = folder.write("etc/machine.env", "");
    const source = open(
      files,
      {},
      { dir: "app/config", dotenv: [machine, "{profile}.env", "../shared.env", "no/.env"] },
    );
    expect(filesOf(source)).toEqual([machine, "app/eu.env", "shared.env", "app/config/default.yaml"]);
    expect(load(source, {})).toEqual({});
  });

  test("may be none", () => {
    const files = { ".env": "{", "config/default.yaml": "" };
    expect(filesOf(open(files, {}, { dotenv: false }))).toEqual(["config/default.yaml"]);
    expect(filesOf(open(files, {}, { dotenv: false, layers: [] }))).toEqual([]);
  });

  test("may set NODE_ENV under strict, but the profile only where that counts", () => {
    expect(
      load(open({ ".env.eu": "NODE_ENV=production" }, { NODE_ENV: "eu" }, { prefix: undefined, formats: [] }), {}),
    ).toEqual({});
    expect(() => load(open({ ".env.eu": "SHOP_PROFILE=us" }, { NODE_ENV: "eu" }, { formats: [] }), {})).toThrow(
      "SHOP_PROFILE",
    );
  });
});

describe("a list of folders", () => {
  test("has the first win within each layer, and .env files beside each", () => {
    const files = [
      "site/.env",
      ".env",
      "site/etc/eu.yaml",
      "config/eu.yaml",
      "site/etc/default.yml",
      "config/default.yaml",
    ];
    const dir = ["site/etc", "config", join(folder.path, "config")];
    expect(filesOf(open(empty(files), {}, { profile: "eu", dir }))).toEqual(files);
  });

  test("needs every one", () => {
    expect(() => open({ "config/default.yaml": "" }, {}, { dir: ["config", "etc"] })).toThrow("etc is missing");
  });

  test("may be empty, and the .env files are then in the current folder", () => {
    const source = open({ ".env": "SHOP_A=1", "config/default.yaml": "{" }, {}, { dir: [] });
    process.chdir("config");
    source.refresh();
    expect(source.getInteger("a")).toBe(1);
    rmSync("../.env");
    source.refresh();
    expect(source.getOptionalInteger("a")).toBeUndefined();
  });
});

test("references can be left as text", () => {
  const source = open({ "config/default.yaml": "a: ${x}", ".env": "SHOP_B=${x" }, {}, { references: false });
  expect(load(source, { a: t.string(), b: t.string() })).toEqual({ a: "${x}", b: "${x" });
});

test("references take their options", () => {
  const files = { "config/default.yaml": "a: $X/y\nb: low", "config/local.yaml": "b: ${UNSET}" };
  const source = open(files, { X: "1" }, { references: { unbraced: true, unresolved: "absent" } });
  expect(load(source, { a: t.string(), b: t.string() })).toEqual({ a: "1/y", b: "low" });
});

describe("rewrite", () => {
  const rewrite = (text) =>
    text.startsWith("enc:") ? new Secret(atob(text.slice(4))) : text.replace(/<(\w+)>/g, "${$1}");

  test("has the files' texts before references do, and no other layer's", () => {
    const files = { "config/default.yaml": "a: [<X>]", ".env": "SHOP_B=<Y>\nY=<X>2", "secrets/c": "<X>" };
    const source = open(files, { X: "1", SHOP_D: "<X>" }, { rewrite, secrets: "secrets" });
    expect(source.get("a", t.list(t.integer()))).toEqual([1]);
    expect([..."bcd"].map((key) => source.getString(key))).toEqual(["12", "<X>", "<X>"]);
  });

  test("may decrypt, also the profile and what a reference reads", () => {
    const files = { ".env": `NODE_ENV=enc:${btoa("eu")}\nPW=enc:${btoa("hunter2")}`, "config/eu.yaml": "a: x${PW}" };
    const source = open(files, {}, { rewrite });
    expect(source.getString("a")).toBe("xhunter2");
    expect(String(source.explain({ a: t.string() }))).not.toContain("hunter2");
  });
});

test("relaxed and namesOnly hold for the .env files too, and references still reach every variable", () => {
  const files = { ".env": "shop_poolsize=1\nOWN=${OTHER}", "config/default.yaml": "c: ${OTHER}" };
  expect(open(files, {}, { relaxed: true }).getInteger("poolSize")).toBe(1);
  const source = open(files, { OTHER: "2", C: "3" }, { prefix: undefined, namesOnly: true, names: { b: "OWN" } });
  expect(["b", "c", "other"].map((key) => source.getOptionalInteger(key))).toEqual([2, 2, undefined]);
});

test("the profile's variables are no unknown keys, though names lists them", () => {
  const options = { prefix: undefined, namesOnly: true, names: { mode: "NODE_ENV" }, formats: [] };
  expect(load(open({}, { NODE_ENV: "eu" }, options), {})).toEqual({});
});

test("a secret's file may have the prefix in its name", () => {
  const source = open({ "secrets/SHOP_DB_PASSWORD": "1", "secrets/db_user": "2" }, {}, { secrets: "secrets" });
  expect(load(source, { db: { password: t.integer(), user: t.integer() } })).toEqual({ db: { password: 1, user: 2 } });
});

test.each([
  [{ rewrite: "x" }, "layered({ rewrite: (text) => text })"],
  [{ layers: "default" }, 'layered({ layers: ["local", "{profile}", "default"] })'],
  [{ layers: ["{env}"] }, 'layered({ layers: ["local", "{profile}", "default"] })'],
  [{ layers: ["base.yaml"] }, 'write the layer "base.yaml" without its extension: "base"'],
  [{ dotenv: true }, 'layered({ dotenv: [".env.{profile}", ".env"] })'],
  [{ dir: ["config", 1] }, 'layered({ dir: "config" })'],
  [{ references: { unbrace: true } }, "layered({ references: { unbraced: true"],
  [{ convention: "nuxt" }, '"node-config", "next" or "vite"'],
  [{ convention: "vite" }, "give Vite's mode as the profile"],
])("shows the right call for %o", (options, shown) => {
  expect(() => layered(options)).toThrow(
    expect.objectContaining({ code: "USAGE", message: expect.stringContaining(shown) }),
  );
});

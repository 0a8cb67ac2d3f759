import { rmSync } from "node:fs";
import { join } from "node:path";
import { adaptersOf, t } from "@parameter-source/core";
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

test.each([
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

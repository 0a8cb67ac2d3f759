import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, beforeAll, expect, test } from "vitest";
import { install, newProject, PUBLISHED, ROOT, run, TSC } from "./support.ts";

const NAMES = ["args", "core", "directory", "env", "layered", "yaml"];
const ADAPTERS = ["args", "directory", "env"];
const scoped = (name) => `@parameter-source/${name}`;

const project = newProject(scratchFolder());
afterAll(project.remove);

beforeAll(async () => {
  for (const { name, folder } of PUBLISHED.filter(({ name }) => NAMES.includes(name))) {
    await run(folder, join(ROOT, "node_modules/.bin/pnpm"), "pack", "--out", join(project.path, `${name}.tgz`));
  }
  await install(project.path, ...NAMES.map((name) => `./${name}.tgz`));
  project.write("config/default.yaml", "a: 1");
  project.write(".env", "SHOP_B=2");
  project.write("secrets/c", "3\n");
});

const IMPORTS = `
  import { ArgsParameterSource } from "@parameter-source/args";
  import { t } from "@parameter-source/core";
  import { DirectoryParameterSource } from "@parameter-source/directory";
  import { layered } from "@parameter-source/layered";
  import { YamlParameterSource } from "@parameter-source/yaml";`;
const REQUIRES = IMPORTS.replace(/import (.*?) from (".*?")/g, "const $1 = require($2)");
const JOB = `
  const remote = [new DirectoryParameterSource("secrets"), new ArgsParameterSource({ argv: ["--d=4"] })];
  const source = layered({ prefix: "SHOP", formats: [YamlParameterSource], remote });
  const { a, b, c, d } = source.load({ a: t.integer(), b: t.integer(), c: t.integer(), d: t.integer() });`;

test("they bring only YAML's parser, and layered loads its adapters by name", () => {
  const { packages } = JSON.parse(readFileSync(join(project.path, "package-lock.json"), "utf8"));
  const installed = [...NAMES.map(scoped), "argparse", "js-yaml"];
  expect(Object.keys(packages)).toEqual(["", ...installed.map((name) => `node_modules/${name}`)]);
  const importsOf = (name) =>
    readFileSync(join(project.path, "node_modules", scoped(name), "dist/index.mjs"), "utf8")
      .match(/(?<=^import .*")[^"]+(?=";$)/gm)
      .sort();
  for (const name of ADAPTERS) expect(importsOf(name)).toEqual([scoped("core")]);
  expect(importsOf("layered")).toEqual([...ADAPTERS, "core"].sort().map(scoped));
  expect(Object.keys(packages[`node_modules/${scoped("layered")}`].dependencies)).toEqual(ADAPTERS.map(scoped));
});

test("they work by import and by require, and the chain's type follows its remote sources", async () => {
  const program = `${IMPORTS} ${JOB}
    import type { AsyncParameterSource } from "@parameter-source/core";
    export const later = (far: AsyncParameterSource): Promise<string> => layered({ remote: [source, far] }).getString("a");
    console.log(a + b + c + d + "");`;
  const files = ["job.mts", "job.cts"].map((name) => project.write(name, program));
  await run(project.path, process.execPath, TSC, "--strict", "--module", "nodenext", ...files);
  for (const file of ["job.mjs", "job.cjs"]) expect(await run(project.path, process.execPath, file)).toBe("10\n");
});

test("they work under Jest's defaults", async () => {
  await install(project.path, "jest@30");
  project.write(
    "job.test.js",
    `${REQUIRES} test("loads", () => { ${JOB} expect([a, b, c, d]).toEqual([1, 2, 3, 4]); });`,
  );
  expect(await run(project.path, "npx", "--no", "jest")).toMatch(/Tests: +1 passed/);
});

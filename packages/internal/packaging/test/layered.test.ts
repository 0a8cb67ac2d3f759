import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, beforeAll, expect, test } from "vitest";
import { install, newProject, PUBLISHED, ROOT, run, TSC } from "./support.ts";

const NAMES = ["args", "core", "directory", "layered", "yaml"];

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

test("they bring nothing else, and each is one file that loads core alone", () => {
  const { packages } = JSON.parse(readFileSync(join(project.path, "package-lock.json"), "utf8"));
  expect(Object.keys(packages)).toEqual(["", ...NAMES.map((name) => `node_modules/@parameter-source/${name}`)]);
  for (const name of ["args", "directory", "layered"]) {
    const code = readFileSync(join(project.path, `node_modules/@parameter-source/${name}/dist/index.mjs`), "utf8");
    expect(code.match(/(?<=^import .*")[^"]+(?=";$)/gm)).toEqual(["@parameter-source/core"]);
  }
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

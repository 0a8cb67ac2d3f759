import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, beforeAll, expect, test } from "vitest";
import { install, newProject, PUBLISHED, ROOT, run, TSC } from "./support.ts";

const FORMATS = [
  { name: "yaml", Source: "YamlParameterSource", parser: "js-yaml", text: "http:\n  idle_timeout: 1m 30s" },
  {
    name: "json",
    Source: "JsonParameterSource",
    parser: "@humanwhocodes/momoa",
    text: '{ http: { idle_timeout: "1m 30s" } }',
  },
  { name: "toml", Source: "TomlParameterSource", parser: "toml-eslint-parser", text: 'http.idle_timeout = "1m 30s"' },
];

const project = newProject(scratchFolder());
afterAll(project.remove);

const tarball = (name) => join(project.path, `${name}.tgz`);
const installed = (file) => readFileSync(join(project.path, "node_modules/@parameter-source", file), "utf8");
const importsOf = ({ name, Source }) =>
  `import { t } from "@parameter-source/core"; import { ${Source} } from "@parameter-source/${name}";`;
const requiresOf = (format) => importsOf(format).replace(/import (.*?) from (".*?")/g, "const $1 = require($2)");
const jobOf = ({ name, Source }) =>
  `new ${Source}("app.${name}").load({ http: { idleTimeout: t.duration() } }).http.idleTimeout.toSeconds()`;

beforeAll(async () => {
  const names = ["core", ...FORMATS.map(({ name }) => name)];
  for (const { name, folder } of PUBLISHED.filter(({ name }) => names.includes(name)))
    await run(folder, join(ROOT, "node_modules/.bin/pnpm"), "pack", "--out", tarball(name));
  for (const { name, text } of FORMATS) project.write(`app.${name}`, text);
  await install(project.path, ...names.map(tarball));
});

test("the formats bring their parsers, and only what those need", () => {
  const { packages } = JSON.parse(readFileSync(join(project.path, "package-lock.json"), "utf8"));
  const others = Object.keys(packages).filter((path) => path && !path.includes("@parameter-source"));
  expect(others.map((path) => path.replace("node_modules/", ""))).toEqual([
    "@humanwhocodes/momoa",
    "argparse",
    "eslint-visitor-keys",
    "js-yaml",
    "toml-eslint-parser",
  ]);
});

test.each(FORMATS)("$name loads its parser by name, and holds no copy of it", ({ name, parser }) => {
  expect(JSON.parse(installed(`${name}/package.json`)).dependencies).toEqual({
    [parser]: expect.stringMatching(/^\^/),
  });
  for (const file of ["index.mjs", "index.cjs"]) {
    const imports = installed(`${name}/dist/${file}`).match(/(?<=^import (?:.* from )?"|\brequire\(")[^"]+/gm);
    expect(imports).toEqual(["@parameter-source/core", parser]);
    const { sources } = JSON.parse(installed(`${name}/dist/${file}.map`));
    expect(sources.filter((source) => source.includes("node_modules"))).toEqual([]);
  }
});

test("reading JSON5 changes nothing in the momoa that a program shares", async () => {
  const program = `"use strict";
    Object.freeze(require("@humanwhocodes/momoa").types);
    require("@parameter-source/json").JsonParameterSource.fromString("{a: ['b']}").getString("a[0]")`;
  expect(await run(project.path, process.execPath, "-p", program)).toBe("b\n");
});

test("they work by import and by require, and their types hold in both", async () => {
  const files = FORMATS.flatMap((format) => {
    const program = `${importsOf(format)}
      const source: ${format.Source} = ${format.Source}.fromString("", { relaxed: false });
      // @ts-expect-error: there is no such option
      ${format.Source}.fromString("", { relax: false });
      console.log(String(${jobOf(format)}), source.adapterKind);`;
    return ["mts", "cts"].map((extension) => project.write(`${format.name}.${extension}`, program));
  });
  await run(project.path, process.execPath, TSC, "--strict", "--module", "nodenext", ...files);
  for (const { name } of FORMATS)
    for (const extension of ["mjs", "cjs"])
      expect(await run(project.path, process.execPath, `${name}.${extension}`)).toBe(`90 ${name}\n`);
});

test("they work under Jest's defaults", async () => {
  await install(project.path, "jest@30");
  for (const format of FORMATS) {
    const checks = `
      expect(${jobOf(format)}).toBe(90);
      expect(new ${format.Source}("app.${format.name}").getObject("")).toStrictEqual({ http: { idle_timeout: "1m 30s" } });
      expect(() => ${format.Source}.fromString("]")).toThrow(":1:1: ");`;
    project.write(`${format.name}.test.js`, `${requiresOf(format)} test("loads", () => { ${checks} });`);
  }
  expect(await run(project.path, "npx", "--no", "jest")).toMatch(/Tests: +3 passed/);
});

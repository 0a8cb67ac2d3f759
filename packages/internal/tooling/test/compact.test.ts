import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);

const PROGRAMS = {
  module: 'import { t } from "@parameter-source/core"; import { EnvParameterSource } from "@parameter-source/env";',
  commonjs:
    'const { t } = require("@parameter-source/core"), { EnvParameterSource } = require("@parameter-source/env");',
};

function uncaught(type, ...flags) {
  const program = `${PROGRAMS[type]}\nnew EnvParameterSource({ env: { PORT: "http" } }).load({ port: t.port() });`;
  const options = { cwd: import.meta.dirname, encoding: "utf8" };
  return spawnSync(process.execPath, [...flags, `--input-type=${type}`, "-e", program], options).stderr;
}

test.each(Object.keys(PROGRAMS))("an uncaught LoadError reads as its report, as %s", (type) => {
  const [quoted, report] = uncaught(type).split("LoadError: ");
  expect(report).toMatch(/^1 problem in the configuration\n\n {2}port {2}"http" is not/);
  expect(report).toContain("at EnvParameterSource.load (");
  expect(quoted.split("\n")[1].length).toBeLessThan(100);
});

test.each(Object.keys(PROGRAMS))("source maps lead to the line that threw, as %s", (type) => {
  expect(uncaught(type, "--enable-source-maps")).toMatch(/core.src.schema.\w+\.ts:\d+\n.*new LoadError\(/);
});

test("functions and classes keep their names", () => {
  const functions = Object.entries(require("@parameter-source/core")).filter(([, each]) => typeof each === "function");
  expect(functions.map(([, { name }]) => name)).toEqual(functions.map(([name]) => name));
});

test("what is shipped is ASCII, in short lines", () => {
  const lines = readFileSync(require.resolve("@parameter-source/core"), "utf8").split("\n");
  expect(lines.filter((line) => /[^ -~]/.test(line) || line.length > 1000)).toEqual([]);
});

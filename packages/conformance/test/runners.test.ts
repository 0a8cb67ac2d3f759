import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const JEST = [
  "node_modules/jest/bin/jest.js",
  "--config",
  JSON.stringify({ testRegex: "runners/jest.cjs$", transform: {} }),
];

test.each([
  ["Jest", JEST, /14 skipped, 16 passed/, /1 failed/],
  ["node:test", ["--test-reporter=tap", "test/runners/node.mjs"], /# pass 16\n.*# skipped 14/s, /# fail 1/],
])("runs under %s", { timeout: 60_000 }, (_runner, args, passing, failing) => {
  const run = (FAULTY) => {
    const { stdout, stderr } = spawnSync(process.execPath, args, {
      env: { PATH: process.env.PATH, FAULTY },
      encoding: "utf8",
    });
    return stdout + stderr;
  };
  expect(run("")).toMatch(passing);
  expect(run("1")).toMatch(failing);
});

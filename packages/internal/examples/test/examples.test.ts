import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const run = (args, env) =>
  spawnSync(process.execPath, args, { env: { PATH: process.env.PATH, ...env }, encoding: "utf8" });
const README = readFileSync("../../../README.md", "utf8");

test("the service prints its typed settings, then the table that the README shows", () => {
  const { status, stdout, stderr } = run(["dist/service.mjs"], { HTTP_TIMEOUT: "5s" });
  expect([status, stderr]).toEqual([0, ""]);
  for (const value of [
    "Duration(PT5S)",
    "{ url: 'https://b.shop.example', weight: 1 }",
    "main: { url: 'postgres://db/shop', poolSize: 20 }",
    "storage: { driver: 's3', bucket: 'shop-uploads' }",
    "sessionKey: [secret]",
  ]) {
    expect(stdout).toContain(value);
  }
  expect(stdout).not.toContain("only-an-example");
  expect(README).toContain(stdout.slice(stdout.search(/^KEY /m)));
});

test("a broken value prints the report and exits with 1", () => {
  expect(run(["dist/service.mjs"], { HTTP_TIMEOUT: "soon" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('http.timeout  "soon" is not a duration (HTTP_TIMEOUT in the environment)'),
  });
});

test("the README shows what a failed check prints", () => {
  const { stderr } = run(["node_modules/@parameter-source/cli/bin/parameter-source.js", "check"], {
    HTTP_TIMEOUT: "soon",
    DATABASES_REPORTS_POOL_SIZE: "0",
  });
  expect(stderr).toMatch(/^2 problems/);
  expect(README).toContain(stderr);
});

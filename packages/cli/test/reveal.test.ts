import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, test } from "vitest";

function run(command, name, value) {
  const args = [resolve("bin/parameter-source.js"), command, name, "--env"];
  return spawnSync(process.execPath, args, { env: { [name]: value }, encoding: "utf8" });
}

test.each([
  ["HASH_SALT", "hunter2"],
  ["BLOB", "https://a.example/f?sig=hunter2"],
])("%s is only suspected, so explain hides it and get prints it", (name, value) => {
  expect(run("explain", name, value).stdout).toMatch(/\[secret]|\*{3}/);
  expect(run("get", name, value)).toMatchObject({ status: 0, stdout: `${value}\n` });
});

test.each([
  ["DB_PASSWORD", "hunter2"],
  ["DB", "postgres://app:hunter2@db/shop"],
  ["TOKEN_URL", "https://a.example/9c41e07ab35d4f68a2c1b7e90d3f5a86"],
])("%s needs --reveal", (name, value) => {
  expect(run("get", name, value)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("--reveal") });
});

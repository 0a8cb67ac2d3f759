import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { startRedis } from "@parameter-source/test-servers/redis";
import { orSkip } from "@parameter-source/test-servers/skip";
import { expect, onTestFinished, test } from "vitest";

const redis = await orSkip(startRedis);
await redis?.dispose();

function runMixed(more = {}) {
  const { PATH, TMPDIR, TEST_POSTGRES_URL } = process.env;
  const env = { PATH, TMPDIR, TEST_POSTGRES_URL, SHOP_DB_POOL_SIZE: "20", ...more };
  const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/mixed.mjs"], { env, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  for (const line of [
    /db.poolSize +20 +SHOP_DB_POOL_SIZE/,
    /db.password +\[secret\] .* in AWS Secrets Manager/,
    /db.port +5432 .*mixed.yaml:4/,
    /payments.apiKey +\[secret\] .* in Vault/,
    /upstreams.search.url .*mixed.yaml:9/,
    /upstreams.search.timeout +500ms .* Postgres/,
    /upstreams.billing.timeout +5s +.*default/,
    /upstreams.reviews.url +https:..reviews.internal .* Postgres/,
  ]) {
    expect(stdout).toMatch(line);
  }
  expect(stdout).not.toMatch(/kept-in-(aws|vault)/);
  return { stdout, stderr };
}

test.runIf(redis)("the mixed example merges a map from Postgres, secrets and a flag, over a YAML file", () => {
  expect(runMixed()).toEqual({ stdout: expect.stringMatching(/flags.newCheckout +true .* in Redis/), stderr: "" });
});

test("where Redis cannot be had, it says so and goes on", () => {
  const empty = scratchFolder();
  onTestFinished(empty.remove);
  // Postgres runs as another user, who must be able to enter.
  chmodSync(empty.path, 0o755);
  expect(runMixed({ PATH: empty.path, TMPDIR: empty.path })).toEqual({
    stdout: expect.stringMatching(/flags.newCheckout +false .*mixed.yaml/),
    stderr: expect.stringMatching(/^Running without Redis.*Put redis-server on PATH/),
  });
});

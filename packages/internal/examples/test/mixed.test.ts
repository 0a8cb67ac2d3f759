import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import { startRedis } from "@parameter-source/test-servers/redis";
import { orSkip } from "@parameter-source/test-servers/skip";
import { afterAll, expect, onTestFinished, test } from "vitest";

const [redis, postgres] = await Promise.all([orSkip(startRedis), orSkip(startPostgres)]);
afterAll(() => postgres?.dispose());
await redis?.dispose();

async function runMixed(more = {}) {
  const { PATH, TMPDIR, TEST_POSTGRES_URL } = process.env;
  const env = { PATH, TMPDIR, TEST_POSTGRES_URL, SHOP_DB_POOL_SIZE: "20", ...more };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["dist/mixed.mjs"], { env });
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

test.runIf(redis && postgres)(
  "the mixed example merges a map from Postgres, secrets and a flag, over a YAML file",
  async () => {
    expect(await runMixed()).toEqual({
      stdout: expect.stringMatching(/flags.newCheckout +true .* in Redis/),
      stderr: "",
    });
  },
);

test.runIf(postgres)("where Redis cannot be had, it says so and goes on", async () => {
  const empty = scratchFolder();
  onTestFinished(empty.remove);
  expect(await runMixed({ PATH: empty.path, TMPDIR: empty.path, TEST_POSTGRES_URL: postgres.url })).toEqual({
    stdout: expect.stringMatching(/flags.newCheckout +false .*mixed.yaml/),
    stderr: expect.stringMatching(/^Running without Redis.*Put redis-server on PATH/),
  });
});

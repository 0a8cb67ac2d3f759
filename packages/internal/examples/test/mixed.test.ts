import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("the mixed example merges a map from Postgres, and a secret, over a YAML file", () => {
  const env = { PATH: process.env.PATH, TEST_POSTGRES_URL: process.env.TEST_POSTGRES_URL, SHOP_DB_POOL_SIZE: "20" };
  const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/mixed.mjs"], { env, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  for (const line of [
    /db.poolSize +20 +SHOP_DB_POOL_SIZE/,
    /db.password +\[secret\] .* in AWS Secrets Manager/,
    /db.port +5432 .*mixed.yaml:4/,
    /upstreams.search.url .*mixed.yaml:9/,
    /upstreams.search.timeout +500ms .* Postgres/,
    /upstreams.billing.timeout +5s +.*default/,
    /upstreams.reviews.url +https:..reviews.internal .* Postgres/,
  ]) {
    expect(stdout).toMatch(line);
  }
  expect(stdout).not.toContain("kept-in-aws");
});

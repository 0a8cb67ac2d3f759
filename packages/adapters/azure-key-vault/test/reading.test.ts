import { Secret, t } from "@parameter-source/core";
import { layered } from "@parameter-source/layered";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { describe, expect, test } from "vitest";
import { SecretClient } from "./loopback-client.ts";
import { failureOf, open, put, vault } from "./support.ts";

const numbered = (length, value) => Object.fromEntries(Array.from({ length }, (_, at) => [`k${at}`, value(`k${at}`)]));
const FIFTY = numbered(50, String);
const SCHEMA = numbered(50, () => t.string());
const fetched = () => vault.calls.flatMap((path) => path.split("/")[2] || []);

test("fifty keys from one secret take one read, after the challenge", async () => {
  put({ shop: JSON.stringify(FIFTY) });
  expect(await open({ secretName: "shop" }).load(SCHEMA)).toEqual(FIFTY);
  expect([vault.challenges, vault.calls]).toEqual([1, ["/secrets/shop/"]]);
});

test("named secrets are read side by side, sixteen at most, with no right to list", async () => {
  put(FIFTY);
  vault.permissions.delete("list");
  vault.traffic.latency = 200;
  const source = open({ names: FIFTY });
  expect(await source.load({ ...SCHEMA, other: t.string().optional() })).toEqual(FIFTY);
  expect(vault.calls).toHaveLength(50);
  expect(vault.traffic.peak).toBeGreaterThan(1);
  expect(vault.traffic.peak).toBeLessThanOrEqual(16);
  expect(await source.getObject("k0")).toBeInstanceOf(Secret);
});

test("a fleet that starts together gets through the quota", async () => {
  put(FIFTY);
  vault.traffic.quota = { calls: 60, millis: 1000 };
  const fleet = Array.from({ length: 20 }, () => open({ prefix: "" }).load(numbered(5, () => t.string())));
  expect(await Promise.all(fleet)).toEqual(Array(20).fill(numbered(5, String)));
  expect(vault.traffic.throttled).toBeGreaterThan(0);
});

test("an expired secret is read, as the vault gives it", async () => {
  put({ a: { value: "old", expires: 1 } });
  expect(await open({ prefix: "" }).getString("a")).toBe("old");
});

test("takes the user's own client", async () => {
  const client = new SecretClient(vault.url, vault.credential);
  put(FIFTY);
  const source = open({ client, url: undefined, credential: undefined, prefix: "" });
  expect(await source.getString("k49")).toBe("k49");
  await source.close();
  expect((await client.getSecret("k0")).value).toBe("k0");
});

test("stands between the variables and the files in layered", async ({ onTestFinished }) => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  folder.write("config/default.properties", "db.host=file\ndb.user=file\ndb.password=file");
  put({ "db--user": "vault", "db--password": "vault" });
  const source = layered({
    dir: `${folder.path}/config`,
    dotenv: false,
    formats: [PropertiesParameterSource],
    argv: [],
    env: { DB_USER: "env" },
    remote: [open({ prefix: "" })],
  });
  expect(await source.load({ db: { host: t.string(), user: t.string(), password: t.string() } })).toEqual({
    db: { host: "file", user: "env", password: "vault" },
  });
});

describe("with prefix", () => {
  test.each([
    ["", "Db--PoolSize"],
    ["", "db--pool-size"],
    ["shop", "SHOP--db--poolsize"],
    ["shop-", "shop-db--pool-size"],
  ])("%j, db.poolSize is %s, on any page, and nothing else is fetched", async (prefix, name) => {
    put({ ...FIFTY, "shopping--db--pool-size": "1", [name]: "5" });
    const schema = { db: { poolSize: t.integer(), host: t.string().optional() } };
    expect(await open({ prefix }).load(schema)).toEqual({ db: { poolSize: 5 } });
    expect(fetched()).toEqual([name]);
  });

  test("a missing key's error gives a name that the vault would take", async () => {
    await expect(open({ prefix: "shop" }).getString("routes[0].api_key")).rejects.toThrow("shop--routes--0--api-key");
  });

  test("a deleted secret is an error, unless it is ignored or has only been renamed", async () => {
    put({ a: { state: "deleted" }, poolsize: { state: "deleted" }, "pool-size": "5" });
    expect(await failureOf(open({ prefix: "" }))).toMatch(/is deleted.*ignoreDeleted/);
    expect(await open({ prefix: "" }).getString("poolSize")).toBe("5");
    vault.calls.length = 0;
    expect(await open({ prefix: "", ignoreDeleted: true }).getOptionalString("a")).toBeUndefined();
    expect(vault.calls).toEqual(["/secrets"]);
  });
});

test.each([
  [{}, "give one of secretName, names and prefix"],
  [{ prefix: "", secretName: "a" }, "give one of"],
  [{ secretName: '{"a": "hunter2"}' }, /^secretName must be 1 to 127 letters, digits and -$/],
  [{ names: { a: "../keys/a" } }, 'a secret for "a"'],
  [{ prefix: "shop/" }, "prefix must be"],
  [{ prefix: null }, "prefix must be"],
  [{ prefix: "", credential: undefined }, "give url and credential"],
  [{ prefix: "", credential: "hunter2" }, "credential must be"],
  [{ prefix: "", client: {} }, "or client in their place"],
  [{ prefix: "", url: "shop" }, "url must be like"],
  [{ prefix: "", url: "http://127.0.0.1" }, "url must be like"],
])("refuses the options %o", (options, message) => {
  expect(() => open(options)).toThrow(message);
});

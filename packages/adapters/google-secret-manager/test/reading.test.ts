import { Secret, t } from "@parameter-source/core";
import { layered } from "@parameter-source/layered";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { expect, test } from "vitest";
import { google, newClient, open, put } from "./support.ts";

const keys = (length) => Array.from({ length }, (_, at) => `k${at}`);
const valuesOf = (length) => Object.fromEntries(keys(length).map((key) => [key, key]));
const schemaOf = (length) => Object.fromEntries(keys(length).map((key) => [key, t.string()]));

test("fifty keys from one secret take one read, in the client's project", async () => {
  put({ shop: JSON.stringify(valuesOf(50)) });
  expect(await open({ secretId: "shop" }).load(schemaOf(50))).toEqual(valuesOf(50));
  expect(google.calls).toEqual(["projects/shop-prod/secrets/shop/versions/latest"]);
});

test("named secrets are read side by side, sixteen at most", async () => {
  put(valuesOf(50));
  google.traffic.latency = 200;
  const source = open({ names: valuesOf(50) });
  expect(await source.load({ ...schemaOf(50), other: t.string().optional() })).toEqual(valuesOf(50));
  expect(google.calls).toHaveLength(50);
  expect(google.traffic.peak).toBeGreaterThan(1);
  expect(google.traffic.peak).toBeLessThanOrEqual(16);
  expect(await source.getObject("k0")).toBeInstanceOf(Secret);
});

test("a fleet that starts together gets through the quota", async () => {
  put(valuesOf(10));
  google.traffic.quota = { calls: 60, millis: 1000 };
  const fleet = Array.from({ length: 20 }, () => open({ names: valuesOf(10) }).load(schemaOf(10)));
  expect(await Promise.all(fleet)).toEqual(Array(20).fill(valuesOf(10)));
  expect(google.traffic.throttled).toBeGreaterThan(0);
});

test.each([
  [{}, "a", "3"],
  [{ version: 1 }, "a", "1"],
  [{ version: 1 }, "a/versions/2", "2"],
  [{ project: "other" }, "projects/shop-prod/secrets/a", "3"],
  [{ project: "other" }, "projects/shop-prod/secrets/a/versions/1", "1"],
])("with %o, %s is version %s", async (options, name, version) => {
  for (const a of ["1", "2", "3"]) put({ a });
  expect(await open({ ...options, names: { a: name } }).getString("a")).toBe(version);
});

test("a secret may be called versions", async () => {
  put({ versions: "1" });
  expect(await open({ names: { a: "projects/shop-prod/secrets/versions" } }).getString("a")).toBe("1");
});

test.each([
  [{ data: "123456789", dataCrc32c: 0xe3069283 }],
  [{ data: "\0".repeat(32), dataCrc32c: 0x8a9136aa }],
  [{ data: " é€\n" }],
  [{ data: "" }],
])("%j is read as it is", async (a) => {
  put({ a });
  expect(await open({ names: { a: "a" } }).getString("a")).toBe(a.data);
});

test("leaves the user's client open", async () => {
  put({ a: "1" });
  const client = newClient();
  for (const source of [open({ client, names: { a: "a" } }), open({ client, names: { a: "a" } })]) {
    expect(await source.getString("a")).toBe("1");
    await source.close();
  }
});

test("stands between the variables and the files in layered", async ({ onTestFinished }) => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  folder.write("config/default.properties", "db.host=file\ndb.user=file\ndb.password=file");
  put({ shop: '{ "DB_USER": "google", "DB_PASSWORD": "google" }' });
  const source = layered({
    dir: `${folder.path}/config`,
    dotenv: false,
    formats: [PropertiesParameterSource],
    argv: [],
    env: { DB_USER: "env" },
    remote: [open({ secretId: "shop" })],
  });
  expect(await source.load({ db: { host: t.string(), user: t.string(), password: t.string() } })).toEqual({
    db: { host: "file", user: "env", password: "google" },
  });
});

test.each([
  [{}, "give secretId or names"],
  [{ secretId: "a", names: {} }, "but not both"],
  [{ secretId: '{"a": "hunter2"}' }, /^secretId must be like shop-db, or projects\/shop\/secrets\/db$/],
  [{ names: { a: "db.password" } }, 'a secret for "a"'],
  [{ secretId: "a", project: "projects/shop" }, "project must be"],
  [{ secretId: "a", version: "" }, "version must be"],
])("refuses the options %o", (options, message) => {
  expect(() => open(options)).toThrow(message);
});

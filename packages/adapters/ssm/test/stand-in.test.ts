import { inspect } from "node:util";
import { describeAdapter } from "@parameter-source/conformance";
import { Secret, SourceError, setLogger, t } from "@parameter-source/core";
import { runScript } from "@parameter-source/test-servers/script";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { SsmParameterSource } from "../src/index.ts";

let ssm = null;
beforeEach(async () => {
  ssm = await startSsm();
  for (const [name, value] of Object.entries(ssm.env)) vi.stubEnv(name, value);
});
afterEach(() => ssm.dispose());

function open(options) {
  const source = new SsmParameterSource({ prefix: "/shop", ...options });
  onTestFinished(() => source.close());
  return source;
}

const readAll = (source, keys) =>
  Promise.all(keys.map((key) => source.getOptionalString(key).catch(({ message }) => message)));

function fiftyKeys() {
  const keys = Array.from({ length: 50 }, (_, index) => `k${index}`);
  for (const key of keys) ssm.store.put(`/shop/${key}`, key);
  return {
    schema: Object.fromEntries(keys.map((key) => [key, t.string()])),
    config: Object.fromEntries(keys.map((key) => [key, key])),
  };
}

describeAdapter({
  name: "SSM",
  test,
  cannotHold: ["empty values", "Unicode keys"],
  create(entries) {
    for (const [key, value] of entries) ssm.store.put(`/shop/${key.replaceAll(".", "/")}`, value);
    return open();
  },
  breakStore: () => ssm.stop().then(() => ssm.start),
});

test("loads 50 keys in 5 calls, and reads one key once", async () => {
  const { schema, config } = fiftyKeys();
  expect(await open().load(schema)).toEqual(config);
  expect(ssm.calls.splice(0)).toHaveLength(5);
  expect(await readAll(open(), ["k1", "k1", "/shop/k1"])).toEqual(["k1", "k1", "k1"]);
  expect(ssm.calls).toEqual([["/shop/k1"]]);
});

test.each([
  [{ prefix: "/shop/prod/" }, "db.poolSize", "/shop/prod/db/poolSize"],
  [{ prefix: undefined }, "db.url", "/db/url"],
  [{ separator: "." }, "db.url", "/shop/db.url"],
  [{ prefix: "shop", separator: "_" }, "db.url", "shop_db_url"],
  [{}, "db.url:v1.2", "/shop/db/url:v1.2"],
  [{}, "/other/a.b", "/other/a.b"],
  [{}, "", "/shop"],
])("with %o, %s is %s", (options, key, name) => {
  expect(open(options).locate(key).spelling).toBe(name);
});

test.each(["shop/prod", "shop", "/a//b", "/a b", "/aws/x", "/a:1"])("refuses the prefix %s", (prefix) => {
  expect(() => open({ prefix })).toThrow("prefix must be");
});

test("reads versions, labels, ARNs and Secrets Manager references side by side", async () => {
  const arn = ssm.store.put("/shop/a", "one", { labels: ["stable"] });
  ssm.store.put("/shop/a", "two");
  ssm.store.put("/aws/reference/secretsmanager//db@prod", "secret");
  const keys = ["a", "a:1", "a:stable", arn, `${arn}:1`, "/aws/reference/secretsmanager//db@prod"];
  expect(await readAll(open(), keys)).toEqual(["two", "one", "one", "two", "one", "secret"]);
  expect(await readAll(open(), ["a:3", "a:nope", `${arn}x`, "arn:aws:s3:::x"])).toEqual(
    Array(4).fill(expect.stringMatching(/does not exist|not the ARN/)),
  );
});

test("makes no call for a key that SSM cannot hold", async () => {
  const keys = [
    "a b",
    " a",
    "a..b",
    "é",
    "a\0",
    "a:b:c",
    "x".repeat(1100),
    Array(16).fill("a").join("."),
    "/aws/region",
    "/SSM/x",
  ];
  expect(await readAll(open(), keys)).toEqual(keys.map(() => undefined));
  expect(ssm.calls).toEqual([]);
});

test("never shows a SecureString, though its key looks harmless", async () => {
  ssm.store.put("/shop/colour", "hunter2", { type: "SecureString" });
  const written = [];
  setLogger({ debug: (line) => written.push(line) });
  onTestFinished(() => setLogger(undefined));
  const source = open();
  expect([await source.getString("colour"), await source.getObject("colour")]).toEqual(["hunter2", expect.any(Secret)]);
  written.push(await source.load({ colour: t.json() }).catch((error) => error), await source.explain("colour"));
  ssm.garble = (body) => body.replace('"hunter2"', "hunter2");
  written.push(await source.getString("colour").catch((error) => error));
  expect(written.at(-1)).toBeInstanceOf(SourceError);
  expect(inspect(written, { depth: 20, showHidden: true })).not.toContain("hunter2");
});

test("does not read a name that the answer leaves out as absent", async () => {
  ssm.garble = () => "{}";
  await expect(open().getOptionalString("a")).rejects.toThrow("neither holds");
});

test("fails a denied name alone, and reports many denials once", async () => {
  const { schema } = fiftyKeys();
  ssm.store.denied.add("/shop/k1").add("/shop/k42");
  expect(await readAll(open(), ["k0", "k1", "none"])).toEqual([
    "k0",
    expect.stringContaining("AccessDeniedException"),
    undefined,
  ]);
  await expect(open().load(schema)).rejects.toThrow(/^1 problem.*k1 .*not authorized.*the same goes for k42$/s);
});

test("names a stall, and throttling that lasts", async () => {
  ssm.latency = Infinity;
  await expect(open({ timeout: "300ms" }).getOptionalString("a")).rejects.toThrow("timed out: no answer within 0.3s");
  ssm.callsPerSecond = 0;
  await expect(open({ timeout: "3s" }).getOptionalString("a")).rejects.toThrow(/timed out.*ThrottlingException/);
});

test("names throttling also where the deadline falls within a call", async () => {
  Object.assign(ssm, { callsPerSecond: 0, latency: Infinity });
  const read = open({ timeout: "3s" })
    .getOptionalString("a")
    .catch(({ message }) => message);
  await vi.waitFor(() => expect(ssm.throttled).toBeGreaterThan(0), { timeout: 3000, interval: 1 });
  ssm.callsPerSecond = Infinity;
  expect(await read).toMatch(/timed out.*ThrottlingException/);
});

test("lets a fleet of 50 start at once on a quota of 40 calls a second", async () => {
  const { schema, config } = fiftyKeys();
  ssm.callsPerSecond = 40;
  expect(await Promise.all(Array.from({ length: 50 }, () => open().load(schema)))).toEqual(Array(50).fill(config));
  expect(ssm.throttled).toBeGreaterThan(0);
});

test("catches the wrong region with probeKey", async () => {
  ssm.store.put("/shop/probe", "1");
  expect(await open({ probeKey: "probe" }).getOptionalString("a")).toBeUndefined();
  await expect(open({ probeKey: "probe", region: "us-east-1" }).getOptionalString("a")).rejects.toThrow(
    "the probe key /shop/probe is absent",
  );
});

test("leaves a borrowed client open", async () => {
  ssm.store.put("/shop/a", "1");
  const client = ssm.client();
  const destroy = vi.spyOn(client, "destroy");
  const source = open({ client });
  expect(await source.getInteger("a")).toBe(1);
  await source.close();
  expect(destroy).not.toHaveBeenCalled();
  client.destroy();
});

test.each([
  ["prints the value", {}, "1"],
  [
    "names missing credentials",
    { AWS_ACCESS_KEY_ID: undefined, AWS_SECRET_ACCESS_KEY: undefined },
    "no AWS credentials",
  ],
  ["names a missing region", { AWS_REGION: undefined }, "no AWS region"],
])("a script %s, and exits by itself", async (_what, env, output) => {
  ssm.store.put("/a", "1");
  // Whatever else could lead the SDK to a role or a profile is unset.
  const unset = Object.keys(process.env)
    .filter((name) => name.startsWith("AWS_"))
    .map((name) => [name, undefined]);
  const script = `
    import { SsmParameterSource } from "./dist/index.mjs";
    console.log(await new SsmParameterSource().getString("a").catch((error) => error.message));`;
  expect(await runScript(script, { ...Object.fromEntries(unset), ...ssm.env, ...env })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(output),
  });
});

test("does not answer a reference with the parameter of its secret's name", async () => {
  ssm.store.put("/app/db", "plain");
  ssm.store.put("/aws/reference/secretsmanager//app/db", "secret");
  expect(
    await readAll(open(), ["/aws/reference/secretsmanager//app/db", "/app/db", "/aws/reference/secretsmanager/a b"]),
  ).toEqual(["secret", "plain", expect.stringContaining("valid reference")]);
});

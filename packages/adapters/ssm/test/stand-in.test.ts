import { inspect } from "node:util";
import { describeAdapter } from "@parameter-source/conformance";
import { Secret, SourceError, setLogger, t } from "@parameter-source/core";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { useServer } from "../../../internal/aws/test/support.ts";
import { SsmParameterSource } from "../src/index.ts";

let ssm = null;
beforeEach(async () => {
  ssm = await startSsm();
  useServer(ssm);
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
  cannotHold: ["empty values", "Unicode keys", "indexed keys"],
  canList: true,
  server: {
    url: () => ssm.url,
    connect({ url, timeout }) {
      vi.stubEnv("AWS_ENDPOINT_URL_SSM", url);
      return open({ timeout });
    },
  },
  create(entries) {
    for (const [key, value] of entries) ssm.store.put(open().locate(key).spelling, value);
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
  [{}, "hosts[example.com].port", "/shop/hosts/example.com/port"],
  [{}, "[a.b][c.d]", "/shop/a.b/c.d"],
  [{}, "/other/a.b[c].d", "/other/a.b/c/d"],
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
    "a b:c",
    "[a",
    "hosts[0]",
    "a[b.c]d",
    "hosts[localhost:80].port",
    "x".repeat(1100),
    Array(16).fill("a").join("."),
    "/aws/region",
    "/SSM/x",
  ];
  expect(await readAll(open(), keys)).toEqual(keys.map(() => undefined));
  expect(ssm.calls).toEqual([]);
});

test.each([
  ["db.url:", ":"],
  ["a:b:c", ":b:c"],
  ["a:no good", ":no good"],
  ["/other/a::1", "::1"],
  ["arn:aws:ssm:eu-west-1:123456789012:parameter/a:", ":"],
  ["/aws/reference/secretsmanager/db:", ":"],
])("names the selector of %s", async (key, selector) => {
  await expect(open().getOptionalString(key)).rejects.toThrow(`the selector "${selector}" is not one version or label`);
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

test("does not answer a reference with the parameter of its secret's name", async () => {
  ssm.store.put("/app/db", "plain");
  ssm.store.put("/aws/reference/secretsmanager//app/db", "secret");
  expect(
    await readAll(open(), ["/aws/reference/secretsmanager//app/db", "/app/db", "/aws/reference/secretsmanager/a b"]),
  ).toEqual(["secret", "plain", expect.stringContaining("valid reference")]);
});

describe("keysBeneath", () => {
  const putAll = (...names) => names.map((name) => ssm.store.put(name, name));

  test.each([
    [{}, "db", ["/shop/db/a", "/shop/db/b/0/c"], ["db.a", "db.b.0.c"]],
    [{}, "db", ["/shop/db/a.b/port", "/shop/db/c/d.e"], ["db[a.b].port", "db.c[d.e]"]],
    [{}, "db[a.b]", ["/shop/db/a.b/port"], ["db[a.b].port"]],
    [{ prefix: "/shop/db" }, "", ["/shop/db/a", "/shop/db/b.c/d"], ["a", "[b.c].d"]],
    [{ prefix: "" }, "db", ["/db/a"], ["db.a"]],
    [{}, "/other/db", ["/other/db/a/b"], ["/other/db[a].b"]],
    [{ separator: "." }, "db", ["/shop/db.a.b", "/shop/db.c/d"], ["db.a.b", "db.c/d"]],
    [{ separator: "__" }, "db", ["/shop/db__a_b__c"], ["db.a_b.c"]],
    [{ prefix: "shop", separator: "_" }, "db", ["/shop_db_a_b"], ["db.a.b"]],
  ])("with %o, gives the keys beneath %j as the lookup takes them", async (options, key, names, keys) => {
    putAll("/shop/db", "/shop/dbx/a", "/shop/DB/a", "/shopx/db/a", "/shop_dbx_a", "/shop/db_a", ...names);
    const source = open(options);
    expect(await source.keysBeneath(key)).toEqual(keys);
    expect(await readAll(source, keys)).toEqual(names);
  });

  test("goes on past empty pages, retries only the page that failed, and decrypts nothing", async () => {
    putAll("/shop/db/first");
    fiftyKeys();
    putAll("/shop/db/last");
    ssm.faults.push(undefined, undefined, (_request, response) => response.writeHead(429).end("{}"));
    expect(await open().keysBeneath("db")).toEqual(["db.first", "db.last"]);
    expect(ssm.listings.map(({ NextToken }) => NextToken)).toEqual([undefined, "10", "20", "30", "40", "50"]);
    expect(ssm.listings.filter(({ WithDecryption }) => WithDecryption)).toEqual([]);
  });

  test.each([
    ["is refused", (_request, response) => response.writeHead(400).end('{"__type":"InvalidNextToken"}'), "NextToken"],
    ["stalls", () => {}, "timed out"],
    ["is cut off", (_request, response) => response.end('{"Parameters":[{"Value":"hunter2'), "not valid"],
    ["says nothing", (_request, response) => response.end("{}"), "does not name"],
    ["lacks a name", (_request, response) => response.end('{"Parameters":[{}]}'), "does not name"],
  ])("fails if a later page %s", async (_what, fault, message) => {
    fiftyKeys();
    ssm.faults.push(undefined, fault);
    await expect(open({ timeout: "2s" }).keysBeneath("")).rejects.toThrow(message);
  });

  test("fails where it is denied, or the probe key is absent", async () => {
    await expect(open({ probeKey: "probe" }).keysBeneath("db")).rejects.toThrow("the probe key /shop/probe is absent");
    ssm.store.denied.add("/shop/db");
    await expect(open().keysBeneath("db")).rejects.toThrow("not authorized to perform ssm:GetParametersByPath");
  });

  test("makes no call where SSM can hold nothing beneath", async () => {
    const keys = ["a b", "db:3", "/aws/reference/secretsmanager/db", Array(14).fill("a").join(".")];
    expect(await Promise.all(keys.map((key) => open().keysBeneath(key)))).toEqual(keys.map(() => []));
    expect(ssm.received).toBe(0);
  });
});

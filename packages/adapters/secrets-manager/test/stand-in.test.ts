import { inspect } from "node:util";
import { describeAdapter } from "@parameter-source/conformance";
import { Secret, SourceError, setLogger, t } from "@parameter-source/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { aws, open } from "./support.ts";

function holding(text, options) {
  aws.store.put("shop", text);
  return open({ secretId: "shop", ...options });
}

const readAll = (source, keys) =>
  Promise.all(keys.map((key) => source.getOptionalString(key).catch(({ message }) => message)));
const breakStore = () => aws.stop().then(() => aws.start);
const serverFor = (options) => ({
  url: () => aws.url,
  connect({ url, timeout }) {
    vi.stubEnv("AWS_ENDPOINT_URL_SECRETS_MANAGER", url);
    return open({ ...options, timeout });
  },
});

describeAdapter({
  name: "secretId",
  test,
  create: (entries) => holding(JSON.stringify(Object.fromEntries(entries))),
  breakStore,
  breakValue: () => void aws.store.put("shop", "{"),
  canList: true,
  server: serverFor({ secretId: "shop" }),
});

describeAdapter({
  name: "prefix",
  test,
  cannotHold: ["empty values", "Unicode keys"],
  create(entries) {
    for (const [key, value] of entries) aws.store.put(`shop/${key.replaceAll(".", "/")}`, value);
    return open({ prefix: "shop" });
  },
  breakStore,
  breakValue: (source, key) => void aws.store.denied.add(source.locate(key).spelling),
  canList: false,
  server: serverFor({ prefix: "shop" }),
});

test.each([
  [undefined, "give secretId or prefix"],
  [{ secretId: undefined }, "give secretId or prefix"],
  [{ secretId: "a", prefix: "" }, "but not both"],
  [{ secretId: "" }, "secretId must be"],
  [{ secretId: '{"password":"hunter2"}' }, /^secretId must be the name or the ARN of a secret$/],
  [{ secretId: "arn:aws:secretsmanager:eu-west-1:1:secret:db-a1B2c3:password::" }, "secretId must be"],
  [{ prefix: "shop prod" }, "prefix must be"],
  [{ secretId: "a", at: "db." }, "at must be"],
  [{ secretId: "a", versionStage: "" }, "versionStage must be"],
  [{ prefix: "a", probeKey: "a b" }, "probeKey"],
  [{ secretId: "a", at: "db", probeKey: "password" }, "probeKey"],
])("refuses the options %o", (options, message) => {
  expect(() => open(options)).toThrow(message);
});

describe("with secretId", () => {
  test("reads the fields beneath `at` in one call, which names the stage", async () => {
    const source = holding('{"username": "shop", "port": 5432}', { at: "db" });
    const keys = ["db.username", "db.port", "db.host", "port", "dbport"];
    const expected = ["shop", "5432", undefined, undefined, undefined];
    expect(await readAll(source, keys)).toEqual(expected);
    expect(aws.calls).toEqual([{ SecretId: "shop", VersionStage: "AWSCURRENT" }]);
    const lookups = keys.map(async (key) => (await source.getOptionalObject(key))?.reveal());
    expect([await Promise.all(lookups), aws.calls.length]).toEqual([expected, 2]);
  });

  test("gives each scalar as it was written", async () => {
    const source = holding(
      '\ufeff {"id": 12345678901234567890, "v": 1.10, "e": -1E+3, "on": true, "none": null, "q": "\\"}:,\\\\\\u00e9"}\r\n',
    );
    expect(await readAll(source, ["id", "v", "e", "on", "none", "q"])).toEqual([
      "12345678901234567890",
      "1.10",
      "-1E+3",
      "true",
      undefined,
      '"}:,\\é',
    ]);
    expect(await source.getBoolean("on")).toBe(true);
  });

  test("reads nested objects by key and whole, and arrays", async () => {
    const source = holding('{"a": {"b": {"c": 1.5}, "d.e": "x", "id": 9007199254740993}, "hosts": ["a,b", "c"]}');
    expect(await readAll(source, ["a.b.c", "a.d.e"])).toEqual(["1.5", "x"]);
    expect(await source.load({ a: t.json(), hosts: t.list(t.string()) })).toEqual({
      a: { b: { c: 1.5 }, "d.e": "x", id: 9007199254740993n },
      hosts: ["a,b", "c"],
    });
  });

  test.each([
    ["plain text", "hunter2", "not a JSON object"],
    ["broken JSON", '{"a": hunter2}', "not valid JSON"],
    ["JSON in a string", JSON.stringify('{"a": "hunter2"}'), "not a JSON object"],
    ["an array", '["hunter2"]', "not a JSON object"],
    ["a field twice", '{"a": "hunter2", "a": null}', 'the field "a" twice'],
    ["a key twice", '{"a.b": "hunter2", "a": {"b": 1}}', 'the key "a.b" twice'],
    ["endless nesting", `{"a": ${"[".repeat(30_000)}${"]".repeat(30_000)}}`, "more than 64 deep"],
    ["bytes", Buffer.from("hunter2\xff", "latin1"), "not UTF-8"],
  ])("refuses %s, and quotes none of it", async (_what, text, message) => {
    const error = await holding(text)
      .getOptionalString("a")
      .catch((error) => error);
    expect(error).toMatchObject({ code: "SOURCE", message: expect.stringContaining(message) });
    expect(inspect(error, { depth: 20, showHidden: true })).not.toContain("hunter2");
  });

  test.each([
    [{ secretId: "other" }, "no such secret"],
    [{ region: "us-east-1" }, "no such secret"],
    [{ versionStage: "AWSPENDING" }, 'no version at the stage "AWSPENDING"'],
    [{ probeKey: "b" }, "the probe key b is absent"],
  ])("fails with %o, even for an optional key", async (options, message) => {
    await expect(holding('{"a": 1}', options).load({ a: t.string().optional() })).rejects.toThrow(message);
  });
});

describe("with prefix", () => {
  test.each([
    [{ prefix: "shop/prod" }, "db.url", "shop/prod/db/url"],
    [{ prefix: "/shop/" }, "db.url", "/shop/db/url"],
    [{ prefix: "" }, "db.url", "db/url"],
    [{ prefix: "shop/" }, "", "shop"],
    [{ prefix: "shop", at: "keys" }, "keys.stripe", "shop/stripe"],
  ])("and %o, %j is %s", async (options, key, name) => {
    aws.store.put(name, "1");
    const source = open(options);
    expect([source.locate(key).spelling, await source.getString(key)]).toEqual([name, "1"]);
  });

  test("makes one call for each secret, and none for a key that no secret can have", async () => {
    aws.store.put("shop/a", "1");
    const keys = ["a", "a", "a b", "é", "a:1", "x".repeat(512)];
    expect(await readAll(open({ prefix: "shop" }), keys)).toEqual(["1", "1", ...Array(4).fill(undefined)]);
    expect(aws.calls).toHaveLength(1);
  });

  test("tells a missing stage from a missing secret", async () => {
    for (const [name, value] of [
      ["a", "old"],
      ["a", "new"],
      ["b", "only"],
    ])
      aws.store.put(name, value);
    expect(await readAll(open({ prefix: "", versionStage: "AWSPREVIOUS" }), ["a", "b", "c"])).toEqual([
      "old",
      expect.stringContaining('no version at the stage "AWSPREVIOUS"'),
      undefined,
    ]);
  });

  test("fails a denied secret alone, and reports many denials once", async () => {
    aws.store.put("shop/a", "1");
    aws.store.denied.add("shop/b").add("shop/c");
    await expect(open({ prefix: "shop" }).load({ a: t.string(), b: t.string(), c: t.string() })).rejects.toThrow(
      /^1 problem.*b .*not authorized.*the same goes for c$/s,
    );
  });

  test("catches the wrong region with probeKey", async () => {
    aws.store.put("shop/probe", "1");
    const read = (region) => open({ prefix: "shop", probeKey: "probe", region }).getOptionalString("a");
    expect(await read()).toBeUndefined();
    await expect(read("us-east-1")).rejects.toThrow("the probe key shop/probe is absent");
  });

  test("does not read an answer with no value as absent", async () => {
    aws.store.put("a", "1");
    aws.garble = () => "{}";
    await expect(open({ prefix: "" }).getOptionalString("a")).rejects.toThrow("holds no value");
  });

  test("loads 50 secrets on a quota of 20 calls a second", async () => {
    const keys = Array.from({ length: 50 }, (_, index) => `k${index}`);
    for (const key of keys) aws.store.put(key, key);
    aws.callsPerSecond = 20;
    expect(await readAll(open({ prefix: "" }), keys)).toEqual(keys);
    expect(aws.throttled).toBeGreaterThan(0);
  });
});

test.each([{ secretId: "shop" }, { prefix: "shop" }])("with %o, never shows a value", async (options) => {
  aws.store.put("shop", '{"colour": "hunter2"}');
  aws.store.put("shop/colour", "hunter2");
  const written = [];
  setLogger({ debug: (line) => written.push(line) });
  onTestFinished(() => setLogger(undefined));
  const source = open(options);
  expect(await source.getObject("colour")).toBeInstanceOf(Secret);
  written.push(await source.load({ colour: t.port() }).catch((error) => error));
  written.push(source, await source.readWhole(), await source.explain("colour"));
  aws.garble = (body) => body.replace('"SecretString":"', '"SecretString":');
  written.push(await source.getString("colour").catch((error) => error));
  expect(written.at(-1)).toBeInstanceOf(SourceError);
  expect(inspect(written, { depth: 20, showHidden: true })).not.toContain("hunter2");
});

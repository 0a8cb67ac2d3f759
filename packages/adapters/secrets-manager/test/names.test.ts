import { inspect } from "node:util";
import { Secret, t } from "@parameter-source/core";
import { InMemoryParameterSource } from "@parameter-source/memory";
import { describe, expect, test } from "vitest";
import { aws, open } from "./support.ts";

const asked = () => aws.calls.map(({ SecretId }) => SecretId).sort();

describe("a field in snake case", () => {
  function holding(fields, options) {
    aws.store.put("shop", JSON.stringify(fields));
    return open({ secretId: "shop", ...options });
  }

  test("wins over a file", async () => {
    const chain = holding({ DB_PASSWORD: "real" }).withFallback(
      new InMemoryParameterSource({ db: { password: "placeholder" } }),
    );
    expect(await chain.load({ db: { password: t.string() } })).toEqual({ db: { password: "real" } });
  });

  test.each([
    [{ db_password: "1" }, "db.password", "1"],
    [{ DB_POOL_SIZE: "1" }, "db.poolSize", "1"],
    [{ db: { pool_size: "1" } }, "db.poolSize", "1"],
    [{ OAUTH2_CLIENT_ID: "1" }, "oauth2.client-id", "1"],
    [{ API_KEY: "1", api_key: "1" }, "apiKey", "1"],
    [{ API_KEY: "2", apiKey: "1" }, "apiKey", "1"],
    [{ API_KEY: "1", apiKey: null }, "apiKey", undefined],
    [{ PORT: "1" }, "port", undefined],
    [{ db: { PORT: "1" } }, "db.port", undefined],
    [{ Api_Key: "1", APIKEY: "1" }, "apiKey", undefined],
  ])("in %j, %s is %s", async (fields, key, value) => {
    expect(await holding(fields).getOptionalString(key)).toBe(value);
    expect(await holding(fields, { at: "app" }).withCache().getOptional(`app.${key}`, t.string())).toBe(value);
  });

  test("is an error where two spellings disagree", async () => {
    const error = await holding({ API_KEY: "hunter2", api_key: "hunter3" })
      .getString("apiKey")
      .catch((error) => error);
    expect(error.message).toContain("both API_KEY and api_key");
    expect(inspect(error)).not.toContain("hunter");
  });

  test("keeps its name as an entry of a map", async () => {
    const fields = { API_KEY: "1", db_password: "2" };
    expect(await holding(fields).load(t.record(t.string()))).toEqual(fields);
  });
});

describe("with names", () => {
  const names = { "db.password": "shop-db", "admin.password": "shop-db", "tenants.a.key": "key-a" };

  test("makes one call for each secret, and none for any other key", async () => {
    aws.store.put("shop-db", "p");
    aws.store.put("key-a", "k");
    const source = open({ names });
    const login = { password: t.string(), user: t.string().optional(), constructor: t.string().optional() };
    expect(await source.load({ db: login, admin: login })).toEqual({ db: { password: "p" }, admin: { password: "p" } });
    expect(await source.get("tenants", t.record({ key: t.string() }))).toEqual({ a: { key: "k" } });
    expect(asked()).toEqual(["key-a", "shop-db"]);
    expect(await source.getObject("db.password")).toBeInstanceOf(Secret);
    expect(await open({ names, at: "app" }).getString("app.db.password")).toBe("p");
  });

  test("fails alone a secret that is missing or denied, and names it", async () => {
    aws.store.put("key-a", "k");
    const read = () =>
      Promise.all(
        ["db.password", "tenants.a.key"].map((key) =>
          open({ names })
            .getOptionalString(key)
            .catch(({ message }) => message),
        ),
      );
    expect(await read()).toEqual([expect.stringContaining("no such secret"), "k"]);
    expect(
      await open({ names })
        .getOptionalString("db.password")
        .catch(({ origin }) => origin.spelling),
    ).toBe("shop-db");
    aws.store.denied.add("shop-db");
    expect(await read()).toEqual([expect.stringContaining("AccessDenied"), "k"]);
  });

  test.each([
    [{ names, prefix: "" }, "in place of"],
    [{ names: ["a"] }, "names must be like"],
    [{ names: { a: undefined } }, 'a secret for "a"'],
    [{ names: { a: '{"password": "hunter2"}' } }, /^names must give the name of a secret for "a"$/],
    [{ names, probeKey: "other" }, "probeKey"],
  ])("refuses the options %o", (options, message) => {
    expect(() => open(options)).toThrow(message);
  });
});

describe("with prefix", () => {
  test.each([
    ["groups", t.record({ key: t.string() }), "shop/prod/stripe/key", (key) => ({ stripe: { key } })],
    ["single values", t.record(t.string(), { merge: true }), "shop/prod/stripe", (stripe) => ({ stripe })],
  ])("does not ask for the prefix itself for a map of %s at the top", async (_what, map, name, holding) => {
    aws.store.denied.add("shop/prod");
    aws.store.put(name, "real");
    const file = new InMemoryParameterSource({ keys: holding("placeholder") });
    expect(await open({ prefix: "shop/prod", at: "keys" }).withFallback(file).get("keys", map)).toEqual(
      holding("real"),
    );
    expect(await open({ prefix: "shop/prod" }).withFallback(file.subSource("keys")).load(map)).toEqual(holding("real"));
    expect(asked()).toEqual([name, name]);
  });

  test("reads the prefix itself for one value or one list at `at`", async () => {
    aws.store.put("shop/hosts", "a, b");
    const source = open({ prefix: "shop/hosts", at: "hosts" });
    expect([await source.getString("hosts"), await source.get("hosts", t.list(t.string()))]).toEqual([
      "a, b",
      ["a", "b"],
    ]);
  });

  test("overrides an entry of a simple map only with merge", async () => {
    aws.store.put("shop/keys/stripe", "real");
    const chain = open({ prefix: "shop" }).withFallback(
      new InMemoryParameterSource({ keys: { stripe: "placeholder" } }),
    );
    expect(await chain.get("keys", t.record(t.string()))).toEqual({ stripe: "placeholder" });
    expect(await chain.get("keys", t.record(t.string(), { merge: true }))).toEqual({ stripe: "real" });
  });

  test("keeps a slash in the name of an entry", async () => {
    aws.store.put("shop/repos/a.b/c/token", "1");
    expect(await open({ prefix: "shop" }).getString("repos[a.b/c].token")).toBe("1");
    expect(await open({ prefix: "shop/repos" }).getString("[a.b/c].token")).toBe("1");
  });

  test("as an ARN, never reads a name like client-secret as absent", async () => {
    const arn = aws.store.put("shop/client-secret", "1");
    aws.store.put("shop/client-id", "2");
    const source = open({ prefix: arn.replace(/\/.*/, "") });
    await expect(source.getOptionalString("client-secret")).rejects.toThrow("complete ARN in names");
    expect([await source.getString("client-id"), await source.getOptionalString("other")]).toEqual(["2", undefined]);
    expect(await open({ names: { "client-secret": arn } }).getString("client-secret")).toBe("1");
  });
});

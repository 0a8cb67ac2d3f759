import { describe, expect, test, vi } from "vitest";
import { Secret, SourceError, t } from "../src/index.ts";
import { keySpelling } from "../src/keys/index.ts";
import { Connection, RemoteParameterSource, SecretsParameterSource } from "../src/remote/index.ts";

const connection = new Connection({ name: "the store", credentials: ["hunter2"], open: () => ({}) });
const spelling = keySpelling({ prefix: "shop/", separator: "/" });
const NAMES = { "shop/hosts/a.b/port": "1", "shop/hostsFile": "x", "shop/list[0]/url": "u", "other/hosts/c/port": "2" };
const KEYS = { "hosts[a.b].port": "1", hostsFile: "x", "list[0].url": "u" };
const SCHEMA = { hosts: t.record({ port: t.port() }), list: t.list({ url: t.string() }) };
const CONFIG = { hosts: { "a.b": { port: 1 } }, list: [{ url: "u" }] };

/** Each way to describe a store, with `before` run at the start of every call. */
const STORES = {
  "read and list": (before) => ({
    spelling,
    read: async (names) => (await before()) ?? names.map((name) => NAMES[name]),
    list: async () => (await before()) ?? Object.keys(NAMES),
  }),
  answer: (before) => ({
    spelling,
    answer: async (questions) =>
      (await before()) ?? questions.map(({ name, isListing }) => (isListing ? Object.keys(NAMES) : NAMES[name])),
  }),
  readAll: (before) => ({ readAll: async () => (await before()) ?? new Map(Object.entries(KEYS)) }),
};

describe.each(Object.keys(STORES))("a store with %s", (kind) => {
  const open = (options, before = () => {}) =>
    new RemoteParameterSource({ connection, ...STORES[kind](before) }, options);
  const failuresOf = (source) =>
    Promise.all(
      [source.getOptionalObject("hostsFile"), source.keysBeneath("hosts")].map((call) => call.catch((error) => error)),
    );

  test("loads lists and maps, and lists only what is beneath a key", async () => {
    expect(await open().load(SCHEMA)).toEqual(CONFIG);
    expect(await open().keysBeneath("hosts")).toEqual(["hosts[a.b].port"]);
  });

  test("stands beneath `at`, and makes no call for a key beside it", async () => {
    const before = vi.fn();
    const source = open({ at: "apps.shop" }, before);
    expect([await source.getOptionalString("hostsFile"), await source.keysBeneath("apps.shopping")]).toEqual([
      undefined,
      [],
    ]);
    expect(before).not.toHaveBeenCalled();
    expect(await source.get("apps", t.record(SCHEMA))).toEqual({ shop: CONFIG });
  });

  test("gives lookups and listings a deadline and a probe", async () => {
    const stalled = open({ timeout: "10ms" }, () => new Promise(() => {}));
    for (const { message } of await failuresOf(stalled)) expect(message).toContain("timed out");
    for (const { message } of await failuresOf(open({ probeKey: "nope" })))
      expect(message).toMatch(/probe key .*nope is absent/);
    expect(await open({ at: "a", probeKey: "a.hostsFile" }).get("a", SCHEMA)).toEqual(CONFIG);
  });

  test("fails with a safe SourceError where a program calls the lookup itself", async () => {
    for (const error of await failuresOf(open({}, () => Promise.reject(new TypeError("no hunter2"))))) {
      expect([error instanceof SourceError, error.message, error.cause]).toEqual([true, "no ***", undefined]);
    }
  });

  test("remembers nothing, so that a second listing is a new one", async () => {
    const before = vi.fn();
    const source = open({}, before);
    for (const _ of [1, 2]) await source.keysBeneath("hosts");
    expect(before).toHaveBeenCalledTimes(2);
  });
});

test("a store that cannot list has no keysBeneath, unless a subclass adds it", async () => {
  const store = { connection, read: async () => [] };
  class Listing extends RemoteParameterSource {
    async keysBeneath() {
      return ["a"];
    }
  }
  expect([new RemoteParameterSource(store).keysBeneath, await new Listing(store).keysBeneath("")]).toEqual([
    undefined,
    ["a"],
  ]);
  expect(() => new RemoteParameterSource({ connection })).toThrow("one of read, readAll and answer");
});

test("an answer that is no listing, or too short, is not read as absence", async () => {
  const source = new RemoteParameterSource({ connection, read: async () => [], list: async () => undefined });
  await expect(source.getOptionalString("a")).rejects.toThrow("one result for each key");
  await expect(source.keysBeneath("a")).rejects.toBeInstanceOf(SourceError);
  const answering = new RemoteParameterSource({ connection, answer: async () => [undefined] });
  await expect(answering.keysBeneath("a")).rejects.toBeInstanceOf(SourceError);
});

describe("a store of secrets that lists", () => {
  function open(secrets) {
    const fetch = vi.fn(async (name) => secrets[name]);
    const options = { spelling: keySpelling({ prefix: "shop--", separator: "--", ignoreCase: true }) };
    return [new SecretsParameterSource({ connection, fetch, list: async () => Object.keys(secrets) }, options), fetch];
  }

  test("fetches only what is listed and asked for, in any spelling", async () => {
    const [source, fetch] = open({
      "Shop--Db--PoolSize": "1",
      "shop--api-keys--Stripe--value": "k",
      "shop--unread": "x",
      "db--url": "x",
    });
    const schema = {
      db: { poolSize: t.integer(), url: t.string().optional() },
      apiKeys: t.record({ value: t.string() }),
    };
    expect(await source.load(schema)).toEqual({ db: { poolSize: 1 }, apiKeys: { Stripe: { value: "k" } } });
    expect(fetch).toHaveBeenCalledTimes(2);
    expect(await source.getObject("db.poolSize")).toBeInstanceOf(Secret);
  });

  test("refuses two secrets for one key", async () => {
    const [source] = open({ "shop--PoolSize": "1", "shop--pool-size": "2" });
    await expect(source.getString("poolSize")).rejects.toThrow("both shop--PoolSize and shop--pool-size");
  });
});

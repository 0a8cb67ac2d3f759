import { afterEach, describe, expect, test, vi } from "vitest";
import {
  AsyncParameterSource,
  ByteSize,
  Duration,
  HostAndPort,
  MissingParameterError,
  ParameterSource,
  Secret,
  SourceError,
  t,
} from "../src/index.ts";
import { errorOf, Remote, Store } from "./support.ts";

class TextStore extends ParameterSource {
  constructor(lookUp) {
    super();
    this.lookUp = lookUp;
  }

  getOptionalString(key) {
    return this.lookUp(key);
  }
}

describe.each([
  ["String", " a", " a"],
  ["Object", "a", "a"],
  ["Integer", "5", 5],
  ["Long", "5", 5n],
  ["Number", ".5", 0.5],
  ["Boolean", "no", false],
  ["Duration", "5s", Duration.ofSeconds(5)],
  ["ByteSize", "5k", ByteSize.ofKilobytes(5)],
  ["HostAndPort", "a:5", HostAndPort.parse("a:5")],
  ["Url", "http://a", new URL("http://a")],
  ["Uri", "urn:a", "urn:a"],
  ["Path", "/a", "/a"],
  ["StringList", "a, b", ["a", "b"]],
  ["ObfuscatedString", "YQ==", "a"],
  ["Secret", "a", expect.toSatisfy((secret) => secret.reveal() === "a")],
  ["Enum", "A", "a", ["a"]],
  ["Class", "Store", Store, { Store }],
])("get%s", (name, text, expected, argument) => {
  test.each([
    ["a store of text", () => new TextStore((key) => (key === "k" ? text : undefined))],
    ["a store of objects", () => new Store({ k: text })],
    ["an asynchronous store", () => new Remote({ k: text })],
    ["a chain", () => new Store().withFallback(new Remote({ "p.k": text }).subSource("p"))],
  ])("on %s", async (_kind, make) => {
    const source = make();
    expect(await source[`get${name}`]("k", argument)).toEqual(expected);
    expect(await source[`getOptional${name}`]("k", argument)).toEqual(expected);
    expect(await source[`getOptional${name}`]("other", argument)).toBeUndefined();
    await expect(async () => source[`get${name}`]("other", argument)).rejects.toThrow(MissingParameterError);
  });
});

describe("an adapter", () => {
  test("has what it throws wrapped", () => {
    const cause = new Error("disk on fire");
    const source = new TextStore(() => {
      throw cause;
    });
    for (const getter of ["getString", "getObject", "getOptionalObject", "getOptionalInteger"]) {
      const error = errorOf(() => source[getter]("a"));
      expect(error).toBeInstanceOf(SourceError);
      expect(error).toMatchObject({ code: "SOURCE", key: "a", cause, origin: { source: "TextStore" } });
      expect(error.message).toBe("a could not be read from TextStore\n  disk on fire");
    }
  });

  test("may give null for an absent key", () => {
    const source = new TextStore(() => null);
    expect(source.withFallback(new Store({ a: "1" })).getString("a")).toBe("1");
    expect(() => source.getString("a")).toThrow(MissingParameterError);
  });

  test("that is written wrongly is told so", () => {
    class Neither extends ParameterSource {}
    class Circular extends ParameterSource {
      getOptionalString(key) {
        return super.getOptionalString(key.trim());
      }
    }
    expect(() => new Neither().getString("a")).toThrow("Neither must override getOptionalString or getOptionalObject");
    expect(() => new Circular().getString("a")).toThrow("must not call super.getOptionalString");
    expect(() => new TextStore(async () => "a").getString("a")).toThrow("must extend AsyncParameterSource");
  });

  test("hands a stored Secret on through getObject only", () => {
    const secret = new Secret("5");
    const source = new Store({ a: secret }).subSource("");
    expect(source.getObject("a")).toBe(secret);
    expect([source.getString("a"), source.getInteger("a")]).toEqual(["5", 5]);
  });

  test("may override a named getter, which chains forward and raw reads do not", () => {
    class Hex extends Store {
      getOptionalInteger(key) {
        return key.endsWith("hex") ? Number.parseInt(this.getString(key), 16) : super.getOptionalInteger(key);
      }
    }
    const source = new Hex({ "a.hex": "10", "a.dec": "10" });
    const chain = new Store().withFallback(source).subSource("a");
    expect([source.getInteger("a.hex"), chain.getInteger("hex"), chain.getInteger("dec")]).toEqual([16, 16, 10]);
    expect([chain.get("hex", t.integer()), chain.withCache().getInteger("hex")]).toEqual([10, 10]);
  });
});

describe("a chain", () => {
  test("asks the fallback only for absent keys", () => {
    const fallback = new Store({ empty: "x", bad: "1", down: "1", other: "1" });
    const chain = new Store({ empty: "", bad: "x", down: new Error("down") }).withFallback(fallback);
    expect([chain.getString("empty"), chain.getInteger("other")]).toEqual(["", 1]);
    expect(["bad", "down"].map((key) => errorOf(() => chain.get(key, t.integer().default(1))).code)).toEqual([
      "INVALID",
      "SOURCE",
    ]);
    expect(fallback.asked).toEqual(["other"]);
  });

  test("names the full key and every place", () => {
    const chain = new Store({}, "one").withFallback(new Store({}, "two").subSource("app")).subSource("db");
    expect(errorOf(() => chain.getUrl("url"))).toMatchObject({
      key: "db.url",
      message: "db.url is missing\n  looked for db.url in one, app.db.url in two",
    });
    expect(chain.name).toBe("one, then two");
  });

  test("takes a prefix with or without its dot", () => {
    expect(new Store({ "db.url": "x" }).subSource("db.").getString("url")).toBe("x");
  });

  test("with one asynchronous member always gives a promise", async () => {
    const chain = new Store({ a: "1", bad: "x" }).withFallback(new Remote());
    expect(chain).toBeInstanceOf(AsyncParameterSource);
    expect(chain).not.toBeInstanceOf(ParameterSource);
    await expect(chain.getInteger("a")).resolves.toBe(1);
    for (const answer of [
      chain.getInteger("bad"),
      chain.get("a", 5),
      chain.load(5),
      chain.getString(5),
      chain.getEnum("a", []),
    ]) {
      await expect(answer).rejects.toThrow();
    }
    expect(chain.refresh()).toBeInstanceOf(Promise);
  });

  test("may be of any length, nested either way", () => {
    const sources = Array.from({ length: 30_000 }, (_, index) => new Store({ [`k${index}`]: index }));
    expect(sources.reduce((chain, next) => chain.withFallback(next)).load({ k29999: t.integer() })).toEqual({
      k29999: 29_999,
    });
    expect(sources.reduce((chain, next) => next.withFallback(chain)).getInteger("k0")).toBe(0);
  });

  test("refreshes and closes every member, even after one fails, but not a sub-source's parent", async () => {
    const [failing, plain, parent] = [new Store(), new Store(), new Store()].map((source) =>
      Object.assign(source, { refresh: vi.fn(), close: vi.fn() }),
    );
    failing.refresh.mockImplementation(() => {
      throw new Error("gone");
    });
    const chain = failing.withFallback(plain.withCache().withInterpolation()).withFallback(parent.subSource("a"));
    expect(() => chain.refresh()).toThrow("gone");
    chain[Symbol.dispose]();
    await chain[Symbol.asyncDispose]();
    expect(
      [failing, plain, parent].map(({ refresh, close }) => [refresh.mock.calls.length, close.mock.calls.length]),
    ).toEqual([
      [1, 2],
      [1, 2],
      [1, 0],
    ]);
  });

  test("refuses a fallback that is no source", () => {
    expect(() => new Store().withFallback({ a: 1 })).toThrow("expected a source");
  });
});

describe("a cache", () => {
  afterEach(() => vi.useRealTimers());

  test("keeps values and absence for 30 seconds, or until a flush or refresh", () => {
    vi.useFakeTimers();
    const store = new Store({ a: "1" });
    const cache = store.withCache();
    const askedAfter = (action) => {
      action();
      cache.load({ a: t.integer(), b: t.integer().optional() });
      return store.asked.splice(0).join();
    };
    const steps = [
      () => {},
      () => vi.advanceTimersByTime(29_999),
      () => vi.advanceTimersByTime(1),
      () => cache.flush(),
      () => cache.refresh(),
    ];
    expect(steps.map(askedAfter)).toEqual(["a,b", "", "a,b", "a,b", "a,b"]);
  });

  test("drops the least recently used key", () => {
    const store = new Store();
    const cache = store.withCache({ maxEntries: 2, ttl: "1h" });
    for (const key of "abacab") cache.getOptionalString(key);
    expect(store.asked.join("")).toBe("abcb");
  });

  test("shares one lookup between concurrent reads, and forgets a failure", async () => {
    const remote = new Remote({ a: new Error("down") });
    const cache = remote.withCache();
    const reads = await Promise.allSettled([cache.getString("a"), cache.getString("a")]);
    expect([reads.map(({ status }) => status), remote.store.asked]).toEqual([["rejected", "rejected"], ["a"]]);
    remote.store.values.set("a", "up");
    expect(await cache.getString("a")).toBe("up");
  });

  test("does not keep an answer that was under way during a flush", async () => {
    const remote = new Remote({ a: "old" });
    const cache = remote.withCache();
    const early = cache.getString("a");
    remote.store.values.set("a", "new");
    cache.flush();
    expect([await early, await cache.getString("a")]).toEqual(["old", "new"]);
  });

  test("refuses a bare number for its ttl", () => {
    expect(() => new Store().withCache({ ttl: 30 })).toThrow("no unit");
  });
});

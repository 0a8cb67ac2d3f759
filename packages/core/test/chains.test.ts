import { afterEach, describe, expect, test, vi } from "vitest";
import { AsyncParameterSource, adaptersOf, reopening, t } from "../src/index.ts";
import { errorOf, everythingIn, Remote, Store } from "./support.ts";

describe("with shell", () => {
  const expand = (value) =>
    new Store({ value, SET: "x", EMPTY: "" }).withInterpolation({ shell: true }).getString("value");

  test.each([
    ["${H:-localhost} ${SET:-d} ${EMPTY:-d} ${H:-${SET}}", "localhost x d x"],
    ["${SET:+quiet}|${CI:+quiet}|${EMPTY:+quiet}", "quiet||"],
    ["${SET:?must be set}", "x"],
    ["${A:x} ${EMPTY:x}|", "x |"],
  ])("%s is %s", (text, expected) => expect(expand(text)).toBe(expected));

  test("${A:?why} says why", () => {
    expect(() => expand("${PW:?must be set}")).toThrow(/refers to \$\{PW\}, which no source has.*\n.*must be set/);
    expect(() => expand("${EMPTY:?}")).toThrow("which is empty");
    expect(
      everythingIn(
        errorOf(() =>
          new Store({ password: "a${b:?hunter2}c" }).withInterpolation({ shell: true }).getString("password"),
        ),
      ),
    ).not.toContain("hunter2");
  });

  test("a value in single quotes stays as it is, also where it is referred to", () => {
    const store = Object.assign(new Store({ PW: "a${b:c}d", url: "${PW}" }), {
      notesOn: (key) => ({ isLiteral: key === "PW" }),
    });
    const source = store.withInterpolation({ shell: true });
    expect([source.getString("PW"), source.getString("url")]).toEqual(["a${b:c}d", "a${b:c}d"]);
    expect(store.withInterpolation().getString("PW")).toBe("acd");
  });
});

test("a reference to the value that it stands in goes on to later sources, then to its default", () => {
  const read = (...values) =>
    values
      .map((PORT) => new Store({ PORT }))
      .reduce((chain, next) => chain.withFallback(next))
      .withInterpolation()
      .getString("PORT");
  expect([read("${PORT:80}"), read("${PORT:80}", "1"), read("${PORT}1", "${PORT}2", "${PORT:3}")]).toEqual([
    "80",
    "1",
    "321",
  ]);
  expect(() => read("${PORT}")).toThrow("cycle: PORT -> PORT");
});

test("only some sources' values are expanded, and references reach past the chain", () => {
  const [top, file] = [new Store({ raw: "${x}" }), new Store({ a: "${raw} ${b}", b: "${far}" })];
  const source = top.withFallback(file).withInterpolation({ only: [file], alsoFrom: new Store({ far: "f" }) });
  expect(["raw", "a", "far"].map((key) => source.getOptionalString(key))).toEqual(["${x}", "${x} f", undefined]);
  expect(() => top.withInterpolation({ alsoFrom: new Remote() })).toThrow("must be synchronous");
});

describe("a store that is read whole", () => {
  afterEach(() => vi.useRealTimers());

  class Rotating extends AsyncParameterSource {
    version = 0;

    async readWhole() {
      const version = ++this.version;
      return new Map(Object.entries({ kind: "pair", user: version, code: version, both: "${user}:${code}" }));
    }
  }

  test("gives one version to all rounds and references of a load", async () => {
    const schema = t.variant("kind", { pair: { user: t.integer(), code: t.integer(), both: t.string() } });
    expect(await new Rotating().withInterpolation().load(schema)).toEqual({
      kind: "pair",
      user: 1,
      code: 1,
      both: "1:1",
    });
  });

  test("keeps to one version behind two caches", async () => {
    vi.useFakeTimers();
    const cache = new Rotating().withCache({ ttl: "3s" }).withCache({ ttl: "10s" });
    const read = () => cache.load({ user: t.integer(), code: t.integer() });
    await cache.getString("user");
    vi.advanceTimersByTime(6000);
    expect(await read()).toEqual({ user: 1, code: 1 });
    vi.advanceTimersByTime(6000);
    expect(await read()).toEqual({ user: 2, code: 2 });
  });

  test("expires from a cache all at once, with what was built from it", async () => {
    vi.useFakeTimers();
    const cache = new Store({ copy: "${code}" }).withFallback(new Rotating()).withInterpolation().withCache();
    await cache.getString("user");
    vi.advanceTimersByTime(20_000);
    expect(await cache.getString("copy")).toBe("1");
    vi.advanceTimersByTime(20_000);
    expect(await cache.load({ user: t.integer(), copy: t.integer() })).toEqual({ user: 2, copy: 2 });
  });
});

test("reopening makes its chain again on refresh, and keeps the old one if that fails", () => {
  const open = vi.fn(() => new Store({ a: "1" }));
  const source = new Store().withFallback(reopening(open)).withCache().subSource("");
  expect(source.getString("a")).toBe("1");
  open.mockImplementation(() => new Store({ a: "2" }).withFallback(new Store({ b: "3" })));
  source.refresh();
  open.mockImplementation(() => expect.fail("gone"));
  expect(() => source.refresh()).toThrow("gone");
  expect(source.load({ a: t.string(), b: t.string() })).toEqual({ a: "2", b: "3" });
});

test("adaptersOf gives a chain's adapters with their prefixes", () => {
  const [first, second] = [new Store(), new Remote()];
  expect(adaptersOf(first.withFallback(second.subSource("app")).withCache().subSource("db"))).toEqual([
    { source: first, prefix: "db" },
    { source: second, prefix: "app.db" },
  ]);
});

test("a source of core 0.1, whose reader has no layers, still chains", () => {
  const READER = Symbol.for("parameter-source.reader");
  const reader = new Store({ "p.a": "${p.b}", "p.b": "1", "p.hosts[0]": "h" }).withInterpolation().subSource("p")[
    READER
  ];
  const [find, members, fullKey] = ["find", "members", "fullKey"].map((name) => reader[name].bind(reader));
  const old = { [READER]: { name: "old", isAsync: false, find, members, fullKey } };
  expect(new Store().withFallback(old).load({ a: t.integer(), hosts: t.list(t.string()) })).toEqual({
    a: 1,
    hosts: ["h"],
  });
});

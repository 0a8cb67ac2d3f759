import { t } from "@parameter-source/core";
import { describe, expect, test } from "vitest";
import { chain, Listing, outcome, properties } from "./holders.ts";

/** A store that takes the next of these states after each listing. */
class Changing extends Listing {
  constructor(first, ...later) {
    super(first);
    this.later = later;
  }

  async keysBeneath(key) {
    const keys = await super.keysBeneath(key);
    if (this.later.length > 0) this.values = new Map(Object.entries(this.later.shift()));
    return keys;
  }

  get listings() {
    return this.rounds.flat().filter((call) => call.endsWith("*")).length;
  }
}

const db = { url: t.string().default("default") };
const dbs = t.record(db);
const named = (name) => ({ [`dbs.${name}.url`]: name });

describe("a key that is listed and then absent", () => {
  test.each([
    ["a map", dbs, named("a"), named("b"), { b: { url: "b" } }],
    ["a simple map", t.record(t.string(), { merge: true }), { "dbs.a": "1" }, { "dbs.b": "1" }, { b: "1" }],
    ["a list", t.list(db), { "dbs[0].url": "a", "dbs[1].url": "b" }, { "dbs[0].url": "b" }, [{ url: "b" }]],
    ["a map in a map", t.record(dbs), named("x.a"), named("x.b"), { x: { b: { url: "x.b" } } }],
    ["a map in a union", t.union([t.boolean(), dbs]), named("a"), named("b"), { b: { url: "b" } }],
    ["a map by its alias", dbs.key("new").alias("dbs"), named("a"), named("b"), { b: { url: "b" } }],
    ["a map that goes", dbs.optional(), named("a"), {}, undefined],
  ])("makes %s list again", async (_name, type, before, after, expected) => {
    const store = new Changing(before, ...(type.modifiers.aliases ? [before, after] : [after]));
    expect(await outcome(store, { dbs: type })).toEqual({ config: { dbs: expected }, warnings: [] });
  });

  test("is listed and read again past every cache, which then has the new state", async () => {
    const store = new Listing({ ...named("a"), ...named("c") });
    const source = store.withCache().withInterpolation().withCache();
    // This caches the listing and the value of `c`, but not that of `a`.
    await chain(properties("dbs.a.url=local"), source).load({ dbs });
    store.values = new Map(Object.entries({ ...named("b"), "dbs.c.url": "new" }));
    const expected = { dbs: { b: { url: "b" }, c: { url: "new" } } };
    expect(await source.load({ dbs })).toEqual(expected);
    store.rounds = [];
    expect(await source.load({ dbs })).toEqual(expected);
    expect(store.rounds).toEqual([]);
  });

  test("makes no entry and no item if the listing stays the same", async () => {
    const store = new Changing({ ...named("a"), "dbs.gone.url": null });
    expect(await store.load({ dbs })).toEqual({ dbs: { a: { url: "a" } } });
    expect(store.rounds.slice(2)).toEqual([["dbs.*", "dbs.gone.url"]]);
    expect(await new Listing({ "l[0].url": "a", "l[1].url": null }).get("l", t.list(db))).toEqual([{ url: "a" }]);
  });

  test("leaves a list to the next source if it was the only key", async () => {
    const source = chain(new Listing({ "l[0].url": null }), properties("l[0].url=file"));
    expect(await source.get("l", t.list(db))).toEqual([{ url: "file" }]);
  });

  test("is read if it has come back", async () => {
    const store = new Changing(named("a"), named("b"));
    const lookUp = store.getOptionalObject.bind(store);
    store.getOptionalObject = async (key) => {
      const value = await lookUp(key);
      if (key === "dbs.a.url") store.values = new Map(Object.entries(named("a")));
      return value;
    };
    expect(await store.load({ dbs })).toEqual({ dbs: { a: { url: "a" } } });
  });

  test("fails the load at the third changed listing", async () => {
    expect(await new Changing(..."abc".split("").map(named)).load({ dbs })).toEqual({ dbs: { c: { url: "c" } } });
    const store = new Changing(..."abcdefg".split("").map(named));
    const { errors } = await outcome(store, { dbs: dbs.optional() });
    expect(errors).toMatchObject([{ name: "SourceError", key: "dbs", message: expect.stringContaining("3 times") }]);
    expect(store.listings).toBe(4);
  });
});

test("a store that does not change is listed once, though fields are absent", async () => {
  const store = new Listing(named("a"));
  await store.load({ dbs: t.record({ ...db, size: t.integer().optional() }) });
  expect(store.rounds).toEqual([
    ["dbs", "dbs.*"],
    ["dbs.a.url", "dbs.a.size"],
  ]);
});

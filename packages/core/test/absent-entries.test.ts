import { describe, expect, test } from "vitest";
import { t } from "../src/index.ts";
import { Remote, Store } from "./support.ts";
import { treeOf } from "./tree-store.ts";

describe.each([
  ["a rewrite", (source) => source.withRewrite((text) => (text === "${TOKEN}" ? undefined : text))],
  ["a reference", (source) => source.withInterpolation({ unresolved: "absent" })],
  ["a remote reference", (source) => source.withFallback(new Remote()).withInterpolation({ unresolved: "absent" })],
])("a key that %s makes absent", (_name, wrap) => {
  const load = async (source, map) => (await wrap(source).load({ map }, { strict: true })).map;

  test.each([
    ["a file", treeOf({ map: { a: "${TOKEN}", b: "b" } })],
    ["flat keys", new Store({ "map.a": "${TOKEN}", "map.b": "b" })],
    ["a stored object", new Store({ map: { a: "${TOKEN}", b: "b" } })],
  ])("makes no entry in %s, and is not unknown", async (_form, source) => {
    for (const item of [t.string(), t.string().default("d"), t.json()]) {
      expect(
        Object.keys(
          await load(
            source.withRewrite((text) => (text === "b" ? "1" : text)),
            t.record(item),
          ),
        ),
      ).toEqual(["b"]);
    }
  });

  test("gives way to a later source's entry", async () => {
    const source = treeOf({ map: { a: "${TOKEN}" } }).withFallback(treeOf({ map: { a: "later" } }));
    expect(await load(source, t.record(t.string()))).toEqual({ a: "later" });
  });

  test("leaves a map of flat keys to its default", async () => {
    expect(await load(new Store({ "map.a": "${TOKEN}" }), t.record(t.string()).default("b=1"))).toEqual({ b: "1" });
  });

  test("is dropped from a map in a map", async () => {
    const source = treeOf({ map: { x: { a: "${TOKEN}", b: "b" }, y: "${TOKEN}" } });
    expect(await load(source, t.record(t.record(t.string())))).toEqual({ x: { b: "b" } });
    const flat = new Store({ "map.x.b": "b", "map.y.a": "${TOKEN}" });
    expect(await load(flat, t.record(t.record(t.string())))).toEqual({ x: { b: "b" } });
  });
});

test("an entry that is refused is not absent", () => {
  expect(() => new Store({ "map.a": "x" }).get("map", t.record(t.record({ b: t.string() })))).toThrow("is not JSON");
});

test("an unresolved reference drops its key from open data, at any depth", () => {
  const values = { map: { a: "${TOKEN}", b: "b", c: { d: "${TOKEN}", e: [{ f: "${TOKEN}" }] } } };
  for (const source of [treeOf(values), new Store(values)]) {
    const loaded = source.withInterpolation({ unresolved: "absent" }).load({ map: t.data() }, { strict: true });
    expect(loaded.map).toStrictEqual({ b: "b", c: { e: [{}] } });
  }
});

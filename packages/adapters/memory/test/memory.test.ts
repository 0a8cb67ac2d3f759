import { describeAdapter } from "@parameter-source/conformance";
import { t } from "@parameter-source/core";
import { expect, test } from "vitest";
import { InMemoryParameterSource, StubParameterSource } from "../src/index.ts";

const create = (entries) => new InMemoryParameterSource(entries);
describeAdapter({ name: "memory", test, create, createWithObjects: create });

test("put and delete chain", () => {
  const source = new InMemoryParameterSource().put("abc", "def").put("ghi", "jkl").put("gone", 1).delete("gone");
  expect([
    source.getString("abc"),
    source.getOptionalString("ghi"),
    source.getOptionalString("gone") ?? "myDefaultVal",
  ]).toEqual(["def", "jkl", "myDefaultVal"]);
});

test("dotted keys reach into plain objects only", () => {
  const source = new InMemoryParameterSource({
    a: { "b.c": { d: 1 }, none: null, url: new URL("http://h"), list: ["x"] },
    "a.e": 2,
  });
  expect([source.getInteger("a.b.c.d"), source.getInteger("a.e")]).toEqual([1, 2]);
  for (const key of ["a.none", "a.url.host", "a.list.length", "a.toString", "a.__proto__"])
    expect(source.getOptionalObject(key)).toBeUndefined();
  expect([...source.keys()]).toEqual(["a.b.c.d", "a.url", "a.list", "a.e"]);
});

test("put and delete reach into an object, and leave the caller's as it was", () => {
  const given = { limits: { a: 1, b: 2 } };
  const source = new InMemoryParameterSource(given).put("limits.c", 3).delete("limits.a").put("limits.__proto__", 4);
  expect(Object.entries(source.get("limits", t.record(t.integer())))).toEqual([
    ["b", 2],
    ["c", 3],
    ["__proto__", 4],
  ]);
  expect(given).toEqual({ limits: { a: 1, b: 2 } });
});

test("an object that was handed out or put in does not change with a later put", () => {
  const given = { a: 1 };
  const source = new InMemoryParameterSource().put("app", { limits: given }).put("app.limits.b", 2);
  const [outer, inner] = [source.getObject("app"), source.getObject("app.limits")];
  source.put("app.limits.c", 3).delete("app.limits.a");
  expect([given, outer, inner]).toEqual([{ a: 1 }, { limits: { a: 1, b: 2 } }, { a: 1, b: 2 }]);
  expect(source.getObject("app")).toEqual({ limits: { b: 2, c: 3 } });
});

test("takes 100,000 puts into one object", () => {
  const source = new InMemoryParameterSource({ limits: {} });
  for (let index = 0; index < 100_000; index++) source.put(`limits.key${index}`, index);
  expect(Object.keys(source.getObject("limits"))).toHaveLength(100_000);
});

test("putting an object replaces a dotted key that it also holds", () => {
  const source = new InMemoryParameterSource().put("db.host", "old").put("db.port", 1).put("db", { host: "new" });
  expect([source.getString("db.host"), source.getInteger("db.port")]).toEqual(["new", 1]);
});

test("strict accepts the members of an object that is read whole, and ends on a cycle", () => {
  const values = { limits: { a: 1 }, loop: {} };
  values.loop.again = values.loop;
  expect(() => new InMemoryParameterSource(values).load({ limits: t.record(t.integer()) }, { strict: true })).toThrow(
    /^1 problem.*loop\.again/s,
  );
});

test("refuses what is no object", () => {
  expect(() => new InMemoryParameterSource("a=1")).toThrow("takes an object or a Map");
});

test("a stub answers every key, and conversion still happens", () => {
  const stub = new StubParameterSource("42");
  expect([stub.getInteger("a"), stub.getString("b.c")]).toEqual([42, "42"]);
  expect(() => stub.setStubValue("x").getInteger("a")).toThrow('"x" is not an integer');
  expect(stub.setStubValue(null).getOptionalString("a")).toBeUndefined();
});

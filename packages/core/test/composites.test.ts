import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Secret, t } from "../src/index.ts";
import { errorOf, read, Store } from "./support.ts";

describe("lists and sets", () => {
  const strings = t.list(t.string());

  test.each([
    ["a, b", ["a", "b"]],
    ["a,b, ", ["a", "b"]],
    ["a,,b", ["a", "", "b"]],
    ["", []],
    ["a\\,b", ["a\\", "b"]],
    ["[::1]:80,[::2]:80", ["[::1]:80", "[::2]:80"]],
    [
      [" a,b ", 1],
      [" a,b ", "1"],
    ],
    [80, ["80"]],
  ])("reads %o", (raw, expected) => expect(read(strings, raw)).toEqual(expected));

  test("takes a separator, an order and JSON", () => {
    expect(read(t.list(t.string(), { separator: ";" }), "a,b; c")).toEqual(["a,b", "c"]);
    expect(read(t.list(t.string(), { separator: " " }), "a   b")).toEqual(["a", "b"]);
    expect(read(t.list(t.integer(), { sorted: true }), "10,9")).toEqual([9, 10]);
    expect(read(t.list(t.decimal(), { sorted: true }), "10,9,-1,-2")).toEqual(["-2", "-1", "9", "10"]);
    expect(read(t.list(t.byteSize(), { sorted: true }), "1m,9k").join()).toBe("9KB,1MB");
    expect(read(t.list(t.duration(), { sorted: true }), "1m,9s").join()).toBe("PT9S,PT1M");
    expect(read(t.list(t.list(t.integer()), { format: "json" }), '[[1], "2,3"]')).toEqual([[1], [2, 3]]);
  });

  test("counts equal items once in a set", () => {
    expect(read(t.set(t.integer()), "1,01,2")).toEqual(new Set([1, 2]));
    expect(read(t.set(t.hostAndPort()), "DB:1,db:1").size).toBe(1);
    expect(read(t.set(t.duration()), "60s,1m").size).toBe(1);
  });

  test("says which item is bad", () => {
    expect(errorOf(() => read(t.list(t.port()), "80, http")).message).toBe(
      'setting: "80, http" is not a valid list (setting in store)\n  item 2, "http", is not an integer\n  write it in digits alone, like 42, -5 or 1_000',
    );
  });

  test.each(['["a","b"]', "[1, 2]", '[["a"],["b"]]', '[null,"a"]', "[]", "['a']", '[{"a":1}]'])(
    "names the JSON format for %s",
    (text) => {
      expect(() => read(strings, text)).toThrow('format: "json"');
    },
  );

  test("refuses JSON that is no array or would be rounded", () => {
    const longs = t.list(t.long(), { format: "json" });
    expect(() => read(longs, "[9007199254740993]")).toThrow(/round/);
    expect(() => read(longs, "5")).toThrow(/not a list/);
    expect(() => read(longs, "[null]")).toThrow(/item 1/);
  });

  test("nests 64 deep and no more", () => {
    const nest = (depth) => Array.from({ length: depth }).reduce((item) => t.list(item), t.integer());
    expect(read(nest(64), "1").flat(64)).toEqual([1]);
    expect(() => nest(65)).toThrow(/64 deep/);
  });
});

describe("maps and records", () => {
  const record = t.record(t.string());

  test("cuts each pair at its first =", () => {
    expect(read(record, "a=1, sig = YQ==,")).toEqual({ a: "1", sig: "YQ==" });
    expect([...read(t.map(t.integer(), t.boolean(), { sorted: true }), "10=on,9=off")]).toEqual([
      [9, false],
      [10, true],
    ]);
  });

  test("reads a stored map, an object and JSON", () => {
    for (const raw of [new Map([["a", 1]]), { a: 1 }, ["a=1"]]) expect(read(record, raw)).toEqual({ a: "1" });
    expect(read(t.record(t.integer(), { format: "json" }), '{"a":1}')).toEqual({ a: 1 });
    expect(read(record, "")).toEqual({});
  });

  test("takes __proto__ as an ordinary key", () => {
    expect(Object.entries(read(record, "__proto__=x"))).toEqual([["__proto__", "x"]]);
  });

  test("refuses a pair with no =, a key twice and unannounced JSON", () => {
    expect(() => read(record, "a=1,b")).toThrow('entry 2 has no "="');
    expect(() => read(t.map(t.integer(), t.string()), "1=a,01=b")).toThrow("key twice");
    expect(() => read(record, '{"a":"b=c"}')).toThrow("looks like JSON");
  });

  test("does not let a default hide keys beneath it", () => {
    expect(new Store({ "limits.a": "1" }).get("limits", record.default(""))).toEqual({ a: "1" });
  });

  test("nor a fallback, though keys beneath it may stand behind the map or beside it", () => {
    const [override, whole] = [new Store({ "limits.a": "1" }), new Store({ limits: "a=5", "limits.b": "2" })];
    expect(override.withFallback(whole).get("limits", record)).toEqual({ a: "1" });
    expect(whole.withFallback(override).withCache().get("limits", record)).toEqual({ a: "5" });
    const schema = { limits: record, a: t.integer().key("limits.a") };
    expect(override.withFallback(whole).load(schema)).toEqual({ limits: { a: "5" }, a: 1 });
  });
});

describe("classes", () => {
  class Made {
    constructor(text) {
      this.by = `constructor ${text}`;
    }
  }
  class Parsed extends Made {
    static parse = (text) => Object.assign(new Parsed(), { by: `parse ${text}` });
    static of = () => "not an instance";
  }
  class Child extends Parsed {}

  test("finds a class by its name, and nothing else", () => {
    const classes = t.classOf({ Made, version: 1 });
    expect(read(classes, " Made ")).toBe(Made);
    for (const name of ["version", "constructor", "made"]) expect(() => read(classes, name)).toThrow("one of Made");
  });

  test("prefers the class's own factory to its constructor", () => {
    expect(read(t.instanceOf(Made), " a ").by).toBe("constructor a");
    expect(read(t.instanceOf(Parsed), "a").by).toBe("parse a");
    expect(read(t.instanceOf(Child), "a").by).toBe("constructor a");
    expect(read(t.instanceOf(Made, { argument: t.duration() }), "60").by).toBe("constructor PT1M");
  });

  test("returns a stored instance, and refuses a result that is none", () => {
    const made = new Made("x");
    expect(read(t.instanceOf(Made), made)).toBe(made);
    expect(() => read(t.instanceOf(Parsed, { factory: "of" }), "a")).toThrow("Parsed.of gave no instance");
    expect(() => t.instanceOf(Parsed, { factory: "nope" })).toThrow("no static method nope");
  });
});

describe("other people's converters", () => {
  test.each([
    ["zod", z.coerce.number().min(10)],
    ["valibot", v.pipe(v.string(), v.transform(Number), v.minValue(10))],
    ["arktype", type("string.numeric.parse").to("number >= 10")],
  ])("%s", (_name, schema) => {
    expect(read(t.schema(schema), " 12 ")).toBe(12);
    expect(() => read(t.schema(schema), "9")).toThrow(/does not fit its schema.*\n.*10/);
  });

  test("says where in a stored object the issue is", () => {
    expect(() => read(t.schema(z.object({ port: z.number() })), { port: "x" })).toThrow(/\n {2}port: /);
  });

  test("refuses asynchronous ones", () => {
    expect(() => read(t.schema(z.string().refine(async () => true)), "a")).toThrow("asynchronous schema");
    expect(() =>
      read(
        t.custom("x", () => Promise.reject(new Error("late"))),
        "a",
      ),
    ).toThrow("asynchronous function");
  });

  test("reports what a custom type throws", () => {
    const cause = new Error("odd number");
    const even = t.custom("even", () => {
      throw cause;
    });
    expect(errorOf(() => read(even, "3"))).toMatchObject({
      cause,
      message: 'setting: "3" is not a valid even (setting in store)\n  odd number',
    });
  });
});

describe("modifiers", () => {
  const absent = (type) => read(type, undefined);

  test("act in one order, however they are written", () => {
    const double = (value) => value * 2;
    expect(absent(t.integer().optional().secret().transform(double).default("21")).reveal()).toBe(42);
    expect(absent(t.integer().default(21).transform(double).secret()).reveal()).toBe(42);
    expect(absent(t.integer().transform(double).secret().optional())).toBeUndefined();
  });

  test("count 0, false and empty text as defaults", () => {
    expect([t.integer().default(0), t.boolean().default(false), t.string().default("")].map(absent)).toEqual([
      0,
      false,
      "",
    ]);
  });

  test("never let a default or optional cover a bad value", () => {
    expect(() => read(t.port().default(80).optional(), "")).toThrow("is empty");
  });

  test("fail a bad default where it is declared", () => {
    expect(() => t.port().default(70_000)).toThrow("the default is out of range");
    expect(() => t.duration({ unit: "ms" }).default(500)).toThrow("the default is a number with no unit");
    expect(() => t.string().default(undefined)).toThrow("the default");
  });

  test("take a finished value as a custom type's default", () => {
    const colour = { red: 1 };
    expect(absent(t.list(t.custom("colour", JSON.parse)).default([colour]))).toEqual([colour]);
  });

  test("give a new type, and a fresh default each time", () => {
    const base = t.list(t.string());
    const defaulted = base.default(["a"]);
    absent(defaulted).push("b");
    expect(absent(defaulted)).toEqual(["a"]);
    expect(() => absent(base)).toThrow("is missing");
  });

  test("unwrap a stored Secret unless the type is secret", () => {
    expect(read(t.integer(), new Secret("5"))).toBe(5);
    expect(read(t.integer().secret(), new Secret("5")).reveal()).toBe(5);
  });
});

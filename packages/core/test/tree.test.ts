import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { InvalidParameterError, SourceError } from "../src/index.ts";
import { TreeParameterSource } from "../src/tree/index.ts";

/** A format of one JSON object a line, each a document. Its members are given lines in the order in which they come. */
function parse(text, tree) {
  let line = 0;
  function nodeOf(value) {
    const offset = tree.startOfLine(line++);
    if (Array.isArray(value)) return { value: value.map(nodeOf), offset };
    if (typeof value !== "object" || value === null) return { value, offset };
    return { value: new Map(Object.entries(value).map(([name, member]) => [name, nodeOf(member)])), offset };
  }
  return text.split("\n").flatMap((document) => (document ? nodeOf(JSON.parse(document)) : []));
}

class Source extends TreeParameterSource {
  constructor(path, options) {
    super({ kind: "test", parse, ...options }, path, options);
  }
}

const textOf = (...documents) => documents.map((data) => JSON.stringify(data)).join("\n") + "\n".repeat(50);
const sourceOf = (data, options) => Source.fromString(textOf(data), options);
const layersOf = (...documents) => Source.fromString(textOf(...documents), { document: () => true });
const parsedAs = (parse) => Source.fromString("one\ntwo", { parse });

describe("keys", () => {
  const source = sourceOf({ db: { pool_size: 5 }, upstreams: [{ weight: 1 }, { "max-fails": 2 }] });

  test.each([
    ["db.pool_size db.poolSize DB.POOL-SIZE db[pool_size] [db].poolSize db.[pool_size]", 5, "db.pool_size", 2],
    ["upstreams[1].maxFails upstreams.1.max_fails upstreams[1][max-fails]", 2, "upstreams[1].max-fails", 7],
  ])("%s are one node", (keys, value, spelling, line) => {
    for (const key of keys.split(" "))
      expect([source.getObject(key), source.locate(key)]).toEqual([value, { spelling, line }]);
  });

  test.each([
    "db[poolSize]",
    "db.pool",
    "db.pool_size.x",
    "upstreams[2]",
    "upstreams.01",
    "upstreams.length",
    "db[",
    "db.",
  ])("%s is absent", (key) => {
    expect([source.getOptionalObject(key), source.notesOn(key)]).toEqual([undefined, undefined]);
    expect(source.locate(key)).toEqual({ spelling: key.replace("[poolSize]", ".poolSize") });
  });

  test("match exactly with relaxed: false", () => {
    const exact = sourceOf({ pool_size: 5 }, { relaxed: false });
    expect([exact.keyStyle, exact.getOptionalObject("poolSize"), exact.getObject("pool_size")]).toEqual([
      undefined,
      undefined,
      5,
    ]);
    expect([source.keyStyle, source.adapterKind, source.name]).toEqual(["relaxed", "test", "the given TEST"]);
  });

  test("an exact match wins, and two inexact ones are an error with both lines", () => {
    const twice = sourceOf({ pool_size: 1, "pool-size": 2 });
    expect(twice.getInteger("pool-size")).toBe(2);
    expect(() => twice.getInteger("poolSize")).toThrow(InvalidParameterError);
    expect(() => twice.getInteger("poolSize")).toThrow(
      "poolSize is set twice, as pool_size (the given TEST:1) and as pool-size (the given TEST:2)",
    );
  });

  test("whatever the names, a leaf is reached in brackets, and its spelling is listed and leads to itself", () => {
    const name = fc.oneof(fc.string({ unit: fc.constantFrom(..."a.[]_0"), maxLength: 4 }), fc.constant("__proto__"));
    fc.assert(
      fc.property(fc.array(name, { minLength: 1, maxLength: 4 }), (path) => {
        const tree = sourceOf(path.reduceRight((inner, name) => ({ [name]: inner }), "leaf"));
        const [spelling] = tree.keys();
        for (const key of [spelling, path.map((name) => `[${name}]`).join("")])
          expect([tree.getObject(key), tree.locate(key)]).toEqual(["leaf", { spelling, line: path.length }]);
      }),
      { seed: 12, numRuns: 2000 },
    );
  });

  test("the list has scalars, nulls and empty collections", () => {
    expect([...sourceOf({ a: { "b.c": 1, "x[": 2 }, n: null, e: {}, l: [[], 1], "": 3 }).keys()]).toEqual(
      "a.b.c a[x[] n e l[0] l[1] []".split(" "),
    );
  });

  test("each of 100,000 entries is found, nested or dotted", () => {
    const numbers = Array.from({ length: 100_000 }, (_, index) => index);
    const many = sourceOf({
      nested: Object.fromEntries(numbers.map((n) => [`n${n}`, { the_value: n }])),
      ...Object.fromEntries(numbers.map((n) => [`dotted.d_${n}`, n])),
    });
    for (const keyOf of [(n) => `nested[n${n}].theValue`, (n) => `dotted[d_${n}]`, (n) => `dotted.d${n}`])
      expect(numbers.filter((n) => many.getOptionalObject(keyOf(n)) !== n)).toEqual([]);
  });
});

describe("dotted names", () => {
  test("mix with nesting", () => {
    const source = sourceOf({ "limits.a": 1, limits: { b: 2 }, "only.dotted.max_age": 3 });
    expect(
      ["limits", "limits[a]", "[limits]", "only.dotted.maxAge", "only"].map((key) => source.getObject(key)),
    ).toEqual([{ a: 1, b: 2 }, 1, { b: 2 }, 3, { "dotted.max_age": 3 }]);
    expect([source.notesOn("only"), source.locate("ONLY.dotted")]).toEqual([
      { isBranch: true },
      { spelling: "only.dotted", line: 4 },
    ]);
  });

  test("leave a scalar readable beside what is beneath it", () => {
    const level = { "org.hibernate": "warn", "org.hibernate.SQL": "debug" };
    const source = sourceOf({ level }).subSource("level");
    expect(["org.hibernate", "org.hibernate.SQL", ""].map((key) => source.getObject(key))).toEqual([
      "warn",
      "debug",
      level,
    ]);
  });

  test("may repeat a nested value, but not contradict it", () => {
    expect(sourceOf({ "a.b": 1, a: { b: 1 } }).getObject("a")).toEqual({ b: 1 });
    for (const key of ["a.b", "a"])
      expect(() => sourceOf({ "a.b": 1, a: { b: 2 } }).getObject(key)).toThrow(/set twice.*TEST:1.*TEST:3/);
  });
});

test("a null unsets its key and all beneath it, and stays in plain data", () => {
  const source = sourceOf({ first: 1, proxy: null });
  for (const key of ["proxy", "proxy.host", "proxy[0].x"]) {
    expect([source.getOptionalObject(key), source.notesOn(key)]).toEqual([undefined, { isUnset: true }]);
    expect(source.locate(key)).toEqual({ spelling: key, line: 2 });
  }
  expect(source.getObject("")).toEqual({ first: 1, proxy: null });
});

test("plain data is frozen, is made once, and keeps __proto__ as a member", () => {
  const source = sourceOf({ ["__proto__"]: { list: [1] } });
  const data = source.getObject("");
  expect(JSON.stringify(data)).toBe('{"__proto__":{"list":[1]}}');
  expect([Object.getPrototypeOf(data), source.getObject("") === data]).toEqual([Object.prototype, true]);
  expect(() => source.getObject("__proto__").list.push(2)).toThrow(TypeError);
});

test.each([
  ["1.10", 1.1],
  ["-0x1F", -31],
  ["0o640", 416],
  ["+1_000", 1000],
  ["9007199254740991", 9007199254740991],
  ["-9007199254740993", -9007199254740993n],
  ["9007199254740993.0", 9007199254740993n],
  ["0xFFFFFFFFFFFFFFFF", 2n ** 64n - 1n],
  ["1e30", 1e30],
  ["123e4567", "123e4567"],
  ["1e-999", "1e-999"],
])("the number %s keeps its value and its text", (written, value) => {
  const source = parsedAs((_text, tree) => ({ value: new Map([["n", tree.number(written)]]) }));
  expect([source.getObject("n"), source.notesOn("n")]).toEqual([value, { written }]);
});

describe("documents", () => {
  test("later ones win in any spelling, mappings merge and lists do not", () => {
    const source = layersOf(
      { db: { poolSize: 1, host: "a" }, hosts: ["a", "b"], proxy: { port: 1 } },
      { "db.pool_size": 2, hosts: ["c"], proxy: null },
    );
    const keys = ["db.poolSize", "db.host", "hosts", "hosts[1]", "proxy.port"];
    expect(keys.map((key) => source.getOptionalObject(key))).toEqual([2, "a", ["c"], undefined, undefined]);
    expect([...source.keys()]).toEqual(["db.host", "db.pool_size", "hosts[0]", "proxy"]);
    expect(layersOf({ m: { a: 1, b: { c: 2 } } }, { m: { b: { d: 3 } } }).getObject("m")).toEqual({
      a: 1,
      b: { c: 2, d: 3 },
    });
  });

  test.each([
    [{ "api-docs": { a: 1 } }, { apiDocs: { b: 2 } }, "apiDocs", { a: 1, b: 2 }],
    [{ "api-docs.a": 1 }, { apiDocs: { b: 2 } }, "apiDocs", { a: 1, b: 2 }],
    [{ "a.b": 1 }, { a: { b: 2 } }, "", { a: { b: 2 } }],
    [{ "a.b": 1 }, { a: null }, "", { a: null }],
    [{ a: null }, { "a.b": 1 }, "a", { b: 1 }],
    [{ a: { b: 1 } }, { a: false }, "", { a: false }],
    [{ a: false }, { a: { b: 1 } }, "", { a: { b: 1 } }],
    [{ a: { b: 1 } }, { a: {} }, "a", { b: 1 }],
    [{ org: 1, "org.a.b": 2 }, { "org.a": 3 }, "", { org: 1, "org.a": 3, "org.a.b": 2 }],
    [{ Bob: 1, bob: 2 }, { bob: 3 }, "", { Bob: 1, bob: 3 }],
  ])("%j under %j", (earlier, later, key, data) => {
    expect(layersOf(earlier, later).getObject(key)).toEqual(data);
  });

  test("are chosen by an index or a test", () => {
    const read = (document) =>
      Source.fromString(textOf({ n: 0 }, { n: 1 }, { n: 2 }), { document }).getOptionalObject("n");
    expect([1, (source) => source.getInteger("n") < 2, (_source, index) => index === 0, () => false].map(read)).toEqual(
      [1, 1, 0, undefined],
    );
    expect(() => read(3)).toThrow("has no document 3: it has 3");
    expect(() => read(undefined)).toThrow("a second document starts here");
    for (const wrong of [-1, 0.5, "0"]) expect(() => read(wrong)).toThrow(expect.objectContaining({ code: "USAGE" }));
  });

  test.each([
    [[1], "a list"],
    ["text", "a single value"],
  ])("%j is no configuration", (data, found) => {
    expect(() => sourceOf(data)).toThrow(`the top level is ${found}`);
  });
});

describe("a format", () => {
  test("refuses a text with its line and column", () => {
    const fails = () => parsedAs((_text, tree) => tree.fail("bad", 5, "mend it"));
    expect(fails).toThrow(expect.objectContaining({ code: "SOURCE", message: "the given TEST:2:2: bad\n  mend it" }));
  });

  test("cannot leak through an error of its parser", () => {
    expect(() => Source.fromString("hunter2")).toThrow(
      expect.toSatisfy((error) => error instanceof SourceError && !inspect(error).includes("hunter2")),
    );
  });

  test("is held to the limits, with shared nodes counted wherever they stand", () => {
    const nest = (depth, width) => ({
      value: new Map([["a", depth > 1 ? { value: Array(width).fill(list(depth - 2, width)) } : {}]]),
    });
    const list = (depth, width) => (depth ? { value: Array(width).fill(list(depth - 1, width)) } : { value: 1 });
    expect([...parsedAs(() => nest(64, 1)).keys()]).toEqual([`a${"[0]".repeat(63)}`]);
    expect(() => parsedAs(() => nest(65, 1))).toThrow("more than 64 deep");
    expect(parsedAs(() => nest(2, 999_999)).getObject("a[999998]")).toBe(1);
    expect(() => parsedAs(() => nest(2, 1_000_000))).toThrow("a million values");
    expect(() => parsedAs(() => nest(60, 2))).toThrow("a million values");
    expect(() => Source.fromString("é".repeat(4 * 2 ** 20 + 1))).toThrow("8 MiB");
  });
});

test("a file may come and go if optional, and a failed refresh keeps its values and lines", () => {
  const folder = mkdtempSync(join(tmpdir(), "tree-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "app.test");
  expect(() => new Source(file)).toThrow("is missing");
  const source = new Source(pathToFileURL(file), { optional: true });
  expect([source.getOptionalObject(""), source.locate("b")]).toEqual([undefined, { spelling: "b", file }]);
  writeFileSync(file, textOf({ a: 1, b: 2 }));
  source.refresh();
  writeFileSync(file, "{");
  expect(() => source.refresh()).toThrow(`${file} could not be parsed`);
  expect([source.getObject("b"), source.locate("b")]).toEqual([2, { spelling: "b", file, line: 2 }]);
  rmSync(file);
  source.refresh();
  expect(source.getOptionalObject("b")).toBeUndefined();
});

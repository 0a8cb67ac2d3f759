import { t } from "@parameter-source/core";
import { TreeParameterSource } from "@parameter-source/core/tree";
import { describe, expect, test } from "vitest";
import { YamlParameterSource } from "../src/index.ts";

const yaml = (text, options) => YamlParameterSource.fromString(text, options);
const linesOf = (source) => Object.fromEntries(Array.from(source.keys(), (key) => [key, source.locate(key).line]));

test("is a tree source", () => {
  expect(yaml("")).toBeInstanceOf(TreeParameterSource);
  expect([yaml("").adapterKind, YamlParameterSource.extensions]).toEqual(["yaml", [".yaml", ".yml"]]);
});

test.each([
  ["NO", "NO"],
  ["True", true],
  ["1.10", 1.1],
  ["01234", 1234],
  ["1e3", 1000],
  ["0x1F", 31],
  ["0o640", 416],
  ["-.inf", -Infinity],
  ["1_000", "1_000"],
  ["22:30", "22:30"],
  ["2024-02-29", "2024-02-29"],
  ["9007199254740993", 9007199254740993n],
  ["${PORT:3000}", "${PORT:3000}"],
])("%s is text as written, and plain data by the core schema", (written, value) => {
  const source = yaml(`a: ${written}`);
  expect([source.getString("a"), source.getObject("a")]).toEqual([written, value]);
});

test("quotes and standard tags decide the type", () => {
  const text = "a: '1'\nb: !!str 1\nc: !!int '1'\nd: !!binary AAA=\ne: !!null\nf: 'null'\ng: !!map {}\nh: ! '%'";
  expect(yaml(text).getObject("")).toEqual({ a: "1", b: "1", c: 1, d: "AAA=", e: null, f: "null", g: {}, h: "%" });
});

test("a key with no value is absent, a null unsets, and an empty item keeps its place", () => {
  const source = yaml("empty:\ntilde: ~\nlist:\n  -\n  - b");
  expect(source.getObject("")).toEqual({ tilde: null, list: [null, "b"] });
  expect([source.notesOn("empty"), source.notesOn("tilde")]).toEqual([undefined, { isUnset: true }]);
});

test.each(["", "# nothing", "---", "---\n...\n", "null"])("%j is empty", (text) => {
  expect(yaml(text).getObject("")).toEqual({});
});

test("an empty document is no second one, but has its index", () => {
  expect(yaml("---\n---\na: 1\n---\n").getObject("a")).toBe(1);
  expect(yaml("---\n---\na: 1", { document: 1 }).getObject("a")).toBe(1);
});

test("a member has its key's line, and an item its own", () => {
  expect(linesOf(yaml("a: |\n  text\nb:\n  next line\nc:\n- |\n  text\n- 'x'\n- [\n  y]"))).toEqual({
    a: 1,
    b: 3,
    "c[0]": 6,
    "c[1]": 8,
    "c[2][0]": 10,
  });
});

test("a bracket may close in line with its key, and moves no line or column", () => {
  const text = "a:\n  b: {\n    c: 1\n  }\nd: [\n  2\n]\ne: [\n]\nf: 3";
  expect(linesOf(yaml(text))).toEqual({ "a.b.c": 3, "d[0]": 6, e: 8, f: 10 });
  expect(() => yaml(`${text}\ng: *x`)).toThrow(":11:4:");
});

describe("anchors", () => {
  test("an alias and a merged key come from where the value is written", () => {
    const source = yaml(
      "one: &one\n  a: &n 1\n  b: 2\ntwo: &two {b: 3, c: 4}\nboth:\n  c: 5\n  <<: [*one, *two]\nn: *n",
    );
    expect(source.getObject("both")).toEqual({ a: 1, b: 2, c: 5 });
    expect(linesOf(source)).toMatchObject({ "both.a": 2, "both.b": 3, "both.c": 6, n: 2 });
  });

  test('a quoted "<<" is a key like any other', () => {
    expect(yaml('"<<": {a: 1}').getObject("")).toEqual({ "<<": { a: 1 } });
  });

  const strictly = (text, schema) => () => yaml(text).load(schema, { strict: true });
  const db = { port: t.port().optional() };

  test("strict mode passes over a top-level key that only holds anchors in use", () => {
    expect(strictly("base: &base {port: 1}\ndb: *base", { db })()).toEqual({ db: { port: 1 } });
    expect(strictly("x-parts: [&port 1]\ndb: {port: *port}", { db })()).toEqual({ db: { port: 1 } });
  });

  test("but reports an unused anchor, a slip where its alias stands, and a holder that the schema has", () => {
    expect(strictly("base: &base {port: 1}", { db })).toThrow(/base.port +is not a known key/);
    expect(strictly("base: &base {prot: 1}\ndb: *base", { db })).toThrow(/^1 problem.*db.prot +is not a known key/s);
    expect(strictly("db: &db {prot: 1}\ncopy: *db", { db, copy: t.json() })).toThrow(/db.prot +is not a known key/);
  });
});

test.each([
  ["db:\n  a: 1\ndb:\n  b: 2", "3:1: a key is set twice, here and on line 1"],
  ["a: &x 1\nb: *x\nb: *x", "3:1: a key is set twice, here and on line 2"],
  ["a: &x {}\nb:\n  <<: *x\n  <<: *x", "4:3: a key is set twice, here and on line 3"],
  ["a: 1\n---\nb: 2", /3:1: a second document starts here\n.*option document/],
  ["password: !abc", /1:11: a value that starts with ! .*\n.*put it in quotes/],
  ["password: !abc def", "1:11: a value that starts with !"],
  ["password: !", "1:11: a value that starts with !"],
  ["password: !a!bc", /1:16: undeclared tag handle\n.*in quotes/],
  ["password: &abc", /1:11: a value that starts with & .*\n.*put it in quotes/],
  ["password: *abc", /1:11: a value that starts with \* .*\n.*put it in quotes/],
  ["a: !!int x", "1:4: a value that starts with !"],
  ["a: !!set {x}", "1:4: a value that starts with !"],
  ["a: &x [*x]", "1:8: an alias stands inside its own anchor"],
  ["a:\n  <<: 1", "2:3: << takes a mapping"],
  ["a: {{ name }}", "1:5: a key is empty, a list or a mapping"],
  ["a:\n\tb: 1", "2:1: tab characters must not be used in indentation\n  indent with spaces"],
  ["a:\n  b: 1\n\tc: 1", "3:1: tab characters must not be used in indentation"],
  ['a: "C:\\data"', /1:8: unknown escape sequence\n.*double each backslash/],
  ["a: b: c", /1:5: bad indentation.*\n.*quote a value/],
  ["a:\n  b: [\n]", "3:1: deficient indentation"],
  ["a: 1\nb:2\nc: 3", "a colon and a space follow each key"],
  ["a:\n\xa0\xa0b: 1", /2:1: a key is indented with something other than spaces\n.*no-break/],
  ["A=1\nB=2", "1:1: the top level is a single value"],
])("%j is refused", (text, message) => {
  expect(() => yaml(text)).toThrow(message);
});

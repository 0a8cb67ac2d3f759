import { t } from "@parameter-source/core";
import { scratchFolder } from "@parameter-source/test-servers/files";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { JsonParameterSource } from "../src/index.ts";

const json = (text) => JsonParameterSource.fromString(text);

test("names its kind and its files", () => {
  expect([json("").adapterKind, JsonParameterSource.extensions]).toEqual(["json", [".json", ".jsonc", ".json5"]]);
});

test("reads random JSON as JSON.parse does", () => {
  const exact = (_name, value) => (typeof value === "bigint" ? Number(value) : value);
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
      const text = JSON.stringify({ value });
      expect(JSON.stringify(json(text).getObject(""), exact)).toBe(text);
    }),
    { seed: 12, numRuns: 500 },
  );
});

test.each([
  ["1.10", 1.1],
  ["1E3", 1000],
  ["9007199254740993", 9007199254740993n],
  ["-0x1F", -31],
  ["-.5", -0.5],
  ["+5.", 5],
  ["-Infinity", -Infinity],
  ["false", false],
])("%s keeps its text and its value", (written, value) => {
  const source = json(`{"a": ${written}}`);
  expect([source.getString("a"), source.getObject("a")]).toEqual([written, value]);
});

test("reads comments, trailing commas and JSON5, and keeps the lines", () => {
  const source = json(`// it's "here"\n{ /* a\n[ */ url: 'http://x/*y*/',\n"list": [\n"-.5", // last\n], }`);
  expect(source.getObject("")).toEqual({ url: "http://x/*y*/", list: ["-.5"] });
  expect(["url", "list[0]"].map((key) => source.locate(key).line)).toEqual([3, 5]);
  expect(json(`${"// note\n".repeat(100_000)}{a: 1}`).locate("a").line).toBe(100_001);
});

test.each(["", " \n", "// nothing", "\ufeff{}"])("%j is empty", (text) => {
  expect(json(text).getObject("")).toEqual({});
});

test("strict mode passes over $schema", () => {
  expect(json('{"$schema": "./schema.json", "a": 1}').load({ a: t.integer() }, { strict: true })).toEqual({ a: 1 });
});

test("only a .json5 file may escape any letter", () => {
  const { write, remove } = scratchFolder();
  onTestFinished(remove);
  expect(new JsonParameterSource(write("a.json5", '{"a": "\\d"}')).getString("a")).toBe("d");
  expect(() => new JsonParameterSource(write("a.json", '{"a": "C:\\data"}'))).toThrow(
    /a.json:1:10: unknown escape sequence\n.*double each backslash/,
  );
});

test.each([
  ['{"db": 1,\n"db": 2}', "2:1: a key is set twice, here and on line 1"],
  ['{"a": 1\n"b": 2}', "2:1: unexpected string\n  a comma or a colon may be missing"],
  ['{"a": word}', "1:7: unexpected word\n  put text in quotes"],
  ['{"a": "open,\n"b": "x"}', "1:7: a string is not closed on its line"],
  ['{\n"a":\n', "2:5: the text ends before every bracket is closed"],
  ['{"a": [1}', "1:9: unexpected closing brace"],
  ['{"a": 1} /* open', "1:10: a comment is not closed"],
  ['{"a": .}', "1:7: a number has no digits"],
  ['{"a": 0755}', "unexpected character"],
  ["{}\n{}", "2:1: unexpected opening brace"],
  ["[1]", "1:1: the top level is a list"],
])("%j is refused", (text, message) => {
  expect(() => json(text)).toThrow(message);
});

test("a long list or object is whole, with its lines and its errors", () => {
  const numbers = Array.from({ length: 3003 }, (_, index) => index);
  const list = `list: [${numbers.map((n) => `${n},\n`).join("")}`;
  const table = `table: {${numbers.map((n) => `n${n}: '${n},]',\n`).join("")}`;
  const source = json(`{${list}], ${table}}, last: [[], {}]}`);
  expect(source.getObject("")).toEqual({
    list: numbers,
    table: Object.fromEntries(numbers.map((n) => [`n${n}`, `${n},]`])),
    last: [[], {}],
  });
  expect(["list[3002]", "last"].map((key) => source.locate(key).line)).toEqual([3003, 6007]);
  expect(() => json(`{${list}x]}`)).toThrow(":3004:1: unexpected word");
  expect(() => json(`{${table}n0: 1}}`)).toThrow(":3004:1: a key is set twice, here and on line 1");
  expect(() => json(`{a: [${"1,".repeat(1000)},]}`)).toThrow(":1:2006: unexpected comma");
});

test.each([
  ["{a: ./logs}", "1:5: a number has no digits"],
  ["{a: [../logs]}", "1:6: a number has no digits"],
  ["{a: {b: 1, b: 2} c: 3}", "1:12: a key is set twice"],
  ["{a: [] []}", "1:8: unexpected opening bracket"],
])("%j is refused for its first fault", (text, message) => {
  expect(() => json(text)).toThrow(message);
});

test("one load leaves nothing behind that changes what the source lists", () => {
  const source = JsonParameterSource.fromString('{ "$schema": "./schema.json", "port": 80 }');
  const schema = { port: t.port(), schema: t.string().default("public") };
  expect(source.explain(schema).warnings).toEqual([]);
  source.load(schema, { strict: true });
  expect([...source.keys()]).toEqual(["$schema", "port"]);
});

test.each([
  ["{null: 1, true /* yes */ : false, false\n: null}", { null: 1, true: false, false: null }],
  ["{a: {null: 'b, null: c'}, _ull: 2}", { a: { null: "b, null: c" }, _ull: 2 }],
  ["{a: 1, // one\u2028b: 2, // two\u2029c: 3\n}", { a: 1, b: 2, c: 3 }],
])("reads %j as JSON5 says", (text, data) => {
  expect(json(text).getObject("")).toEqual(data);
});

test.each(["{.5: 1}", "{a: {b: 1, .5e3: 1}}", "{.: 1}", "{-.5: 1}", "{a: null: 1}"])("%j has no such name", (text) => {
  expect(() => json(text)).toThrow(/^the given JSON:1:\d+: /);
});

test.each(["", "// JSONC\n"])('"//" is a comment at any depth, and can be read by name', (start) => {
  const source = json(
    `${start}{"//": "a", "//": "b", "db": {"//": ["c"], "//": "d", "hosts": [{"//": "e", "port": 1}]}}`,
  );
  const schema = { db: { hosts: t.list({ port: t.port() }) } };
  expect(source.load(schema, { strict: true })).toEqual({ db: { hosts: [{ port: 1 }] } });
  expect(source.explain(schema).warnings).toEqual([]);
  expect([source.getString("//"), source.getString("db.//")]).toEqual(["b", "d"]);
});

test.each([
  [t.integer(), 1],
  [t.boolean(), true],
  [{ port: t.port() }, { port: 1 }],
])('"//" is a comment in a map that takes no words', (item, value) => {
  const source = JsonParameterSource.fromString(JSON.stringify({ map: { "//": "a note", a: value } }));
  expect(source.load({ map: t.record(item) }, { strict: true })).toEqual({ map: { a: value } });
});

test('a map that has the entry "//" keeps it', () => {
  const routes = { "//": "a", "/b": "b" };
  expect(json(JSON.stringify({ routes })).load({ routes: t.record(t.string()) }, { strict: true })).toEqual({ routes });
});

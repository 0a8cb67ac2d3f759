import { expect, test } from "vitest";
import { TomlParameterSource } from "../src/index.ts";

const toml = (text) => TomlParameterSource.fromString(text);

test("names its kind and its files", () => {
  expect([toml("").adapterKind, TomlParameterSource.extensions]).toEqual(["toml", [".toml"]]);
});

test.each([
  ["1.10", 1.1],
  ["1_000", 1000],
  ["0o640", 416],
  ["0b11", 3],
  ["9007199254740993", 9007199254740993n],
  ["-inf", -Infinity],
  ["true", true],
  ["1979-05-27 07:32:00.999999-07:00", "1979-05-27 07:32:00.999999-07:00"],
  ["07:32", "07:32"],
])("%s keeps its text and its value", (written, value) => {
  const source = toml(`a = ${written} # note`);
  expect([source.getString("a"), source.getObject("a")]).toEqual([written, value]);
});

test("reads tables, arrays of them and dotted keys, each value with its line", () => {
  const source = toml(`top.level = "]#"
    [[servers]]
    ports = [ # one's enough
      80,
    ]
    [servers.tls]
    key = '''
      [not a table]'''
    [[servers]]
    "a.b" = { c = 1 }
    [__proto__]
    polluted = true`);
  expect(Array.from(source.keys(), (key) => [key, source.getObject(key), source.locate(key).line])).toEqual([
    ["top.level", "]#", 1],
    ["servers[0].ports[0]", 80, 4],
    ["servers[0].tls.key", "      [not a table]", 7],
    ["servers[1].a.b.c", 1, 10],
    ["__proto__.polluted", true, 12],
  ]);
  expect({}.polluted).toBeUndefined();
});

test("a long array or inline table is whole, with its lines and its errors", () => {
  const numbers = Array.from({ length: 3003 }, (_, index) => index);
  const list = `list = [${numbers.map((n) => `${n},\n`).join("")}`;
  const table = `table = {${numbers.map((n) => `k.n${n} = [${n}, 0]`).join(",\n")}`;
  const source = toml(`${list}]\n${table}}\nlast = 1`);
  expect(source.getObject("")).toEqual({
    list: numbers,
    table: { k: Object.fromEntries(numbers.map((n) => [`n${n}`, [n, 0]])) },
    last: 1,
  });
  expect(["list[3002]", "last"].map((key) => source.locate(key).line)).toEqual([3003, 6008]);
  expect(() => toml(`${list}x]`)).toThrow(":3004:1: unexpected character");
  expect(() => toml(`${table},\nk.n0 = 1}`)).toThrow(":3004:3: a key is set twice, here and on line 1");
  expect(() => toml(`a = [[${"1,".repeat(100_000)}]]`)).toThrow("100,000 parts");
});

test("the dots of a repeated prefix do not count as values", () => {
  const prefix = "a.".repeat(60);
  const text = Array.from({ length: 17_000 }, (_, index) => `${prefix}k${index} = 1\n`).join("");
  expect(toml(text).getInteger(`${prefix}k16999`)).toBe(1);
});

test.each([
  ["a = 1\na = 2", "2:1: a key is set twice, here and on line 1"],
  ["[db]\n[other]\n[db]", "3:2: a key is set twice, here and on line 1"],
  ["a = {}\n[a.b]", "2:2: a key is set twice, here and on line 1"],
  ["a = []\n[[a]]", "2:3: a key is set twice, here and on line 1"],
  ["a.b = 1\n[a]", "2:2: a key is set twice, here and on line 1"],
  ["[a.b]\n[a]\nb.c = 1", "3:1: a key is set twice, here and on line 1"],
  ["\na = word", "2:5: unexpected character\n  if it is text, put it in quotes"],
  ['a = "C:\\data"', /1:9: invalid character in escape sequence\n.*double each backslash/],
  ['a = "open\nb = 1', "1:10: unterminated string"],
  ["a = 2023-02-30", "invalid date"],
  ["a = 1\rb = 2", "1:6: a carriage return stands alone"],
])("%j is refused", (text, message) => {
  expect(() => toml(text)).toThrow(message);
});

test.each([
  ['"', "a\\u00e9\\\\😀\\U0001F600 '#", "aé\\😀😀 '#"],
  ["'", 'C:\\new😀"', 'C:\\new😀"'],
  ['"""', 'a""b\\ \r\n  c\r\n', 'a""bc\n'],
  ["'''", "a''b\\ \n", "a''b\\ \n"],
])("a long string in %s is whole, and so is what follows it", (quote, written, meant) => {
  const source = toml(`a = [${quote}${written.repeat(30_000)}${quote}, 1.10] # "`);
  expect(source.getString("a[0]") === meant.repeat(30_000)).toBe(true);
  expect(source.getString("a[1]")).toBe("1.10");
});

test("a long string may be a key, or nothing but line ends", () => {
  const [name, lines] = ["k".repeat(200_000), "\n".repeat(200_000)];
  const source = toml(`a = { "${name}1" = '''\n${lines}''', "${name}2" = 2 }`);
  expect(source.getObject("a")).toEqual({ [`${name}1`]: lines, [`${name}2`]: 2 });
});

test.each([
  ['a = "@\\q"', "1:200007: invalid character in escape sequence"],
  ['a = "@', "unterminated string"],
  ['a = """@""""""', "three or more quotes"],
  ['a = ["@", word]', "1:200010: unexpected character"],
])("%j with a long text for its @ is refused", (text, message) => {
  expect(() => toml(text.replace("@", "x".repeat(200_000)))).toThrow(message);
});

import { t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { PropertiesParameterSource } from "@parameter-source/properties";
import { TomlParameterSource } from "@parameter-source/toml";
import { YamlParameterSource } from "@parameter-source/yaml";
import { expect, test } from "vitest";

const yaml = (text) => YamlParameterSource.fromString(text);

function loaded(source, schema) {
  const warnings = [];
  return [source.load(schema, { onWarning: ({ message }) => warnings.push(message) }), ...warnings];
}

test.each([
  ["z: 1\na: #fff", { a: t.string() }],
  ["z: 1\na:\nb: 1", { a: { b: t.string() } }],
])("a key that is missing from %j has the line of the empty one", (text, schema) => {
  expect(() => yaml(text).load(schema)).toThrow("the given YAML:2 has nothing after its colon");
  expect(yaml(text).withFallback(yaml("a: { b: 2 }")).getInteger("a.b")).toBe(2);
});

test.each([
  ["YAML", yaml("db:\n  - host: x")],
  ["nested lists", yaml("db:\n  - hosts: [x]")],
  ["TOML", TomlParameterSource.fromString('[[db]]\nhost = "x"')],
  [".properties", PropertiesParameterSource.fromString("db[0].host=x")],
])("a list in place of a group is a warning: %s", (_, source) => {
  expect(loaded(source, { db: { host: t.string().default("d") } })).toEqual([
    { db: { host: "d" } },
    expect.stringMatching(/^db is a group, so this list is not used.*like db.host$/s),
  ]);
});

test("items whose dashes lack a blank are one item, with a warning", () => {
  const source = yaml("a:\n  -x\n  -y");
  expect(loaded(source, { a: t.list(t.string()) })).toEqual([
    { a: ["-x -y"] },
    expect.stringContaining("in YAML a blank after each -"),
  ]);
  expect(loaded(source, { a: t.list(t.string(), { separator: " " }) })).toEqual([{ a: ["-x", "-y"] }]);
});

test("TOML with a colon for = is told so", () => {
  expect(() => TomlParameterSource.fromString("port: 80")).toThrow("= between a key and its value");
});

test("the shell's := is a default with shell, and a warning without", () => {
  const source = new EnvParameterSource({ env: { A: "${B:=x}" } });
  expect(loaded(source.withInterpolation({ shell: true }), { a: t.string() })).toEqual([{ a: "x" }]);
  expect(loaded(source.withInterpolation(), { a: t.string() })).toEqual([
    { a: "=x" },
    expect.stringContaining("the shell's form"),
  ]);
});

test.each([".\\.cache", "data\\_old"])("the path %s does not lose its backslash in .properties", (path) => {
  expect(() => PropertiesParameterSource.fromString(`dir=${path}`).getPath("dir")).toThrow("single backslash");
});

test.each([
  [() => t.port().optional(80), ".default(value)"],
  [() => t.port().transform("x"), ".transform((value) => result)"],
  [() => yaml("").withCache({ tll: "5s" }), "there is no option tll"],
])("%s is a mistake of the program", (call, message) => {
  expect(call).toThrow(expect.objectContaining({ code: "USAGE", message: expect.stringContaining(message) }));
});

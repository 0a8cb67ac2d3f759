import { t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { expect, onTestFinished, test } from "vitest";
import { errorOf, FORMATS } from "./formats.ts";

const messageFor = (kind, text) => errorOf(() => FORMATS[kind].fromString(text)).message;

test.each([
  ["level:warn", "1:6"],
  ["level:warn\nport: 80", "1:6"],
  ["port: 80\r\nlevel:warn\r\n\r\n# note\r\nhost: a", "2:6"],
  ["log:\n  level:warn\n  color: true", "2:8"],
  ["log:\n  color: true\n  level:warn", "3:8"],
  ["logs:\n  - level:warn\n    color: true", "2:10"],
])("%j lacks a space at %s", (text, position) => {
  expect(messageFor("yaml", text)).toMatch(new RegExp(`:${position}: .*a colon has no space after it`));
});

test.each(["images:\n  - nginx:latest\n b: 1", "a: 1\nhttp://host\nb: 2", "a:b: 1\n c: 2"])(
  "%j lacks no space",
  (text) => {
    expect(messageFor("yaml", text)).not.toContain("no space after");
  },
);

test("strict mode names a key that lacks its space within braces", () => {
  const schema = { log: { level: t.string().optional() } };
  expect(() => FORMATS.yaml.fromString("log: {level:warn}").load(schema, { strict: true })).toThrow("not a known key");
  expect(FORMATS.yaml.fromString("scripts:\n  test:unit:\n").getObject("")).toEqual({ scripts: {} });
});

test.each([
  ["yaml", "host: {{ .Values.host }}"],
  ["yaml", "host: {{ host | default('a') }}:80"],
  ["yaml", "a: 1\n{{- if .Values.b }}\nb: 1\n{{- end }}"],
  ["yaml", "{% if a %}\na: 1\n{% endif %}"],
  ["json", '{"port": {{ port }} }'],
  ["toml", "port = {{ .Port }}"],
])("the %s text %j is a template", (kind, text) => {
  expect(messageFor(kind, text)).toMatch(/\n {2}this is a template that was not rendered[^\n]*$/);
});

test.each([
  ["yaml", 'a: "{{ b }}" c'],
  ["json", '{"a": {{"b": 1}}}'],
])("the %s text %j is no template", (kind, text) => {
  expect(messageFor(kind, text)).not.toContain("template");
});

test("<< twice is told how to keep both", () => {
  expect(messageFor("yaml", "a: &a {x: 1}\nb: &b {y: 1}\nc:\n  <<: *a\n  <<: *b")).toMatch(
    /<<: \[\*first, \*second\]$/,
  );
});

test("a file's date is cut to milliseconds", () => {
  const [written, date] = ["1979-05-27T00:32:00.999999-07:00", new Date("1979-05-27T07:32:00.999Z")];
  const source = FORMATS.toml.fromString(`a = ${written}\nb = [${written}]\nc = { d = ${written} }`);
  expect(source.load({ a: t.date(), b: t.list(t.date()), c: t.record(t.date()) })).toEqual({
    a: date,
    b: [date],
    c: { d: date },
  });
  expect([source.get("a", t.date()), source.getString("a")]).toEqual([date, written]);
});

const uriOf = (uri) => FORMATS.json.fromString(JSON.stringify({ uri })).load({ uri: t.uri() }).uri;

test.each([
  'mysql://h/db?ssl={"verify":true}',
  'mysql://u:p@h/db?a=1&ssl={"ca": {"path": "/a"}}&flags=["-FOUND_ROWS"]',
  "https://fonts.example/css?family=A|B",
])("%s is a URI", (uri) => expect(uriOf(uri)).toBe(uri));

test.each([
  "mysql://h/db?password=${PW}",
  'mysql://h/db?ssl={"ca":"${CA}"}',
  "mysql://h/db?a={{ a }}",
  'mysql://h/db?ssl={"verify":true',
  'mysql://h/db?a=1"',
  'mysql://h/{"a":1}',
])("%s is no URI", (uri) => expect(() => uriOf(uri)).toThrow(/not a URI|placeholder/));

test("a group whose only key lacks its space is told so", () => {
  const { warnings } = FORMATS.yaml.fromString("log:\n  level:warn").explain({ log: { level: t.string().optional() } });
  expect(warnings).toMatchObject([{ message: expect.stringContaining("put a space after the colon") }]);
});

test("the file of NAME_FILE gets a warning if it is not UTF-8", () => {
  const { write, remove } = scratchFolder();
  onTestFinished(remove);
  const env = { WORD_FILE: write("word", Buffer.from("caf\xe9", "latin1")) };
  const { warnings } = new EnvParameterSource({ env, files: true }).explain({ word: t.string() });
  expect(warnings).toMatchObject([{ message: expect.stringContaining("may have changed the secret") }]);
});

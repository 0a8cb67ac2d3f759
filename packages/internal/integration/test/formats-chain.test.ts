import { t } from "@parameter-source/core";
import { EnvParameterSource } from "@parameter-source/env";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { describe, expect, onTestFinished, test } from "vitest";
import { FORMATS } from "./formats.ts";

const yaml = (text, options) => FORMATS.yaml.fromString(text, options);

function fail({ message }) {
  throw new Error(message);
}

/** A strict load, in which a warning is a failure. */
const load = (source, schema) => source.load(schema, { strict: true, onWarning: fail });

describe.each([
  ["yaml", "country: NO\nversion: 1.10\nzip: 01234\nid: 9007199254740993\nmask: 0x1F\ntimeout: 10000"],
  [
    "json",
    '{ "country": "NO", "version": 1.10, "zip": "01234", "id": 9007199254740993, "mask": 0x1F, "timeout": 10000 }',
  ],
  ["toml", 'country = "NO"\nversion = 1.10\nzip = "01234"\nid = 9007199254740993\nmask = 0x1F\ntimeout = 10000'],
])("in %s, the declared type decides", (kind, text) => {
  const source = FORMATS[kind].fromString(text);

  test("text is as written, and a number is exact", () => {
    const texts = { country: t.string(), version: t.string(), zip: t.string() };
    const config = load(source, { ...texts, id: t.long(), mask: t.integer(), timeout: t.duration({ unit: "ms" }) });
    expect(config).toMatchObject({ country: "NO", version: "1.10", zip: "01234", id: 9007199254740993n, mask: 31 });
    expect([config.timeout.toSeconds(), source.get("version", t.decimal())]).toEqual([10, "1.10"]);
  });

  test("a bare number is no duration without a unit", () => {
    expect(() => source.get("timeout", t.duration())).toThrow(/:\d\).*\bunit\b/s);
  });
});

test("a file mode is octal by its type, in either notation", () => {
  const mode = t.integer({ radix: 8 });
  expect(load(yaml("old: 0640\nnew: 0o640"), { old: mode, new: mode })).toEqual({ old: 416, new: 416 });
});

describe.each([
  ["two files", (upper, lower) => yaml(upper).withFallback(yaml(lower))],
  ["two documents", (upper, lower) => yaml(`${lower}\n---\n${upper}`, { document: () => true })],
])("in %s", (_how, over) => {
  test.each([
    ["proxy: null", "proxy: http://proxy", t.string().optional(), undefined],
    ["proxy: null", "proxy: { host: a }", t.group({ host: t.string() }).optional(), undefined],
    ["proxy:", "proxy: http://proxy", t.string(), "http://proxy"],
    ["proxy: [c]", "proxy: [a, b]", t.list(t.string()), ["c"]],
    ["proxy: []", "proxy: [a, b]", t.list(t.string()), []],
    ["proxy: [{ a: 3 }]", "proxy: [{ a: 1, b: 2 }]", t.list({ a: t.integer(), b: t.integer().optional() }), [{ a: 3 }]],
    ["proxy: { b: 3 }", "proxy: { a: 1, b: 2 }", t.record(t.integer()), { a: 1, b: 3 }],
    ["proxy.b: 3", "proxy: { a: 1, b: 2 }", t.record(t.integer()), { a: 1, b: 3 }],
    ["proxy: { b: null }", "proxy: { a: 1, b: 2 }", t.record(t.integer()), { a: 1 }],
    [
      "proxy.a.max_age: 3",
      "proxy: { a: { maxAge: 1, n: 2 } }",
      t.record({ maxAge: t.integer(), n: t.integer() }),
      { a: { maxAge: 3, n: 2 } },
    ],
    ["proxy: false", "proxy: { host: a }", t.union([t.boolean(), { host: t.string() }]), false],
  ])("%j over %j", (upper, lower, type, value) => {
    expect(load(over(upper, lower), { proxy: type }).proxy).toEqual(value);
  });
});

test("the names of a map's entries are data, and a variable overrides a field of one", () => {
  const file = yaml(
    'hosts:\n  example.com: { max_age: 1 }\n  "a[0]": { max_age: 2 }\n  "": { max_age: 3 }\n  X-Api: { max_age: 4 }',
  );
  const source = new EnvParameterSource({ prefix: "APP", env: { APP_HOSTS_X_API_MAX_AGE: "5" } }).withFallback(file);
  expect(load(source, { hosts: t.record({ maxAge: t.integer() }) }).hosts).toEqual({
    "example.com": { maxAge: 1 },
    "a[0]": { maxAge: 2 },
    "": { maxAge: 3 },
    "X-Api": { maxAge: 5 },
  });
});

test("errors give the line of the item, and strict mode the file's spelling", () => {
  const source = yaml("upstreams:\n  - weight: 1\n  - weight: heavy\n    max_fials: 2");
  expect(() => load(source, { upstreams: t.list({ weight: t.integer(), maxFails: t.integer().optional() }) })).toThrow(
    /upstreams\[1\].weight +"heavy" is not an integer \(the given YAML:3\).*upstreams\[1\].max_fials +is not a known key \(the given YAML:4\)/s,
  );
});

test("a file whose encoding was probably guessed wrong warns, until it is mended", () => {
  const { write, remove } = scratchFolder();
  onTestFinished(remove);
  const source = new FORMATS.yaml(write("app.yaml", Buffer.from("a: \xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0", "latin1")));
  expect(() => load(source, { a: t.string() })).toThrow("Windows-1252");
  write("app.yaml", "a: Привет");
  source.refresh();
  expect(load(source, { a: t.string() })).toEqual({ a: "Привет" });
});

import { ParameterSource, t } from "@parameter-source/core";
import { YamlParameterSource } from "@parameter-source/yaml";
import { expect, test } from "vitest";

const schema = { url: t.string().key("myDb.main.url").optional() };
const load = (text: string) => YamlParameterSource.fromString(text).load(schema, { strict: true });

test.each(["myDb: {}", "my_db: null", "myDb: { main: {} }"])("%j is known to a dotted key", (text) => {
  expect(load(text)).toEqual({ url: undefined });
});

test.each(["myDb: 1", "my: {}", "myDb: { other: {} }"])("%j is not", (text) => {
  expect(() => load(text)).toThrow("is not a known key");
});

test.each([{ "db.url": t.string().optional() }, { db: { url: t.string().optional() } }])(
  "a value that cannot be read is no empty section: %#",
  (shape) => {
    class Unreadable extends ParameterSource {
      keys = () => ["db"];
      getOptionalString(key) {
        if (key === "db") throw new Error("denied");
      }
    }
    expect(() => new Unreadable().load(shape, { strict: true })).toThrow("is not a known key");
  },
);

const over = (top: string, base: string) =>
  YamlParameterSource.fromString(top).withFallback(YamlParameterSource.fromString(base));

test.each([
  ["m: null\nm.b: 1", "m: { a: 2 }", t.record(t.integer()), { b: 1 }],
  [
    "m: null\nm.b.x: 1",
    "m: { a: { x: 2 }, b: { y: 3 } }",
    t.record({ x: t.integer(), y: t.integer().optional() }),
    { b: { x: 1 } },
  ],
  ["m: null\nm.b: null", "m: { a: 2 }", t.record(t.integer()).optional(), undefined],
])("%j over %j keeps its own keys alone", (top, base, m, expected) => {
  expect(over(top, base).load({ m }, { strict: true }).m).toEqual(expected);
});

test("a null beside a list's numbered keys is an error", () => {
  expect(() => over("m: null\nm.0: 1", "").load({ m: t.list(t.integer()).optional() })).toThrow(
    "is set both as one value and as numbered keys",
  );
});

test("an entry's absent field is spelt as the file would have it", () => {
  const source = YamlParameterSource.fromString("pools: { main: { szie: 1 }, a.b: {} }");
  expect(() => source.load({ pools: t.record({ size: t.integer() }) })).toThrow(
    /rename it to pools\.main\.size.*looked for pools\[a\.b\]\.size/s,
  );
});

import { t } from "@parameter-source/core";
import { YamlParameterSource } from "@parameter-source/yaml";
import { expect, test } from "vitest";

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

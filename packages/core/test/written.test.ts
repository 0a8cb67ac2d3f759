import { expect, test } from "vitest";
import { t } from "../src/index.ts";
import { applyType } from "../src/types/type.ts";
import { errorOf, read, Store } from "./support.ts";

const convert = (type, raw, written) => applyType(type, raw, { notes: { written } });
const nanos = (unit) => t.duration({ unit }).transform((value) => value.toNanos());

test.each([
  [t.integer(), 31, "0x1F", 31],
  [t.integer(), 416, "0o640", 416],
  [t.integer(), 416, "0640", 416],
  [t.integer(), 1000, "1e3", 1000],
  [t.port(), 80, "80.0", 80],
  [t.integer({ radix: 8 }), 640, "0640", 416],
  [t.integer({ radix: 8 }), 416, "0o640", 416],
  [t.integer({ radix: 8 }), 31, "0x1F", 31],
  [t.integer({ radix: 16 }), 1000, "1e3", 0x1e3],
  [t.long(), 2 ** 53, "9007199254740993", 9007199254740993n],
  [t.bigint(), 2n ** 64n, "0x10000000000000000", 2n ** 64n],
  [t.number(), 1.1, "1.10", 1.1],
  [t.decimal(), 1.1, "1.10", "1.10"],
  [t.decimal(), 1000, "1_000.00", "1000.00"],
  [t.decimal(), 31, "0x1F", "31"],
  [nanos("s"), 1000, "1e3", 10n ** 12n],
  [nanos("s"), 123456789.12345679, "123456789.123456789", 123456789123456789n],
  [t.byteSize().transform(String), 1024, "0x400", "1KB"],
  [t.json(), 2n ** 64n, "18446744073709551616", 2n ** 64n],
  [t.json(), true, "True", true],
  [t.json(), "12", "12", "12"],
  [t.json(), "", "", ""],
  [t.json(), "[1]", "[1]", [1]],
])("%s reads the number or scalar %s, written %s", (type, raw, written, expected) => {
  expect(convert(type, raw, written)).toEqual(expected);
});

test.each([
  [t.integer(), 1, "1.00000000000000000001", /not an integer/],
  [t.integer(), 0, "1e-999", /not an integer/],
  [t.integer({ radix: 8 }), 689, "689", /base 8/],
  [t.number(), 2 ** 53, "9007199254740993", /round/],
  [t.number(), 0, "1e-999", /zero/],
  [t.duration(), 1.5, "1.5", /no unit/],
])("%s refuses the number %s, written %s", (type, raw, written, verdict) => {
  expect(errorOf(() => convert(type, raw, written)).verdict).toMatch(verdict);
});

test("the error for a stored number as a duration names the option", () => {
  expect(() => read(t.duration(), 30)).toThrow('t.duration({ unit: "ms" })');
});

test("a default is described in the integer's own base", () => {
  const described = new Store().describe({ mode: t.integer({ radix: 8 }).default(0o640) });
  expect(described[0].default).toBe("0o640");
});

test("a path with a mistaken escape is refused in the adapter's words", () => {
  const badEscape = { problem: "lost a backslash", hint: "write two" };
  const refusal = errorOf(() => applyType(t.path(), "C:data", { notes: { badEscape } }));
  expect(refusal).toMatchObject({ verdict: "lost a backslash", hint: "write two" });
});

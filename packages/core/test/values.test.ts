import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteSize, Duration, HostAndPort, InvalidParameterError, Secret } from "../src/index.ts";
import { errorOf, everythingIn } from "./support.ts";

const natural = fc.bigInt({ min: 0n, max: 2n ** 80n });
const hosts = fc.oneof(
  fc.domain(),
  fc.ipV4(),
  fc.ipV6().map((address) => `[${address}]`),
);
const addresses = fc
  .tuple(hosts, fc.option(fc.nat(65_535)))
  .map(([host, port]) => (port === null ? host : `${host}:${port}`));

test.each([
  [Duration, natural.map(Duration.ofNanos)],
  [ByteSize, natural.map(ByteSize.ofBytes)],
  [HostAndPort, addresses.map(HostAndPort.parse)],
])("%o is immutable and reads its own text and JSON back", (Class, values) => {
  fc.assert(
    fc.property(values, (value) => {
      expect(Object.isFrozen(value)).toBe(true);
      expect(Class.parse(value.toString())).toEqual(value);
      expect(Class.parse(JSON.parse(JSON.stringify(value))).equals(value)).toBe(true);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("a duration is exact, and is milliseconds only where a number is asked for", () => {
  const duration = Duration.parse("1h 30m 0.5ms");
  expect([duration.toNanos(), duration.toMillis(), duration.toSeconds()]).toEqual([
    5_400_000_500_000n,
    5_400_000.5,
    5400.0005,
  ]);
  // biome-ignore lint/style/useTemplate: `+` gives the default hint, which is under test
  expect([Number(duration), `${duration}`, duration + ""]).toEqual([5_400_000.5, "PT1H30M0.0005S", "PT1H30M0.0005S"]);
  expect([Duration.ofSeconds(0), Duration.ofSeconds(10), Duration.ofSeconds(1e-7), Duration.ofDays(1.5)].join()).toBe(
    "PT0S,PT10S,PT0.0000001S,PT36H",
  );
  expect([Duration.ofHours(1), Duration.ofMinutes(60), Duration.ofMillis(3.6e6), Duration.ofMicros(3.6e9)].join()).toBe(
    "PT1H,PT1H,PT1H,PT1H",
  );
});

test("a size is exact", () => {
  expect(String(ByteSize.ofKilobytes(1.5))).toBe("1KB 512B");
  expect(
    [ByteSize.ofMegabytes(1), ByteSize.ofGigabytes(1), ByteSize.ofTerabytes(1), ByteSize.ofExabytes(2048)].join(),
  ).toBe("1MB,1GB,1TB,2048EB");
  expect(ByteSize.ofPetabytes(7).toBytes()).toBe(7 * 2 ** 50);
  expect(() => ByteSize.ofPetabytes(8).toBytes()).toThrow("toBigInt");
});

test("bad arguments are refused", () => {
  for (const amount of [-1, Number.NaN, Infinity, "5", 0.5])
    expect(() => Duration.ofNanos(amount)).toThrow(InvalidParameterError);
  expect(() => Duration.parse("soon")).toThrow('"soon" is not a duration');
  expect(() => Duration.parse(5)).toThrow("no unit");
});

test("different values differ, to equals and to a test runner", () => {
  expect(Duration.ofNanos(1).equals(Duration.ofNanos(2))).toBe(false);
  expect(Duration.ofNanos(1).equals(ByteSize.ofBytes(1))).toBe(false);
  expect(HostAndPort.parse("a:1").equals(HostAndPort.parse("a"))).toBe(false);
  expect(ByteSize.ofBytes(1)).not.toEqual(ByteSize.ofBytes(2));
});

test("values print readably", () => {
  const values = [Duration.parse("90s"), ByteSize.parse("2k"), HostAndPort.parse("::1"), new Secret("x")];
  expect(values.map((value) => inspect(value))).toEqual([
    "Duration(PT1M30S)",
    "ByteSize(2KB)",
    "HostAndPort([::1])",
    "[secret]",
  ]);
});

test("sizes compare by their bytes, exactly, and are text anywhere else", () => {
  const [small, large, huge, huger] = ["2MB", "10MB", "1EB", "1EB 1B"].map(ByteSize.parse);
  expect([small < large, 5e6 > small, 5e6 > large, huge < huger, large < huge]).toEqual([
    true,
    true,
    false,
    true,
    true,
  ]);
  expect([Number(small), `${small}`]).toEqual([2 ** 21, "2MB"]);
});

function cycle() {
  const value = { a: 1 };
  return Object.assign(value, { self: value });
}

// biome-ignore format: a table
const UNLIKE = [
  () => "hunter2", () => "hunter3", () => "", () => "1", () => 1, () => 1n, () => true, () => null, () => undefined,
  () => [], () => ({}), () => new Set(), () => new Map(), () => ["a", "b"], () => ["b", "a"], () => ({ a: "b" }), () => ({ b: "a" }),
  () => ({ a: { b: [1] } }), () => ({ a: { b: [2] } }), () => new Set(["a"]), () => new Map([["a", "b"]]), () => Buffer.from("ab"),
  () => Buffer.from("ba"), () => new URL("db://a:hunter2@b"), () => new URL("db://a:hunter3@b"), () => new Date(1), () => new Date(2),
  () => /a/, () => /b/, () => Duration.ofNanos(1), () => Duration.ofNanos(2), () => ByteSize.ofBytes(1), () => [new Secret("a")],
  () => [new Secret("b")], cycle,
];

test("secrets are deep-equal exactly where their values are", () => {
  for (const left of UNLIKE) {
    for (const right of UNLIKE) {
      const [a, b] = [new Secret(left()), new Secret(right())];
      const isSame = left === right && left !== cycle;
      expect(isDeepStrictEqual(a, b), `${left} and ${right}`).toBe(isSame);
      (isSame ? assert.deepEqual : assert.notDeepEqual)(a, b);
      (isSame ? expect(a) : expect(a).not).toEqual(b);
    }
  }
  expect(new Secret({ a: 1, b: 2 })).toStrictEqual(new Secret({ b: 2, a: 1 }));
  expect(new Secret(new WeakRef(UNLIKE))).not.toEqual(new Secret(new WeakRef(cycle)));
});

test("a failed comparison of secrets shows neither, nor anything that another process could compute", () => {
  const [a, b] = [new Secret("hunter2"), new Secret({ hunter3: "hunter4" })];
  const failures = [errorOf(() => assert.deepStrictEqual(a, b)), errorOf(() => expect(a).toEqual(b))];
  expect(everythingIn(failures) + inspect([a, b], { customInspect: false, getters: true })).not.toContain("hunter");
  const script = 'JSON.stringify({ ...new (require("./dist/index.cjs").Secret)("hunter2") })';
  const [first, second] = [1, 2].map(() => String(execFileSync(process.execPath, ["-p", script])));
  expect(first).not.toBe(second);
});

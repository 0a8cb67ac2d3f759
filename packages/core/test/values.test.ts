import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteSize, Duration, HostAndPort, InvalidParameterError, Secret } from "../src/index.ts";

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

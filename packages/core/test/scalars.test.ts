import { describe, expect, test } from "vitest";
import { ByteSize, Duration, HostAndPort, InvalidParameterError, t } from "../src/index.ts";
import { errorOf, read } from "./support.ts";

enum Level {
  LOW_WATER = 0,
  High = 1,
}
enum Mode {
  Development = "dev",
  Production = "prod",
}

const S = 1_000_000_000n;
const nanos = (options) => t.duration(options).transform((value) => value.toNanos());
const bytes = (options) => t.byteSize(options).transform((value) => value.toBigInt());
const parts = (options) => t.hostAndPort(options).transform(({ host, port }) => [host, port]);
const href = (options) => t.url(options).transform(String);
const iso = t.date().transform((value) => value.toISOString());
const REFERENCE_DURATION = 93_784n * S + 5_000_006n;

// biome-ignore format: a table
const TYPES = [
  ["string", t.string(),
    [[" a ", " a "], ["", ""], ["null", "null"], [8080, "8080"], [5n, "5"], [false, "false"], [new URL("http://a/"), "http://a/"]],
    [[{}, /stored object is not text/], [["a"], /stored list/], [1.5, /not text/], [2 ** 53, /not text/], [Buffer.from("a"), /binary/]]],
  ["string with limits", t.string({ min: 2, max: 3, pattern: /^[a🎉]+$/gu }),
    [["aa", "aa"], ["aaa", "aaa"], ["🎉🎉🎉", "🎉🎉🎉"]],
    [["a", /length must be from 2 to 3/], ["aaaa", /length/], ["bb", /does not match/]]],
  ["char", t.char(), [["a", "a"], [" ", " "], ["🎉", "🎉"], ["\n", "\n"]], [["ab", /single/], ["", /empty/], [" a", /single/]]],
  ["integer", t.integer(),
    [["-5", -5], ["+5", 5], ["08", 8], ["1_000", 1000], ["\u00a0 7\t", 7], ["-0", 0], [5n, 5], [5, 5], ["9007199254740991", 2 ** 53 - 1]],
    [...["12abc", "1.5", "1e3", "0x10", "1,000", "1 000", "_1", "1__0", "1_", "-", "٣", "null", 1.5, true, Number.NaN].map((raw) => [raw, /not an integer/]),
      ["9007199254740992", /too large/], [2n ** 60n, /too large/], ["", /is empty/], [" ", /is empty/]]],
  ["integer with limits", t.integer({ min: 1, max: 9 }), [["1", 1], ["9", 9]], [["0", /from 1 to 9/], [10, /from 1 to 9/]]],
  ["integer in base 8", t.integer({ radix: 8, max: 0o777 }),
    [["0640", 416], ["640", 416], ["0O640", 416], ["-0o1_0", -8], ["-0", 0], [416, 416]],
    [...["8", "0x10", "0o", "1.0", "1e1", "_1"].map((raw) => [raw, /not an integer in base 8/]), ["1000", /at most 511/]]],
  ["integer in base 16", t.integer({ radix: 16 }), [["ff", 255], ["0x1F", 31], ["0b1", 177]], [["g", /base 16/], ["f".repeat(300), /too large/]]],
  ["integer in base 2", t.integer({ radix: 2 }), [["101", 5], ["0b101", 5]], [["2", /base 2/]]],
  ["byte", t.byte(), [["-128", -128], ["127", 127]], [["128", /range/], ["-129", /range/]]],
  ["short", t.short(), [["-32768", -32768], ["32767", 32767]], [["32768", /range/]]],
  ["int32", t.int32(), [["-2147483648", -(2 ** 31)]], [["2147483648", /range/]]],
  ["port", t.port(), [["0", 0], ["65535", 65535]], [["65536", /from 0 to 65535/], ["-1", /range/], ["80abc", /integer/]]],
  ["long", t.long(),
    [["9223372036854775807", 2n ** 63n - 1n], ["-9223372036854775808", -(2n ** 63n)], ["+1_0", 10n], [5, 5n]],
    [["9223372036854775808", /range/], [`-${"9".repeat(400)}`, /range/], [2 ** 60, /may have lost digits/]]],
  ["bigint", t.bigint(), [["1".padEnd(41, "0"), 10n ** 40n]], [["1n", /integer/], ["0x1", /integer/]]],
  ["number", t.number(),
    [[".4", 0.4], ["1e3", 1000], ["-1.5E-2", -0.015], ["5.", 5], [0.1, 0.1], [5n, 5], ["0e5", 0], ["9007199254740992", 2 ** 53]],
    [["NaN", /not a number/], ["Infinity", /not a number/], [Infinity, /not a number/], ["1e999", /too large/], ["1e-999", /zero/],
      ["1,5", /comma is ambiguous/], ["0x10", /not a number/], ["9007199254740993", /round/], [".", /not a number/]]],
  ["number with limits", t.number({ max: 1 }), [["1", 1]], [["1.01", /at most 1/]]],
  ["float", t.float(), [["1.3", 1.3], ["3.4028235e38", 3.4028235e38], ["0", 0]], [["3.5e38", /range/], ["1e-60", /range/]]],
  ["decimal", t.decimal(), [["0.10", "0.10"], [" 33 ", "33"], [7, "7"]], [[0.1, /number/], ["1,5", /comma/]]],
  ["boolean", t.boolean(),
    [..."true t yes y on 1 enable enabled TRUE Yes".split(" ").map((text) => [text, true]),
      ..."false f no n off 0 disable disabled OFF".split(" ").map((text) => [text, false]), [false, false], [1, true]],
    [["2", /boolean/], ["ja", /true or false/], ["truee", /boolean/], ["", /empty/]]],
  ["duration", nanos(),
    [["1D2H3M4S5MS6NS", REFERENCE_DURATION], ["1d2h3m4s5ms6ns", REFERENCE_DURATION], ["1d 2h 3m 4s 5ms 6ns", REFERENCE_DURATION],
      ["1d", 86_400n * S], ["1 day", 86_400n * S], ["1000ms", S], ["3m 10s", 190n * S], ["3 minutes 10 seconds", 190n * S],
      ["5 min", 300n * S], ["2w", 1_209_600n * S], ["10us", 10_000n], ["10µs", 10_000n], ["1.5h", 5400n * S], ["1.1s", 1_100_000_000n],
      ["PT1H30M", 5400n * S], ["P1DT0,5S", 86_400_500_000_000n], ["p2w", 1_209_600n * S], ["12:14:16.1234", 44_056_123_400_000n],
      ["14:16", 856n * S], ["90:00", 5400n * S], [":10", 10n * S], ["16", 16n * S], ["0", 0n], ["5\u00a0s", 5n * S], [Duration.ofMillis(1), 1_000_000n]],
    [["-5s", /negative/], ["PT-5S", /negative/], ["-1:00", /negative/], ["1 month", /months and years/], ["2y", /months/], ["P1M", /months/],
      ["P1Y", /months/], ["1h 2hours", /each unit once/], ["1h 30", /every number its unit/], ["1:75", /up to 59/], ["1:60:00", /up to 59/],
      ["0.5ns", /nanoseconds/], ["1.0000000001s", /nanoseconds/], [30, /no unit/],
      ...["5 sceonds", "s", "P", "PT", "P1H", "1e3", "1,5h", "1.2.3s", "1:2:3:4", "1::2", "+"].map((text) => [text, /not a duration/])]],
  ["duration with a unit", nanos({ unit: "ms", min: "10", max: "1m" }),
    [["16", 16_000_000n], [250, 250_000_000n], [10.5, 10_500_000n], ["2s", 2n * S]], [["9", /range/], ["61s", /range/], [-1, /negative/]]],
  ["byteSize", bytes(),
    [["0", 0n], ["10", 10n], ["10 bytes", 10n], ["10B", 10n], ["10KB", 10_240n], ["1 kilobyte 512B", 1536n], ["1 exabyte 1", 2n ** 60n + 1n],
      ["1.5GB", 3n * 2n ** 29n], ["512m", 2n ** 29n], ["64Mi", 2n ** 26n], ["64MiB", 2n ** 26n], ["2 gibibytes", 2n ** 31n], ["0.1k", 102n], [10, 10n],
      ...["kilo", "mega", "giga", "tera", "peta", "exa"].flatMap((name, index) =>
        [`1${name[0]}b`, `1 ${name}byte`, `1 ${name}bytes`].map((text) => [text, 1024n ** BigInt(index + 1)]))],
    [["-1", /negative/], ["1k 1KB", /once/], ...["1 bit", "1zb", "KB", "1e3", "1 024KB", "1 000", "1,5GB"].map((text) => [text, /not a size/])]],
  ["byteSize with limits", bytes({ min: 1, max: ByteSize.ofKilobytes(1) }), [["1k", 1024n]], [["1025", /from 1 to 1KB/], ["0", /range/]]],
  ["hostAndPort", parts(),
    [["bla.com", ["bla.com", undefined]], ["bla.com:1234", ["bla.com", 1234]], ["192.168.1.1", ["192.168.1.1", undefined]],
      ["192.168.1.1:8080", ["192.168.1.1", 8080]], ["[::1]:80", ["::1", 80]], ["[::1]", ["::1", undefined]], ["2001:db8::1:80", ["2001:db8::1:80", undefined]],
      ["fe80::1%eth0", ["fe80::1%eth0", undefined]], ["my_db:0", ["my_db", 0]], ["bücher.例え:1", ["bücher.例え", 1]], [HostAndPort.parse("a:1"), ["a", 1]]],
    [["http://db:80", /is a URL/], ["db:70000", /0 to 65535/],
      ...["db:", ":80", "db:x", "db:-1", "a b", "a:1,b:2", "db/x", "u@db", "[db]:1", "[::1", "a:b:c", "8080", "1.2.3.999"].map((text) => [text, /not a host/])]],
  ["hostAndPort with a default port", parts({ defaultPort: 5432 }), [["db", ["db", 5432]], ["db:1", ["db", 1]], ["::1", ["::1", 5432]]], [["db:", /not a host/]]],
  ["url", href(),
    [["http://cache:8081", "http://cache:8081/"], ["file:///x", "file:///x"], ["jdbc:mysql://h/db", "jdbc:mysql://h/db"], ["postgres:///db", "postgres:///db"], ["mongodb://a,b/db", "mongodb://a,b/db"]],
    ["localhost:5432", "example.com", "/x", "http:/x", "http:x", "http:///x", "http://a b", "http://a/\tb", "C:\\x", "C:/x", "http://"].map((text) => [text, /not a URL/])],
  ["url with protocols", href({ protocols: ["https:", "SQLITE"] }), [["https://a", "https://a/"], ["sqlite::memory:", "sqlite::memory:"]], [["http://a", /https or sqlite/]]],
  ["uri", t.uri(), [["urn:isbn:1", "urn:isbn:1"], ["../a?b=%20", "../a?b=%20"]], [["a b", /URI/], ["a%zz", /URI/], ["<a>", /URI/]]],
  ["uri with protocols", t.uri({ protocols: ["https:", "file", "postgresql", "mongodb"] }),
    ["HTTPS://a.example", "file:./dev.db", "postgresql://app@/shop?host=/run/pg", "mongodb://a:1,b:2/x"].map((text) => [text, text]),
    [["http://a", /must be https or file/], ["a.example", /scheme/], ["filed:x", /scheme/]]],
  ["path", t.path(), [["C:\\temp", "C:\\temp"], [" /a b ", "/a b"]], [["C:\temp", /holds a tab/], ["a\0", /control/]]],
  ["enum of an array", t.enum(["read-only", "READ_WRITE"]),
    [["Read Only", "read-only"], ['"readwrite"', "READ_WRITE"], ["'read_only'", "read-only"]], [["write", /not one of read-only, READ_WRITE/], ["-", /not one of/]]],
  ["enum of near twins", t.enum(["a_b", "ab"]), [["ab", "ab"], ["a_b", "a_b"]], [["AB", /more than one/]]],
  ["enum of numbers", t.enum([1, 2]), [["2", 2], [1, 1]], [["-1", /not one of/]]],
  ["numeric enum", t.enum(Level), [["low water", Level.LOW_WATER], ["HIGH", Level.High], [0, Level.LOW_WATER]], [["0", /not one of LOW_WATER, High/]]],
  ["string enum", t.enum(Mode), [["production", Mode.Production], ["DEV", Mode.Development]], [["constructor", /not one of dev, prod/]]],
  ["date", iso,
    [["2026-03-02", "2026-03-02T00:00:00.000Z"], ["2026-03-02T10:00+01:00", "2026-03-02T09:00:00.000Z"], ["2024-02-29 10:00:00.120000-0530", "2024-02-29T15:30:00.120Z"],
      ["2026-03-02 10:00:00+02", "2026-03-02T08:00:00.000Z"], ["0099-01-01", "0099-01-01T00:00:00.000Z"], [new Date(0), "1970-01-01T00:00:00.000Z"]],
    [["02/03/2026", /not a date/], ["2026-02-30", /no such day/], ["2026-01-01T25:00Z", /no such/], ["2026-01-01T10:00+99", /no such/],
      ["2026-03-02T10:00:00", /no offset/], ["2026-03-02T10:00:00.0001Z", /finer/], [0, /not a date/], [new Date(Number.NaN), /not a date/]]],
  ["json", t.json(),
    [['{"a":[1,"9007199254740993"],"b":{"a":null}}', { a: [1, "9007199254740993"], b: { a: null } }], ["null", null], [{ a: 1 }, { a: 1 }]],
    [["{a:1}", /not JSON/], ["[9007199254740993]", /round/], ["1e999", /too large/], ['{"a":1,"\\u0061":2}', /twice/], ["[".repeat(65) + "]".repeat(65), /64 deep/]]],
  ["obfuscatedString", t.obfuscatedString(), [["w6l0w6k=", "été"], ["YWJj\nZGVm", "abcdef"], ["", ""]], [["a b c d", /not Base64/], ["YQ=!", /not Base64/], ["/w==", /UTF-8/]]],
];

describe.each(TYPES)("%s", (_name, type, accepted, refused) => {
  test.each(accepted)("reads %o", (raw, expected) => {
    expect(read(type, raw)).toEqual(expected);
  });

  test.each(refused)("refuses %o", (raw, reason) => {
    const error = errorOf(() => read(type, raw));
    expect(error).toBeInstanceOf(InvalidParameterError);
    expect(error.message).toMatch(reason);
  });
});

test("only a string may be longer than 1 MiB", () => {
  const long = "1".repeat(2 ** 20 + 1);
  expect(read(t.string(), long)).toBe(long);
  for (const type of [t.bigint(), t.list(t.string()), t.json(), t.path(), t.obfuscatedString()]) {
    expect(() => read(type, long)).toThrow(/limit of 1 MiB/);
  }
});

test("options that make no sense fail where they are declared", () => {
  expect(() => t.integer({ min: 2, max: 1 })).toThrow("no value is from 2 to 1");
  expect(() => t.duration({ min: 5 })).toThrow(/no unit/);
  expect(() => t.duration({ unit: "months" })).toThrow(/unit is/);
  expect(() => t.hostAndPort({ defaultPort: 70_000 })).toThrow(/defaultPort/);
  expect(() => t.enum([])).toThrow(/at least one/);
  expect(() => t.list(t.string)).toThrow(/expected a type from t/);
});

test.each([
  [t.path(), "\temp", /holds a tab/],
  [t.url(), "postgres://app:2024#abc@db/shop", /%23/],
  [t.url(), `http://${"例".repeat(3000)}`, /too long/],
  [t.url(), "https://a.example,https://b.example", /more than one URL/],
  [t.url(), "redis://u:p@a;redis://b", /more than one URL/],
  [t.url(), "https://${HOST}/v1", /placeholder/],
  [t.url(), "https://{{host}}/v1", /placeholder/],
  [t.url(), "https://host:70000/x", /port up to 65535/],
  [t.decimal(), 0.19, /0.19 is a stored number.*store it as text/s],
  [t.number(), "9007199254740993.0", /round/],
])("what would quietly become another value is refused (%#)", (type, text, reason) => {
  expect(() => read(type, text)).toThrow(reason);
});

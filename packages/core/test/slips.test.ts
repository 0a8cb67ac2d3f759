import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { Duration, Secret, t } from "../src/index.ts";
import { applyType } from "../src/types/type.ts";
import { errorOf, Store } from "./support.ts";

/** A store that, like the environment, has neither quotes nor comments. */
const unquoted = (values) => Object.assign(new Store(values), { notesOn: () => ({ mayHoldComment: true }) });
const read = (type, setting) => unquoted({ setting }).get("setting", type);

const list = t.list(t.string());
const record = t.record(t.string());
const href = t.url().transform(String);

function warningsOf(type, raw, key = "setting") {
  const warnings = [];
  unquoted({ [key]: raw }).load({ [key]: type }, { onWarning: ({ message }) => warnings.push(message) });
  return warnings;
}

// biome-ignore format: a table
const SLIPS = [
  ["the quotes are part", [
    [list, '"a,b"'], [list, "'a,b'"], [list, '"a"'], [list, "“a, b”"], [list, `"'self','unsafe-inline'"`], [t.set(t.port()), '"80,443"'],
    [record, '"a=1,b=2"'], [record, "'a=1'"], [t.path(), '"/data"'], [t.path(), "'/my data'"], [t.path(), new Secret('"/data"')],
    [t.port(), '"80"'], [t.port(), "“80”"], [t.port(), "‘80’"], [t.boolean(), "'true'"], [t.duration(), '"5s"'], [t.byteSize(), '"5MB"'],
    [t.url(), '"https://a.example"'], [t.url(), '"postgres://u:p@db/x"'], [t.uri(), "'https://a.example'"], [t.hostAndPort(), '"db:1"'],
    [t.json(), `'{"a":1}'`], [t.date(), '"2026-01-01"'], [t.list(t.port()), '"80","443"'],
    [list, "''"], [list, "'a.example'"], [list, "`a,b`"], [t.path(), "`/data`"], [t.port(), "«80»"], [t.port(), "”80”"]]],
  ["with no brackets", [[list, "[a, b]"], [list, "[ a, b ]"], [list, "{a,b}"], [list, "(a, b)"], [t.list(t.url()), "[http://a, http://b]"],
    [record, "{a=1, b=2}"], [record, "{a=1}"], [record, "{a: 1, b: 2}"]]],
  ["the # comment", [[t.path(), "/srv/data # uploads"], [t.path(), "/srv/data   #uploads"], [t.path(), "/srv # 2 disks"], [t.port(), "80 # http"],
    [t.url(), "https://a.example # live"], [t.list(t.port()), "80, 443 # web"], [t.path(), "/srv ## uploads"], [t.path(), "/srv #"],
    [t.enum(["debug"]), "debug # for now"]]],
  ["fill in the placeholder", [
    ...["postgres://app:${PW}@db/x", "http://$API_HOST/v1", "http://$(API_HOST)/v1", "http://$host/v1", "http://api.$DOMAIN", "http://a:$PORT",
      "postgres://app:$PW@db/x", "postgres://app:$(DB_PW)@db/x", "postgres://db/$DB_NAME", "https://a.example/${tenant}/v1", "https://a.example?k=${K:x}",
      "mongodb://app:<password>@db", "${BASE}/v1", "$BASE/v1", "db://$USER:pw@db", "db://app:$PW1@db", "db://app:$S3_KEY@db", "db://db/app_$DB_NAME",
      "http://api$SUFFIX/v1", "db://app:[YOUR-PASSWORD]@db", "db://app:<your-password>@db", "db://<user>:pw@db", "db://app:{{pw}}@db"].map((text) => [t.url(), text]),
    [t.uri({ protocols: ["http"] }), "http://$(API_HOST)/v1"], [t.uri(), "db://a:${PW}@b"], [t.port(), "${PORT}"], [t.port(), "$PORT"],
    [t.enum(["debug"]), "${LEVEL}"]]],
  ["an invisible character", [[t.url(), "https://a.example/v1\u200b"], [t.url(), "https://a\xad.example"], [t.url(), "\u200ehttps://a.example"],
    [t.uri(), "urn:a\u2060"], [t.path(), "\u202aC:\\data"], [t.port(), "80\u200b"], [t.url(), "https://a.example/\u061c"], [t.enum(["a"]), "a\u200b"]]],
  ["Kubernetes service link", [[t.port(), "tcp://10.0.0.1:6379"], [t.integer(), "udp://10.0.0.1:53"], [t.port(), "tcp://[fd00::1]:80"]]],
  ["t.uri({ protocols })", [
    ...["file:./dev.db", "file:dev.db", "sqlite:dev.db", "postgresql://app@/shop?host=/run/pg", "postgresql://app:pw@/shop?host=/run/pg",
      "mongodb://u:p@a:1,b:2/x", "mongodb://a:1,b:2/x", "postgres://u:p@:5432/x", "postgres://u:p@?host=/run", "mysql://u:p@tcp(db:3306)/x"].map((text) => [t.url(), text]),
    [t.url({ protocols: ["file"] }), "file:./dev.db"]]],
  ["port up to 65535", [[t.url(), "postgres://u:p@db:70000/x"]]],
  ["in a password", [[t.url(), "postgres://u:pa$s/word@db/x"], [t.url(), "https://u:a#b@a.example"]]],
  ["is not a valid Number", [[t.instanceOf(Number), "abc"]]],
];

test.each(SLIPS.flatMap(([cause, rows]) => rows.map(([type, raw]) => [type, raw, cause])))(
  "%s refuses %o: %s",
  (type, raw, cause) => {
    expect(() => read(type, raw)).toThrow(cause);
  },
);

test("an enum forgives quotes, so they are not blamed", () => {
  expect(read(t.list(t.enum(["a", "b"])), '"a,b"')).toEqual(["a", "b"]);
  expect(errorOf(() => read(t.enum(["a"]), '"b"')).message).not.toContain("quotes");
});

// biome-ignore format: a table
test.each([
  [list, "[::1]:80,[::2]:80", ["[::1]:80", "[::2]:80"]], [list, "[::1],[::2]", ["[::1]", "[::2]"]], [list, "[::1]", ["[::1]"]],
  [list, "'self'", ["'self'"]], [list, "'self','unsafe-inline'", ["'self'", "'unsafe-inline'"]], [list, "'sha256-YQ=='", ["'sha256-YQ=='"]],
  [list, "[a-z],[0-9]", ["[a-z]", "[0-9]"]], [list, "{a},{b}", ["{a}", "{b}"]], [list, "(,)", ["(", ")"]], [list, "#fff, #000", ["#fff", "#000"]],
  [record, "[::1]=a,[::2]=[b]", { "[::1]": "a", "[::2]": "[b]" }], [record, 'a="1",b="2"', { a: '"1"', b: '"2"' }],
  ...["/mnt/Disk #2", "/mnt/Disk # 2/a", "/src/C# notes", "/a/'b'", "/#recycle", "/docs/Invoice # 1001.pdf", "/mnt/Disk # 2 old/a", "/a/No  #1"].map((text) => [t.path(), text, text]),
  ...["https://x/?$top=5&q={a{b}}", "mongodb://m1,m2/x", "https://x/$metadata", "https://x/f:$LATEST", "db://a:pa$$word@b/x", "db://a:$ecret@b/x",
    "file:///x", "https://x/V$SQL_PLAN", "file://wsl$/a", "https://x/%7Ba%7D"].map((text) => [href, text, text]),
  [href, "db://a:p{w}d@b/x", "db://a:p%7Bw%7Dd@b/x"], [list, "#a,  #b", ["#a", "#b"]], [list, "Room # 5, Room # 6", ["Room # 5", "Room # 6"]],
  [list, "[a-z]", ["[a-z]"]],
  [href, "https://x/می\u200cرود", encodeURI("https://x/می\u200cرود")],
  [t.instanceOf(Number).transform(Number), "0x10", 16], [t.instanceOf(Boolean).transform(String), "false", "false"],
])("%s reads %o, with no warning", (type, raw, expected) => {
  expect(read(type, raw)).toEqual(expected);
  expect(warningsOf(type, raw)).toEqual([]);
});

test("a path may hold what looks like a comment where that was plainly meant", () => {
  const path = "/a # b";
  expect(read(t.path().default(path), undefined)).toBe(path);
  for (const notes of [{ written: path }, undefined]) expect(applyType(t.path(), path, { notes })).toBe(path);
});

test("a lone item keeps its quotes where they were plainly meant", () => {
  expect(read(list.default('"a"'), undefined)).toEqual(['"a"']);
  expect(applyType(list, '"a"', { notes: { isLiteral: true } })).toEqual(['"a"']);
});

test.each([
  [t.url(), "https://t.example/{z}/{x}.png", "tiles", /percent-encoded.*t\.string/s],
  [t.duration(), "6M", "retention", /read as minutes/],
  [t.duration(), "5000", "TIMEOUT_MS", /read as seconds, though its key says ms/],
  [t.duration(), "5_000", "http.timeoutMillis", /says millis/],
  [t.duration(), "30", "retention-days", /says days/],
  [t.byteSize(), 10, "maxSizeMb", /read as bytes, though its key says mb/],
  [t.path(), "/srv/data #uploads", "dir", /comment/],
  [list, "a, b # both", "names", /comment/],
  [list, "[a]", "names", /brackets/],
  [list, "[https://my-shop.example]", "origins", /brackets/],
  [t.path(), "/srv/data #загрузки", "dir", /comment/],
  [t.duration(), "+6M", "retention", /read as minutes/],
  [t.duration(), "30", "DAYS_TO_KEEP", /says days/],
  [t.duration(), "6", "retentionMonths", /says months/],
  [t.duration(), "5", "TTL_HRS", /says hrs/],
  [t.duration(), "5", "timeoutUsec", /says usec/],
  [t.byteSize(), "10", "maxMegabytes", /says megabytes/],
])("%s warns of %o under %s", (type, raw, key, words) => {
  expect(warningsOf(type, raw, key)).toEqual([expect.stringMatching(words)]);
});

test.each([
  [t.duration(), "6m", "retention"],
  [t.duration(), "1H6M", "retention"],
  [t.duration(), "PT6M", "retention"],
  [t.duration(), "5s", "timeoutMs"],
  [t.duration(), "0", "timeoutMs"],
  [t.duration(), "5", "timeoutSeconds"],
  [t.duration(), "5", "backoff.min"],
  [t.duration(), "5", "ttl.items"],
  [t.duration(), "5", "timeout.microservices"],
  [t.duration({ unit: "ms" }), "5000", "timeoutMs"],
  [t.byteSize(), "10MB", "maxSizeMb"],
])("%s does not warn of %o under %s", (type, raw, key) => {
  expect(warningsOf(type, raw, key)).toEqual([]);
});

test.each([
  [() => t.duration("ms"), 't.duration({ unit: "ms"'],
  [() => t.duration(Duration.ofSeconds(1)), "t.duration({"],
  [() => t.integer(1, 3), "t.integer({ min: 1, max: 3"],
  [() => t.integer(0, 3), "t.integer({"],
  [() => t.integer({ default: 5 }), "no option default"],
  [() => t.integer({ radix: 36 }), "2, 8, 10 or 16"],
  [() => t.number([0, 1]), "t.number({"],
  [() => t.string(/a/), "pattern: /a/"],
  [() => t.string(""), "t.string({"],
  [() => t.byteSize("MB"), "t.byteSize({"],
  [() => t.hostAndPort(5432), "defaultPort"],
  [() => t.url(["https"]), 'protocols: ["https"]'],
  [() => t.url({ protocol: "https" }), 'protocols: ["https"]'],
  [() => t.uri({ protocols: "https" }), 't.uri({ protocols: ["https"] })'],
  [() => t.port(3000), ".default("],
  [() => t.boolean(false), ".default("],
  [() => t.enum("a", "b"), 't.enum(["a", "b"])'],
  [() => t.custom(JSON.parse), 't.custom("name"'],
  [() => t.instanceOf(URL, "parse"), "factory"],
])("%s shows the right call", (call, example) => {
  expect(errorOf(call)).toMatchObject({ code: "USAGE", message: expect.stringContaining(example) });
});

test("an uncaught LoadError prints its report once", () => {
  const script = `
    const { ParameterSource, t } = require("./dist/index.cjs");
    const source = new (class extends ParameterSource { getOptionalString() { return "x"; } })();
    source.load({ a: t.port(), b: t.port(), c: t.port(), d: t.port() });`;
  const printed = String(spawnSync(process.execPath, ["-e", script]).stderr);
  expect(printed.match(/is not an integer/g)).toHaveLength(4);
  expect(printed.split("\n").length).toBeLessThan(35);
});

test("a report of thousands of problems is cut, and its errors are whole", () => {
  const schema = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`key${index}`, t.port()]));
  const { message, errors } = errorOf(() => new Store().load(schema));
  expect(message).toMatch(/^3000 problems.*key49 .*\n {2}and 2950 more$/s);
  expect(message.length).toBeLessThan(5000);
  expect(errors).toHaveLength(3000);
});

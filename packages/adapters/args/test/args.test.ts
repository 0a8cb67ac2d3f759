import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describeAdapter } from "@parameter-source/conformance";
import { t } from "@parameter-source/core";
import { expect, onTestFinished, test } from "vitest";
import { ArgsParameterSource } from "../src/index.ts";

const OPTIONS = {
  flags: ["verbose", "quiet"],
  aliases: { p: "http.port", "-v": "verbose", q: "quiet", "--out": "dir" },
};
const given = (line) => new ArgsParameterSource({ ...OPTIONS, argv: line.split(" ") });

describeAdapter({
  name: "args",
  test,
  create: (entries) => new ArgsParameterSource({ argv: Array.from(entries, ([key, value]) => `--${key}=${value}`) }),
});

test.each([
  ["--http.port=80", "http.port", t.port(), 80],
  ["--http.port 80", "http.port", t.port(), 80],
  ["--http-port 80", "http.port", t.port(), 80],
  ["-http.port 80", "http.port", t.port(), 80],
  ["-p 80", "http.port", t.port(), 80],
  ["-p=80", "http.port", t.port(), 80],
  ["-p80", "http.port", t.port(), 80],
  ["-vqp 80", "http.port", t.port(), 80],
  ["-path /a", "path", t.path(), "/a"],
  ["--out a=b", "dir", t.string(), "a=b"],
  ["--db.pool-size 5", "db.poolSize", t.integer(), 5],
  ["--db.poolSize 5", "db.pool-size", t.integer(), 5],
  ["--enable-ipv6", "enableIPv6", t.boolean(), true],
  ["--offset -12", "offset", t.integer(), -12],
  ["--offset -.5", "offset", t.number(), -0.5],
  ["--input -", "input", t.string(), "-"],
  ["--name=", "name", t.string(), ""],
  ["--name=--x", "name", t.string(), "--x"],
  ["--cache", "cache", t.boolean(), true],
  ["--cache --other", "cache", t.boolean(), true],
  ["--cache false", "cache", t.boolean(), false],
  ["--cache=false", "cache", t.boolean(), false],
  ["--no-cache", "cache", t.boolean(), false],
  ["--no-cache", "noCache", t.boolean(), true],
  ["--no-cache --cache", "cache", t.boolean(), true],
  ["--cache --cache=no", "cache", t.boolean(), false],
  ["--no-proxy=a", "noProxy", t.string(), "a"],
  ["--verbose false", "verbose", t.boolean(), false],
  ["-vq", "quiet", t.boolean(), true],
  ["--port 1 --port 2", "port", t.port(), 2],
  ["--http.port 1 -p 2", "http.port", t.port(), 2],
  ["--port 1 --port 2", "port", t.list(t.port()), [1, 2]],
  ["--port 1,2", "port", t.list(t.port()), [1, 2]],
  ["--label a=1 --label b=2", "label", t.record(t.integer()), { a: 1, b: 2 }],
  ["--hosts.0 a --hosts[1] b", "hosts", t.list(t.string()), ["a", "b"]],
  ["--limits.a 1 --limits-b 2", "limits", t.record(t.integer()), { a: 1, b: 2 }],
  ["--up.0.pool-size 1", "up", t.list({ poolSize: t.integer() }), [{ poolSize: 1 }]],
])("%s gives %s (%#)", (line, key, type, value) => {
  const onWarning = ({ message }) => expect.fail(message);
  const source = given(line);
  expect(source.get(key, type)).toEqual(value);
  const flags = { verbose: t.boolean().optional(), quiet: t.boolean().optional(), other: t.boolean().optional() };
  expect(source.load({ ...flags, [key]: type }, { strict: true, onWarning })[key]).toEqual(value);
});

test.each([
  ["--name", t.string()],
  ["--name --verbose", t.string()],
  ["--name -- a", t.string()],
  ["--no-name", t.string()],
  ["--name", t.integer()],
  ["--name --name a", t.list(t.string())],
])("%s lacks its value (%#)", (line, type) => {
  expect(() => given(line).get("name", type)).toThrow(/value.*\(--(no-)?name in the arguments\)/);
});

test.each([
  ["a --verbose b --name c d", ["a", "b", "d"]],
  ["--no-cache a -v b", ["a", "b"]],
  ["-5 - -- --name --", ["-5", "-", "--name", "--"]],
])("the positional arguments of %s are %j", (line, positionals) => {
  expect(given(line).positionals).toEqual(positionals);
});

test("errors name an option as it was typed", () => {
  expect(() => given("-p eighty").getInteger("http.port")).toThrow('"eighty" is not an integer (-p in the arguments)');
  expect(() => given("--prot 80").load({ port: t.port().default(1) }, { strict: true })).toThrow(
    /--prot +is not a known key.*--port/s,
  );
});

test("load refuses two keys that get one option", () => {
  expect(() => given("a").load({ poolSize: t.integer(), pool: { size: t.integer() } })).toThrow(
    "would both be read from --pool-size",
  );
});

test("reads the process's own arguments by default", () => {
  const { argv } = process;
  onTestFinished(() => {
    process.argv = argv;
  });
  process.argv = ["node", "main.js", "--port=80", "a"];
  expect([new ArgsParameterSource().getInteger("port"), new ArgsParameterSource().positionals]).toEqual([80, ["a"]]);
});

test.each([[["--port=80"]], [{ argv: "--port=80" }], [{ flags: "verbose" }], [{ aliases: { port: ["p"] } }], [null]])(
  "shows the right call for %j",
  (options) => {
    expect(() => new ArgsParameterSource(options)).toThrow(
      expect.objectContaining({ code: "USAGE", message: expect.stringContaining('{ argv: ["--port", "80"]') }),
    );
  },
);

test.each(["--db.password -hunter2", "--token -hunter2=x", "-Phunter2"])("no report shows the secret in %s", (line) => {
  const source = new ArgsParameterSource({ argv: line.split(" "), aliases: { P: "db.password" } });
  const schema = { db: { password: t.string().optional() }, token: t.string().optional() };
  const load = () => source.load(schema, { strict: true });
  expect(load).toThrow(/-\*\*\* +is not a known key/);
  expect(load).not.toThrow("hunter2");
  expect(`${source.explain()}${source.explain(schema)}`).not.toContain("hunter2");
});

test("an option with one dash is still read after a secret's flag", () => {
  expect(given("--show-password -port 80").getInteger("port")).toBe(80);
});

test.each([
  ["-4 in.txt", { ipv4: true }, ["in.txt"]],
  ["-v4", { ipv4: true, verbose: true }, []],
  ["-4p80", { ipv4: true, port: 80 }, []],
  ["-p4", { port: 4 }, []],
  ["--offset -4", { offset: -4 }, []],
  ["-5 -45", {}, ["-5", "-45"]],
])("a digit may be an alias: %s", (line, expected, positionals) => {
  const aliases = { 4: "ipv4", v: "verbose", p: "port" };
  const source = new ArgsParameterSource({ argv: line.split(" "), aliases, flags: ["ipv4", "verbose"] });
  const [flag, number] = [t.boolean().optional(), t.integer().optional()];
  expect(source.load({ ipv4: flag, verbose: flag, port: number, offset: number }, { strict: true })).toEqual(expected);
  expect(source.positionals).toEqual(positionals);
});

test.each(["-e", "--eval", "-p"])("under node %s, the first argument is read too", (option) => {
  const entry = JSON.stringify(fileURLToPath(new URL("../dist/index.cjs", import.meta.url)));
  const code = `console.log(new (require(${entry}).ArgsParameterSource)().getInteger("port"))`;
  expect(execFileSync(process.execPath, [option, code, "--", "--port", "80"], { encoding: "utf8" })).toMatch(/80\b/);
});

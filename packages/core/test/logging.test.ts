import { execFileSync, spawnSync } from "node:child_process";
import { PassThrough } from "node:stream";
import pino from "pino";
import { afterEach, expect, test } from "vitest";
import winston from "winston";
import { setLogger } from "../src/index.ts";
import { logOf, Store } from "./support.ts";

afterEach(() => setLogger(undefined));

test("shows every action, and no value", async () => {
  const lines = await logOf(() => {
    const source = new Store({}, "one").withFallback(new Store({ "a\n": "value" }, "two")).withCache();
    source.getString("a\n");
    source.getString("a\n");
  });
  expect(lines.slice(0, 2)).toEqual(["made a source of class Store", "made a source of class Store"]);
  expect(lines.slice(4)).toEqual([
    "a\\n is absent from one",
    "a\\n falls through to two",
    "a\\n is found in two",
    "a\\n is in the cache",
  ]);
});

test.each([
  ["pino", (stream) => pino({ level: "debug" }, stream)],
  [
    "winston",
    (stream) => winston.createLogger({ level: "debug", transports: [new winston.transports.Stream({ stream })] }),
  ],
])("takes %s as it is", async (_name, make) => {
  const stream = new PassThrough();
  setLogger(make(stream));
  new Store();
  await expect.poll(() => String(stream.read())).toContain("made a source");
});

const SCRIPT = 'new (class Mine extends require("./dist/index.cjs").ParameterSource {})()';

test.each([
  ["parameter-source", "parameter-source: made a source of class Mine\n"],
  ["http,parameter-source:*", "parameter-source: made a source of class Mine\n"],
  ["other", ""],
])("DEBUG=%s decides what goes to standard error", (DEBUG, stderr) => {
  expect(spawnSync(process.execPath, ["-e", SCRIPT], { env: { DEBUG }, encoding: "utf8" })).toMatchObject({
    stdout: "",
    stderr,
  });
});

test("two copies of the package share a logger, chains, types and classes", () => {
  const script = `
    import { createRequire } from "node:module";
    import * as esm from "./dist/index.mjs";
    const cjs = createRequire(process.cwd() + "/")("./dist/index.cjs");
    const make = (core, value) => new (class extends core.ParameterSource { getOptionalObject(key) { return value[key]; } })();
    const chain = make(esm, {}).withFallback(make(cjs, { a: "1s", pin: new cjs.Secret("x"), down: "x" }));
    const lines = [];
    esm.setLogger({ debug: (line) => lines.push(line) });
    let error;
    try { chain.load({ pin: cjs.t.list(esm.t.integer()) }); } catch (thrown) { error = thrown; }
    console.log(JSON.stringify([
      esm.Duration !== cjs.Duration,
      chain.get("a", cjs.t.duration()) instanceof esm.Duration,
      chain.getDuration("a").equals(cjs.Duration.ofSeconds(1)),
      error instanceof cjs.LoadError && error.errors[0] instanceof cjs.InvalidParameterError,
      !(error instanceof cjs.SourceError) && error.message.includes("its value"),
      lines.some((line) => line.includes("is found in")),
    ]));`;
  expect(JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script]))).toEqual(
    Array(6).fill(true),
  );
});

import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describeAdapter } from "@parameter-source/conformance";
import { SourceError, setLogger, t } from "@parameter-source/core";
import { corpus, savedForms, scratchFolder } from "@parameter-source/test-servers/files";
import fc from "fast-check";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { PropertiesParameterSource } from "../src/index.ts";

const folder = scratchFolder();
afterAll(folder.remove);

const valuesOf = (source) => Object.fromEntries([...source.keys()].map((key) => [key, source.getString(key)]));
const escaped = (text) =>
  text.replace(/[^!-~]|[=:#!\\]/g, (unit) =>
    /[ =:#!\\]/.test(unit) ? `\\${unit}` : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
const textOf = (entries) => Array.from(entries, ([key, value]) => `${escaped(key)}=${escaped(value)}\n`).join("");

let written = "";
describeAdapter({
  name: "properties",
  test,
  create(entries) {
    written = textOf(entries);
    return new PropertiesParameterSource(folder.write("kit.properties", written));
  },
  breakStore(source) {
    rmSync(source.name);
    return () => folder.write("kit.properties", written);
  },
});

for (const { name, path, expected } of corpus("properties")) {
  test(`reads ${name} as Java does`, () => {
    if (Object.keys(expected).join() === "error")
      expect(() => new PropertiesParameterSource(path)).toThrow(/:\d+: a \\u must/);
    else expect(valuesOf(new PropertiesParameterSource(path))).toEqual(expected);
  });
}

test.each(savedForms("price=5 €\n# note\nlong=l’été \\\n   again\nlast : x\n"))(
  "reads a file saved as %s",
  (_form, bytes) => {
    const source = new PropertiesParameterSource(folder.write("saved.properties", bytes));
    expect(valuesOf(source)).toEqual({ price: "5 €", long: "l’été again", last: "x" });
    expect(["long", "last"].map((key) => source.locate(key).line)).toEqual([3, 5]);
  },
);

test("reads back random maps", () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text)), (entries) => {
      expect(valuesOf(PropertiesParameterSource.fromString(textOf(entries)))).toEqual(Object.fromEntries(entries));
    }),
    { seed: 4, numRuns: 500 },
  );
});

test("reads log4j settings through sub-sources", () => {
  const log4j = PropertiesParameterSource.fromString(
    "log4j.rootLogger=INFO, stdout\nlog4j.appender.stdout=org.apache.log4j.ConsoleAppender\nlog4j.appender.stdout.Target=System.out",
  ).subSource("log4j");
  const appender = log4j.subSource("appender.stdout");
  expect([log4j.getString("rootLogger"), appender.getString(""), appender.getString("Target")]).toEqual([
    "INFO, stdout",
    "org.apache.log4j.ConsoleAppender",
    "System.out",
  ]);
});

test("lets the last duplicate win, logs it, and gives its line", () => {
  const lines = [];
  setLogger({ debug: (line) => lines.push(line) });
  onTestFinished(() => setLogger(undefined));
  const path = folder.write("twice.properties", "port=1\n\nport=eighty\n");
  expect(() => new PropertiesParameterSource(pathToFileURL(path)).get("port", t.port())).toThrow(
    `"eighty" is not an integer (${path}:3)`,
  );
  expect(lines.join("\n")).toMatch(/read .*twice.properties.*line 3 has a duplicate of port/s);
  expect(lines.join()).not.toContain("eighty");
});

test("names the line of a bad escape, also in a continued entry", () => {
  expect(() => PropertiesParameterSource.fromString("a=1\nb=x\\\n  C:\\users")).toThrow(
    /:3: a \\u must .* double each backslash/,
  );
});

test("refuses the XML form by name", () => {
  expect(() => PropertiesParameterSource.fromString('<?xml version="1.0"?>\n<properties/>')).toThrow("XML form");
});

test("optional forgives only a missing file, which a refresh then finds", () => {
  const path = `${folder.path}/late.properties`;
  expect(() => new PropertiesParameterSource(path)).toThrow(SourceError);
  expect(() => new PropertiesParameterSource(folder.path, { optional: true })).toThrow("is a directory");
  const source = new PropertiesParameterSource(path, { optional: true });
  expect(source.getOptionalString("a")).toBeUndefined();
  folder.write("late.properties", "a=1");
  source.refresh();
  expect(source.getInteger("a")).toBe(1);
});

test("takes entries as they are, and keeps them through a refresh", () => {
  for (const entries of [new Map([["a b", "\\u"]]), { "a b": "\\u" }]) {
    const source = PropertiesParameterSource.fromEntries(entries);
    source.refresh();
    expect(source.getString("a b")).toBe("\\u");
  }
});

test("ends on a million continued lines or backslashes", () => {
  expect(PropertiesParameterSource.fromString(`a=${"x\\\r".repeat(1e6)}`).getString("a")).toHaveLength(1e6);
  expect(PropertiesParameterSource.fromString(`a=${"\\".repeat(2e6)}`).getString("a")).toHaveLength(1e6);
});

test("finds each of 300,000 keys", () => {
  const values = Object.fromEntries(Array.from({ length: 300_000 }, (_, index) => [`key.${index}`, String(index)]));
  const source = PropertiesParameterSource.fromString(textOf(Object.entries(values)));
  expect(Object.keys(values).filter((key) => source.getString(key) !== values[key])).toEqual([]);
});

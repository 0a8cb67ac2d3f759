import { InvalidParameterError, t } from "@parameter-source/core";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, describe, expect, test, vi } from "vitest";
import { PropertiesParameterSource } from "../src/index.ts";

const folder = scratchFolder();
afterAll(folder.remove);

const { fromString, fromEntries } = PropertiesParameterSource;

describe("relaxed", () => {
  const relaxed = { relaxed: true };

  test.each(["db.pool-size", "db.pool_size", "DB.PoolSize"])(
    "finds %s for db.poolSize, only when asked",
    (spelling) => {
      const source = fromString(`\n${spelling}=50`, relaxed);
      expect(source.load({ db: { poolSize: t.integer().default(5) } }, { strict: true })).toEqual({
        db: { poolSize: 50 },
      });
      expect(source.locate("db.poolSize")).toEqual({ spelling, line: 2 });
      expect(fromEntries({ [spelling]: "50" }, relaxed).getInteger("db.poolSize")).toBe(50);
      expect(fromString(`${spelling}=50`).getOptionalInteger("db.poolSize")).toBeUndefined();
    },
  );

  test("keeps dots, prefers an exact match, and refuses two inexact ones", () => {
    const source = fromString("pool-size=1\npool_size=2", relaxed);
    expect([source.getInteger("pool_size"), source.getOptionalInteger("pool.size")]).toEqual([2, undefined]);
    expect(() => source.getInteger("poolSize")).toThrow(InvalidParameterError);
    expect(() => source.getInteger("poolSize")).toThrow("is set twice, as pool-size and as pool_size on line 2");
  });

  test("follows a refresh, before which its keys are one array", () => {
    const source = new PropertiesParameterSource(folder.write("a.properties", "pool-size=1"), relaxed);
    expect(source.getInteger("poolSize")).toBe(1);
    expect(source.keys()).toBe(source.keys());
    expect(Object.isFrozen(source.keys())).toBe(true);
    folder.write("a.properties", "pool_size=2");
    source.refresh();
    expect([source.getInteger("poolSize"), source.keys()]).toEqual([2, ["pool_size"]]);
  });
});

test.each([
  [String.raw`C:\data\shop`, true],
  [String.raw`C:\temp\new`, true],
  [String.raw`C\:\temp`, true],
  [String.raw`C:\\data\temp`, true],
  [String.raw`\\nas\team`, true],
  [String.raw`..\target`, true],
  [String.raw`data\files`, true],
  [String.raw`CORP\jane`, true],
  [String.raw`\d+`, true],
  ["D:\\\nport=80", true],
  [String.raw`C:\\data\\shop`, false],
  [String.raw`C\:\\temp\\new`, false],
  [String.raw`\\\\nas\\team`, false],
  [String.raw`https\://example.com/\#a\=b`, false],
  [String.raw`Caf\u00e9\tone\r\ntwo\nthree \"four\" it\'s`, false],
  [String.raw`foo\rbar\fbaz`, false],
  ["a,\\\n  data", false],
])("whether %s has a bad escape: %s", (written, isBad) => {
  expect(fromString(`dir=${written}`).notesOn("dir")?.badEscape !== undefined).toBe(isBad);
});

test("a bad escape is refused as a path, and is a warning for any other type", () => {
  const [source, onWarning] = [fromString(String.raw`dir=C:\data\shop`), vi.fn()];
  expect(() => source.getPath("dir")).toThrow("write \\\\ for each backslash");
  expect(source.load({ dir: t.string() }, { onWarning })).toEqual({ dir: "C:datashop" });
  expect(onWarning.mock.calls).toMatchObject([[{ key: "dir", message: expect.stringContaining("single backslash") }]]);
});

test("passes on a doubt about the encoding, until the file is mended", () => {
  const source = new PropertiesParameterSource(
    folder.write("ru.properties", Buffer.from("a=\xcf\xf0\xe8\xe2\xe5\xf2", "latin1")),
  );
  expect([...source.storeWarnings()]).toMatchObject([{ message: expect.stringContaining("Windows-1252") }]);
  folder.write("ru.properties", "a=Привет");
  source.refresh();
  expect([...source.storeWarnings()]).toEqual([]);
});

test("a bad escape that is overridden does not count", () => {
  expect(fromString("dir=C:\\data\ndir=/data").notesOn("dir").badEscape).toBeUndefined();
});

test.each([
  ["a=1\ndb:\n  host: x", 2],
  ["db:\r\n\r\n  # the pool\r\n  pool:\r\n    size: 5", 1],
  ["hosts:\n- a\n- b", 1],
  ["db: x\nhost: y", undefined],
  ["  proxy:\n  host: y", undefined],
  ["proxy:\n  host=y", undefined],
  ["proxy=\n  host: y", undefined],
])("the line at which %j looks like YAML is %s", (text, line) => {
  const warnings = [...fromString(text).storeWarnings()];
  expect(warnings).toMatchObject(line ? [{ origin: { line }, message: expect.stringContaining("YAML") }] : []);
});

test.each([
  [() => new PropertiesParameterSource(), 'new PropertiesParameterSource("application.properties")'],
  [() => new PropertiesParameterSource({ path: "a" }), 'new PropertiesParameterSource("application.properties")'],
  [() => new PropertiesParameterSource("a=1\nb=2"), "For text use fromString"],
  [() => new PropertiesParameterSource("a", "latin1"), 'encoding: "latin1"'],
  [() => new PropertiesParameterSource("a", true), "optional: true"],
  [() => fromString(Buffer.from("a=1")), 'fromString("port=80")'],
  [() => fromEntries("a=1"), 'fromEntries({ port: "80" })'],
  [() => fromEntries(["a=1"]), 'fromEntries({ port: "80" })'],
])("shows the right call for %s", (call, shown) => {
  expect(call).toThrow(expect.objectContaining({ code: "USAGE", message: expect.stringContaining(shown) }));
});

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { readTextFile } from "../src/file/index.ts";
import { SourceError } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "read-text-file-"));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(bytes) {
  writeFileSync(join(folder, "a file"), bytes);
  return join(folder, "a file");
}

const TEXT = "a=é € ’\r\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a BOM", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16 LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16 BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["Windows-1252", Buffer.from("a=\xe9 \x80 \x92\r\n", "latin1")],
])("reads %s", (_name, bytes) => {
  expect(readTextFile(pathToFileURL(fileOf(bytes)))).toBe(TEXT);
});

test("takes an encoding, which a byte-order mark overrules", () => {
  expect(readTextFile(fileOf(Buffer.from([0x93, 0xfa])), { encoding: "shift_jis" })).toBe("日");
  expect(readTextFile(fileOf(Buffer.from([0x80])), { encoding: "windows-1252" })).toBe("€");
  expect(readTextFile(fileOf(`\ufeff${TEXT}`), { encoding: "latin1" })).toBe(TEXT);
  expect(() => readTextFile(fileOf("a"), { encoding: "klingon" })).toThrow('"klingon"');
});

test.each([
  [utf16(TEXT), "UTF-16 with no byte-order mark"],
  [utf16(`\ufeff${TEXT}`).subarray(0, 5), "is not valid UTF-16LE"],
  [Buffer.from([0xff, 0xfe, 0, 0]), "UTF-32"],
  [Buffer.from([0xef, 0xbb, 0xbf, 0xe9]), "is not valid UTF-8"],
  [Buffer.concat([Buffer.from(TEXT), Buffer.from([0xe9])]), "is UTF-8, but line 2 is not"],
])("names the cause for %o", (bytes, cause) => {
  expect(() => readTextFile(fileOf(bytes))).toThrow(cause);
});

test("gives the absolute path, and forgives only a missing file", () => {
  expect(() => readTextFile("nope.txt")).toThrow(new SourceError(`${resolve("nope.txt")} is missing`).message);
  expect(readTextFile("nope.txt", { optional: true })).toBeUndefined();
  expect(() => readTextFile(folder, { optional: true })).toThrow(`${folder} is a directory`);
  expect(() => readTextFile(new URL("https://me:pw@example.org/a"))).toThrow("https://***@example.org/a is not a path");
});

test("stops at 32 MiB, also where the size is not known", () => {
  const file = fileOf("");
  truncateSync(file, 32 * 2 ** 20 + 1);
  expect(() => readTextFile(file)).toThrow("too large");
  expect(() => readTextFile("/dev/zero")).toThrow("too large");
});

test("says when it is not permitted", () => {
  const script = `
    const { readTextFile } = require("./dist/file.cjs");
    require("node:fs").chmodSync(process.argv[1], 0);
    if (process.getuid() === 0) process.setuid(65534);
    readTextFile(process.argv[1], { optional: true });`;
  const file = join(folder, "locked");
  writeFileSync(file, "");
  expect(String(spawnSync(process.execPath, ["-e", script, file]).stderr)).toContain(
    `${file} cannot be read: not permitted`,
  );
});

test("does not take a web address for an optional file that is missing", () => {
  expect(() => readTextFile("https://me:pw@example.org/a", { optional: true })).toThrow(
    "https://***@example.org/a is not",
  );
});

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { absolutePath, readTextFile } from "../src/file/index.ts";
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

test.each(["80", "61e9"])("reads 32 MiB of the Windows-1252 bytes %s in a small heap", { timeout: 60_000 }, (hex) => {
  const script = 'console.log(require("./dist/file.cjs").readTextFile(process.argv[1]).length)';
  const file = fileOf(Buffer.alloc(32 * 2 ** 20, hex, "hex"));
  const { stdout } = spawnSync(process.execPath, ["--max-old-space-size=256", "-e", script, file]);
  expect(Number(stdout)).toBe(32 * 2 ** 20);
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

function warningsFor(hex, options = {}) {
  const warnings = [];
  const bytes = Buffer.concat([Buffer.from("a=1\r\nname="), Buffer.from(hex, "hex")]);
  readTextFile(fileOf(bytes), { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

test.each([
  ["cp1251", "Привет, мир", "cff0e8e2e5f22c20ece8f0"],
  ["cp1251", "да", "e4e0"],
  ["koi8_r", "Москва", "edcfd3cbd7c1"],
  ["gbk", "数据库", "cafdbeddbfe2"],
  ["gbk", "是", "cac7"],
  ["gbk", "北京", "b1b1bea9"],
  ["big5", "設定檔", "b35da977c0c9"],
  ["shift_jis", "テスト", "836583588367"],
  ["shift_jis", "東京都", "938c8b9e9373"],
  ["euc_kr", "서울 서버", "bcadbfef20bcadb9f6"],
  ["cp1253", "Αθήνα", "c1e8deede1"],
  ["cp1255", "שלום", "f9ece5ed"],
  ["cp1256", "مرحبا", "e3d1cdc8c7"],
  ["cp1250", "hasło", "686173b36f"],
  ["cp1250", "Łódź", "a3f3649f"],
  ["cp1250", "już", "6a75bf"],
  ["cp1250", "był", "6279b3"],
  ["cp1250", "Żory", "af6f7279"],
  ["cp1250", "příliš", "70f8ed6c699a"],
  ["cp850", "Köln", "4b946c6e"],
  ["cp850", "Österreich", "99737465727265696368"],
  ["cp850", "café", "63616682"],
  ["cp850", "Genève", "47656e8a7665"],
  ["cp850", "não", "6ec66f"],
  ["cp850", "García", "47617263a161"],
])("warns of %s (%s) that was taken for Windows-1252", (_encoding, _text, hex) => {
  expect(warningsFor(hex)).toMatchObject([
    { code: "AMBIGUOUS", origin: { line: 2 }, message: expect.stringMatching(/line 2 looks garbled\n.*encoding/) },
  ]);
  expect(warningsFor(hex, { encoding: "latin1" })).toEqual([]);
});

test.each([
  ["Größe", "4772f6df65"],
  ["à", "e0"],
  ["« Été » — créée", "ab20c974e920bb2097206372e9e965"],
  ["configuração", "636f6e666967757261e7e36f"],
  ["CONFIGURAÇÃO", "434f4e464947555241c7c34f"],
  ["¿Qué año?", "bf5175e92061f16f3f"],
  ["hääyö", "68e4e479f6"],
  ["þú þýðir", "fefa20fefdf06972"],
  ["£5 ½ 20°C 3×4 m² ±1 µs", "a33520bd203230b0432033d734206db220b13120b573"],
  ["l’œuvre…", "6c929c7576726585"],
  ["——————", "979797979797"],
  ["”kyllä” „schön“", "946b796c6ce4942084736368f66e93"],
  ["5 cm³ £3bn", "3520636db320a333626e"],
  ["Tórshavn Ærø São", "54f372736861766e20c672f82053e36f"],
  ["© Škoda™", "a9208a6b6f646199"],
])("does not warn of %s in Windows-1252", (_text, hex) => {
  expect(warningsFor(hex)).toEqual([]);
});

test("~ is the home folder, and what else only a shell expands is not taken for a missing file", () => {
  expect(["~/app.env", "~", "~app.env"].map(absolutePath)).toEqual([
    join(homedir(), "app.env"),
    homedir(),
    resolve("~app.env"),
  ]);
  for (const path of [
    "~ann/a.env",
    "$HOME/a.env",
    "${HOME}/a.env",
    "%APPDATA%\\a.env",
    "$(HOME)/a.env",
    "${XDG_CONFIG_HOME:-x}/a.env",
    "$env:HOME/a.env",
  ]) {
    expect(() => readTextFile(path, { optional: true })).toThrow("only a shell expands");
  }
});

test("a secret of random bytes is refused as binary, or else warned of", () => {
  let refused = 0;
  for (let seed = 0; seed < 300; seed++) {
    const [file, warnings] = [fileOf(createHash("sha256").update(`${seed}`).digest()), []];
    try {
      readTextFile(file, { secret: true, onWarning: (warning) => warnings.push(warning) });
      expect(warnings).toHaveLength(1);
    } catch (error) {
      expect(error.message).toMatch(/is binary|line \d is not/);
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(290);
});

test("a secret that is not UTF-8 gets a warning, however Western it looks", () => {
  expect(warningsFor("4772f6df65", { secret: true })).toMatchObject([
    { code: "AMBIGUOUS", message: expect.stringContaining("may have changed the secret") },
  ]);
  expect(warningsFor(Buffer.from("Größe").toString("hex"), { secret: true })).toEqual([]);
});

test("Western text may hold a control character", () => {
  expect(readTextFile(fileOf(Buffer.from("a=\x01\nb=caf\xe9", "latin1")))).toBe("a=\x01\nb=café");
});

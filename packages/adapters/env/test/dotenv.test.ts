import { describeAdapter } from "@parameter-source/conformance";
import { SourceError, t } from "@parameter-source/core";
import { corpus, savedForms, scratchFolder } from "@parameter-source/test-servers/files";
import { parse } from "dotenv";
import fc from "fast-check";
import { afterAll, expect, test, vi } from "vitest";
import { parseDotenv } from "../src/dotenv.ts";
import { EnvParameterSource } from "../src/index.ts";

const folder = scratchFolder();
afterAll(folder.remove);

const fileOf = (content, options) => EnvParameterSource.fromFile(folder.write(".env", content), options);
const valuesOf = (text) => Object.fromEntries(Array.from(parseDotenv(text, "f"), ({ name, value }) => [name, value]));

let written = "";
describeAdapter({
  name: ".env",
  test,
  cannotHold: ["Unicode keys"],
  create(entries) {
    written = Array.from(entries, ([key, value]) => `${key}=\`${value}\`\n`).join("");
    return fileOf(written);
  },
  breakStore() {
    folder.write(".env", "half a line");
    return () => folder.write(".env", written);
  },
});

for (const { name, path, expected } of corpus("dotenv")) {
  test(`reads ${name} as dotenv does`, () => {
    const source = EnvParameterSource.fromFile(path);
    for (const [key, value] of Object.entries(expected)) {
      if (key === "INLINE_COMMENTS_SPACE") expect(() => source.getString(key)).toThrow("# outside quotes");
      else expect(source.getString(key)).toBe(value);
    }
  });
}

test.each(savedForms('PRICE=5 €\n# note\nLONG="l’été\nagain"\nexport LAST = x\n'))(
  "reads a file saved as %s",
  (_form, bytes) => {
    const source = fileOf(bytes);
    expect(source.load({ price: t.string(), long: t.string(), last: t.string() })).toEqual({
      price: "5 €",
      long: "l’été\nagain",
      last: "x",
    });
    expect(source.locate("last").line).toBe(5);
    expect(process.env.PRICE).toBeUndefined();
  },
);

test("agrees with dotenv on every random file that it accepts", () => {
  const value = fc.string({ unit: fc.constantFrom(..."ab \t#='\"`\\n$", "\n", "\nC=") });
  const line = fc.tuple(fc.constantFrom("A=", "export B = ", " a.b-c: ", "#"), value).map((parts) => parts.join(""));
  let accepted = 0;
  for (const lines of fc.sample(fc.array(line, { maxLength: 3 }), { seed: 6, numRuns: 30_000 })) {
    const text = lines.join("\n");
    try {
      expect(valuesOf(text), JSON.stringify(text)).toEqual(parse(text));
      accepted++;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
    }
  }
  expect(accepted).toBeGreaterThan(10_000);
});

test.each([
  ['A="say \\"hunter2\\" there', ".env:1: a quote is never closed"],
  ["A=1\nhunter2\n", ".env:2: expected NAME=value"],
  ['A="x\ny"\nB="hunter2\nC="z"\n', ".env:3: a quote is never closed"],
])("fails the file where dotenv would lose data: %o", (text, message) => {
  expect(() => fileOf(text)).toThrow(message);
  expect(() => fileOf(text)).not.toThrow("hunter2");
});

test("an unquoted # fails that key only", () => {
  const source = fileOf("A=a#b\nCOLOUR=#fff\nC=c #note\nD= #note\nE='e'#note", { emptyAsMissing: true });
  expect(() => source.getString("a")).toThrow(/# outside quotes \(.*\.env:1\)/);
  expect(() => source.getOptionalString("colour")).toThrow(".env:2");
  expect(["c", "d", "e"].map((key) => source.getOptionalString(key))).toEqual(["c", undefined, "e"]);
});

test("lists its keys for strict, even with no prefix", () => {
  expect(() => fileOf("PORT=1\nPROT=2").load({ port: t.port() }, { strict: true })).toThrow(/^1 problem.*PROT/s);
});

test("takes a prefix and optional", () => {
  expect(() => fileOf("\nAPP_PROT=1", { prefix: "APP" }).getInteger("port")).toThrow(
    /did you mean APP_PROT \(.*\.env:2\)/,
  );
  expect(
    EnvParameterSource.fromFile(`${folder.path}/none`, { optional: true }).getOptionalString("path"),
  ).toBeUndefined();
});

test("ends on a million blanks, quotes or lines", () => {
  for (const text of [
    `A=a${" ".repeat(1e6)}b`,
    `A="${'\\" '.repeat(1e6)}"`,
    'A="\\""x\n'.repeat(2e5),
    `${" ".repeat(1e6)}A=1`,
  ]) {
    expect(Object.keys(valuesOf(text))).toEqual(["A"]);
  }
});

test("notes the values that are in single quotes", () => {
  const source = fileOf("A='a'\nB=\"b\"\nC=c\nD='self' data:");
  expect(["a", "b", "c", "d", "e"].filter((key) => source.notesOn(key)?.isLiteral)).toEqual(["a"]);
});

test.each([
  [String.raw`"C:\new\reports"`, true],
  [String.raw`"C:\\new"`, true],
  [String.raw`"Data Source=d:\notes.db"`, true],
  [String.raw`"\\nas\share"`, true],
  [String.raw`"..\node_modules"`, true],
  [String.raw`"%APPDATA%\npm"`, true],
  [String.raw`"data\reports"`, true],
  [String.raw`"logs\new\data"`, true],
  [String.raw`"C:\data\shop"`, false],
  [String.raw`'C:\new\reports'`, false],
  [String.raw`C:\new\reports`, false],
  [String.raw`"-----BEGIN KEY-----\nrMIIE/x+\nnew==\n-----END KEY-----\n"`, false],
  [String.raw`"Plan A:\nrun\r\nnow\tor never"`, false],
])("whether %s has a bad escape: %s", (written, isBad) => {
  expect(fileOf(`DIR=${written}`).notesOn("dir")?.badEscape !== undefined).toBe(isBad);
});

test("a bad escape is refused as a path, and is a warning for any other type", () => {
  const [source, onWarning] = [fileOf(String.raw`DIR="C:\new\reports"`), vi.fn()];
  expect(() => source.getPath("dir")).toThrow("put it in single quotes");
  expect(source.load({ dir: t.string() }, { onWarning })).toEqual({ dir: "C:\new\reports" });
  expect(onWarning.mock.calls).toMatchObject([[{ key: "dir", message: expect.stringContaining("a line end") }]]);
});

test("passes on a doubt about the encoding, until the file is mended", () => {
  const source = fileOf(Buffer.from("A=\xcf\xf0\xe8\xe2\xe5\xf2", "latin1"));
  expect([...source.storeWarnings()]).toMatchObject([{ message: expect.stringContaining("Windows-1252") }]);
  folder.write(".env", "A=Привет");
  source.refresh();
  expect([...source.storeWarnings()]).toEqual([]);
});

test("a source over another reads its variables by its own options, and its file only on refresh", () => {
  const file = fileOf("APP_A=1\nB=2", { prefix: "APP" });
  folder.write(".env", "B=3");
  const whole = new EnvParameterSource({ env: file });
  expect([whole.name, whole.getInteger("b"), whole.locate("b").line]).toEqual([file.name, 2, 2]);
  whole.refresh();
  expect([whole.getInteger("b"), file.getInteger("a")]).toEqual([3, 1]);
  const environment = new EnvParameterSource({ prefix: "APP", env: { B: "4" } });
  expect(new EnvParameterSource({ env: environment }).getInteger("b")).toBe(4);
});

test.each(["TOKEN", "export NPM_TOKEN", "  S3_KEY_2 # from the host", "TOKEN\r"])("%o alone sets nothing", (line) => {
  const source = fileOf(`A=1\n${line}\nB=2`);
  expect([...source.keys()]).toEqual(["A", "B"]);
  expect(source.locate("b").line).toBe(3);
});

test.each(["token", "MIIEVQIBADANBGKQHKIG9W0BAQEF", "9F86D081", "DEADBEEF0123", "TOKEN abc"])(
  "%o alone may be a piece of a value, and fails the file",
  (line) => expect(() => fileOf(`A=1\n${line}\n`)).toThrow(".env:2: expected NAME=value"),
);

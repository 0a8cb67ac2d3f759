import { execFile } from "node:child_process";
import { inspect, promisify } from "node:util";
import { SourceError, setLogger } from "@parameter-source/core";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { errorOf, FORMATS } from "./formats.ts";

const folder = scratchFolder();
afterAll(folder.remove);

const PLANTED = {
  yaml: `%TAG !Zq9! Zq9\n---\nZq9: &Zq9 Zq9\nb: ["Zq9", {Zq9: 'Zq9'}, *Zq9]\nc: |\n  Zq9\nd: !!str Zq9\n`,
  json: `{"Zq9": "Zq9", // Zq9\n b: ['Zq9', {Zq9: true}, 19797, "\\u0041Zq9"]}\n`,
  toml: `Zq9 = "Zq9" # Zq9\n[t.Zq9]\nb = ['Zq9', {Zq9 = 19797}, """\nZq9"""]\n`,
};

test.each(Object.entries(PLANTED))("no slip in a %s file shows its text in an error or a log", (kind, text) => {
  const shown = [];
  setLogger({ debug: (line) => shown.push(line) });
  onTestFinished(() => setLogger(undefined));
  const slips = [
    ..."!&*%@`\"'\\{}[]:,#=.<|>?-\t\n\0\x7f",
    "",
    "!Zq9",
    "!Zq9!x",
    "!Zq9é",
    "\\uZq9",
    "\\U00d19797",
    "Zq9",
    text,
  ];
  let refused = 0;
  for (let at = 0; at <= text.length; at++) {
    const head = text.slice(0, at);
    for (const damaged of [head, ...slips.flatMap((slip) => [0, 1].map((cut) => head + slip + text.slice(at + cut)))]) {
      const error = errorOf(() => FORMATS[kind].fromString(damaged));
      if (!error) continue;
      refused++;
      expect([error instanceof SourceError, error.cause], damaged).toEqual([true, undefined]);
      expect(error.message, damaged).toMatch(/^the given \w+:\d+:\d+: \S/);
      shown.push(error.message + inspect({ ...error }));
    }
  }
  expect(refused).toBeGreaterThan(1000);
  expect(shown.filter((line) => /Zq|q9|9797/.test(line))).toEqual([]);
});

test.each([
  ["yaml", "```yaml\na: 1\n```", "Markdown"],
  ["yaml", "a: 1\nb:\xa02\nc: 3", "no-break"],
  ["yaml", "a: 1\n<<<<<<< HEAD\nb: 2\n=======\nb: 3\n>>>>>>> main", "merge conflict"],
  ["json", "{ “a”: 1 }", "curly"],
  ["toml", "a\xa0= 1", "no-break"],
  ["toml", "a = “x”", "curly"],
])("the error for the %s text %j names its cause", (kind, text, cause) => {
  expect(() => FORMATS[kind].fromString(text)).toThrow(cause);
});

test("a syntax error tells of a doubtful encoding", () => {
  // In Shift JIS the second byte of 表 is a backslash.
  const file = folder.write("sjis.json", Buffer.from('{"a": "\x93\xfa\x96\x7b\x8c\xea\x95\x5c\x8e\xa6"}', "latin1"));
  expect(() => new FORMATS.json(file)).toThrow(/unknown escape.*name its encoding/s);
  expect(new FORMATS.json(file, { encoding: "shift_jis" }).getString("a")).toBe("日本語表示");
});

/** Reads the last key of a file in a process with that much heap, and gives its value or the error's message. */
async function readWithin(megabytes, name, text) {
  const code = `const [Source] = Object.values(require("@parameter-source/${name.split(".")[1]}"));
    try {
      const source = new Source(process.argv[1]);
      console.log(source.getObject("theEnd").length, source.keys().length);
    } catch (error) {
      console.log(error.message);
    }`;
  const options = [`--max-old-space-size=${megabytes}`, "-e", code, folder.write(name, text)];
  return (await promisify(execFile)(process.execPath, options)).stdout.trim();
}

const each = (count, line) => Array.from({ length: count }, (_, index) => line(index.toString(36), index)).join("");

/** Fills a text up to 8 MiB, in place of its `@`. */
const filled = (text) => text.replace("@", "x".repeat(8 * 2 ** 20 - text.length + 1));

test.for([
  ["keys.yaml", () => `${each(999_999, (name) => `${name}: 1\n`)}theEnd: "@"`],
  ["items.yaml", () => `a: [${"{},".repeat(999_998)}]\ntheEnd: "@"`, 999_999],
  ["keys.json", () => `{${each(999_999, (name) => `_${name}:1,`)}theEnd:"@"}`],
  ["keys.toml", () => `${each(999_999, (name) => `${name}=1\n`)}theEnd="@"`],
  ["items.toml", () => `a=[${"1,".repeat(999_998)}]\ntheEnd="@"`, 999_999],
])(
  "%s, of 8 MiB and a million values, loads in a heap of 512 MB",
  { timeout: 180_000 },
  async ([name, make, leaves = 1e6]) => {
    const text = make();
    const length = 8 * 2 ** 20 - text.length + 1;
    expect(await readWithin(512, name, filled(text))).toBe(`${length} ${leaves}`);
  },
);

test.for([
  [
    "doubling.yaml",
    () => `a0: &a0 [1]\n${each(60, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`)}`,
    "a million",
  ],
  [
    "merges.yaml",
    () => `a: &a\n${each(20_000, (name) => `  ${name}: 1\n`)}b:\n${"- <<: *a\n".repeat(20_000)}`,
    "a million",
  ],
  ["keys.yaml", () => each(1_000_001, (name) => `${name}: 1\n`), "a million"],
  ["items.yaml", () => `a: [${"1,".repeat(4e6)}]`, "a million"],
  ["documents.yaml", () => "---\n".repeat(2e6), "a million"],
  ["items.json", () => `{a: [${"1,".repeat(4e6)}]}`, "a million"],
  ["items.toml", () => `a = [${"1,".repeat(4e6)}]`, "a million"],
  ["nested.toml", () => `a = [${"[[[1]]],".repeat(1e6)}]`, "a million"],
  ["tables.toml", () => each(1e5, (name) => `${name}${".a".repeat(30)} = 1\n`), "a million"],
  ["deep.yaml", () => `a: ${"[".repeat(9e5)}`, "64 deep"],
  ["deep.json", () => "[".repeat(8e6), "64 deep"],
  ["deep.toml", () => `a = ${"[".repeat(8e6)}`, "64 deep"],
  ["dotted.toml", () => `a${".a".repeat(1000)} = 1`, "64 deep"],
  ["large.json", () => `{}${" ".repeat(8 * 2 ** 20 - 1)}`, "8 MiB"],
])("%s is refused in a heap of 256 MB", async ([name, make, limit]) => {
  expect(await readWithin(256, name, make())).toContain(limit);
});

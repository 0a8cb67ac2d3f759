import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { install, newProject, ROOT, run } from "./support.ts";

const DIST = join(ROOT, "packages/core/dist");

test("value classes and errors keep their names in a minified bundle", () => {
  const contents = `import * as core from "./index.mjs";
    globalThis.names = Object.entries(core).filter(([name]) => /^(Duration|ByteSize|HostAndPort|Secret|.*Error)$/.test(name));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: DIST },
    bundle: true,
    minify: true,
    write: false,
  });
  const classes = runInNewContext(`${outputFiles[0].text}; names`);
  expect(classes).toHaveLength(10);
  for (const [name, each] of classes) expect(each.name).toBe(name);
});

test("Jest 29 tells values apart in its workers, shows no secret, and runs core under jsdom", async () => {
  const project = newProject(scratchFolder());
  onTestFinished(project.remove);
  await install(project.path, "jest@29", "jest-environment-jsdom@29");
  const imports = `const { ByteSize, Duration, ParameterSource, Secret, t } = require(${JSON.stringify(`${DIST}/index.cjs`)});`;
  project.write(
    "compare.test.js",
    `${imports}
    describe.each([[Duration.parse, "1s", "2s"], [ByteSize.parse, "1k", "2k"], [(text) => new Secret(text), process.env.PATH, "hunter" + 2]])("%#", (make, a, b) => {
      test("passes", () => expect({ value: make(a) }).toStrictEqual({ value: make(a) }));
      test("fails", () => expect({ value: make(a) }).toEqual({ value: make(b) }));
    });`,
  );
  project.write(
    "jsdom.test.js",
    `${imports}
    test("passes", () => {
      const { readTextFile } = require(${JSON.stringify(`${DIST}/file.cjs`)});
      const source = new (class extends ParameterSource { getOptionalString() { return readTextFile("marked.txt"); } })();
      expect(typeof TextDecoder).toBe("undefined");
      expect(source.get("a", t.obfuscatedString())).toBe("été");
    });`,
  );
  project.write("marked.txt", "\ufeffw6l0w6k=");
  // A memory limit makes Jest use workers, however few the tests.
  const options = ["--workerIdleMemoryLimit=1GB", "--transform={}", "--env=jsdom"];
  const printed = await run(project.path, "npx", "--no", "--", "jest", ...options).catch((error) => error.message);
  expect(printed).toMatch(/Tests: +3 failed, 4 passed/);
  expect(printed).toContain("PT2S");
  expect(printed).not.toMatch(/BigInt|hunter2/);
});

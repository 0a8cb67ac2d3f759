import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blocksIn, install, mainJob, newProject, PUBLISHED, pack, run, TSC } from "./support.ts";

const packed = scratchFolder();
const tarball = (name) => join(packed.path, `parameter-source-${name}.tgz`);

beforeAll(() => pack(packed.path));
afterAll(packed.remove);

describe.each(PUBLISHED)("$name", ({ name, manifest }) => {
  test("holds what a published package should", async () => {
    expect(manifest).toMatchObject({
      license: "MIT",
      sideEffects: false,
      engines: { node: expect.any(String) },
      keywords: expect.arrayContaining(["parameter-source"]),
    });
    const files = await run(".", "tar", "-tzf", tarball(name));
    for (const file of ["LICENSE", "README.md", ".mjs.map"]) expect(files).toContain(file);
  });

  test("passes publint and are-the-types-wrong", async () => {
    expect(
      await run(".", "node_modules/.bin/publint", "run", tarball(name), "--strict", "--level", "warning"),
    ).toContain("All good");
    // The command has no API, and so no types.
    if (name !== "cli")
      expect(await run(".", "node_modules/.bin/attw", tarball(name), "--no-definitely-typed")).toContain(
        "No problems found",
      );
  });
});

describe("installed into an empty folder", () => {
  const project = newProject(scratchFolder());
  const node = (name, code) => run(project.path, process.execPath, project.write(name, code));
  const IMPORTS =
    'import { t } from "@parameter-source/core"; import { PropertiesParameterSource } from "@parameter-source/properties";';
  const REQUIRES = IMPORTS.replace(/import (.*?) from (".*?")/g, "const $1 = require($2)");

  beforeAll(() => install(project.path, tarball("core"), tarball("properties")));
  afterAll(project.remove);

  test("core and properties bring nothing else, and work by import and by require", async () => {
    const { packages } = JSON.parse(readFileSync(join(project.path, "package-lock.json"), "utf8"));
    expect(Object.keys(packages)).toEqual([
      "",
      "node_modules/@parameter-source/core",
      "node_modules/@parameter-source/properties",
    ]);
    expect([await node("job.mjs", mainJob(IMPORTS)), await node("job.cjs", mainJob(REQUIRES))]).toEqual([
      "90000\n",
      "90000\n",
    ]);
  });

  test("a program that mixes both chains the sources and catches the errors, and its types agree", async () => {
    project.write(
      "old.cts",
      `${IMPORTS} export const source = PropertiesParameterSource.fromString("a=x"); export const schema = { a: t.port() };`,
    );
    const program = `${IMPORTS}
      import { LoadError, InvalidParameterError } from "@parameter-source/core";
      import { schema, source } from "./old.cjs";
      try {
        PropertiesParameterSource.fromString("").withFallback(source).load(schema).a.toFixed();
      } catch (error) {
        console.log(error instanceof LoadError, source instanceof PropertiesParameterSource);
      }
      try {
        source.get("a", t.port());
      } catch (error) {
        console.log(error instanceof InvalidParameterError);
      }`;
    await run(
      project.path,
      process.execPath,
      TSC,
      "--strict",
      "--declaration",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      project.write("new.mts", program),
    );
    expect(await run(project.path, process.execPath, "new.mjs")).toBe("true false\ntrue\n");
  });

  test("core's main entry is one file, which bundles and runs with nothing of Node", () => {
    const contents = `import { ParameterSource, t } from "@parameter-source/core";
      globalThis.result = String(new (class extends ParameterSource { getOptionalString() { return "90s"; } })().load({ a: t.duration() }).a);`;
    const { outputFiles, metafile } = buildSync({
      stdin: { contents, resolveDir: project.path },
      bundle: true,
      minify: true,
      platform: "browser",
      write: false,
      metafile: true,
    });
    expect(Object.keys(metafile.inputs)).toEqual([expect.stringMatching(/core\/dist\/index.mjs$/), "<stdin>"]);
    expect(outputFiles[0].text).not.toMatch(/node:|TypeParser/);
    expect(runInNewContext(`${outputFiles[0].text}; result`)).toBe("PT1M30S");
  });

  // There is no budget. This guards against an accident, such as a package that is built in by mistake.
  test("core's main entry stays under 62 KB, minified and gzipped", () => {
    const stdin = { contents: 'export * from "@parameter-source/core";', resolveDir: project.path };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
    expect(gzipSync(outputFiles[0].contents, { level: 9 }).length / 1024).toBeLessThan(62);
  });

  test("every synchronous adapter works under Jest's defaults", async () => {
    await install(project.path, "jest@30", ...["env", "memory", "preferences"].map(tarball));
    const others = `
      const { EnvParameterSource } = require("@parameter-source/env");
      const { InMemoryParameterSource } = require("@parameter-source/memory");
      const { PreferencesParameterSource } = require("@parameter-source/preferences");
      const chain = new EnvParameterSource().withFallback(new PreferencesParameterSource({ app: "example-notes" }));
      expect(chain.withFallback(new InMemoryParameterSource({ a: { b: "1,2" } })).getStringList("a.b")).toStrictEqual(["1", "2"]);`;
    project.write(
      "job.test.js",
      `test("loads", () => { ${mainJob(REQUIRES)} expect(http.timeout.toSeconds()).toBe(90); ${others} });`,
    );
    expect(await run(project.path, "npx", "--no", "jest")).toMatch(/Tests: +1 passed/);
  });

  test("npx parameter-source check runs", async () => {
    await install(project.path, tarball("env"), tarball("cli"));
    project.write(
      "parameter-source.config.ts",
      `${IMPORTS}
      export const source = new PropertiesParameterSource("app.properties");
      export const schema = { http: { timeout: t.duration() } };`,
    );
    expect(await run(project.path, "npx", "--no", "parameter-source", "check")).toContain("valid: 1 key");
  });
});

test("the adapter in the guide passes the kit, and chains with ours", async ({ onTestFinished }) => {
  const adapter = scratchFolder();
  onTestFinished(adapter.remove);
  const files = blocksIn("docs/writing-an-adapter.md").filter(({ label, language }) => label && language !== "ts");
  for (const { label, code } of files) adapter.write(label, code);
  expect(readdirSync(adapter.path)).toEqual(["index.js", "index.test.js", "package.json"]);
  await install(adapter.path, ...["core", "conformance", "memory"].map(tarball));
  expect(await run(adapter.path, "npm", "test")).toMatch(/pass [1-9]\d\n.* fail 0/);
  adapter.write("store/a", "1s");
  const program = `
    import { InMemoryParameterSource } from "@parameter-source/memory";
    import { FolderParameterSource } from "parameter-source-folder";
    const chain = new FolderParameterSource("store").withFallback(new InMemoryParameterSource({ b: 2 }));
    console.log(chain.getDuration("a"), chain.getInteger("b"));`;
  expect(await run(adapter.path, process.execPath, adapter.write("chain.js", program))).toBe("Duration(PT1S) 2\n");
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Duration } from "@parameter-source/core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { folderOf } from "./pages.ts";
import { startNode } from "./programs.ts";
import { blocksIn } from "./support.ts";

const PAGE = "docs/testing.md";

const folder = folderOf(PAGE);
afterAll(folder.remove);
const { testConfig } = await import(join(folder.path, "test-config.js"));
const runTests = (...files) => startNode({}, folder.path, "--test", "--test-reporter=tap", ...files).ended;

test("each of the page's tests passes in Node's test runner", async () => {
  const files = blocksIn(PAGE).filter(({ label }) => label.endsWith(".test.ts"));
  const count = files.flatMap(({ code }) => code.match(/^test\(/gm)).length;
  expect(count).toBeGreaterThan(0);
  expect(await runTests(...files.map(({ label }) => label.replace(/ts$/, "js")))).toEqual({
    status: 0,
    printed: expect.stringContaining(`# pass ${count}\n`),
  });
});

test("the test of the real files catches a typo in one", async () => {
  const file = "config/production.yaml";
  const written = readFileSync(join(folder.path, file), "utf8");
  onTestFinished(() => void folder.write(file, written));
  folder.write(file, `${written}timeuot: 5s`);
  expect(await runTests("files.test.js")).toEqual({ status: 1, printed: expect.stringContaining("timeuot") });
});

test("a test's configuration takes values as well as text, and refuses a wrong one or a misspelt key", () => {
  expect(testConfig({ timeout: Duration.ofSeconds(5) }).timeout).toEqual(Duration.parse("5s"));
  expect(() => testConfig({ timeout: "soon" })).toThrow("is not a duration");
  expect(() => testConfig({ smtp: { prot: 1 } })).toThrow("smtp.prot");
});

test("a null in memory leaves a group on, as the page warns", () => {
  expect(testConfig({ smtp: null }).smtp).toEqual({ host: "mail.test", port: 25 });
});

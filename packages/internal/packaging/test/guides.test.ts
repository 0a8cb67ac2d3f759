import { readdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { blocksIn, ROOT, run } from "./support.ts";

const PAGES = readdirSync(join(ROOT, "docs"))
  .filter((file) => file.endsWith(".md"))
  .map((file) => `docs/${file}`);

const toJavaScript = (code) => transformSync(code, { loader: "ts" }).code;

/** A project with the files that these blocks show. Node 20 cannot run TypeScript, so `a.ts` is written as `a.js`. */
function projectOf(blocks, onTestFinished) {
  const project = scratchFolder();
  onTestFinished(project.remove);
  symlinkSync(resolve("node_modules"), join(project.path, "node_modules"));
  project.write("package.json", '{ "type": "module" }');
  for (const { label, code } of blocks) {
    if (label.endsWith(".ts")) project.write(label.replace(/ts$/, "js"), toJavaScript(code));
    else if (label.includes(".")) project.write(label, code);
  }
  return project;
}

/** All that a command prints, in order, whether or not it fails. A reader's shell has no NODE_ENV. */
const printed = ({ path }, command) => run(path, "sh", "-c", `unset NODE_ENV; ${command} 2>&1; true`);

function sessionIn({ code }) {
  const [, command, output] = /^\$ (.*)\n([\s\S]*)/.exec(code);
  return { command: command.replace(/npx tsx (\w+)\.ts/, "node $1.js"), output };
}

const OUTPUTS = PAGES.flatMap((page) =>
  blocksIn(page).flatMap(({ label, code }, index) => (label === "output" ? { page, index, output: code } : [])),
);

test.for(OUTPUTS)("$page shows in block $index what the example above it prints", async (shown, { onTestFinished }) => {
  const blocks = blocksIn(shown.page);
  const project = projectOf(blocks, onTestFinished);
  project.write("example.js", toJavaScript(blocks[shown.index - 1].code));
  expect(await printed(project, "node example.js")).toBe(shown.output);
});

test("the README's first example runs as it is pasted", async ({ onTestFinished }) => {
  const [settings, program, session] = blocksIn("README.md");
  const project = projectOf([], onTestFinished);
  project.write("config/default.yaml", settings.code);
  project.write("main.mjs", program.code);
  const { command, output } = sessionIn(session);
  expect(await printed(project, command)).toBe(output);
});

test("each step of getting started prints what it shows, from the files so far", async ({ onTestFinished }) => {
  const blocks = blocksIn("docs/getting-started.md");
  const steps = blocks.filter(({ language }) => language === "console");
  expect(steps).not.toEqual([]);
  for (const step of steps) {
    const { command, output } = sessionIn(step);
    expect(await printed(projectOf(blocks.slice(0, blocks.indexOf(step)), onTestFinished), command)).toBe(output);
  }
});

import { join } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { layJobs, RESULTS } from "./jobs.ts";
import { install, pack, runWith } from "./support.ts";

const LOCAL = [
  "core",
  "args",
  "directory",
  "env",
  "json",
  "layered",
  "memory",
  "preferences",
  "properties",
  "toml",
  "yaml",
];
const TOOLS = ["jest@30", "jest-environment-jsdom@30", "next@16.5.2", "react@19", "react-dom@19"];

const project = scratchFolder();
const variables = layJobs(project);
const node = (...args) => runWith(variables, project.path, process.execPath, ...args);

beforeAll(async () => install(project.path, ...(await pack(project.path, LOCAL)), ...TOOLS));
afterAll(project.remove);

test.each(["portable", "files"])("the %s job gives and logs the same names when minified", async (job) => {
  const logged = `import { setLogger } from "@parameter-source/core"; import { job } from "./${job}.js";
    const lines = [];
    setLogger({ debug: (line) => lines.push(line) });
    job().then((result) => console.log(JSON.stringify({ result, lines })));`;
  const entry = project.write("logged.js", logged);
  const outfile = join(project.path, "minified.cjs");
  buildSync({ entryPoints: [entry], bundle: true, minify: true, platform: "node", outfile });
  const [plain, minified] = [JSON.parse(await node(entry)), JSON.parse(await node(outfile))];
  expect(minified.result).toEqual(RESULTS[job]);
  expect(plain.lines).not.toEqual([]);
  // The job's own class is the job's to name.
  const ours = (lines) => lines.filter((_, at) => !plain.lines[at].endsWith("class Store"));
  expect(ours(minified.lines)).toEqual(ours(plain.lines));
});

test("the local adapters work under Jest with jsdom", async () => {
  for (const job of ["portable", "files"]) {
    const entryPoints = [join(project.path, `${job}.js`)];
    buildSync({ entryPoints, format: "cjs", outfile: join(project.path, `${job}.cjs`) });
    project.write(
      `${job}.test.cjs`,
      `test("gives its values", async () => {
        expect(navigator.userAgent).toContain("jsdom");
        expect(JSON.parse(JSON.stringify(await require("./${job}.cjs").job()))).toEqual(${JSON.stringify(RESULTS[job])});
      });`,
    );
  }
  const printed = await node("node_modules/jest/bin/jest.js", "--env=jsdom", "--transform={}", "--runInBand");
  expect(printed).toMatch(/Tests: +2 passed/);
});

// Only the webpack build looks into packages for Node's API.
test("next build finds none of Node's API in our part of edge code", async () => {
  project.write(
    "middleware.js",
    'import { job } from "./portable.js"; export default async () => Response.json([await job(), process.cwd()]);',
  );
  project.write("pages/api/health.js", "export default (_, response) => response.end();");
  // Without `agentUpgrade: false`, Next may look up security advisories online.
  project.write(
    "next.config.js",
    "export default { experimental: { agentUpgrade: false }, webpack: (config) => ({ ...config, cache: false }) };",
  );
  const build = ["node_modules/next/dist/bin/next", "build", "--webpack", "--experimental-build-mode=compile"];
  // Next would ask the registry for the other platforms' binaries.
  const printed = await runWith({ NEXT_IGNORE_INCORRECT_LOCKFILE: "1" }, project.path, process.execPath, ...build);
  // The middleware's own `process.cwd` shows that Next has looked.
  const accused = printed.match(/.+(?=\n.*not supported in the Edge Runtime)/g);
  expect(new Set(accused)).toEqual(new Set(["./middleware.js"]));
});

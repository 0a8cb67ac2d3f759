import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PNPM, PUBLISHED, pack, ROOT, run, TSC } from "./support.ts";

const [, OLDEST] = /TypeScript (\d+\.\d+) or later/.exec(readFileSync(join(ROOT, "docs/runtimes.md"), "utf8"));
const COMPILERS = [
  [OLDEST, "node_modules/oldest/bin/tsc"],
  ["as this project has it", TSC],
  ["7", "node_modules/newest/bin/tsc"],
];
// Drivers have their own demands on TypeScript, and the command has no types.
const NAMES = PUBLISHED.filter(
  ({ name, manifest }) => name !== "cli" && Object.keys(manifest.peerDependencies ?? {}).length <= 1,
).map(({ name }) => name);
const FILES = readdirSync("library");

const USER = `
  import { t } from "@parameter-source/core";
  import { loadOne, watcher } from "./out/helpers.js";
  import { byKind, listOf, optionalGroup, types } from "./out/schemas.js";
  import { cache, config } from "./out/sources.js";
  ${NAMES.map((name) => `import "@parameter-source/${name}";`).join(" ")}
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  const { storage } = watcher.current.upstreams[0];
  const own = cache.load({ a: optionalGroup({ b: types.even() }), c: listOf(t.port()), d: byKind({ x: { y: t.long() } }) });
  const found = [config.workers, storage.driver === "s3" && storage.pool.max, own.a?.b, own.c[0].item, own.d.y, loadOne(t.list(t.url()))] as const;
  export const isExact: Same<typeof found, readonly ["auto" | number, false | number, number | undefined, number, bigint, readonly URL[]]> = true;`;

const project = scratchFolder();
afterAll(project.remove);

beforeAll(async () => {
  const tarballs = await pack(project.path, NAMES);
  // pnpm would ask the registry for the adapters that layered depends on.
  const overrides = Object.fromEntries(
    NAMES.map((name, at) => [`@parameter-source/layered>@parameter-source/${name}`, `file:${tarballs[at]}`]),
  );
  project.write("package.json", JSON.stringify({ pnpm: { overrides } }));
  const tools = [`oldest@npm:typescript@~${OLDEST}.0`, "newest@npm:typescript@~7.1.2"];
  await run(project.path, PNPM, "add", "--prefer-offline", ...tarballs, ...tools);
});

describe.each(COMPILERS)("under pnpm, with TypeScript %s", (_, tsc) => {
  test.each([
    ["module", "nodenext"],
    ["commonjs", "nodenext"],
    ["module", "preserve"],
  ])("a library's declarations are written, and keep their types (%s, %s)", async (type, module) => {
    const folder = `${type}-${module}`;
    project.write(`${folder}/package.json`, JSON.stringify({ type }));
    const files = FILES.map((file) => project.write(`${folder}/${file}`, readFileSync(`library/${file}`)));
    const options = ["--strict", "--target", "es2022", "--lib", "es2022,dom", "--module", module];
    const compile = (...args) => run(project.path, process.execPath, tsc, ...options, ...args);

    await compile("--skipLibCheck", "--declaration", "--emitDeclarationOnly", "--outDir", `${folder}/out`, ...files);
    for (const file of FILES) {
      const declarations = readFileSync(join(project.path, folder, "out", file.replace(/ts$/, "d.ts")), "utf8");
      expect(declarations).not.toMatch(/node_modules|\bany\b/);
    }
    await compile("--noEmit", "--skipDefaultLibCheck", project.write(`${folder}/user.ts`, USER));
  });
});

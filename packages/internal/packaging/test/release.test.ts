import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { join, relative } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { blocksIn, install, PUBLISHED, ROOT, run, runWith } from "./support.ts";

const CORE = "@parameter-source/core";
/** The commit of core 0.1.0. */
const FIRST_RELEASE = "ae335c8";
const isInGit = (commit) => spawnSync("git", ["cat-file", "-e", commit], { cwd: ROOT }).status === 0;

const [registry, clone, project] = [scratchFolder(), scratchFolder(), scratchFolder()];
const git = (...args) => run(clone.path, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", ...args);
const installed = (name, file = "") => join(project.path, "node_modules", name, file);
const manifestOf = (name) => JSON.parse(readFileSync(installed(name, "package.json"), "utf8"));

let verdaccio = null;
let host = "";
let refusal = "";

/** It has no uplink, so all that it serves was published to it. */
async function startVerdaccio() {
  registry.write("package.json", "{}");
  await install(registry.path, "verdaccio@6.2.9");
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  host = `127.0.0.1:${probe.address().port}`;
  await once(probe.close(), "close");
  const config = {
    storage: "storage",
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
  };
  const args = ["--config", registry.write("config.yaml", JSON.stringify(config)), "--listen", host];
  verdaccio = spawn(process.execPath, ["node_modules/.bin/verdaccio", ...args], {
    cwd: registry.path,
    stdio: "ignore",
  });
  await vi.waitFor(() => fetch(`http://${host}/-/ping`), { timeout: 120_000, interval: 200 });
}

/** The working tree as a repository of its own, with at least one change to release. */
async function copyRepository() {
  const files = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone.path, file));
  }
  clone.write(".changeset/of-the-test.md", `---\n"${CORE}": patch\n---\n\nA change to core alone.\n`);
  await git("init", "--initial-branch=main");
  await run(clone.path, "npm", "run", "-s", "setup");
  await git("add", ".");
  await git("commit", "--message=Start");
}

describe.runIf(isInGit("HEAD"))("a release by the documented commands", () => {
  beforeAll(async () => {
    await Promise.all([startVerdaccio(), copyRepository()]);
    await git("remote", "add", "origin", "https://ci:s3cret@git.invalid/acme/config.git");
    const scope = `@parameter-source:registry=http://${host}/\n`;
    const variables = {
      npm_config_registry: `http://${host}/`,
      npm_config_userconfig: registry.write("npmrc", `${scope}//${host}/:_authToken=dummy\n`),
      // The build of these versions is kept for the next run.
      TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(ROOT, ".turbo/cache"),
    };
    const script = (name) => runWith(variables, clone.path, "npm", "run", name);
    refusal = await script("release").catch(({ message }) => message);
    await script("release:version");
    await git("add", ".");
    await git("commit", "--message=Release");
    await script("release");
    await runWith(variables, clone.path, "npx", "--no", "changeset", "tag");

    project.write("package.json", "{}");
    project.write(".npmrc", scope);
    // Without the drivers, which are peers, and with no metadata from an earlier run on the same port.
    const names = PUBLISHED.map(({ manifest }) => manifest.name);
    await install(project.path, "--legacy-peer-deps", "--prefer-offline=false", ...names);
  });

  afterAll(() => {
    verdaccio?.kill();
    for (const folder of [registry, clone, project]) folder.remove();
  });

  test("is refused before the versions are set", () => {
    expect(refusal).toContain('Run "npm run release:version"');
  });

  test("leaves the clone clean, formatted and ready to install", async () => {
    await run(clone.path, "npm", "run", "-s", "setup");
    await run(clone.path, "npx", "--no", "biome", "check", "--changed", "--since=HEAD~1");
    expect(await git("status", "--short")).toBe("");
  });

  test.each(PUBLISHED)(
    "gives $name the new version, peer ranges, links and a changelog",
    async ({ folder, manifest }) => {
      const { version } = manifestOf(CORE);
      const published = manifestOf(manifest.name);
      const directory = relative(ROOT, folder);
      expect(version).not.toBe(manifest.version);
      expect(published).toMatchObject({
        version,
        repository: { url: "git+https://git.invalid/acme/config.git", directory },
        homepage: "https://git.invalid/acme/config#readme",
      });
      expect(JSON.stringify(published)).not.toMatch(/s3cret|workspace:/);
      for (const [peer, range] of Object.entries(published.peerDependencies ?? {})) {
        if (peer.startsWith("@parameter-source/")) expect(range.split(" ")[0]).toBe(`>=${version}`);
      }
      const [, entry] = readFileSync(join(clone.path, directory, "CHANGELOG.md"), "utf8").split("\n## ");
      expect(entry).toMatch(new RegExp(`^${version}\n\n\\S`));
      expect(entry).not.toMatch(/Updated dependencies|@parameter-source\/[\w-]+@/);
      expect(entry.includes("A change to core alone")).toBe(manifest.name === CORE);
      expect(await git("tag", "--list", `${manifest.name}@*`)).toBe(`${manifest.name}@${version}\n`);
    },
  );

  test("runs the README's example", async () => {
    const [settings, { code }] = blocksIn("README.md");
    project.write("config/default.yaml", settings.code);
    const program = project.write("readme.mjs", code);
    const variables = { SHOP_HTTP_PORT: "81", SHOP_API_KEY: "only-an-example" };
    expect(await runWith(variables, project.path, process.execPath, program)).toBe("81 30000 [secret]\n");
  });

  describe("on too old a core", () => {
    async function expectEachToRefuse(found) {
      const names = PUBLISHED.filter(({ name }) => name !== "core" && name !== "cli").map(
        ({ manifest }) => manifest.name,
      );
      const program = `for (const name of ${JSON.stringify(names)}) {
        for (const load of [require, (name) => import(name)]) {
          (async () => load(name))().then(() => console.log(name, "loaded"), ({ message }) => console.log(message));
        }
      }`;
      const lines = (await run(project.path, process.execPath, "-e", program)).trim().split("\n");
      const message = `needs ${CORE} ${manifestOf(names[0]).version} or later, but found ${found}: update ${CORE}`;
      expect(lines).toEqual(Array(names.length * 2).fill(expect.stringContaining(message)));
      await expect(run(project.path, "npx", "--no", "--", "parameter-source", "--help")).rejects.toThrow(message);
    }

    test("each package fails with a message that names both versions", async () => {
      const { folder, manifest } = PUBLISHED.find(({ name }) => name === "core");
      cpSync(join(folder, "dist"), installed(CORE, "dist"), { recursive: true });
      await expectEachToRefuse(manifest.version);
    });

    test.runIf(isInGit(FIRST_RELEASE))(
      "also on 0.1.0, which tells no version and lacks names and subpaths",
      async () => {
        const archive = join(project.path, "core.tar");
        await run(
          ROOT,
          "git",
          "archive",
          `--output=${archive}`,
          `${FIRST_RELEASE}:packages/core`,
          "src",
          "package.json",
        );
        rmSync(installed(CORE, "dist"), { recursive: true });
        await run(installed(CORE), "tar", "-xf", archive);
        for (const [format, file] of Object.entries({ esm: "index.mjs", cjs: "index.cjs" })) {
          const entryPoints = [installed(CORE, "src/index.ts")];
          buildSync({ entryPoints, format, bundle: true, outfile: installed(CORE, `dist/${file}`) });
        }
        await expectEachToRefuse("an older one");
      },
    );
  });
});

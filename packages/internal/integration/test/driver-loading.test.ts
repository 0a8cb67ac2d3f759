import { execFile } from "node:child_process";
import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { startOpenLdap } from "@parameter-source/test-servers/openldap";
import { startRedis } from "@parameter-source/test-servers/redis";
import { orSkip } from "@parameter-source/test-servers/skip";
import { startVault } from "@parameter-source/test-servers/vault";
import { createClient } from "@redis/client";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { DIALECTS } from "./dialects.ts";

// Jest and esbuild are installed once, for the AWS adapters' tests of the same thing.
const tools = createRequire(new URL("../../aws/package.json", import.meta.url));

const ADAPTERS = [
  ...DIALECTS.map(({ name, Source, start }) => ({
    name,
    className: Source.name,
    start,
    async optionsFor({ url, run }) {
      await run("drop table if exists loading; create table loading as select 'a' as name, '1' as value");
      return { url, table: "loading", keyColumn: "name" };
    },
  })),
  {
    name: "ldap",
    className: "LdapParameterSource",
    start: startOpenLdap,
    async optionsFor({ url, suffix, add }) {
      await add([[`cn=a,${suffix}`, { objectClass: "device", description: "1" }]]);
      return { url, baseDN: suffix };
    },
  },
  {
    name: "redis",
    className: "RedisParameterSource",
    start: startRedis,
    async optionsFor({ url }) {
      const client = await createClient({ url }).connect();
      await client.hSet("loading", "a", "1").finally(() => client.destroy());
      return { url, hash: "loading" };
    },
  },
  {
    name: "vault",
    className: "VaultParameterSource",
    start: startVault,
    async optionsFor({ tlsUrl, ca, rootToken, put }) {
      await put("secret/loading", { a: "1" });
      return { address: tlsUrl, ca, token: rootToken, path: "secret/loading" };
    },
  },
];

function newProject(files) {
  const { path, write, remove } = scratchFolder();
  onTestFinished(remove);
  symlinkSync(resolve("node_modules"), join(path, "node_modules"));
  for (const [name, text] of Object.entries(files)) write(name, text);
  return { path, node: (...args) => promisify(execFile)(process.execPath, args, { cwd: path }) };
}

for (const { name, className, start, optionsFor } of ADAPTERS) {
  const server = await orSkip(start);
  afterAll(() => server?.dispose());
  const reading = `const source = new ${className}(${JSON.stringify(server && (await optionsFor(server)))});
    const read = (await source.keysBeneath("")) + "=" + (await source.getString("a"));
    await source.close();`;

  describe.runIf(server)(`${name} loads its driver`, () => {
    test("under Jest's CommonJS", async () => {
      const { node } = newProject({
        "package.json": "{}",
        "main.test.js": `const { ${className} } = require("@parameter-source/${name}");
          test("reads", async () => { ${reading} expect(read).toBe("a=1"); }, 40_000);`,
      });
      expect((await node(tools.resolve("jest/bin/jest"), "--transform={}")).stderr).toMatch(/Tests: +1 passed/);
    });

    test("from a chunk that esbuild has split off", async () => {
      const main = `import { ${className} } from "@parameter-source/${name}"; ${reading} console.log(read);`;
      const { node, path } = newProject({ "package.json": '{ "type": "module" }', "main.js": main });
      const banner = { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' };
      const options = { bundle: true, splitting: true, format: "esm", platform: "node", banner };
      await tools("esbuild").build({ ...options, absWorkingDir: path, entryPoints: ["main.js"], outdir: "out" });
      expect((await node("out/main.js")).stdout).toBe("a=1\n");
    });
  });
}

import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { startKeyVault } from "@parameter-source/test-servers/azure-key-vault";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { startSecretManager } from "@parameter-source/test-servers/google-secret-manager";
import { startMariaDb } from "@parameter-source/test-servers/mariadb";
import { startOpenLdap } from "@parameter-source/test-servers/openldap";
import { startPostgres } from "@parameter-source/test-servers/postgres";
import { startRedis } from "@parameter-source/test-servers/redis";
import { startSecretsManager } from "@parameter-source/test-servers/secrets-manager";
import { orSkip } from "@parameter-source/test-servers/skip";
import { startSsm } from "@parameter-source/test-servers/ssm";
import { startVault } from "@parameter-source/test-servers/vault";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { layJobs, RESULTS } from "./jobs.ts";
import { install, pack, run, runWith, TSC } from "./support.ts";

const TOOLS = ["bun@1.5.0", "deno@2.9.6", "workerd@1.20261211.1", "@cloudflare/workers-types@5.20261217.1"];

const project = scratchFolder();
const variables = layJobs(project);
const bin = (name) => join(project.path, "node_modules/.bin", name);
const DENO = [bin("deno"), "run", "--cached-only", "--no-prompt"];
const RUNTIMES = [
  ["Node", [process.execPath]],
  ["Bun", [bin("bun"), "--no-install", "--no-env-file"]],
  ["Deno", [...DENO, "--allow-env", "--allow-read", "--allow-sys", "--allow-net=127.0.0.1"]],
];

beforeAll(async () => install(project.path, ...(await pack(project.path)), ...TOOLS));
afterAll(project.remove);

describe.each(RUNTIMES)("on %s", (_, command) => {
  test.each(["portable", "files"])("the %s job gives its values", async (job) => {
    expect(JSON.parse(await runWith(variables, project.path, ...command, `${job}.main.js`))).toEqual(RESULTS[job]);
  });

  test("the command reads a file", async () => {
    const cli = "node_modules/@parameter-source/cli/bin/parameter-source.js";
    const args = ["get", "from.properties", "--properties", "windows-1252.properties"];
    expect(await run(project.path, ...command, cli, ...args)).toBe("café €\n");
  });
});

const table = (key) =>
  `drop table if exists runtimes; create table runtimes as select 'timeout' as ${key}, '90s' as value`;

function fillRedis({ url, port }) {
  const commands = `AUTH ${new URL(url).password}\r\nHSET shop timeout 90s\r\nQUIT\r\n`;
  const socket = connect(port, "127.0.0.1").resume();
  socket.write(commands);
  return once(socket, "close");
}

describe.each([
  ["postgres", startPostgres, (server) => server.run(table("key"))],
  ["mysql", startMariaDb, (server) => server.run(table("`key`"))],
  [
    "ldap",
    startOpenLdap,
    (server) => server.add([[`cn=timeout,${server.suffix}`, { objectClass: "device", description: "90s" }]]),
  ],
  ["ssm", startSsm, (server) => server.store.put("/shop/timeout", "90s")],
  ["secrets-manager", startSecretsManager, (server) => server.store.put("shop", '{ "timeout": "90s" }')],
  ["redis", startRedis, fillRedis],
  ["vault", startVault, (server) => server.put("secret/shop", { timeout: "90s" })],
  ["azure-key-vault", startKeyVault, (server) => server.secrets.set("shop--timeout", { value: "90s" })],
  [
    "google-secret-manager",
    startSecretManager,
    (server) => server.secrets.set("shop", [{ data: '{ "timeout": "90s" }' }]),
  ],
])("%s", (name, start, fill) => {
  let server = null;
  beforeAll(async () => {
    server = await orSkip(start);
    if (server) await fill(server);
  });
  afterAll(() => server?.dispose());

  test.for(RUNTIMES)("is read on %s", async ([, command], { skip }) => {
    skip(!server);
    const { url, suffix, ca, rootToken, token = rootToken } = server;
    const access = { ...server.env, SERVER: JSON.stringify({ name, url, suffix, ca, token }) };
    expect(JSON.parse(await runWith(access, project.path, ...command, "remote.main.js"))).toEqual(RESULTS.remote);
  });
});

describe("Deno", () => {
  test("needs no permission for what reads no file or variable, and logs where it may read DEBUG", async () => {
    const debugging = (...flags) =>
      runWith({ DEBUG: "parameter-source" }, project.path, ...DENO, ...flags, "portable.main.js");
    expect(JSON.parse(await debugging())).toEqual(RESULTS.portable);
    expect(await debugging("--allow-env=DEBUG")).toContain("parameter-source: fetching a batch of 2");
  });

  test.each([
    ["--allow-env", "new EnvParameterSource()"],
    ["--allow-read", 'EnvParameterSource.fromFile("/srv/.env", { optional: true })'],
  ])("without %s, a source fails and no default stands in", async (flag, source) => {
    const program = `import { t } from "@parameter-source/core"; import { EnvParameterSource } from "@parameter-source/env";
      ${source}.load({ port: t.port().default(80) });`;
    await expect(run(project.path, ...DENO, project.write("denied.js", program))).rejects.toThrow(`the ${flag} flag`);
  });
});

describe.each([
  ["without Node's API", { compatibility_date: "2024-01-01" }],
  ["with Node's API", { compatibility_date: "2026-12-01", compatibility_flags: ["nodejs_compat"] }],
])("a Worker %s", (_, compatibility) => {
  /** Runs the body of a handler in workerd, bundled as wrangler does it, and gives what it returns. */
  async function inWorker(imports, body) {
    const contents = `${imports}
      import { DurableObject } from "cloudflare:workers";
      export class Room extends DurableObject {}
      const handle = async (env) => { ${body} };
      export default { async test(_, env) { console.log("RESULT " + JSON.stringify(await handle(env))); } };`;
    buildSync({
      stdin: { contents, resolveDir: project.path },
      bundle: true,
      format: "esm",
      conditions: ["workerd", "worker"],
      external: ["cloudflare:*"],
      outfile: join(project.path, "worker/index.js"),
    });
    const config = {
      ...compatibility,
      name: "shop",
      main: "index.js",
      no_bundle: true,
      vars: { SHOP_TIMEOUT: "90s", SHOP_RETRIES: 3, SHOP_HOSTS: ["a", "b"], SHOP_LIMITS_FREE: "5" },
      kv_namespaces: [{ binding: "SHOP_CACHE", id: "cache" }],
      r2_buckets: [{ binding: "SHOP_LIMITS_BUCKET", bucket_name: "bucket" }],
      d1_databases: [{ binding: "SHOP_DB", database_id: "db" }],
      durable_objects: { bindings: [{ name: "SHOP_ROOMS", class_name: "Room" }] },
      migrations: [{ tag: "v1", new_sqlite_classes: ["Room"] }],
    };
    const file = project.write("worker/wrangler.json", JSON.stringify(config));
    const printed = await run(join(project.path, "worker"), bin("workerd"), "test", "--experimental", file);
    return JSON.parse(/RESULT (.*)/.exec(printed)[1]);
  }

  test("runs the portable job", async () => {
    expect(await inWorker('import { job } from "./portable.js";', "return job();")).toEqual(RESULTS.portable);
  });

  test("reads its variables, and neither reads nor lists its other bindings", async () => {
    const result = await inWorker(
      'import { t } from "@parameter-source/core"; import { EnvParameterSource } from "@parameter-source/env";',
      `const source = new EnvParameterSource({ env, prefix: "SHOP" });
      const schema = { timeout: t.duration(), retries: t.integer(), hosts: t.list(t.string()), limits: t.record(t.integer()), cache: t.boolean().default(true) };
      const found = ["cache", "db", "rooms"].filter((key) => source.getOptionalObject(key) !== undefined);
      return { bound: Object.keys(env).length, config: source.load(schema, { strict: true }), found, listed: [...source.keys()].sort() };`,
    );
    expect(result).toEqual({
      bound: 8,
      config: { timeout: "PT1M30S", retries: 3, hosts: ["a", "b"], limits: { free: 5 }, cache: true },
      found: [],
      listed: ["SHOP_HOSTS", "SHOP_LIMITS_FREE", "SHOP_RETRIES", "SHOP_TIMEOUT"],
    });
  });
});

test("a Worker's interface Env fits the env option, with Cloudflare's types alone", async () => {
  const worker = `import { t } from "@parameter-source/core"; import { EnvParameterSource } from "@parameter-source/env";
    interface Env { TIMEOUT: string; RETRIES: 3; CACHE: KVNamespace; DB: D1Database; AUTH: Fetcher }
    export default {
      fetch: (_request, env) => Response.json(new EnvParameterSource({ env }).load({ timeout: t.duration() })),
    } satisfies ExportedHandler<Env>;`;
  const options = ["--strict", "--noEmit", "--module", "preserve", "--lib", "es2022"];
  const types = ["--types", "@cloudflare/workers-types"];
  expect(await run(project.path, process.execPath, TSC, ...options, ...types, project.write("w.ts", worker))).toBe("");
});

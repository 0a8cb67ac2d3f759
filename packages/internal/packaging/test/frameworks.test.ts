import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { blocksUnder, edited } from "./pages.ts";
import { startNode } from "./programs.ts";
import { install, pack } from "./support.ts";

const PAGE = "docs/frameworks.md";
const LOCAL = ["core", "args", "directory", "env", "layered", "memory"];
const TOOLS = [
  ...["common", "core", "platform-express", "testing"].map((name) => `@nestjs/${name}@12.6.3`),
  "reflect-metadata@0.2.2",
  "rxjs@7.8.2",
  "vite@8.4.5",
  "next@16.5.2",
  "react@19.3.1",
  "react-dom@19.3.1",
  "@types/react@19.3.4",
  "@types/node@20.19.43",
  "typescript@6.0.3",
];
// Next would report its use, and ask the registry for the other platforms' binaries.
const OFFLINE = { NEXT_TELEMETRY_DISABLED: "1", NEXT_IGNORE_INCORRECT_LOCKFILE: "1" };
const POLLING = "Polling https://api.shop.example/v2 every 90000 ms";

// The applications are folders of one project, so that the tools are installed once.
const project = scratchFolder();
beforeAll(async () => {
  project.write("package.json", '{ "type": "module" }');
  await install(project.path, ...(await pack(project.path, LOCAL)), ...TOOLS);
});
afterAll(project.remove);

const tool = (path) => join(project.path, "node_modules", path);
const [TSC, VITE, NEXT] = ["typescript/bin/tsc", "vite/bin/vite.js", "next/dist/bin/next"].map(tool);

/** Lays out the files of these sections of the page, as an application. */
function application(name, sections, compilerOptions) {
  const path = join(project.path, name);
  const files = new Map(sections.flatMap((title) => blocksUnder(PAGE, title)).map(({ label, code }) => [label, code]));
  const write = (file, code) => project.write(join(name, file), code);
  const start = (variables, ...args) => startNode({ ...OFFLINE, ...variables }, path, ...args);
  const run = (variables, ...args) => start(variables, ...args).ended;

  for (const [file, code] of files) write(file, code);
  const strict = { strict: true, skipLibCheck: true, target: "es2022", types: ["node"] };
  write("tsconfig.json", JSON.stringify({ compilerOptions: { ...strict, ...compilerOptions } }));

  return {
    path,
    files,
    write,
    start,
    run,
    /** Changes one of the page's files until the test ends. */
    edit(file, from, to) {
      write(file, edited(files.get(file), from, to));
      onTestFinished(() => void write(file, files.get(file)));
    },
    /** Runs one of the page's TypeScript files with no framework. */
    runScript(file) {
      const outfile = join(project.path, `${name}-script.js`);
      buildSync({ entryPoints: [join(path, file)], bundle: true, packages: "external", format: "esm", outfile });
      return run({}, outfile);
    },
    /** The text of each script in a folder of the build. */
    scriptsIn: (folder) =>
      readdirSync(join(path, folder), { recursive: true })
        .filter((file) => file.endsWith(".js"))
        .map((file) => readFileSync(join(path, folder, file), "utf8")),
  };
}

/** Where the compiler found errors, as `file:line`. */
const errorsIn = (printed) =>
  Array.from(printed.matchAll(/^(\S+)\((\d+),\d+\): error/gm), ([, file, line]) => `${file}:${line}`);

describe("NestJS", () => {
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const app = application("nest", ["NestJS"], { ...decorators, module: "nodenext", rootDir: "src", outDir: "dist" });

  test("compiles, and the provider has the schema's types", async () => {
    app.write(
      "src/wrong.ts",
      `import type { Config } from "./config.js";
      export const typo = (config: Config) => config.cartExpiri;
      export const wrongType = (config: Config): string => config.http.port;`,
    );
    expect(errorsIn((await app.run({}, TSC)).printed)).toEqual(["src/wrong.ts:2", "src/wrong.ts:3"]);
  });

  test("a controller gets the configuration", async () => {
    const [, url] = await app.start({ SHOP_HTTP_PORT: "0" }, "dist/main.js").prints(/listening on (\S+)\n/);
    expect(await (await fetch(`${url}/cart`)).json()).toEqual({ expiresIn: 7200 });
  });

  test("a bad value stops the application", async () => {
    expect(await app.run({ SHOP_HTTP_PORT: "0", SHOP_CART_EXPIRY: "soon" }, "dist/main.js")).toEqual({
      status: 1,
      printed: expect.stringMatching(/"soon" is not a duration[\s\S]*SHOP_CART_EXPIRY/),
    });
  });

  test("the page's test replaces the provider, so the machine's values are not read", async () => {
    expect(await app.run({ SHOP_CART_EXPIRY: "soon" }, "--test-reporter=tap", "dist/app.test.js")).toEqual({
      status: 0,
      printed: expect.stringContaining("# pass 1"),
    });
  });
});

describe("Vite", () => {
  const bundled = { module: "preserve", noEmit: true, allowImportingTsExtensions: true, verbatimModuleSyntax: true };
  const app = application("vite", ["Values for the browser", "Vite"], bundled);
  app.write("index.html", '<!doctype html><script type="module" src="/src/main.ts"></script>');

  test("compiles, and only what JSON can carry may be in the public schema", async () => {
    const refused = [
      "t.duration()",
      "t.duration().optional()",
      "t.byteSize()",
      "t.url()",
      "t.date()",
      "t.bigint()",
      "t.string().secret()",
      "t.set(t.string())",
      "t.map(t.string(), t.integer())",
      "t.list(t.duration())",
      "{ deep: { every: t.duration() } }",
      "t.record({ every: t.duration() })",
      't.variant("kind", { a: { every: t.duration() }, b: {} })',
    ];
    const accepted = [
      "t.boolean().default(false)",
      "t.string().optional()",
      "t.integer().nullable()",
      't.enum(["a", "b"])',
      "{ deep: t.list({ name: t.string() }) }",
      "t.record(t.list(t.number()))",
      't.variant("kind", { a: { size: t.integer() }, b: {} })',
    ];
    const [opening, schemas] = ["export const publicSchema = {\n", app.files.get("schemas.ts")];
    const fields = [...refused, ...accepted].map((type, at) => `field${at}: ${type},\n`);
    app.write("wrong.ts", edited(schemas, opening, opening + fields.join("")));
    app.write("wrong-use.ts", 'import { config } from "./src/config.ts"; config.pollEvery.toMillis();');

    const firstLine = schemas.split(opening)[0].split("\n").length + 1;
    const expected = [...refused.map((_, at) => `wrong.ts:${firstLine + at}`), "wrong-use.ts:1"];
    expect(new Set(errorsIn((await app.run({}, TSC)).printed))).toEqual(new Set(expected));
  });

  test("the bundle has the public values of its mode, and neither the server's nor the library", async () => {
    app.edit(".env", "1m 30s", "1s");
    app.write(".env.staging", "VITE_POLL_EVERY=1m 30s");
    expect(await app.run({}, VITE, "build", "--mode=staging")).toEqual({
      status: 0,
      printed: expect.not.stringMatching(/warning/i),
    });

    const [script, ...others] = app.scriptsIn("dist");
    // Vite's own preamble asks whether links can preload modules.
    const document = { body: {}, createElement: () => ({ relList: { supports: () => true } }) };
    runInNewContext(script, { document });
    expect([document.body.textContent, others]).toEqual([POLLING, []]);
    expect(script).not.toMatch(/hunter2|db\.internal|databaseUrl|parameter-source/);
  });

  test("a bad value fails the build, which names its line", async () => {
    app.edit(".env", "1m 30s", "often");
    expect(await app.run({}, VITE, "build")).toEqual({
      status: 1,
      printed: expect.stringMatching(/"often" is not a duration[\s\S]*\.env:2/),
    });
  });

  test("the server reads the same files", async () => {
    expect(await app.runScript("server.ts")).toEqual({ status: 0, printed: "db.internal\n" });
  });
});

describe("Next", () => {
  const app = application("next", ["Values for the browser", "Next"], {
    module: "esnext",
    moduleResolution: "bundler",
  });
  app.write(
    "app/layout.tsx",
    "export default ({ children }: { children: React.ReactNode }) => <html><body>{children}</body></html>;",
  );
  // The page's configuration, with Next's online check for security advisories off.
  app.write("page.config.ts", app.files.get("next.config.ts"));
  app.write(
    "next.config.ts",
    `import config from "./page.config";
    export default (phase: string) => ({ ...config(phase), experimental: { agentUpgrade: false } });`,
  );
  const START = [NEXT, "start", "--hostname=127.0.0.1", "--port=0"];

  test.each([
    ["NEXT_PUBLIC_POLL_EVERY", "often", "is not a duration"],
    ["DATABASE_URL", "db.internal", "is not a URL"],
  ])("a bad %s fails the build", async (name, value, problem) => {
    expect(await app.run({ [name]: value }, NEXT, "build")).toEqual({
      status: 1,
      printed: expect.stringMatching(new RegExp(`${problem}[\\s\\S]*${name}`)),
    });
  });

  test("a client component that imports the server's values fails the build", async () => {
    app.edit("app/poller.tsx", '"use client";', '"use client"; import "../config/server";');
    expect(await app.run({}, NEXT, "build")).toEqual({ status: 1, printed: expect.stringContaining("server-only") });
  });

  test("builds and type-checks, and the browser's scripts have the public values alone", async () => {
    const built = await app.run({}, NEXT, "build");
    expect(built).toEqual({ status: 0, printed: expect.stringContaining("Finished TypeScript") });

    const scripts = app.scriptsIn(".next/static").join("\n");
    expect(scripts).toContain('{"apiUrl":"https://api.shop.example/v2","pollEvery":90000}');
    expect(scripts).not.toMatch(/hunter2|db\.internal|databaseUrl|parameter-source/);
  });

  test("serves the public values of the build, and the server's values of the start", async () => {
    app.edit(".env", app.files.get(".env"), "DATABASE_URL=postgres://shop:swordfish@live.internal/shop");
    const [url] = await app.start({}, ...START).prints(/http:\/\/127\.0\.0\.1:\d+(?=\s)/);
    const html = await (await fetch(url)).text();
    expect(html).toContain(`<p>Orders are in live.internal</p><p>${POLLING}</p>`);
    expect(html).not.toContain("swordfish");
  });

  test("a bad value for the server stops the start", async () => {
    expect(await app.run({ DATABASE_URL: "db.internal" }, ...START)).toEqual({
      status: 1,
      printed: expect.stringMatching(/is not a URL[\s\S]*DATABASE_URL/),
    });
  });

  test("a script outside Next reads the same files", async () => {
    expect(await app.runScript("migrate.ts")).toEqual({ status: 0, printed: "db.internal\n" });
  });
});

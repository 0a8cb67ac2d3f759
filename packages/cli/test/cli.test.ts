import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { scratchFolder } from "@parameter-source/test-servers/files";
import { afterEach, beforeEach, describe, expect, test } from "vitest";

const BIN = resolve("bin/parameter-source.js");
const AWKWARD = " a|b \"c\" 'd' \\ #e\nf\x1b[2J\x9b";

const moduleOf = (source) => `
  import { AsyncParameterSource, t } from "@parameter-source/core";
  import { EnvParameterSource } from "@parameter-source/env";
  import { PropertiesParameterSource } from "@parameter-source/properties";
  class Down extends AsyncParameterSource {
    async getOptionalString() { throw new Error("refused"); }
  }
  export const source = ${source};
  export const schema = {
    http: { port: t.port().default(8080), timeout: t.duration().describe("How long to wait") },
    db: { pin: t.string().secret(), salt: t.string().secret().default("hunter3") },
    motd: t.string().default(${JSON.stringify(AWKWARD)}).describe(${JSON.stringify(AWKWARD)}),
    sentry: t.url().optional(),
  };`;
const CHAIN =
  'new EnvParameterSource({ prefix: "APP" }).withFallback(new PropertiesParameterSource("app.properties")).withInterpolation()';

let folder = null;
beforeEach(() => {
  folder = scratchFolder();
  symlinkSync(resolve("node_modules"), `${folder.path}/node_modules`);
  folder.write("app.properties", "http.timeout=30s\ndb.pin=hunter2\nlink=${db.pin}\n");
});
afterEach(() => folder.remove());

function run(args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args.split(" ")], {
    cwd: folder.path,
    env,
    encoding: "utf8",
  });
  expect(stderr).not.toMatch(/\n\s+at /);
  return { status, stdout, stderr };
}

describe("with a module", () => {
  beforeEach(() => void folder.write("parameter-source.config.mjs", moduleOf(CHAIN)));

  test("check passes, or prints every problem", () => {
    expect(run("check")).toEqual({ status: 0, stdout: "The configuration is valid: 6 keys checked.\n", stderr: "" });
    expect(run("check --strict", { APP_HTTP_PORT: "x" })).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^2 problems.*"x".*link/s),
    });
    expect(JSON.parse(run("check --json", { APP_HTTP_PORT: "x" }).stdout)).toMatchObject({
      ok: false,
      errors: [{ code: "INVALID", key: "http.port" }],
    });
  });

  test("check --strict=warn names an unknown key, and passes", () => {
    expect(run("check --strict=warn")).toMatchObject({ status: 0, stderr: expect.stringMatching(/^warning: .*link/) });
    expect(run("check --strict=no").status).toBe(2);
  });

  test("reads TypeScript through --config, and exits though the module holds the process", () => {
    folder.write("other.ts", `const hold: unknown = setInterval(() => {}, 1000);${moduleOf(CHAIN)}`);
    expect(run("check --json --config other.ts")).toMatchObject({
      status: 0,
      stdout: '{\n  "ok": true,\n  "errors": []\n}\n',
    });
  });

  test("explain shows the other keys beside a bad one, and no secret", () => {
    const env = { APP_HTTP_PORT: "x", APP_DB_PIN: "hunter1", APP_HTTP_TIMEOUT: "5s" };
    const { status, stdout } = run("explain", env);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /http.timeout +5s +APP_HTTP_TIMEOUT in the environment\n {2}shadows 30s \(app.properties:1\)/,
    );
    const json = run("explain --json", env).stdout;
    expect(JSON.parse(json).entries[4].value).toBe(AWKWARD);
    expect(stdout + json).not.toMatch(/hunter|[^\n -~]/);
  });

  test.each(["db.pin", "DB_PIN", "link", "db.salt"])("%s needs --reveal, and is never explained", (key) => {
    const env = { APP_DB_PIN: "hunter1" };
    expect(run(`explain ${key}`, env).stdout).toContain("[secret]");
    expect(run(`get ${key}`, env)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("--reveal"),
    });
    expect(run(`get ${key} --type int --reveal`, env)).toMatchObject({
      status: 1,
      stderr: expect.not.stringContaining("hunter"),
    });
    expect(run(`get ${key} --reveal`, env).stdout).toMatch(/^hunter\d\n$/);
  });

  test("get prints the bare value or the default", () => {
    const printed = [
      "http.timeout",
      "http.timeout --type duration",
      "http.port",
      "http.port --type long[]",
      "motd",
    ].map((args) => run(`get ${args}`).stdout);
    expect(printed).toEqual(["30s\n", "PT30S\n", "8080\n", '["8080"]\n', `${AWKWARD}\n`]);
    expect(
      ["sentry", "nope", "http.timeout --type port", "motd --type List<"].map((args) => run(`get ${args}`).status),
    ).toEqual([1, 1, 1, 2]);
  });

  test("get reads a type of the schema's kind with the schema's options", () => {
    folder.write(
      "options.mjs",
      `${moduleOf(CHAIN)}
      schema.wait = t.duration({ unit: "ms" }).key("retry.wait").optional();
      schema.tags = t.list(t.string()).default(["a,b", "c"]);`,
    );
    const printed = ["retry.wait --type duration", "retry.wait --type int", "tags --type List<string>"].map(
      (args) => run(`get ${args} --config options.mjs`, { APP_RETRY_WAIT: "250" }).stdout,
    );
    expect(printed).toEqual(["PT0.25S\n", "250\n", '["a,b","c"]\n']);
  });

  test("--env and --env-file keep the module's prefix, and with it its checks and secrets", () => {
    const env = { APP_HTTP_TIMEOUT: "1s", APP_HTTP_PORT: "80abc", APP_DB_PIN: "hunter1" };
    folder.write(
      "prod.env",
      Object.entries(env)
        .map((pair) => pair.join("="))
        .join("\n"),
    );
    for (const source of ["--env", "--env-file prod.env"]) {
      expect(run(`check ${source}`, env)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^1 problem.*80abc/s),
      });
      for (const key of ["db.pin", "DB_PIN", "APP_DB_PIN"]) {
        expect(JSON.stringify([run(`get ${key} ${source}`, env), run(`explain ${key} ${source}`, env)])).not.toContain(
          "hunter",
        );
      }
    }
  });

  test.each(["bad.mjs", "bad.ts"])("a bad default in %s is a fault of the module, and names its line", (name) => {
    folder.write(
      name,
      'import { t } from "@parameter-source/core";\n\nexport const schema = { a: t.port().default(80800) };',
    );
    expect(run(`check --config ${name}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${name}:3 could not be loaded: the default is out of range`),
    });
  });

  test("a file that the module cannot open is an unreadable source", () => {
    folder.write("down.mjs", moduleOf('new PropertiesParameterSource("nope")'));
    expect(run("check --config down.mjs").status).toBe(3);
  });

  test("an unreadable source exits with 3, but docs asks no source", () => {
    folder.write("parameter-source.config.mjs", moduleOf("new Down()"));
    expect(["check", "explain", "get a", "docs"].map((args) => run(args).status)).toEqual([3, 3, 3, 0]);
  });

  test("docs prints a table in which values stay text", () => {
    const rows = run("docs").stdout.trimEnd().split("\n");
    expect(rows[3]).toBe("| http.timeout | APP_HTTP_TIMEOUT | duration | required |  | How long to wait |");
    expect(rows.map((row) => row.replace(/\\./g, "").split("|").length)).toEqual(Array(8).fill(8));
    expect(rows.join()).not.toMatch(/hunter|[^ -~]/);
  });

  test.each([
    ["env", 'EnvParameterSource.fromFile("filled", { prefix: "APP" })'],
    ["properties", 'new PropertiesParameterSource("filled")'],
  ])("a template for %s, filled in, passes check", (format, source) => {
    const { stdout } = run(`docs --format ${format}`);
    expect(stdout).not.toMatch(/hunter|[^\n -~]/);
    folder.write("parameter-source.config.mjs", moduleOf(source));
    const filled = stdout.replace(/^[^#\n]+=$/gm, "$&5");
    for (const text of [filled, filled.replace(/^# ([\w.]+=.+|.*`$)/gm, "$1")]) {
      folder.write("filled", text);
      expect(run("check --strict")).toMatchObject({ status: 0, stderr: "" });
    }
    expect(run("get motd").stdout).toContain(format === "env" ? AWKWARD.split("\x1b")[0] : AWKWARD);
  });

  test.runIf(process.platform === "linux")(
    "colours and escapes on a terminal, and does not colour with NO_COLOR",
    () => {
      const onTerminal = (args, env) =>
        spawnSync("script", ["-qec", `stty cols 80; "${process.execPath}" "${BIN}" ${args}`, "/dev/null"], {
          cwd: folder.path,
          env: { PATH: process.env.PATH, ...env },
          encoding: "utf8",
        }).stdout;
      expect(onTerminal("explain")).toContain("\x1b[1mKEY");
      expect(onTerminal("explain", { NO_COLOR: "1" })).toMatch(/^KEY[\r\n -~]*$/);
      expect(onTerminal("check", { APP_HTTP_TIMEOUT: "soon, or at the latest tomorrow", NO_COLOR: "1" })).toMatch(
        /^(.{0,80}\r\n)+$/,
      );
      expect(onTerminal("get motd")).toContain("f\\u001b[2J\\u009b");
    },
  );
});

describe("with no module", () => {
  test("the first source given wins", () => {
    folder.write("a.env", "HTTP_TIMEOUT=1s");
    const sources = ["--env", "--env-file a.env", "--properties app.properties"];
    const orders = [sources, sources.slice(1), sources.toReversed()];
    expect(orders.map((order) => run(`get http.timeout ${order.join(" ")}`, { HTTP_TIMEOUT: "2s" }).stdout)).toEqual([
      "2s\n",
      "1s\n",
      "30s\n",
    ]);
  });

  test("explain lists the files' keys, but no secret or stray line of one", () => {
    folder.write("b.properties", "url=db://me:hunter2@host\nsshKey=-----BEGIN\nhunter2+Ab3dE9\n");
    const { status, stdout, stderr } = run("explain --properties b.properties");
    expect([status, stdout + stderr]).toEqual([0, expect.not.stringContaining("hunter2")]);
    expect(stdout).toMatch(/url +db:\/\/\*\*\*@host +b.properties:1/);
    expect(run("get url --properties b.properties").status).toBe(2);
  });

  test.each([
    ["check", 2, "there is no parameter-source.config.ts"],
    ["check --env", 2, "needs a schema"],
    ["check --config nope.ts", 2, "does not exist"],
    ["check --config broken.ts", 2, "could not be loaded"],
    ["check --config empty.mjs", 2, "must export"],
    ["chek", 2, "Did you mean check?"],
    ["docs --format xml", 2, "markdown, env, properties, yaml, toml, json-schema"],
    ["get --env", 2, "missing required argument"],
    ["explain --properties nope", 3, "is missing"],
  ])("%s exits with %i", (args, status, message) => {
    folder.write("broken.ts", "export const = ;");
    folder.write("empty.mjs", "");
    expect(run(args)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  });

  test.each(["--help", "get --help", "docs --help"])("%s has examples and fits 80 columns", (args) => {
    const { status, stdout } = run(args);
    expect([status, stdout]).toEqual([0, expect.stringContaining("Examples:")]);
    expect(stdout).not.toMatch(/.{81}/);
  });
});

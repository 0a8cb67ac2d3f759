import { scratchFolder } from "@parameter-source/test-servers/files";
import { runScript } from "@parameter-source/test-servers/script";
import { afterAll, test } from "vitest";

const folder = scratchFolder();
afterAll(folder.remove);

const SIZE = 32 * 2 ** 20 - 100;
const filled = (piece) => piece.repeat(Math.floor(SIZE / Buffer.byteLength(piece)));

/** As many pieces as fit, each of the given length. */
const numbered = (length, piece) =>
  Array.from({ length: Math.floor(SIZE / length) }, (_, index) => piece(index.toString(36).padStart(5, "0"))).join("");

async function outcomeOf(open) {
  const script = `
    import { t } from "@parameter-source/core";
    import { EnvParameterSource } from "@parameter-source/env";
    import { PreferencesParameterSource } from "@parameter-source/preferences";
    try {
      console.log(${open}.load({ port: t.port(), host: t.string().default("") }).port);
    } catch (error) {
      console.log(error.message);
    }`;
  const env = { NODE_OPTIONS: "--max-old-space-size=512", XDG_CONFIG_HOME: folder.path, XDG_CONFIG_DIRS: folder.path };
  const { stdout, stderr } = await runScript(script, env);
  return stdout + stderr;
}

test.for([
  ["many short variables", () => numbered(8, (name) => `K${name}=\n`), /the limit is a million lines/],
  ["almost a million variables", () => numbered(34, (name) => `K${name}=${"v".repeat(26)}\n`), /^80\n$/],
  ["blank lines", () => filled("\r"), /the limit is a million lines/],
  ["a value of many lines", () => `A="${filled(`${"v".repeat(32)}\r\n`)}"`, /^80\n$/],
  ["a value of many escapes", () => `A="${filled("\\n")}"`, /^80\n$/],
  ["a value of many quotes", () => `A="${filled('\\"')}" x`, /^80\n$/],
])("a .env file of 32 MiB with %s fits a heap of 512 MB", async ([, content, outcome], { expect }) => {
  const path = folder.write(".env", `PORT=80\n${content()}`);
  expect(await outcomeOf(`EnvParameterSource.fromFile(${JSON.stringify(path)})`)).toMatch(outcome);
});

test.runIf(process.platform === "linux").for([
  ["many short settings", () => numbered(11, (name) => `"k${name}":1,`), /the limit is a million values/],
  ["almost a million settings", () => numbered(34, (name) => `"k${name}":"${"v".repeat(22)}",`), /^80\n$/],
  ["many empty objects", () => `"a":[${filled("{},")}{}],`, /the limit is a million values/],
  ["deep lists", () => `"a":${filled("[")}`, /the limit is a million values/],
  ["a text of many escapes", () => `"a":"${filled("\\n")}",`, /^80\n$/],
  ["a fault after many lines", () => `"a":${filled("\n")}x,`, /config.json:33554333 is not valid JSON/],
  [
    "a long name over many",
    () => `"${"n".repeat(1e6)}":{${numbered(44, (name) => `"k${name}":1,`)}"z":1},`,
    /dotted keys/,
  ],
])("preferences of 32 MiB with %s fit a heap of 512 MB", async ([, content, outcome], { expect }) => {
  folder.write("notes-nodejs/config.json", `{${content()}"port":80}`);
  expect(await outcomeOf('new PreferencesParameterSource({ app: "notes", scope: "user" })')).toMatch(outcome);
});

import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { promisify } from "node:util";

export const ROOT = resolve("../../..");
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

export const PUBLISHED = ["packages", "packages/adapters"]
  .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => join(ROOT, parent, name)))
  .filter((folder) => existsSync(`${folder}/package.json`))
  .map((folder) => ({
    name: basename(folder),
    folder,
    manifest: JSON.parse(readFileSync(`${folder}/package.json`, "utf8")),
  }));

// A user's shell has none of what pnpm sets for its scripts, such as a NODE_PATH into this workspace.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_|pnpm_|NODE_PATH|FORCE_COLOR)/i.test(name) || /^npm_config_registry$/i.test(name),
  ),
);

/** Gives all that a program prints, and throws with that if it fails. */
export async function run(cwd, program, ...args) {
  try {
    const { stdout, stderr } = await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 });
    return stdout + stderr;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

export const install = (cwd, ...what) =>
  run(cwd, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...what);

/** The fenced blocks of a page. `label` is what follows the language: `server`, or the name of a file. */
export function blocksIn(page) {
  const blocks = readFileSync(join(ROOT, page), "utf8").matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm);
  return Array.from(blocks, ([, language, label, code]) => ({ language, label, code }));
}

/** The library's main job, after the given imports. It prints 90000. */
export const mainJob = (imports) => `${imports}
  const { http } = new PropertiesParameterSource("app.properties").load({ http: { timeout: t.duration() } });
  console.log(String(http.timeout.toMillis()));`;

export function newProject(folder) {
  folder.write("package.json", "{}");
  folder.write("app.properties", "http.timeout = 1m 30s\n");
  return folder;
}

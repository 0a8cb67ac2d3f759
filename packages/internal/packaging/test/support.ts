import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { promisify } from "node:util";

export const ROOT = resolve("../../..");
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
export const PNPM = join(ROOT, "node_modules/.bin/pnpm");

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

// The tools under test report to no one, and look for no updates.
const OFFLINE = { DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1", NEXT_TELEMETRY_DISABLED: "1" };

/** Gives all that a program prints, and throws with that if it fails. */
export const run = (cwd, program, ...args) => runWith({}, cwd, program, ...args);

/** The same, with further variables. */
export async function runWith(variables, cwd, program, ...args) {
  const options = { cwd, env: { ...env, ...OFFLINE, ...variables }, maxBuffer: 2 ** 26 };
  try {
    const { stdout, stderr } = await promisify(execFile)(program, args, options);
    return stdout + stderr;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

export const install = (cwd, ...what) =>
  run(cwd, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...what);

/** Packs these packages into a folder, and gives the paths of their tarballs. */
export async function pack(folder, names = PUBLISHED.map(({ name }) => name)) {
  const filters = names.map((name) => `--filter=@parameter-source/${name}`);
  await run(ROOT, PNPM, ...filters, "pack", "--out", join(folder, "%s.tgz"));
  return names.map((name) => join(folder, `parameter-source-${name}.tgz`));
}

/** The fenced blocks of a page. `label` is what follows the language: `server`, or the name of a file. */
export const blocksIn = (page) => blocksOf(readFileSync(join(ROOT, page), "utf8"));

export function blocksOf(markdown) {
  const blocks = markdown.matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```$/gm);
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

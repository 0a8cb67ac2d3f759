import { copyFileSync, existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import type { UserConfig } from "tsdown";
import { library } from "./library.ts";

// The build of the whole repository as one package. From a git URL, npm installs only a repository's root.

/** The folders in `parent` that hold the file `entry`, each with that file's path. */
function entriesIn(parent: string, entry: string): [string, string][] {
  const all = readdirSync(parent).map((name): [string, string] => [name, `${parent}/${name}/${entry}`]);
  return all.filter(([name, path]) => name !== "core" && existsSync(path));
}

const entries = Object.fromEntries([
  ["index", "packages/core/src/index.ts"],
  ...entriesIn("packages/core/src", "index.ts"),
  ...entriesIn("packages", "src/index.ts"),
  ...entriesIn("packages/adapters", "src/index.ts"),
]);

function redirect(specifier: string, extension: string): string | undefined {
  if (specifier === "@parameter-source/core") return `./index.${extension}`;
  const [, name] = /^@parameter-source\/(.+)/.exec(specifier) ?? [];
  return name && `./${name}.${extension}`;
}

function copyLauncher(): void {
  // The launcher imports `../dist/cli.mjs`, which holds from inside `dist` too.
  copyFileSync("packages/cli/bin/parameter-source.js", "dist/bin.js");
}

const [cli] = library({ entries: { cli: "packages/cli/src/cli.ts" }, redirect });
const command = { ...cli, onSuccess: copyLauncher };
const common = { cwd: resolve("."), tsconfig: "packages/internal/tooling/tsconfig.whole.json" };

const builds = library({ entries, redirect });

export default [...builds, command].map((config): UserConfig => ({ ...config, ...common }));

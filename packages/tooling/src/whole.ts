import { copyFileSync } from "node:fs";
import { resolve } from "node:path";
import type { UserConfig } from "tsdown";
import { library } from "./library.ts";

// The build of the whole repository as one package. From a git URL, npm installs only a repository's root.

const PACKAGES = ["memory", "properties", "env", "preferences", "postgres", "mysql", "ssm", "ldap", "conformance"];

const entries = {
  index: "packages/core/src/index.ts",
  file: "packages/core/src/file/index.ts",
  "type-parser": "packages/core/src/type-parser/index.ts",
  ...Object.fromEntries(PACKAGES.map((name) => [name, `packages/${name}/src/index.ts`])),
};

function redirect(specifier: string, extension: string): string | undefined {
  if (specifier === "../index.ts" || specifier === "@parameter-source/core") return `./index.${extension}`;
  const [, name] = /^@parameter-source\/(?:core\/)?(.+)/.exec(specifier) ?? [];
  return name && `./${name}.${extension}`;
}

const [cli] = library({ entries: { cli: "packages/cli/src/cli.ts" }, redirect });
// The launcher imports `../dist/cli.mjs`, which holds from inside `dist` too.
const command = { ...cli, onSuccess: () => copyFileSync("packages/cli/bin/parameter-source.js", "dist/bin.js") };
const common = { cwd: resolve("."), tsconfig: "packages/tooling/tsconfig.whole.json" };

export default [...library({ entries, redirect }), command].map((config): UserConfig => ({ ...config, ...common }));

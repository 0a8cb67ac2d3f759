import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { UserConfig } from "tsdown";
import { COMPACT_PLUGINS } from "./compact.ts";
import { corePlugins } from "./core.ts";

/** The module that an import of the built file should name in place of this one, if any. */
type Redirect = (specifier: string, extension: string) => string | undefined;

interface LibraryOptions {
  /** The source file of each entry, by the name that it has in `dist`. */
  readonly entries?: Readonly<Record<string, string>>;
  readonly redirect?: Redirect;
}

/** The build of a published package: ESM, CommonJS and declarations, in `dist`. */
export function library({ entries = { index: "src/index.ts" }, redirect }: LibraryOptions = {}): UserConfig[] {
  // One build for each entry, so that each is one file and there is no shared chunk to load.
  const scripts = Object.entries(entries).flatMap(([name, source]) =>
    (["mjs", "cjs"] as const).map((extension) => script(name, source, extension, redirect)),
  );
  return [...scripts, types(entries)];
}

function script(name: string, source: string, extension: "mjs" | "cjs", redirect: Redirect | undefined): UserConfig {
  return {
    entry: { [name]: source },
    format: extension === "mjs" ? "esm" : "cjs",
    dts: false,
    sourcemap: true,
    checks: { legacyCjs: false, pluginTimings: false },
    logLevel: "warn",
    // Jest's CommonJS mode has no `import()`, so a driver that is loaded on first use is required.
    // `minify` would print the code again, and undo the plugins' work.
    outputOptions: { comments: false, minify: false, dynamicImportInCjs: false },
    inputOptions: { experimental: { attachDebugInfo: "none" } },
    plugins: [corePlugins((specifier) => redirect?.(specifier, extension)), COMPACT_PLUGINS],
  };
}

/** One set of declarations serves both formats, or a class with private members would be two different types. */
function types(entries: Readonly<Record<string, string>>): UserConfig {
  return {
    entry: entries,
    format: "esm",
    dts: { emitDtsOnly: true, sourcemap: false },
    checks: { pluginTimings: false },
    // Sources have dispose methods, whose symbols a user's `lib` may not declare.
    banner: { dts: '/// <reference lib="esnext.disposable" />' },
    outExtensions: () => ({ js: ".cjs", dts: ".d.cts" }),
    logLevel: "warn",
    onSuccess({ outDir }) {
      for (const [name, source] of Object.entries(entries)) {
        const declarations = join(outDir, `${name}.d.cts`);
        writeFileSync(declarations, keepTypeOnly(readFileSync(declarations, "utf8"), readFileSync(source, "utf8")));
        writeFileSync(join(outDir, `${name}.d.mts`), `export * from "./${name}.cjs";\n`);
      }
    },
  };
}

/** The bundler drops `type` from an export, which for a class would declare a value that is not there. */
function keepTypeOnly(declarations: string, source: string): string {
  const clauses = source.match(/export type \{[^}]*|[{,]\s*type \w+/g) ?? [];
  const typeOnly = new Set(clauses.flatMap((clause) => clause.match(/[A-Z]\w*/g) ?? []));
  return declarations.replace(/^export \{.*/m, (list) =>
    list.replace(/(?<=[{,] )\w+(?=,| \})/g, (name) => (typeOnly.has(name) ? `type ${name}` : name)),
  );
}

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { UserConfig } from "tsdown";

/** Says which imports stay imports, and of what. `extension` is that of the file being built. */
export type Redirect = (specifier: string, importer: string, extension: string) => string | undefined;

interface LibraryOptions {
  /** The source file of each entry, by the name that it has in `dist`. */
  readonly entries?: Readonly<Record<string, string>>;
  readonly redirect?: Redirect;
  /** Overrides for the build of the declarations. */
  readonly declarations?: UserConfig;
}

/** The build of a published package: ESM, CommonJS and declarations, in `dist`. */
export function library({
  entries = { index: "src/index.ts" },
  redirect,
  declarations,
}: LibraryOptions = {}): UserConfig[] {
  // One build for each entry, so that each is one file: a shared chunk would be one more file to load at start-up.
  const scripts = Object.entries(entries).flatMap(([name, source]) =>
    (["mjs", "cjs"] as const).map((extension) => script(name, source, extension, redirect)),
  );
  return [...scripts, { ...types(entries), ...declarations }];
}

function script(name: string, source: string, extension: "mjs" | "cjs", redirect: Redirect | undefined): UserConfig {
  return {
    entry: { [name]: source },
    format: extension === "mjs" ? "esm" : "cjs",
    dts: false,
    sourcemap: true,
    checks: { legacyCjs: false },
    logLevel: "warn",
    // Not minified: Node prints the whole line on which an uncaught error was thrown.
    outputOptions: { comments: false },
    inputOptions: { experimental: { attachDebugInfo: "none" } },
    plugins: [
      {
        name: "redirect",
        resolveId: {
          order: "pre",
          handler(specifier, importer = "") {
            const id = redirect?.(specifier, importer, extension);
            return id ? { id, external: "absolute" } : null;
          },
        },
      },
    ],
  };
}

/** One set of declarations serves both formats, or a class with private members would be two different types. */
function types(entries: Readonly<Record<string, string>>): UserConfig {
  return {
    entry: entries,
    format: "esm",
    dts: { emitDtsOnly: true, sourcemap: false },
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

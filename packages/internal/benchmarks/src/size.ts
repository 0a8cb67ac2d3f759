import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import type { Table } from "./table.ts";

/** Each package without core, which is its peer. */
async function sizeOf(name: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export * from "@parameter-source/${name}";`, resolveDir: import.meta.dirname },
    external: name === "core" ? [] : ["@parameter-source/core"],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return `${(gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length / 1024).toFixed(1)} KB`;
}

export async function size(): Promise<Table> {
  const rows = ["core", "env", "properties", "layered", "yaml", "json"].map(async (name) => [name, await sizeOf(name)]);
  return [["Package", "Minified and gzipped"], ...(await Promise.all(rows))];
}

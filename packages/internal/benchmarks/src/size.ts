import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Row } from "./measure.ts";

export async function* size(): AsyncGenerator<Row> {
  const stdin = { contents: 'export * from "@parameter-source/core";', resolveDir: process.cwd() };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  }).outputFiles;
  const kilobytes = gzipSync(bundle?.contents ?? "", { level: 9 }).length / 1024;
  yield {
    work: "Core's main entry, minified and gzipped",
    unit: "KB",
    medians: { ours: kilobytes, budget: 15 },
    target: 1,
  };
}

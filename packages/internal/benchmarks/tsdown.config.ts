import { defineConfig } from "tsdown";

const common = { dts: false, logLevel: "warn", checks: { legacyCjs: false } } as const;

export default defineConfig([
  { ...common, entry: ["src/main.ts"] },
  // A program that uses `require` is started from CommonJS, so that it finds Node as it would on its own.
  { ...common, entry: ["src/runner.ts"], format: ["esm", "cjs"] },
]);

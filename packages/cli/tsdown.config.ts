import { defineConfig } from "tsdown";

export default defineConfig({ entry: { cli: "src/cli.ts" }, dts: false, sourcemap: true, logLevel: "warn" });

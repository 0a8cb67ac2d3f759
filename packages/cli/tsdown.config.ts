import { defineConfig } from "tsdown";
import { corePlugins } from "../internal/tooling/src/core.ts";

export default defineConfig({
  entry: { cli: "src/cli.ts" },
  dts: false,
  sourcemap: true,
  logLevel: "warn",
  plugins: corePlugins(),
});

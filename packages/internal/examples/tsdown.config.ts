import { defineConfig } from "tsdown";

export default defineConfig({ entry: ["src/service.ts", "src/mixed.ts"], dts: false, logLevel: "warn" });

import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/service.ts", "src/mixed.ts"],
  // Bundled, the test servers would not find the Postgres that is installed beside them.
  deps: { neverBundle: [/^@parameter-source\//, "@redis/client"] },
  dts: false,
  logLevel: "warn",
});

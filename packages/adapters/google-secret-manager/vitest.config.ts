import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // A source's own client would look for Google's credentials, so no test gets the module as it is.
    alias: { "@google-cloud/secret-manager": fileURLToPath(new URL("test/loopback-client.ts", import.meta.url)) },
    env: { METADATA_SERVER_DETECTION: "none" },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});

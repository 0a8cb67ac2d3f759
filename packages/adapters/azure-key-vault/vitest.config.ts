import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Not vi.mock, which gives the real module to an import that begins while another is under way.
    alias: { "@azure/keyvault-secrets": fileURLToPath(new URL("test/loopback-client.ts", import.meta.url)) },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});

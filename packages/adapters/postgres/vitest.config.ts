import { defineConfig } from "vitest/config";

// Every test runs twice: on the installed pg, and on the oldest that the peer range allows.
export default defineConfig({
  test: {
    projects: ["pg", "pg-oldest"].map((driver) => ({
      resolve: { alias: { pg: driver } },
      test: { name: driver, testTimeout: 60_000, hookTimeout: 60_000 },
    })),
    // With TEST_POSTGRES_URL, both use one server.
    fileParallelism: false,
  },
});

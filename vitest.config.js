import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.{js,ts}", "test/**/*.test.{js,ts}"],
    exclude: ["**/node_modules/**", "test/slow/**"],
    // Most tests start real tools in child processes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

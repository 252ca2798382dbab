import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.{js,ts}", "test/**/*.test.{js,ts}"],
    exclude: ["**/node_modules/**", "test/slow/**"],
    // By default one core is left idle, which doubles the time on a small machine.
    maxWorkers: "100%",
    // Most tests start real tools in child processes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});

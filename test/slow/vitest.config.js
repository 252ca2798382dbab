import { defineConfig } from "vitest/config";

export default defineConfig({
  root: import.meta.dirname,
  test: {
    include: ["*.slow.test.js"],
    env: { NEXT_TELEMETRY_DISABLED: "1" },
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});

import { defineConfig } from "vitest/config";

/** These run under `npm run test:slow`, so that `npm test` takes a few minutes. */
const SLOW = "{packages/*/test,test}/**/*.slow.test.js";

/** These folders install packages of their own, so each has its own configuration. */
const ELSEWHERE = ["**/node_modules/**", "test/slow*/**"];

// Most tests start real tools in child processes.
const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

// Under this condition, @corinna/runtime is its source and not its build.
const ssr = { resolve: { conditions: ["corinna-source", "node"] } };

export default defineConfig({
  test: {
    // By default one core is left idle, which doubles the time on a small machine.
    maxWorkers: "100%",
    projects: [
      {
        ssr,
        test: {
          ...timeouts,
          name: "main",
          include: ["packages/*/test/**/*.test.js", "test/**/*.test.js"],
          exclude: [...ELSEWHERE, SLOW],
        },
      },
      { ssr, test: { ...timeouts, name: "hosts", include: [SLOW], exclude: ELSEWHERE } },
    ],
  },
});

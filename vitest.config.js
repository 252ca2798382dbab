import { defineConfig } from "vitest/config";

/** These run under `npm run test:slow`, so that `npm test` takes a few minutes. */
const SLOW_HOSTS = [
  "{packages/*/test,test}/**/*.slow.test.js",
  "packages/babel-plugin/test/preset-env.test.js",
  "packages/bundlers/test/{webpack,esbuild,rollup,examples,vite,vite-browser,unused-classes}.test.js",
  "packages/cli/test/{loading,eject,declaration,check}.test.js",
  "packages/compiler/test/same-shape.test.js",
  "packages/editor/test/{prettier,eslint,grammar,typescript/tsc}.test.js",
  "packages/swc-plugin/test/{loader,targets,binding,jest}.test.js",
];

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
          exclude: ["**/node_modules/**", "test/slow*/**", ...SLOW_HOSTS],
        },
      },
      { ssr, test: { ...timeouts, name: "hosts", include: SLOW_HOSTS, exclude: ["**/node_modules/**"] } },
    ],
  },
});

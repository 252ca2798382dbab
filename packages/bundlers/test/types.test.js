import { expect, test } from "vitest";
import { fail } from "../../../test/support/commands.js";
import { scratch } from "./support.js";

const CONFIG_TYPES = [
  ["vite", "vite", "UserConfig"],
  ["webpack", "webpack", "Configuration"],
  ["rspack", "@rspack/core", "Configuration"],
  ["rollup", "rollup", "RollupOptions"],
  ["esbuild", "esbuild", "BuildOptions"],
];

test("each plugin fits its bundler's config type, and its options are checked", async () => {
  const configs = CONFIG_TYPES.map(([name, host, type]) => [
    `${name}.config.ts`,
    `import type { ${type} } from "${host}";
    import corinna from "corinna/${name}";
    export default { plugins: [corinna(), corinna({ runtime: "inline" })] } satisfies ${type};
    corinna({ unknownArguments: "warn" });`,
  ]);
  const project = scratch({
    packages: ["typescript", ...CONFIG_TYPES.map(([, host]) => host)],
    files: {
      ...Object.fromEntries(configs),
      "tsconfig.json": { compilerOptions: { module: "nodenext", strict: true, skipLibCheck: true, noEmit: true } },
    },
  });
  const errors = (await fail(project, "tsc", "--pretty", "false")).match(/^\S+\(\d+/gm);
  expect(errors.toSorted()).toEqual(configs.map(([file]) => `${file}(4`).toSorted());
});

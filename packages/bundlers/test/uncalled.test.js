import { expect, test } from "vitest";
import { fail } from "../../../test/support/commands.js";
import { scratch } from "./support.js";

test.each([
  ["vite", "vite", "await bundler.build({ plugins })"],
  ["rollup", "rollup", "await bundler.rollup({ input: 'a.cor', plugins })"],
  ["webpack", "webpack", "bundler.default({ plugins })"],
  ["rspack", "@rspack/core", "bundler.rspack({ plugins })"],
])("corinna/%s says so if it is listed without being called", async (door, name, build) => {
  const script = `import * as bundler from "${name}"; import corinna from "corinna/${door}";
    const plugins = [corinna]; ${build};`;
  const project = scratch({ packages: [name], files: { "build.mjs": script } });
  expect(await fail(project, "node", "build.mjs")).toContain("Write plugins: [corinna()]");
});

import { expect } from "vitest";
import * as mixed from "../../../test/mixed-project.js";
import { succeed } from "../../../test/support/commands.js";
import { scratch as scratchProject } from "../../../test/support/scratch.js";

/** A .swcrc that knows nothing of Corinna, as a project would have had before. */
const SWCRC = [
  { test: "\\.tsx?$", jsc: { parser: { syntax: "typescript" }, target: "es2022" } },
  { test: "\\.jsx?$", jsc: { parser: { syntax: "ecmascript", jsx: true }, target: "es2022" } },
];

/** Without a bundler, SWC's users import a .ts or .jsx file by the name of its output. Imports of .cor stay. */
export const FOR_FILES = Object.fromEntries(
  Object.entries(mixed.files).map(([name, text]) => [name, text.replaceAll(/\.(?:tsx?|jsx)";/g, '.js";')]),
);

/** A project with SWC, which lasts as long as the test. */
export function scratch(files, { packages = [], copy } = {}) {
  return scratchProject(files, { copy, packages: ["@swc/core", ...packages] });
}

export function mixedProject(files, packages) {
  return scratch({ ".swcrc": SWCRC, ...files }, { packages, copy: mixed.directory });
}

/** Runs the built mixed project, and then each of its ADJUST blocks that throw. */
export async function expectMixedProjectRuns(project, main) {
  expect(await succeed(project, "node", main)).toBe(mixed.output);
  for (const { name, file, line, message } of mixed.failures) {
    const { stderr } = await project.run("node", ["--enable-source-maps", main, `--fail=${name}`]);
    expect(stderr).toMatch(new RegExp(`${message}\\n.*${file}:${line}:`));
  }
}

import { expect, onTestFinished } from "vitest";
import * as mixed from "../../../test/mixed-project.js";
import { makeProject } from "../../../test/support/index.js";

/** A project that lasts as long as the test. */
export function scratch(options) {
  const project = makeProject(options);
  onTestFinished(() => project.remove());
  return project;
}

export function mixedProject(packages, files) {
  return scratch({ copy: mixed.directory, packages, files });
}

/** Runs a command that must succeed, and gives what it printed. */
export async function succeed(project, command, ...args) {
  const { status, output } = await project.run(command, args);
  expect(status, output).toBe(0);
  return output.trim();
}

/** Runs a command that must fail, and gives what it printed. */
export async function fail(project, command, ...args) {
  const { status, output } = await project.run(command, args);
  expect(status, output).not.toBe(0);
  return output;
}

/** Starts a command that runs as long as the test. */
export function keepRunning(project, command, args, options) {
  const running = project.start(command, args, options);
  onTestFinished(() => running.stop());
  return running;
}

/** The built mixed project prints its report, and each throw in an ADJUST block shows the user's file and line. */
export async function expectMixedBundle(project, bundle) {
  expect(await succeed(project, "node", bundle)).toBe(mixed.output);
  for (const failure of mixed.failures) {
    expectThrownAt(await fail(project, "node", "--enable-source-maps", bundle, `--fail=${failure.name}`), failure);
  }
}

export function expectThrownAt(stack, { message, file, line }) {
  expect(stack).toMatch(new RegExp(`RangeError: ${message}\\n\\s+at .*${file}(\\?\\w+)?:${line}:\\d+`));
}

/** A program that shows both its own text and the option `unknownArguments`. */
export const greeter = (word) => `
class Greeter { field word: string :param :reader; }
try {
  console.log(new Greeter({ word: "${word}", extra: 1 }).word, "lenient");
} catch {
  console.log("${word}", "strict");
}
`;

export const LENIENT_PACKAGE = { type: "module", corinna: { unknownArguments: "ignore" } };

/** Two errors, on lines 2 and 3. */
export const BROKEN = "export class Broken {\n  field a :parm;\n  field b :raeder;\n}\n";

export function expectBothErrors(output, file) {
  expect(output).toContain(`${file}:2:`);
  expect(output).toContain(`${file}:3:`);
  expect(output).toContain("> 2 |   field a :parm;");
  expect(output).toContain("[unknown_attribute]");
}

/** Imports with no extension, from files of both kinds. Prints "shape folder standard". */
export const EXTENSIONLESS = {
  "package.json": { private: true },
  "src/main.js": `import { name } from "./shape"; import { folder } from "./folder"; import { twin } from "./twin";
    console.log(name, folder, twin);`,
  "src/shape.cor": `export { name } from "./view.part";`,
  "src/view.part.corx": `class View { common name: string :reader(label) = "shape"; } export const name = View.label;`,
  "src/folder/index.cor": `export const folder: string = "folder";`,
  "src/twin.js": `export const twin = "standard";`,
  "src/twin.cor": `export const twin = "ours";`,
};

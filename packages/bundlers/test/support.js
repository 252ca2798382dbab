import { expect } from "vitest";
import * as mixed from "../../../test/mixed-project.js";
import { fail, succeed } from "../../../test/support/commands.js";
import { scratch as scratchProject } from "../../../test/support/scratch.js";

/** A project that lasts as long as the test. */
export function scratch({ files, ...options } = {}) {
  return scratchProject(files, options);
}

export function mixedProject(packages, files) {
  return scratch({ copy: mixed.directory, packages, files });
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

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../test/support/index.js";
import { OLD_TYPESCRIPT, STRICT, TSC, typedProject } from "./typed.js";

const NAMES = ["documented.js", "typed.ts"];
const sources = NAMES.map((name) => [`src/${name}`, readFileSync(join(ROOT, "fixtures/converting", name), "utf8")]);
const withoutThis = (line) => line.replaceAll("this.", "");
const REFUSED = sources
  .flatMap(([, text]) => text.split("\n").filter((line) => line.endsWith("// refused")))
  .map(withoutThis);
const compilerOptions = { ...STRICT, checkJs: true, noImplicitOverride: true, noEmit: true };
const config = (folder) => ({ compilerOptions, include: [folder] });

/** The text of each line that has an error. */
function linesIn(project, { output }) {
  const places = [...output.matchAll(/^(?:(\S+)\((\d+),\d+\): )?error /gm)];
  return places.map(([whole, path, line]) => (path ? withoutThis(project.read(path).split("\n")[line - 1]) : whole));
}

const NEW_TYPESCRIPT = join(ROOT, "node_modules/typescript");

test.each([
  ["5.9", [], OLD_TYPESCRIPT],
  ["7.1", [], NEW_TYPESCRIPT],
  ["7.1", ["--strict"], NEW_TYPESCRIPT],
])("TypeScript %s finds the same errors after convert %j, and after eject", async (version, flags, typescript) => {
  const files = { ...Object.fromEntries(sources), "tsconfig.json": config("src"), "ejected.json": config("lib") };
  const project = typedProject(files, { packages: { typescript } });
  expect(linesIn(project, await project.run("node", [TSC[version]]))).toEqual(REFUSED);

  const { output } = await project.run("corinna", ["convert", "src", "--write", "--verbose", ...flags]);
  expect(output).toContain("Either is left alone: a tag of its constructor would come to describe the class");
  expect(output).toContain("Classes: 16 converted");
  expect(linesIn(project, await project.run("corinna", ["check"]))).toEqual(REFUSED);

  await project.run("corinna", ["eject", "src", "-d", "lib"]);
  expect(project.read("lib/typed.ts")).toContain("/** Starts with one line. */");
  expect(linesIn(project, await project.run("node", [TSC[version], "-p", "ejected.json"]))).toEqual(REFUSED);
});

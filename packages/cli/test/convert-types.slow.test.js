import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../test/support/index.js";
import { OLD_TYPESCRIPT, STRICT, TSC, typedProject } from "./typed.js";

const NAMES = ["documented.js", "typed.ts"];
const sources = NAMES.map((name) => [`src/${name}`, readFileSync(join(ROOT, "fixtures/converting", name), "utf8")]);
const REFUSED = sources.flatMap(([, text]) => text.split("\n").filter((line) => line.endsWith("// refused")));
const compilerOptions = { ...STRICT, checkJs: true, noImplicitOverride: true, noEmit: true };
const config = (folder) => ({ compilerOptions, include: [folder] });

/** The text of each line that has an error. */
function linesIn(project, { output }) {
  const places = [...output.matchAll(/^(?:(\S+)\((\d+),\d+\): )?error /gm)];
  return places.map(([whole, path, line]) => (path ? project.read(path).split("\n")[line - 1] : whole));
}

test.each([
  ["5.9", OLD_TYPESCRIPT],
  ["7.1", join(ROOT, "node_modules/typescript")],
])("TypeScript %s finds the same errors after convert, and after eject", async (version, typescript) => {
  const files = { ...Object.fromEntries(sources), "tsconfig.json": config("src"), "ejected.json": config("lib") };
  const project = typedProject(files, { packages: { typescript } });
  expect(linesIn(project, await project.run("node", [TSC[version]]))).toEqual(REFUSED);

  const { output } = await project.run("corinna", ["convert", "src", "--write"]);
  expect(output).toContain("Door keeps its constructor: as a field, last would need a @type.");
  expect(output).toContain("Log keeps its constructor: the type of depth comes from the constructor.");
  expect(output).toContain("Either keeps its constructor: NEWARGS cannot have its @overload.");
  expect(output).toContain("Inline keeps its constructor: the types of its parameters are not in @param tags.");
  expect(output).toContain("Classes: 13 converted");
  expect(linesIn(project, await project.run("corinna", ["check"]))).toEqual(REFUSED);

  await project.run("corinna", ["eject", "src", "-d", "lib"]);
  expect(project.read("lib/typed.ts")).toContain("/** Starts with one line. */\n  constructor(");
  expect(linesIn(project, await project.run("node", [TSC[version], "-p", "ejected.json"]))).toEqual(REFUSED);
});

import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { failuresOf, PROGRAMS } from "../../../test/support/programs.js";
import { scratch } from "../../../test/support/scratch.js";
import { CONSUMER_ERRORS, libraryProject, reportedErrors, RESULTS, STRICT, TSC, typedProject } from "./typed.js";

const EJECT = ["eject", "src", "-d", "lib"];
const POINT = "class Point { field x :param :reader = 1; }";

/** Ejects, and then takes Corinna and the sources away. */
async function eject(project) {
  expect(await project.run("corinna", EJECT)).toMatchObject({ status: 0, stderr: "" });
  for (const name of ["src", "node_modules/corinna"]) rmSync(project.path(name), { recursive: true });
  return readdirSync(project.path("lib")).filter((name) => !name.startsWith("."));
}

test.each([
  ["7.1", { module: "nodenext" }],
  ["5.9", { module: "preserve", noEmit: true }],
])("a library passes tsc %s with %o, and behaves the same", async (version, options) => {
  const compilerOptions = {
    ...STRICT,
    allowJs: true,
    skipLibCheck: true,
    noImplicitOverride: true,
    outDir: "out",
    ...options,
  };
  const project = libraryProject({ "tsconfig.json": { compilerOptions, files: ["consumer.ts"] } });
  await eject(project);
  expect(project.read("lib/model/money.ts")).toContain("// Amounts are whole cents.");
  const { output } = await project.run("node", [TSC[version]]);
  expect(reportedErrors(output), output).toEqual(CONSUMER_ERRORS);
  if (options.noEmit) return;
  const { stdout } = await project.run("node", [
    "-e",
    'import("./out/consumer.js").then(({ results }) => console.log(results))',
  ]);
  expect(JSON.parse(stdout)).toEqual(RESULTS);
});

test("every program still passes", async () => {
  // The command only takes the types out here: the ejected files have nothing else for it to do.
  const prepare = `
    import { execSync } from "node:child_process";
    import { renameSync, rmSync } from "node:fs";
    for (const step of ["eject src -d ejected", "build ejected -d built"]) execSync("node node_modules/corinna/dist/cli.mjs " + step);
    for (const name of ["src", "node_modules/corinna"]) rmSync(name, { recursive: true });
    renameSync("built", "src");`;
  const programs = PROGRAMS.map((program) => ({
    ...program,
    entry: program.entry.replace(/\.(?:corx?|tsx?)$/, ".js"),
  }));
  const door = { command: ["node", "--import", "./prepare.js"], files: { "prepare.js": prepare } };
  expect(await failuresOf(programs, door)).toEqual({});
});

const imports = `import { meta } from "corinna/runtime"; ${POINT} console.log(new Point().x, meta(Point).name);`;
const requires = `const { meta } = require("corinna/runtime"); ${POINT} console.log(new Point().x, meta(Point).name);`;

test.each([
  ["module", { "a.js": imports }, "js"],
  ["module", { "a.js": imports, "b.cjs": requires }, "cjs"],
  ["commonjs", { "a.js": requires, "b.mjs": imports }, "js"],
  [undefined, { "a.mjs": imports }, "mjs"],
])("JavaScript stays JavaScript in a package of type %s: %#", async (type, files, extension) => {
  const sources = Object.entries(files).map(([name, text]) => [`src/${name}`, text]);
  const project = scratch({ "package.json": { type, corinna: { runtime: "inline" } }, ...Object.fromEntries(sources) });
  expect(await eject(project)).toEqual([...Object.keys(files), `corinna-runtime.${extension}`]);
  for (const name of Object.keys(files)) expect((await project.run("node", [`lib/${name}`])).output).toBe("1 Point\n");
});

test.each([false, true])(
  "CommonJS TypeScript passes tsc, with verbatimModuleSyntax %s",
  async (verbatimModuleSyntax) => {
    const project = typedProject({
      "package.json": {},
      "tsconfig.json": { compilerOptions: { ...STRICT, verbatimModuleSyntax }, include: ["lib"] },
      "src/point.cor": `${POINT}\nclass Lazy extends Point { field y: number :lazy :reader :isa(Number) = this.x + 1; }\nexport = Lazy;`,
      "src/main.ts": `import Lazy = require("./point.cor"); console.log(new Lazy({ x: 2 }).y);`,
    });
    await eject(project);
    expect((await project.run("tsc")).output).toBe("");
    expect((await project.run("node", ["lib/main.js"])).output).toBe("3\n");
  },
);

test("a whole project keeps its config, without the mapper, and its style of import", async () => {
  const options = {
    strict: true,
    module: "preserve",
    moduleResolution: "bundler",
    jsx: "preserve",
    noEmit: true,
    allowImportingTsExtensions: true,
    paths: { "@/*": ["./*"] },
  };
  const project = typedProject({
    "src/tsconfig.json": `{\n  // ours\n  "compilerOptions": ${JSON.stringify(options)},\n  "files": ["main.cor", "more.d.ts"],\n  "contentMappers": [{ "package": "corinna" }]\n}`,
    "src/main.cor":
      'export { Point } from "./point"; export { Point as P } from "@/point.corx"; export * from "./corinna-runtime.cor";',
    "src/point.corx": `export ${POINT}`,
    "src/corinna-runtime.cor": "export const mine = 1;",
    "src/more.d.ts": 'export type P = import("./point.corx").Point;',
    "src/notes.txt": "./point.corx",
  });
  await eject(project);
  expect(project.read("lib/main.ts")).toBe(
    'export { Point } from "./point"; export { Point as P } from "@/point.tsx"; export * from "./corinna-runtime.ts";',
  );
  expect(project.read("lib/tsconfig.json")).toContain("// ours");
  expect(project.read("lib/notes.txt")).toBe("./point.corx");
  expect((await project.run("tsc", ["-p", "lib"])).output).toBe("");
});

test("three positions that are inherited or have aliases pass tsc", async () => {
  const project = typedProject({
    "tsconfig.json": { compilerOptions: { ...STRICT, noEmit: true }, include: ["lib"] },
    "src/main.ts": `
      class Named { field a: number :param(a, first) :reader; field b: string :param :reader; field c?: number :param :reader; }
      class Listed extends Named { NEWARGS (a, b, c); }
      class Heir extends Listed { field d :reader = 1; }
      // @ts-expect-error
      export const calls = () => [new Heir(1)];
      export const values: number[] = [new Heir(1, "b").d, new Heir(1, "b", 3).a];`,
  });
  await eject(project);
  expect((await project.run("node", [TSC["5.9"]])).output).toBe("");
});

test("an import with no extension stays so in TypeScript that becomes CommonJS", async () => {
  const compilerOptions = { strict: true, target: "es2022", module: "commonjs", types: [] };
  const main = 'export { Point } from "./point";';
  const detours = 'export * from "../deep/other"; export { Point } from "./../point";';
  const project = typedProject({
    "package.json": {},
    "tsconfig.json": { compilerOptions, include: ["lib"] },
    "src/main.ts": main,
    "src/point.ts": `export ${POINT}`,
    "src/deep/detours.ts": detours,
    "src/deep/other.ts": "export const other = 1;",
  });
  await eject(project);
  expect(project.read("lib/main.ts")).toBe(main);
  expect(project.read("lib/deep/detours.ts")).toBe(detours);
  expect((await project.run("node", [TSC["5.9"]])).output).toBe("");
  expect((await project.run("node", ["-p", 'require("./lib/main.js").Point.name'])).output).toBe("Point\n");
});

test.each([
  ["CommonJS", {}, { module: "commonjs" }, "./point", "./corinna-runtime"],
  ["a bundler", { type: "module" }, { module: "preserve" }, "./point", "./corinna-runtime"],
  ["a bundler, with extensions", { type: "module" }, { module: "preserve" }, "./point.js", "./corinna-runtime.js"],
  ["Node", { type: "module" }, { module: "nodenext" }, "./point.js", "./corinna-runtime.js"],
])("the runtime is imported as the project's own files are, for %s", async (_, manifest, options, own, runtime) => {
  const compilerOptions = { strict: true, target: "es2022", types: [], noEmit: true, ...options };
  const project = typedProject({
    "package.json": manifest,
    "tsconfig.json": { compilerOptions, include: ["src", "lib"] },
    "src/main.ts": `export { Point } from "${own}";`,
    "src/point.ts": `export ${POINT}`,
  });
  await eject(project);
  expect(project.read("lib/point.ts")).toContain(`from "${runtime}";`);
  expect((await project.run("node", [TSC["5.9"]])).output).toBe("");
});

test("every file's errors are reported, and no source is overwritten", async () => {
  const project = scratch({
    "src/a.cor": "class A { field x :parma; }",
    "src/b.ts": "let = = 1;",
    "src/twin.cor": POINT,
    "src/twin.ts": POINT,
    "src/good.cor": POINT,
  });
  const { status, stderr } = await project.run("corinna", EJECT);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.cor:1:19[^]*b\.ts:1:[^]*twin\.cor and .*twin\.ts/)]);
  expect(readdirSync(project.path("lib"))).toEqual([".corinna-written.json", "corinna-runtime.ts", "good.ts"]);
  expect((await project.run("corinna", ["eject", "src", "-d", "src"])).status).toBe(2);
  expect(project.read("src/twin.ts")).toBe(POINT);
});

test("a path names the file that is there, and an import the one that tsc will make", async () => {
  const project = scratch({
    "src/plain.ts": "export {};",
    "src/point.cor": `export ${POINT}`,
    "src/main.ts": `import "./point.cor";
      new URL("./plain.ts", import.meta.url);
      new URL("./point.cor", import.meta.url);
      join(import.meta.dirname, "point.cor");`,
  });
  await eject(project);
  const names = project.read("lib/main.ts").match(/\w+\.[jt]s/g);
  expect(names).toEqual(["point.js", "plain.ts", "point.ts", "point.ts"]);
});

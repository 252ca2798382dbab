// `corinna check` against `tsc` itself. Each project is checked again with its .ts files renamed to .cor.
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { reportedErrors, typedProject } from "./typed.js";

const BASE = { module: "nodenext", target: "es2022", lib: ["es5"], types: [], strict: true, skipLibCheck: true };
const config = (options, rest) => ({ compilerOptions: { ...BASE, ...options }, ...rest });
const BUILT = { composite: true, rootDir: "src", outDir: "dist" };

/** The files, and the codes that tsc must give, so that no case passes by checking nothing. */
const PROJECTS = {
  "imports and exports that name outDir lead to the sources, past a stale build": [
    {
      "package.json": { name: "shop", type: "module", imports: { "#*": "./dist/*" }, exports: "./dist/price.js" },
      "tsconfig.json": config({ rootDir: "src", outDir: "dist" }, { include: ["src"] }),
      "dist/price.d.ts": "export declare const price: number;",
      "src/price.ts": 'export const price = "3";',
      "src/main.ts": 'import { price } from "#price.js"; import { price as p } from "shop"; price * 2;\np * 2;',
    },
    ["TS2362", "TS2362"],
  ],
  "the rules of layout hold": [
    {
      "tsconfig.json": config(BUILT, { include: ["src"] }),
      "src/a.ts": 'import "../outside.js";',
      "outside.ts": "export {};",
    },
    ["TS6059", "TS6307"],
  ],
  "an extension that the options forbid, and a package's JavaScript": [
    {
      "tsconfig.json": config({ checkJs: true }),
      "node_modules/loose/package.json": { main: "index.js" },
      "node_modules/loose/index.js": "exports.f = (x) => nothing(x);",
      "a.mts": 'import { b } from "./b.mts"; import { f } from "loose"; f(b);',
      "b.mts": "export const b = 1;",
      "old.mts": Buffer.from("// caf\xe9\nexport const n: string = 1;", "latin1"),
    },
    ["TS5097", "TS7016", "TS2322"],
  ],
  "declarations that cannot be written": [
    {
      "tsconfig.json": config({ declaration: true }),
      "a.ts": "export const mixin = () => class { private x = 1; };",
    },
    ["TS4094"],
  ],
  "a referenced project is seen through its declarations, made under its own options": [
    {
      "tsconfig.json": { files: [], references: [{ path: "app" }] },
      "app/tsconfig.json": config(BUILT, { include: ["src"], references: [{ path: "../mid" }] }),
      "app/src/main.ts": `import { none, Box } from "lib"; import { box } from "../../mid/src/mid.js";
none.anything; const same: Box = box;
box.secret; declare const only: OnlyInLib;`,
      "mid/tsconfig.json": config(BUILT, { include: ["src"], references: [{ path: "../lib" }] }),
      "mid/src/mid.ts": 'import { Box } from "../../lib/src/index.js"; export const box = new Box();',
      "lib/package.json": { name: "lib", type: "module", exports: "./dist/index.js" },
      "lib/tsconfig.json": config({ ...BUILT, strict: false, paths: { "@/*": ["./src/*"] } }, { include: ["src"] }),
      "lib/src/globals.d.ts": "interface OnlyInLib {}",
      "lib/src/box.ts": "export class Box { private secret = 1; }",
      "lib/src/index.ts": 'export * from "@/box.js"; export let none = null;\nexport const n: number = "";',
    },
    ["TS2341", "TS2304", "TS2322"],
  ],
};

const asCor = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name.replace(/(?<!\.d)\.ts$/, ".cor"), text]));

export function testLikeTsc(typescript) {
  const projectOf = (files) => {
    const project = typedProject(files, { packages: { typescript } });
    if (project.exists("lib")) symlinkSync(project.path("lib"), project.path("node_modules/lib"), "junction");
    return project;
  };
  const errorsOf = async (project, command, ...args) => {
    const { output } = await project.run(command, args);
    return reportedErrors(output.replaceAll(".cor(", ".ts(")).toSorted();
  };

  test.for(Object.entries(PROJECTS))("%s", async ([, [files, codes]]) => {
    const project = projectOf(files);
    const fresh = await errorsOf(project, "corinna", "check");
    const hasReferences = "references" in files["tsconfig.json"];
    const expected = await errorsOf(project, "tsc", hasReferences ? "--build" : "--noEmit");
    expect(expected.map((error) => error.split(" ").at(-1)).toSorted()).toEqual(codes.toSorted());
    expect(fresh).toEqual(expected);
    expect(await errorsOf(projectOf(asCor(files)), "corinna", "check")).toEqual(expected);
    if (!hasReferences) return;
    project.write({ "lib/src/box.ts": "export class Box { secret = 1; }" });
    expect(await errorsOf(project, "corinna", "check")).toEqual(expected.filter((error) => !error.endsWith("2341")));
  });

  test("a project takes roles and classes from one that it refers to, and a circle is named", async () => {
    const options = { ...BUILT, lib: ["es2022", "esnext.disposable"] };
    const project = projectOf({
      "tsconfig.json": config(options, { include: ["src"], references: [{ path: "lib" }] }),
      "src/main.ts": `import { Named, Point } from "lib"; import { Point as Same } from "../lib/src/point.cor";
class Place extends Point :does(Named) {}
export const point: Same = new Place({ x: 1, name: "a" });
new Place({ x: 1, name: 1 });`,
      "lib/package.json": { name: "lib", type: "module", exports: "./dist/index.js" },
      "lib/tsconfig.json": config(options, { include: ["src"] }),
      "lib/src/point.cor": "export class Point { field x: number :param :reader; }",
      "lib/src/index.cor": 'export * from "./point.cor"; export role Named { field name: string :param :reader; }',
    });
    expect(await errorsOf(project, "corinna", "check")).toEqual(["src/main.ts(4,19): TS2322"]);
    project.write({ "lib/tsconfig.json": config(options, { references: [{ path: ".." }] }) });
    expect(await errorsOf(project, "corinna", "check")).toEqual(["undefined: TS6202"]);
  });
}

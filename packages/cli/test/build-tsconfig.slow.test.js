// What `build` takes from the tsconfig.json.
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { fail, keepRunning, succeed } from "../../../test/support/commands.js";
import { poll, ROOT } from "../../../test/support/index.js";
import { OLD_TYPESCRIPT, reportedErrors, typedProject } from "./typed.js";

const BASE = { module: "nodenext", target: "es2022", lib: ["es2022"], types: [], strict: true, skipLibCheck: true };
const config = (options, rest) => ({ compilerOptions: { ...BASE, ...options }, ...rest });
const POINT = "export class Point { field x: number :param :reader; }";
const BUILD = ["build", "src", "-d", "dist"];
const RELEASES = Object.entries({ 7: join(ROOT, "node_modules/typescript"), 5.9: OLD_TYPESCRIPT });

const filesIn = (project, folder) =>
  readdirSync(project.path(folder), { recursive: true })
    .filter((name) => /\w\.\w+$/.test(name) && !/\.map$|corinna-/.test(name))
    .toSorted();

test("excluded sources are left out, unless one is imported or they are all that was asked for", async () => {
  const project = typedProject({
    "tsconfig.json": config({}, { exclude: ["**/*.test.ts", "src/draft"] }),
    "tsconfig.build.json": config({}, { exclude: ["src/main.ts", "src/draft"] }),
    "src/main.ts": 'import "./draft/used.js";',
    "src/a.test.ts": "",
    "src/b.test.cor": "",
    "src/draft/used.cor": 'import "./further.cor";',
    "src/draft/further.cor": "",
    "src/draft/unused.js": "",
    "src/draft/notes.txt": "",
  });
  await succeed(project, "corinna", ...BUILD);
  expect(filesIn(project, "dist")).toEqual(["draft/further.js", "draft/notes.txt", "draft/used.js", "main.js"]);
  await succeed(project, "corinna", "build", "src/draft", "-d", "draft");
  expect(filesIn(project, "draft")).toEqual(["further.js", "notes.txt", "unused.js", "used.js"]);
  await succeed(project, "corinna", "build", "src", "-d", "tests", "-p", "tsconfig.build.json");
  expect(filesIn(project, "tests")).toEqual(["a.test.js", "b.test.js", "draft/notes.txt"]);
});

test("`module` chooses the format, so one package builds as both", async () => {
  const project = typedProject({
    "tsconfig.json": config({ outDir: "esm", declaration: true, declarationDir: "types" }, { include: ["src"] }),
    "tsconfig.cjs.json": config({ outDir: "cjs", module: "commonjs" }, { include: ["src"] }),
    "src/main.ts": 'import("./a.js").then((a) => console.log(typeof module, new a.default({ x: 1 }).x)); export {};',
    "src/a.cor": `${POINT} export default Point;`,
    "untyped/package.json": {},
    "untyped/tsconfig.json": config(),
    "untyped/src/main.ts": "export const kind = typeof module; console.log(kind);",
  });
  await succeed(project, "corinna", "build");
  await succeed(project, "corinna", "build", "-p", "tsconfig.cjs.json");
  await succeed(project, "corinna", "build", "untyped/src", "-d", "untyped/dist");
  const printed = ["esm", "cjs", "untyped/dist"].map((folder) => succeed(project, "node", `${folder}/main.js`));
  expect(await Promise.all(printed)).toEqual(["undefined 1", "object 1", "object"]);
  expect([filesIn(project, "esm"), filesIn(project, "types")]).toEqual([
    ["a.js", "main.js"],
    ["a.d.ts", "main.d.ts"],
  ]);
});

function workspace(typescript) {
  const options = { composite: true, rootDir: "src", outDir: "dist" };
  const project = typedProject(
    {
      "tsconfig.json": { files: [], references: [{ path: "app" }, { path: "lib" }] },
      "app/tsconfig.json": config(
        { ...options, lib: ["es2022", "dom"] },
        { include: ["src"], references: [{ path: "../lib" }] },
      ),
      "app/src/main.cor": `import { Named, Point } from "lib"; import { origin } from "../../lib/src/origin.js";
        export class Place extends Point :does(Named) {}
        export const place = new Place({ x: origin.x, name: "home" }), x = origin.x;
        console.log(place.name, origin instanceof Point);`,
      "lib/package.json": { name: "lib", type: "module", exports: "./dist/index.js" },
      "lib/tsconfig.json": config(options, { include: ["src"] }),
      "lib/src/index.cor": `${POINT} export role Named { field name: string :param :reader; }`,
      "lib/src/origin.ts": 'import { Point } from "./index.js"; export const origin = new Point({ x: 0 });',
      "use.ts": 'import { place } from "./app/dist/main.js";\nexport const n: number = place.name;',
      "use.json": config({ noEmit: true, skipLibCheck: false }, { files: ["use.ts"] }),
    },
    { packages: { typescript } },
  );
  symlinkSync(project.path("lib"), project.path("node_modules/lib"), "junction");
  return project;
}

test.for(RELEASES)("on TypeScript %s, references are built in their order", async ([, typescript]) => {
  const project = workspace(typescript);
  const output = await succeed(project, "corinna", "build");
  expect(output).toBe("Compiled 2 files into lib/dist.\nCompiled 1 file into app/dist.");
  expect(await succeed(project, "node", "app/dist/main.js")).toBe("home true");
  expect(reportedErrors(await fail(project, "tsc", "-p", "use.json"))).toEqual(["use.ts(2,14): TS2322"]);
});

test("--watch carries a change from one project into the next", async () => {
  const project = workspace(RELEASES[0][1]);
  keepRunning(project, "corinna", ["build", "--watch"]);
  await poll(() => project.read("app/dist/main.d.ts").includes("x: number"));
  project.write({ "lib/src/origin.ts": "export const origin = { x: 1n as any as boolean };" });
  await poll(() => project.read("app/dist/main.d.ts").includes("x: boolean"));
});

test("a project that cannot be built says why", async () => {
  const project = typedProject({
    "a/tsconfig.json": config({ outDir: "dist" }, { references: [{ path: "." }] }),
    "b/tsconfig.json": config(),
    "b/b.ts": "",
    "c/tsconfig.json": config({ outDir: "dist", rootDir: "src" }),
    "c/c.ts": "",
  });
  const [a, b, c] = await Promise.all(["a", "b", "c"].map((name) => fail(project, "corinna", "build", "-p", name)));
  expect(a).toContain("circle");
  expect(b).toContain('Give it an "outDir"');
  expect(c).toContain('c.ts is not under its "rootDir"');
});

test.for(RELEASES)(
  "on TypeScript %s, declarations keep their types, or say where they cannot",
  async ([, typescript]) => {
    const source = `import type { Unit } from "./unit.js";
type Input = string | number;
export class A {
  field n: number :param :reader :coerce((x: Input | Unit) => Number(x));
  /** Doubles it. */
  twice() { return n * 2; }
}`;
    const options = { rootDir: "src", outDir: "dist", declarationMap: true, declaration: true };
    const project = typedProject(
      {
        "package.json": { type: "module", imports: { "#*": "./dist/*", "#lib": "./lib/dist/index.js" } },
        "tsconfig.json": config(options, { include: ["src"], references: [{ path: "lib" }] }),
        "lib/tsconfig.json": config({ composite: true, outDir: "dist" }),
        "lib/index.cor": "export const flag = [true];",
        "src/unit.ts": "export interface Unit { unit: true }",
        "src/a.cor": source,
        "src/main.ts": `import { A } from "#a.js"; import { flag } from "../lib/dist/index.js";
        export const n = new A({ n: "1" }).n, first = flag[0], own: any = 1;
        const mistake: string = 1;`,
        "src/lost.ts": 'import { gone } from "gone";\nexport const lost = gone;',
        "src/named.ts": "export function f(_: Gone): void {}",
        "use.json": config({ noEmit: true, skipLibCheck: false }, { files: ["use.ts"] }),
        "use.ts": 'import { A } from "./dist/a.js";\nnew A({ n: { unit: true } });\nnew A({ n: false });',
      },
      { packages: { typescript } },
    );
    const output = await succeed(project, "corinna", ...BUILD, "--declaration");
    expect(output.match(/^\S+(?=: warning: Its declarations)/gm)).toEqual(["src/lost.ts", "src/named.ts"]);
    expect(project.read("dist/main.d.ts")).toContain("n: number, first: boolean");
    expect(reportedErrors(await fail(project, "tsc", "-p", "use.json"))).toEqual(["use.ts(3,9): TS2322"]);

    const lines = project.read("dist/a.d.ts").split("\n");
    expect(lines.at(-2)).toBe("//# sourceMappingURL=a.d.ts.map");
    const placeOf = (text) => {
      const line = lines.findIndex((each) => each.includes(text));
      const place = { line: line + 1, column: lines[line].indexOf(text) };
      return originalPositionFor(new TraceMap(project.read("dist/a.d.ts.map")), place);
    };
    expect(["twice(", "n(): number"].map(placeOf)).toMatchObject([
      { source: "../src/a.cor", line: 6, column: 2 },
      { source: "../src/a.cor", line: 4, column: 8 },
    ]);
  },
);

test("a build takes the conditions of its own Node, and warns where it settles another", async () => {
  const project = typedProject({
    "package.json": { type: "module", imports: { "#db": { test: "./src/fake.js", default: "./src/real.js" } } },
    "src/fake.cor": 'export const db = "fake";',
    "src/real.cor": 'export const db = "real";',
    "src/main.cor": 'import { db } from "#db"; console.log(db);',
  });
  expect(await succeed(project, "corinna", ...BUILD)).toMatch(/main\.cor:1:\d+: warning: .*"#db".*condition "test"/);
  expect(await succeed(project, "node", "dist/main.js")).toBe("real");
  const { stderr } = await project.run("corinna", BUILD, { env: { NODE_OPTIONS: "--conditions=test" } });
  expect([stderr, await succeed(project, "node", "dist/main.js")]).toEqual(["", "fake"]);
});

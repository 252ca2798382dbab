import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, poll, ROOT } from "../../../test/support/index.js";
import { keepRunning } from "../../../test/support/commands.js";
import { scratch } from "../../../test/support/scratch.js";
import { expectedInTypedProject, TYPED_PROJECT } from "../../editor/test/typescript/support.js";
import { CONSUMER_ERRORS, libraryProject, OLD_TYPESCRIPT, reportedErrors, STRICT, typedProject } from "./typed.js";

const check = (project, ...args) => project.run("corinna", ["check", ...args]);
const POINT = "export class Point { field x: number :param :reader; }";

test("it reports what stock tsc does in a project that has the mapper", async () => {
  const expected = expectedInTypedProject();
  const { output, status } = await check(typedProject({}, { copy: TYPED_PROJECT, packages: ["typescript", "zod"] }));
  expect(reportedErrors(output).toSorted(), output).toEqual(expected.toSorted());
  expect(status).toBe(1);
});

test("a library of .cor, .ts, .cts and .js files has no errors but its consumer's", async () => {
  const project = libraryProject({
    "tsconfig.json": { compilerOptions: { ...STRICT, allowJs: true, skipLibCheck: true, declaration: true } },
    "lib/index.ts": 'export * from "../src/index.js";',
  });
  const { output } = await check(project);
  expect(reportedErrors(output), output).toEqual(CONSUMER_ERRORS);
});

test("with no tsconfig it is strict, takes every way of naming a file, and writes nothing", async () => {
  const project = typedProject({
    "a/index.cor": POINT,
    "b.mts": `import { Point } from "./a"; import { Point as P } from "./a/index.js"; import { Point as Q } from "./a/index.cor";
      export const all: number[] = [Point, P, Q].map((C) => new C({ x: 1 }).x);`,
  });
  const before = readdirSync(project.dir);
  expect(await check(project)).toMatchObject({ status: 0, output: "Checked 2 files: 0 errors.\n" });
  expect(readdirSync(project.dir)).toEqual(before);

  project.write({ "c.ts": '\uFEFFclass A {\r\n  field größe :reader = "😀"; m(n) { return größe.nothing; }\r\n}' });
  const { output, status } = await check(project);
  expect(reportedErrors(output)).toEqual(["c.ts(2,33): TS7006", "c.ts(2,51): TS2339"]);
  expect(status).toBe(1);
  expect((await check(project, "a", "b.mts")).status).toBe(0);
});

test("our own errors have their codes, and do not hide other files' type errors", async () => {
  const project = typedProject({
    "a.ts": "export class A {\n  field x :parma;\n}",
    "b.cor": 'export const n: number = "1";',
    "c.js": "class C { field y; field y; }",
  });
  const { output } = await check(project);
  expect(reportedErrors(output)).toEqual(["a.ts(2,11): corinna1002", "b.cor(1,14): TS2322", "c.js(1,26): corinna1004"]);
  expect(output).toContain("[unknown_attribute]");
});

test("a warning is shown beside type errors, and does not fail the check", async () => {
  const source = 'export class A { field n = 1; run() { eval("1"); return n; } }';
  const project = typedProject({ "a.ts": source });
  const shown = expect.stringMatching(/^a\.ts\(1,39\): warning corinna\d+: .*\[direct_eval\]\n.*0 errors, 1 warning/);
  expect(await check(project)).toMatchObject({ status: 0, output: shown });
  project.write({ "a.ts": source.replace("return n", "return n.nope") });
  expect(reportedErrors((await check(project)).output)).toEqual(["a.ts(1,59): TS2339"]);
});

test("a file that does not parse or decode is reported once", async () => {
  const project = typedProject({
    "a.cor": "class A { field x = 1 +; }",
    "b.ts": Buffer.from("// caf\xe9\nclass B { field x; }", "latin1"),
  });
  const { output, status } = await check(project);
  expect(output).toMatch(/b\.ts:1:7: .*UTF-8/);
  expect(reportedErrors(output)).toEqual(["undefined: corinna", "a.cor(1,23): corinna1001"]);
  expect(status).toBe(1);
});

test("extends, include, exclude, paths, imports and linked packages are followed", async () => {
  const project = typedProject({
    "package.json": { type: "module", imports: { "#point": "./app/lib/point.cor" } },
    "base.json": `{ // shared\n "compilerOptions": ${JSON.stringify({ ...STRICT, paths: { "@/*": ["./app/lib/*"] } })} }`,
    "app/tsconfig.json": { extends: "../base.json", include: ["*.cor"], exclude: ["skipped.cor"] },
    "app/lib/point.cor": POINT,
    "app/skipped.cor": "nothing;",
    "app/other.ts": "nothing;",
    "app/main.cor": `import { Point as A } from "@/point.cor"; import { Point as B } from "#point"; import { Point as C } from "linked";
new A({}); new B({}); new C({});
import "./gone.cor";`,
    "linked/package.json": { name: "linked", type: "module", exports: "./index.cor" },
    "linked/index.cor": POINT,
  });
  symlinkSync(project.path("linked"), project.path("node_modules/linked"), "junction");
  const expected = ["(2,7): TS2741", "(2,18): TS2741", "(2,29): TS2741", "(3,8): TS2882"].map(
    (each) => `app/main.cor${each}`,
  );
  for (const args of [["-p", "app"], ["app/tsconfig.json"]]) {
    expect(reportedErrors((await check(project, ...args)).output)).toEqual(expected);
  }
});

test("packages stay foreign: their JavaScript is not checked, and one without types is named", async () => {
  const project = typedProject({
    "tsconfig.json": { compilerOptions: { ...STRICT, checkJs: true } },
    "node_modules/untyped/package.json": { main: "index.js" },
    "node_modules/untyped/index.js": "exports.f = (x) => nothing(x);",
    "a.js": "export class A { field x :param :reader = 1; }",
    "b.cor": 'import { f } from "untyped"; f(1);',
  });
  expect(reportedErrors((await check(project)).output)).toEqual(["b.cor(1,19): TS7016"]);
});

test("each referenced project is checked under its own options, without being built", async () => {
  const project = typedProject({
    "tsconfig.json": { files: [], references: [{ path: "app" }, { path: "lib/tsconfig.json" }] },
    "lib/tsconfig.json": { compilerOptions: { ...STRICT, strict: false, composite: true } },
    "lib/point.ts": `${POINT}\nexport const loose = (x) => x;\nexport const n: number = "1";`,
    "app/tsconfig.json": { compilerOptions: { ...STRICT, composite: true }, references: [{ path: "../lib" }] },
    "app/main.cor": 'import { Point } from "../lib/point.js";\nnew Point({ x: "1" });',
  });
  expect(reportedErrors((await check(project)).output)).toEqual([
    "app/main.cor(2,13): TS2322",
    "lib/point.ts(3,14): TS2322",
  ]);
});

test("a bad config is an error, and a wrong call exits 2", async () => {
  const project = typedProject({
    "tsconfig.json": { compilerOptions: { stirct: true }, references: [{ path: "gone" }] },
    "a.cor": POINT,
  });
  expect(await check(project)).toMatchObject({ status: 1, output: expect.stringMatching(/gone[^]*'stirct'/) });
  expect(await check(project, "-p", "gone")).toMatchObject({ status: 2, stderr: expect.stringContaining("gone") });
});

test("Corinna need not be installed in the project, but a new enough TypeScript must", async () => {
  const bare = typedProject({ "a.cor": POINT }, { corinna: false });
  expect((await bare.run("node", [CLI, "check"])).status).toBe(0);
  const old = scratch({ "a.cor": POINT, "node_modules/typescript/package.json": { version: "5.8.3" } });
  expect(await check(old)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/needs TypeScript 5\.9.* is 5\.8/),
  });
});

test("a missing TypeScript is named", async () => {
  // A copy, so that the checkout's own TypeScript is not found beside it.
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const project = scratch({ "a.cor": POINT }, { corinna: false, packages: Object.keys(dependencies) });
  cpSync(join(ROOT, "dist"), project.path("tool"), { recursive: true });
  expect(await project.run("node", ["tool/cli.mjs", "check"], { env: { NODE_PATH: "" } })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('corinna check needs the package "typescript", which is not installed.'),
  });
});

test("TypeScript 7 is found under an alias, beside an older one and from a workspace", async () => {
  const project = typedProject(
    {
      "package.json": { devDependencies: { typescript: "5.9", native: "npm:typescript@^7.1" } },
      "app/package.json": { type: "module" },
      "app/tsconfig.json": { compilerOptions: STRICT },
      "app/a.cor": `${POINT}\nnew Point({});`,
    },
    { packages: { typescript: OLD_TYPESCRIPT, native: join(ROOT, "node_modules/typescript") } },
  );
  // TypeScript 5.9 says TS2345.
  expect(reportedErrors((await check(project, "-p", "app")).output)).toEqual(["app/a.cor(2,11): TS2741"]);
});

test("a named file is checked under the options of the project that includes it", async () => {
  const project = typedProject({
    "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
    "tsconfig.app.json": { compilerOptions: { ...STRICT, composite: true }, include: ["src"] },
    "src/a.cor": 'import "./b.js";\nconst unused = 1;',
    "src/b.cor": POINT,
  });
  expect(reportedErrors((await check(project, "src/a.cor")).output)).toEqual(["src/a.cor(2,7): TS6133"]);
});

test("a .cor file is found from beside a .ts file of its name, and from files that the config leaves out", async () => {
  const project = typedProject({
    "tsconfig.json": { compilerOptions: { ...STRICT, paths: { far: ["./far/far.cor"] } }, include: ["src"] },
    "src/a.ts": "export const a = 1;",
    "src/a.cor": 'export const a = "1";',
    "src/main.ts": `import { a } from "./a.js"; import { a as b } from "./a.cor"; import { Point } from "far";
export const all: [number, string, string] = [a, b, new Point({ x: 1 }).x];`,
    "far/far.cor": 'export * from "./farther.cor";',
    "far/farther.cor": 'export * from "./point.cor";',
    "far/point.cor": POINT,
  });
  expect(reportedErrors((await check(project)).output)).toEqual(["src/main.ts(2,53): TS2322"]);
});

test("thousands of files are checked to the end", async () => {
  const files = Array.from({ length: 3000 }, (_, index) => [
    `m${index}.ts`,
    'import "./point.js"; import "./point.cor";',
  ]);
  const project = typedProject({
    ...Object.fromEntries(files),
    "point.cor": POINT,
    "tsconfig.json": { compilerOptions: { ...STRICT, lib: ["es2022", "esnext.disposable"] } },
  });
  expect(await check(project)).toMatchObject({ status: 0, output: "Checked 3001 files: 0 errors.\n" });
});

test("--watch follows edits, new and deleted files, imports from outside, and the config", async () => {
  const compilerOptions = { ...STRICT, lib: ["es2022", "esnext.disposable"] };
  const project = typedProject({
    "base.json": { compilerOptions },
    "app/tsconfig.json": { extends: "../base.json" },
    "app/main.ts": 'import { Point } from "../lib/point.cor";\nnew Point({ x: 1 });',
    "lib/point.cor": POINT,
  });
  const watcher = keepRunning(project, "corinna", ["check", "-p", "app", "--watch"]);
  const reports = (files, ...errors) =>
    poll(() => {
      const latest = watcher.output.split("Checking again.").at(-1);
      return latest.includes(`Checked ${files} file`) && reportedErrors(latest).join() === errors.join();
    });
  await reports(1);
  project.write({ "lib/point.cor": POINT.replace("number", "string") });
  await reports(1, "app/main.ts(2,13): TS2322");
  project.write({ "app/new/folder/a.cor": "const unused = 1;" });
  await reports(2, "app/main.ts(2,13): TS2322", "app/new/folder/a.cor(1,7): TS6133");
  rmSync(project.path("app/main.ts"));
  await reports(1, "app/new/folder/a.cor(1,7): TS6133");
  project.write({ "base.json": { compilerOptions: { ...compilerOptions, noUnusedLocals: false } } });
  await reports(1);
});

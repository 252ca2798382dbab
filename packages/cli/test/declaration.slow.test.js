import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { keepRunning } from "../../../test/support/commands.js";
import { poll } from "../../../test/support/index.js";
import { CONSUMER_ERRORS, libraryProject, reportedErrors, RESULTS, STRICT, TSC, typedProject } from "./typed.js";

const BUILD = ["build", "src", "-d", "lib", "--declaration"];

test("a consumer on TypeScript 5.9 uses and extends a library", async () => {
  // ArkType's own declarations need Node's, so the libraries' files are not checked here.
  const project = libraryProject({
    "consumer.json": { compilerOptions: { ...STRICT, skipLibCheck: true }, files: ["consumer.ts"] },
  });
  expect(await project.run("corinna", BUILD)).toMatchObject({ status: 0, stderr: "" });
  rmSync(project.path("src"), { recursive: true });
  const { output } = await project.run("node", [TSC[5.9], "-p", "consumer.json"]);
  expect(reportedErrors(output), output).toEqual(CONSUMER_ERRORS);
  const { stdout } = await project.run("node", [
    "-e",
    'import("./consumer.js").then(({ results }) => console.log(results))',
  ]);
  expect(JSON.parse(stdout)).toEqual(RESULTS);
});

test("the declarations themselves are valid on 5.9, under any resolution, without Corinna", async () => {
  const project = libraryProject({
    "src/model/money.cor": `export class Money :data { field cents: number :param :reader :coerce(Math.round); }`,
    "src/index.ts":
      'export * from "./forms.cor"; export * from "./model/repository"; export * from "./roles/observable.cor";',
    "src/made.cor":
      'import { Product } from "./index.js"; export const price = new Product({ id: "a", title: "b" }).price;',
    "use.ts":
      'import { price } from "./lib/made.js"; import "./lib/index.js";\nexport const text: string = price.cents;',
  });
  expect(await project.run("corinna", [...BUILD, "--runtime", "inline"])).toMatchObject({ status: 0, stderr: "" });
  for (const name of ["src", "node_modules"]) rmSync(project.path(name), { recursive: true });
  const runs = ["nodenext", "commonjs"].map((module) =>
    project.run("node", [
      TSC[5.9],
      "use.ts",
      "--strict",
      "--noEmit",
      "--skipDefaultLibCheck",
      "--target",
      "es2022",
      "--module",
      module,
    ]),
  );
  for (const { output } of await Promise.all(runs))
    expect(reportedErrors(output), output).toEqual(["use.ts(2,14): TS2322"]);
  expect((await project.run("node", ["lib/made.js"])).status).toBe(0);
});

test("each output gets its declaration, a hand-written one stands, and a file that fails gets neither", async () => {
  const project = typedProject({
    "tsconfig.json": {
      compilerOptions: { noEmit: true, isolatedDeclarations: true, jsx: "react-jsx" },
      include: ["elsewhere"],
    },
    "src/a.corx": "export const a = 1;",
    "src/b.mts": "export const b = 1;",
    "src/c.js": "export const c = 1;",
    "src/c.d.ts": 'export { a as c } from "./a.corx";',
    "src/bad.cor": "export class Bad { field x :parma; }",
  });
  const { status, stderr } = await project.run("corinna", BUILD);
  expect([status, stderr]).toEqual([1, expect.stringContaining("[unknown_attribute]")]);
  const written = readdirSync(project.path("lib")).filter((name) => !/\.map$|^\.?corinna-/.test(name));
  expect(written).toEqual(["a.d.ts", "a.js", "b.d.mts", "b.mjs", "c.d.ts", "c.js"]);
  expect(project.read("lib/c.d.ts")).toBe('export { a as c } from "./a.js";');
});

test("--watch follows a type from one file into another's declaration", async () => {
  const project = typedProject({
    "src/a.cor": "export class A { field x :reader = 1; }",
    "src/b.ts": 'import { A } from "./a.cor"; import { y } from "../shared"; export const x = new A().x, z = [y];',
    "shared.d.ts": "export const y: boolean;",
  });
  const watcher = keepRunning(project, "corinna", [...BUILD, "--watch"]);
  await poll(() => project.read("lib/b.d.ts").includes("x: number"));
  project.write({ "src/a.cor": 'export class A { field x :reader = "1"; }' });
  await poll(() => project.read("lib/b.d.ts").includes("x: string"));
  project.write({ "shared.d.ts": "export const y: bigint;" });
  await poll(() => project.read("lib/b.d.ts").includes("z: bigint[]"));
  rmSync(project.path("src/b.ts"));
  await poll(() => !project.exists("lib/b.d.ts"));
  expect(watcher.stderr).toBe("");
});

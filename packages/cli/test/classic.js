// `check` and `build --declaration` on TypeScript 5.9 or 6, whose API is not that of 7.
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesOf } from "../../../test/decorators/programs.js";
import { ROOT } from "../../../test/support/index.js";
import { expectedInTypedProject, TYPED_PROJECT } from "../../editor/test/typescript/support.js";
import { CONSUMER_ERRORS, reportedErrors, STRICT, typedProject } from "./typed.js";

const POINT = "export class Point { field x: number :param :reader; }";

/** The releases differ in the code of an error, and in which part of an expression they mark. */
const lines = (errors) => [...new Set(errors.map((error) => error.replace(/,.*/, ")")))].toSorted();

export function testOnClassic(typescript) {
  const projectWith = (files, { packages = [], ...options } = {}) => {
    const others = packages.map((name) => [name, join(ROOT, "node_modules", name)]);
    return typedProject(files, { ...options, packages: { typescript, ...Object.fromEntries(others) } });
  };

  test("check finds the lines that TypeScript 7 does", async () => {
    const expected = expectedInTypedProject();
    const { output, status } = await projectWith({}, { copy: TYPED_PROJECT, packages: ["zod"] }).run("corinna", [
      "check",
    ]);
    expect(lines(reportedErrors(output)), output).toEqual(lines(expected));
    expect(status).toBe(1);
  });

  test("check accepts legacy decorators", async () => {
    const { status, output } = await projectWith(filesOf("legacy")).run("corinna", ["check", "-p", "src/legacy"]);
    expect(status, output).toBe(0);
  });

  test("check needs no tsconfig, and shows our errors and warnings", async () => {
    const project = projectWith({
      "a/index.cor": POINT,
      "b.ts":
        'import { Point } from "./a";\nnew Point({ x: "1" });\nclass B { field n = 1; set(v: number) { eval("v"); n = v; } }',
      "c.js": "class C { field y; field y; }",
    });
    const { output } = await project.run("corinna", ["check"]);
    expect(reportedErrors(output), output).toEqual(["b.ts(2,13): TS2322", "c.js(1,26): corinna1004"]);
    expect(output).toMatch(
      /b\.ts\(3,\d+\): warning corinna\d+: .*\[direct_eval\][^]*Checked 3 files: 2 errors, 1 warning\./,
    );
  });

  test("check follows references, patterns, paths and linked packages, and names a bad option", async () => {
    const compilerOptions = { ...STRICT, lib: ["es2022", "esnext.disposable"], paths: { "@/*": ["./lib/*"] } };
    const project = projectWith({
      "tsconfig.json": { files: [], references: [{ path: "app" }], compilerOptions: { stirct: true } },
      "app/tsconfig.json": {
        compilerOptions,
        include: ["*.ts"],
        exclude: ["skipped.cor"],
        contentMappers: [{ package: "corinna" }],
      },
      "app/lib/point.cor": POINT,
      "app/skipped.cor": "nothing;",
      "app/main.cor": `import { Point as A } from "@/point.cor"; import { Point as B } from "./lib/point.js"; import { Point as C } from "linked";
new A({ x: "" }); new B({ x: "" }); new C({ x: "" }); import.meta;`,
      "linked/package.json": { name: "linked", type: "module", exports: "./index.cor" },
      "linked/index.cor": POINT,
    });
    symlinkSync(project.path("linked"), project.path("node_modules/linked"), "junction");
    const { output } = await project.run("corinna", ["check"]);
    const expected = [9, 27, 45].map((column) => `app/main.cor(2,${column}): TS2322`);
    expect(reportedErrors(output), output).toEqual([
      ...expected,
      expect.stringMatching(/^tsconfig\.json\(\d+,\d+\): TS5025/),
    ]);
  });

  test("build --declaration gives a consumer the library's types", async () => {
    const consumer = { compilerOptions: { ...STRICT, skipLibCheck: true, noEmit: true }, files: ["consumer.ts"] };
    const project = projectWith(
      { "consumer.json": consumer },
      { copy: join(ROOT, "fixtures/types"), packages: ["valibot", "arktype"] },
    );
    expect(await project.run("corinna", ["build", "src", "-d", "lib", "--declaration"])).toMatchObject({
      status: 0,
      stderr: "",
    });
    rmSync(project.path("src"), { recursive: true });
    const { output } = await project.run("tsc", ["-p", "consumer.json"]);
    expect(reportedErrors(output), output).toEqual(CONSUMER_ERRORS);
  });
}

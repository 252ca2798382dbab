// How the plugin is loaded, and how it finds a project's files.
import { expect, onTestFinished, test } from "vitest";
import { makeProject } from "../../../../test/support/index.js";
import { Editor } from "./editor.js";
import { COMPILER_OPTIONS } from "./shop.js";

const POINT = "export class Point { field x: number :param :reader; }\n";

export function startEditor(files, { compilerOptions, config, packages, ...server }) {
  const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions }, ...config };
  const project = makeProject({ files: { "tsconfig.json": tsconfig, ...files }, packages });
  const editor = new Editor(project, { plugins: ["corinna/typescript"], ...server });
  onTestFinished(() => {
    editor.close();
    project.remove();
  });
  return { project, editor };
}

export function testProjects(server) {
  test("each extension is read, with the plugin named in tsconfig.json", async () => {
    const body = (jsx) => `// @ts-check\nexport class A { field n :reader = 1; m() { return [n.nope, ${jsx}]; } }\n`;
    const names = ["a.ts", "b.tsx", "c.js", "d.jsx", "e.cor", "f.corx", "g.mts", "h.mjs"];
    const files = Object.fromEntries(names.map((name) => [name, body(name.endsWith("x") ? "<b>{n}</b>" : "n")]));
    files["jsx.d.ts"] = "declare namespace JSX { interface IntrinsicElements { b: {} } }";
    const compilerOptions = { allowJs: true, jsx: "preserve", plugins: [{ name: "corinna/typescript" }] };
    const { editor } = startEditor(files, { ...server, compilerOptions, plugins: [] });
    await editor.open(...names);
    expect((await editor.problems()).map((problem) => problem.split(" Property")[0])).toEqual(
      names.map((name) => `${name} «nope» 2339`),
    );
    for (const name of names) expect(await editor.hover(editor.at(name, "[¦n"))).toBe("(field) A.n: number");
  });

  test("imports find a .cor file by each of its names, under Node's rules", async () => {
    const files = {
      "src/point.cor": `#!/usr/bin/env node\r\n${POINT}export const meta = import.meta;\r\n`,
      "src/main.cor": `import { Point as A } from "./point.cor";
import { Point as B } from "./point.js";
import { Point as C } from "#point";
import { Point as D } from "@/point.cor";
import "./nowhere.cor";
import { E } from "./nowhere.cor";
[A, B, C, D].forEach((Each) => new Each({ x: "1" }));`,
      "package.json": { type: "module", imports: { "#point": { import: "./src/point.js" } } },
    };
    const compilerOptions = { module: "nodenext", paths: { "@/*": ["./src/*"] }, noUncheckedSideEffectImports: false };
    const { editor } = startEditor(files, { ...server, compilerOptions, config: { include: ["src/**/*.ts"] } });
    await editor.open("src/main.cor", "src/point.cor");
    expect(await editor.problems()).toEqual([
      expect.stringContaining('«"./nowhere.cor"» 2307'),
      expect.stringContaining("«x» 2322"),
    ]);
  });

  test("a rename reaches a .cor file that is neither open nor imported", async () => {
    const files = { "point.ts": POINT, "use.cor": 'import { Point } from "./point";\nnew Point({ x: 1 }).x;\n' };
    const { editor } = startEditor(files, server);
    await editor.open("point.ts");
    const { locs } = await editor.ask("rename", editor.at("point.ts", "field ¦x"));
    expect(Object.fromEntries(locs.map(({ file, locs }) => [editor.nameOf(file), locs.length]))).toEqual({
      "point.ts": 1,
      "use.cor": 2,
    });
  });

  test("a rename goes from one project into another that refers to it", async () => {
    const compilerOptions = { ...COMPILER_OPTIONS, composite: true, noEmit: false };
    const files = {
      "lib/tsconfig.json": { compilerOptions },
      "lib/point.ts": POINT,
      "app/tsconfig.json": { compilerOptions, references: [{ path: "../lib" }] },
      "app/use.cor": 'import { Point } from "../lib/point";\nclass Use { field at = new Point({ x: 1 }).x; }\n',
    };
    const { editor } = startEditor(files, { ...server, config: { files: [], references: [{ path: "app" }] } });
    await editor.open("lib/point.ts", "app/use.cor");
    await editor.rename(editor.at("lib/point.ts", "field ¦x"), "left");
    expect(editor.texts["app/use.cor"]).toContain("new Point({ left: 1 }).left");
    expect(await editor.problems()).toEqual([]);
  });

  test("a .cor file that is made later mends its importer", async () => {
    const { project, editor } = startEditor(
      { "main.ts": 'import { Point } from "./point.cor";\nnew Point({ x: 1 });\n' },
      server,
    );
    await editor.open("main.ts");
    expect(await editor.problems()).toEqual([expect.stringContaining("2307")]);
    project.write({ "point.cor": POINT });
    await expect.poll(() => editor.problems(), { timeout: 60_000, interval: 250 }).toEqual([]);
  });

  test("a wrong option is one error, and the plugin loads once from two places", async () => {
    const files = { "point.cor": POINT, "package.json": { corinna: { handler: {} } } };
    const { editor } = startEditor(files, { ...server, plugins: ["corinna/typescript", "corinna/typescript"] });
    await editor.open("point.cor");
    expect(await editor.problems()).toEqual([expect.stringContaining('no option "handler"')]);
  });

  test("the server that knows only syntax gives the outline", async () => {
    const { editor } = startEditor({ "point.ts": POINT }, { ...server, flags: ["--serverMode", "partialSemantic"] });
    await editor.open("point.ts");
    const [point] = (await editor.ask("navtree", editor.file("point.ts"))).childItems;
    expect(point.childItems.map(({ text }) => text)).toEqual(["x"]);
    expect(await editor.ask("syntacticDiagnosticsSync", editor.file("point.ts"))).toEqual([]);
  });
}

// Under corinna/register, Node must behave as it does without us. That depends on its version, so the slow tests run
// these again on later ones.
import { expect, test } from "vitest";
import { keepRunning } from "../../../test/support/commands.js";
import { CLI, poll } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

const POINT = "class Point { field x :param :reader = 1; }";
const REGISTER = ["--import", "corinna/register"];

export function testLikeNode(node) {
  const printed = async (project, args, options) =>
    (await project.run(node, ["--no-warnings", ...args], options)).output.trim();

  test("another loader sees each file, whether it is registered before us or after", async () => {
    const project = scratch({
      "other.js": `import Module from "node:module";
        Module.register("./hooks.js", import.meta.url);
        const { _extensions: loaders } = Module, previous = loaders[".js"];
        loaders[".js"] = (module, filename) => {
          const compile = module._compile;
          module._compile = (code, ...rest) => compile.call(module, code.replace("FOR_REQUIRE", "3"), ...rest);
          previous(module, filename);
        };`,
      "hooks.js": `export const resolve = (name, context, next) =>
          name === "made" ? { url: new URL("made.ts", import.meta.url).href, shortCircuit: true } : next(name, context);
        export async function load(url, context, next) {
          if (url.endsWith("made.ts")) return { format: "module", source: "export default 4", shortCircuit: true };
          const loaded = await next(url, context);
          return /(?:cor|\\.ts)$/.test(url) ? { ...loaded, source: String(loaded.source).replace("FOR_IMPORT", "2") } : loaded;
        }`,
      "main.cor": `import { a } from "./a.ts"; import { b } from "./b.cts"; import made from "made";
        ${POINT} console.log(new Point().x, a, b, made);`,
      "a.ts": "export const a: number = FOR_IMPORT;",
      "b.cts": `${POINT} exports.b = new Point({ x: FOR_REQUIRE as number }).x;`,
    });
    const other = ["--import", "./other.js"];
    expect(await printed(project, [...other, ...REGISTER, "main.cor"])).toBe("1 2 3 4");
    expect(await printed(project, [...REGISTER, ...other, "main.cor"])).toBe("1 2 3 4");
  });

  test("tsx keeps the files without the syntax, and with them its paths", async () => {
    const project = scratch(
      {
        "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./*"] } } },
        "main.ts": `import { a } from "@/a.ts"; ${POINT} console.log(new Point().x, a);`,
        "a.ts": "export const a: number = 2;",
      },
      { packages: ["tsx"] },
    );
    expect(await printed(project, ["--import", "tsx", ...REGISTER, "main.ts"])).toBe("1 2");
  });

  test("mock.module replaces a file of any extension, until it is restored", async () => {
    const source = 'export const label: string = "real";';
    const project = scratch({
      ...Object.fromEntries(["a.ts", "b.cor", "c.cor", "d.cts"].map((name) => [name, source])),
      "user.cor": 'export { label } from "./c.js";',
      "main.js": `import { createRequire } from "node:module"; import { mock } from "node:test";
        const [a] = ["./a.ts", "./b.cor", "./c.js", "./d.cts"].map((name) => mock.module(name, { namedExports: { label: "fake" } }));
        for (const name of ["./a.ts", "./b.cor", "./user.cor", "./d.cts"]) console.log((await import(name)).label);
        console.log(createRequire(import.meta.url)("./d.cts").label);
        a.restore();
        console.log((await import("./a.ts")).label);`,
    });
    const output = await printed(project, ["--experimental-test-module-mocks", ...REGISTER, "main.js"]);
    expect(output).toBe(`${"fake\n".repeat(5)}real`);
  });

  test("conditions choose for require as for import, and require.resolve keeps to its paths", async () => {
    const project = scratch({
      "package.json": { imports: { "#db": { test: "./fake.js", default: "./real.js" } } },
      "fake.cor": 'export const db = "fake";',
      "real.cor": 'export const db = "real";',
      "between.cor": 'export { db } from "#db";',
      "plugins/real.cor": "",
      "main.cts": `const found = (name: string) => { try { return require.resolve(name, { paths: ["none", "plugins"] }); } catch (e) { return e.code; } };
        import("#db").then(({ db }) => console.log(db, require("#db").db, require("./between").db, found("./real"), found("./fake")));`,
    });
    const expected = `fake fake fake ${project.path("plugins/real.cor")} MODULE_NOT_FOUND`;
    expect(await printed(project, ["-C", "test", ...REGISTER, "main.cts"])).toBe(expected);
    const env = { NODE_OPTIONS: '--conditions="test"' };
    expect(await printed(project, [CLI, "run", "main.cts"], { env })).toBe(expected);
  });

  test("import attributes are kept, and checked", async () => {
    const project = scratch({
      "package.json": { type: "module", imports: { "#data": "./data.json" } },
      "data.json": { n: 1 },
      "a.cor": 'import data from "#data" with { type: "json" }; export const n: number = data.n;',
      "main.cjs": `const codeOf = (name, options) => import(name, options).then(() => "loaded", ({ code }) => code);
        Promise.all([codeOf("./b.cor", { with: { type: "json" } }), codeOf("./b.cor", { with: { other: "x" } }), codeOf("./c.cor")])
          .then((codes) => console.log(require("./a.cor").n, codes.map((code) => code.startsWith("ERR_")).join()));`,
      "b.cor": POINT,
      "c.cor": 'import "./data.json";',
    });
    expect(await printed(project, [...REGISTER, "main.cjs"])).toBe("1 true,true,true");
  });

  const runTests = (project, ...args) => printed(project, [...REGISTER, "--test", "--test-reporter=tap", ...args]);

  test("the test runner gives a test's own line, with no flag", async () => {
    const body = `import { test } from "node:test"
      class Tag {
        field text :param :reader = \`a
          b\`
        // A comment.
        count = 0
      }

      test("outer", async (t) => {
        for (let i = 0; i < 1; i++) new Tag().count++
        await t.test("inner", () => { throw new Error(new Tag().text) })
      })`;
    const project = scratch({ "a.test.cor": body, "b.test.js": body });
    const places = (await runTests(project, "a.test.cor", "b.test.js")).match(
      /(?<=location: '.*)\w\.test\.\w+:\d+:\d+/g,
    );
    const expected = ["a.test.cor", "b.test.js"].flatMap((name) => [`${name}:11:17`, `${name}:9:7`]);
    expect(places).toEqual(expected);
  });

  test("coverage counts the user's code, and none of ours", async () => {
    const box = (more) => `export class Box {
      field size: number :param :reader :writer :isa(Number);
      field spare :param :reader = 1;
      twice() {
        return size * 2;
      }${more}
    }\n`;
    const project = scratch({
      "whole.cor": box(""),
      "part.cor": box("\n      unused() {\n        return size;\n      }"),
      "plain.ts":
        "interface A {\n  a: number;\n}\nexport function used(a: A): A {\n  return a;\n}\nexport function unused(): void {\n  used({ a: 1 });\n}\n",
      "all.test.js": `import { Box } from "./whole.cor"; import { Box as Part } from "./part.cor"; import { used } from "./plain.ts";
        import { test } from "node:test";
        test("all", () => used([Box, Part].map((C) => new C({ size: 2 }).twice())));`,
    });
    const rowsOf = async (...flags) => {
      const output = await runTests(project, ...flags, "--experimental-test-coverage", "all.test.js");
      return Object.fromEntries(
        [...output.matchAll(/(\w+)\.(?:cor|ts) +\|(.*)/g)].map(([, name, row]) => [
          name,
          row.replace(/[ |]+/g, " ").trim(),
        ]),
      );
    };
    const mapped = await rowsOf("--enable-source-maps");
    expect(mapped.whole).toBe("100.00 100.00 100.00");
    expect(mapped.part).toMatch(/ 100.00 [5-7]\d.\d+ [78]-[89]$/);
    for (const { plain } of [mapped, await rowsOf()]) expect(plain).toMatch(/ 100.00 [5-7]\d.\d+ [78]-[89]$/);
  });

  test("run --watch runs again after an edit, even one that mends an error", async () => {
    const project = scratch({
      "main.cor": 'import { n } from "./a.js"; console.log("got", n, process.argv[2]);',
      "a.cor": "export const n = 1;",
    });
    const watcher = keepRunning(project, node, [CLI, "run", "--watch", "main.cor", "--watch"]);
    await poll(() => watcher.output.includes("got 1 --watch"));
    // Node may hear of a file only after it has run, so the edit is repeated until it shows.
    const edit = (text, sign) =>
      poll(() => watcher.output.includes(sign) || project.write({ "a.cor": text }), { interval: 2000 });
    await edit("class A { field x :parma; }", "unknown_attribute");
    await edit("export const n = 2;", "got 2");
  });
}

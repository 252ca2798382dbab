import { readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { keepRunning } from "../../../test/support/commands.js";
import { poll } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

const build = (project, source = "src", out = "out") => project.run("corinna", ["build", source, "-d", out]);
const value = (n) => `class A { field x :param :reader = ${n}; }\nexport const n = new A().x;`;

test("every way of naming a file still finds it", async () => {
  const project = scratch({
    "src/main.cor": `
      import { Worker } from "node:worker_threads";
      import { readFileSync } from "node:fs";
      import { a, b, n } from "./lib";
      import old from "./old.cts";
      import { outside } from "../outside.js";
      const name = "a";
      const dynamic = [await import("./lib/a.cor"), await import(\`./lib/\${name}.cor\`), await import("./lib/" + name + ".cor")];
      const text = readFileSync(new URL("./data.txt", import.meta.url), "utf8");
      console.log(a, b.n, n, old.four, outside, dynamic.map((each) => each.n).join(), text, "./lib/a.cor");
      new Worker(new URL("./worker.cor", import.meta.url));`,
    "src/lib/index.ts": `export { n as a } from "./a.cor"; export * as b from './b b.js'; export * from "./c";`,
    "src/lib/a.cor": value(1),
    "src/lib/b b.corx": value(2),
    "src/lib/c.js": value(3),
    "src/old.cts": `import four = require("./four.cts"); export = { four };`,
    "src/four.cts": "export = 4;",
    "src/worker.cor": "console.log('worked' as string);",
    "src/data.txt": "text",
    "src/types.d.ts": "declare const x: 1;",
    "outside.js": "export const outside = 5;",
  });
  expect(await build(project, "src", "deep/out")).toMatchObject({
    status: 0,
    output: "Compiled 8 files into deep/out, 2 copied.\n",
  });
  expect((await project.run("node", ["deep/out/main.js"])).output).toBe("1 2 3 4 5 1,1,1 text ./lib/a.cor\nworked\n");
});

test('in a package that says "commonjs", the output is CommonJS', async () => {
  const project = scratch({
    "package.json": { type: "commonjs" },
    "src/main.ts": `import { n } from "./a.cor"; const __dirname = new URL(".", import.meta.url).pathname; console.log(n, typeof __dirname, typeof module.id);`,
    "src/a.cor": value(1),
  });
  await build(project);
  expect((await project.run("node", ["out/main.js"])).output).toBe("1 string string\n");
});

test("output in another package keeps the sources' format", async () => {
  const project = scratch({ "app/package.json": {}, "app/src/main.cor": "console.log(typeof require);" });
  await build(project, "app/src");
  expect((await project.run("node", ["out/main.js"])).output).toBe("function\n");
});

test("every file's errors are reported, and what failed keeps its last output", async () => {
  const project = scratch({
    "src/a.cor": "class A {\n  field x :parma;\n}",
    "src/b.ts": "\n\nconst é: = 1;",
    "src/c.js": "let let = ;",
    "src/d.cor": Buffer.from("// caf\xe9", "latin1"),
    "src/twin.cor": "",
    "src/twin.ts": "",
    "src/good.cor": value(1),
    "out/a.js": "earlier",
  });
  const { status, stdout, stderr } = await build(project);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "Compiled 1 file into out, 6 failed.\n" });
  for (const part of ["a.cor:2:", "b.ts:3:10", "c.js:1:", "d.cor:1:7", "src/twin.cor and src/twin.ts"]) {
    expect(stderr).toContain(part);
  }
  expect(readdirSync(project.path("out"))).toEqual([".corinna-written.json", "a.js", "good.js", "good.js.map"]);
  expect(project.read("out/a.js")).toBe("earlier");
});

test("OUT may be inside SRC, time after time", async () => {
  const project = scratch({ "a.cor": value(1) });
  for (const _ of [1, 2]) expect(await build(project, ".")).toMatchObject({ status: 0 });
  expect(readdirSync(project.path("out"))).toEqual([".corinna-written.json", "a.js", "a.js.map", "package.json"]);
});

test.for([
  ["src", 2],
  ["link", 2],
  ["src/src", 2],
  [".", 1],
])("building into %s overwrites no source", async ([out, status]) => {
  const files = { "src/a.js": value(1), "src/src/a.js": value(2) };
  const project = scratch(files);
  symlinkSync(project.path("src"), project.path("link"));
  expect(await build(project, "src", out)).toMatchObject({ status });
  for (const [name, text] of Object.entries(files)) expect(project.read(name)).toBe(text);
});

test("--watch follows edits, errors, new folders, removals and options", async () => {
  const project = scratch({ "src/a.cor": value(1), "out/mine.txt": "kept" });
  const watcher = keepRunning(project, "corinna", ["build", "src", "-d", "out", "--watch"]);
  const written = (name, text) => poll(() => project.read(name).includes(text));
  await written("out/a.js", "corinna/runtime");

  project.write({ "src/a.cor": "class A { field x :parma; }" });
  await poll(() => watcher.stderr.includes("unknown_attribute"));
  // As editors save.
  for (const n of [222, 333]) {
    project.write({ "src/.draft": value(n) });
    renameSync(project.path("src/.draft"), project.path("src/a.cor"));
    await written("out/a.js", `${n}`);
  }

  project.write({ "src/new/b.cor": value(444) });
  await written("out/new/b.js", "444");
  project.write({ "src/new/b.cor": value(555) });
  await written("out/new/b.js", "555");
  rmSync(project.path("src/new"), { recursive: true });
  await poll(() => !project.exists("out/new/b.js") && !project.exists("out/new/b.js.map"));

  project.write({ "package.json": { type: "module", corinna: { runtime: "./elsewhere.js" } } });
  await written("out/a.js", "./elsewhere.js");
  expect(project.read("out/mine.txt")).toBe("kept");
});

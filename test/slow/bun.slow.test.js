import { expect, test } from "vitest";
import * as mixed from "../mixed-project.js";
import { succeed } from "../support/commands.js";
import { CLI } from "../support/index.js";
import { projectWith } from "./support.js";

const bun = (project, ...args) => succeed(project, "bun", "--no-install", ...args);
const bunProject = (files) => projectWith(["bun"], files);
const PRELOAD = ["--preload", "corinna/bun"];

test("the runtime and the bundler take the mixed project", async () => {
  const project = bunProject({
    ...mixed.files,
    "build.js": `import corinna from "corinna/bun";
      await Bun.build({ entrypoints: ["${mixed.entry}"], outdir: "dist", target: "node", plugins: [corinna()] });`,
  });
  expect(await bun(project, ...PRELOAD, mixed.entry)).toBe(mixed.output);
  await bun(project, "build.js");
  expect(await succeed(project, "node", "dist/main.js")).toBe(mixed.output);
});

test("imports find .cor files, CommonJS stays CommonJS, and UTF-16 is read", async () => {
  const project = bunProject({
    "main.cor": `import { a } from "./a.js"; import { b } from "./b"; import c from "./c.cjs"; import d from "./d.cor";
      import { twin } from "./twin.js";
      console.log(a, b, c(), d(), require("./d.cor")(), twin);`,
    "a.cor": Buffer.from(`class A { common a :reader = "é"; } export const a: string = A.a;`, "utf16le"),
    "b/index.cor": `export const b: string = "b";`,
    "c.cjs": `module.exports = () => "c";`,
    "d.cor": `class D { common d: string :reader = "d"; } module.exports = () => D.d;`,
    "twin.ts": `export const twin = "standard";`,
    "twin.cor": `export const twin = "ours";`,
  });
  expect(await bun(project, ...PRELOAD, "main.cor")).toBe("é b c d d standard");
});

test("bun test takes the syntax, with options from a preloaded file", async () => {
  const project = bunProject({
    "bunfig.toml": `[test]\npreload = ["./preload.js"]`,
    "preload.js": `import corinna from "corinna/bun"; Bun.plugin(corinna({ unknownArguments: "ignore" }));`,
    "a.test.ts": `import { expect, test } from "bun:test";
      class A { field x: number :param :reader; }
      test("a", () => expect(new A({ x: 1, y: 2 }).x).toBe(1));`,
  });
  expect(await succeed(project, "bun", "test")).toContain("1 pass");
});

test("an error and a warning are at the user's line", async () => {
  const project = bunProject({
    "bad.cor": "class A {\n  field x :parm;\n}",
    "odd.cor": "class A {\n  field x; m() { this.x; }\n}",
  });
  const { status, stderr } = await project.run("bun", ["--no-install", ...PRELOAD, "bad.cor"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/bad\.cor:2:\d+: .*\[unknown_attribute\]/)]);
  expect(await bun(project, ...PRELOAD, "odd.cor")).toMatch(/odd\.cor:2:\d+: .*\[not_a_property\]/);
});

test("corinna run says that it needs Node, and what to run instead", async () => {
  const { status, stderr } = await bunProject({ "main.cor": "" }).run("bun", [
    "--no-install",
    "--bun",
    CLI,
    "run",
    "main.cor",
  ]);
  expect(stderr).toMatch(/needs Node[^]*bun --preload corinna\/bun main\.cor/);
  expect(status).toBe(2);
});

// How Node loads files, which depends on its version: the slow tests run these again on a later one.
import { expect, test } from "vitest";
import { CLI } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

const POINT = "class Point { field x :param :reader = 1; }";

export function testLoading(node) {
  const run = (project, ...args) => project.run(node, [CLI, "run", ...args]);
  const registered = (project, ...args) => project.run(node, ["--import", "corinna/register", ...args]);
  const printing = (stdout) => ({ stdout, stderr: "", status: 0 });

  test("import takes every extension, where Corinna is not installed", async () => {
    const project = scratch(
      {
        "package.json": {},
        "main.cor": `
          import { a } from "./a.js";
          import { b } from "./b";
          import { c } from "./folder";
          import { d } from "./d.mjs";
          import { e } from "./e.cjs";
          import f, { g } from "./f.cjs";
          import { meta } from "corinna/runtime";
          import json from "./data.json" with { type: "json" };
          const { h } = await import("./h.cor?fresh");
          console.log(a, b, c, d, e, typeof f, g, h, meta(f.Point).name, json.i);`,
        "a.cor": `${POINT} export const a: number = new Point().x;`,
        "b.ts": "enum B { two = 2 } export const b = B.two;",
        "folder/index.js": `${POINT} export const c = new Point({ x: 3 }).x;`,
        "d.mts": "export const d: number = 4;",
        "e.cts": `${POINT} export const e: number = new Point({ x: 5 }).x;`,
        "f.cjs": `${POINT} const g = require.cache[__filename] && 6; module.exports = { Point, g };`,
        "h.cor": "export const h = 7 as number;",
        "data.json": { i: 8 },
      },
      { corinna: false },
    );
    expect(await run(project, "main.cor")).toMatchObject({ status: 0, stdout: "1 2 3 4 5 object 6 7 Point 8\n" });
  });

  test("require takes CommonJS and ES modules, and each module is one instance", async () => {
    const project = scratch(
      {
        "package.json": {},
        "main.cjs": `
          const { Child, Base } = require("./child");
          const Old = require("./old.js");
          import("./base.cor").then((base) => {
            console.log(require.main === module, new Child().x, base.Base === Base, new Old({ y: 2 }).y, order.join());
          });`,
        "child.cor": `
          import "first";
          import { Base } from "./base.js";
          import { three } from "./three.cjs";
          export { Base };
          export class Child extends Base { default x = three; }`,
        "base.cor": `order.push("base"); export class Base { field x :param :reader = 1; }`,
        "three.cjs": `${POINT} exports.three = new Point({ x: 3 }).x;`,
        "old.ts": `import type { T } from "./none"; class Old { field y: T :param :reader; } module.exports = Old;`,
        "node_modules/first/index.js": `globalThis.order = ["first"];`,
      },
      { corinna: false },
    );
    expect(await run(project, "main.cjs")).toMatchObject(printing("true 3 true 2 first,base\n"));
  });

  test("require takes ES modules that import each other", async () => {
    const project = scratch({
      "main.cjs": `console.log(require("./top.js").answer);`,
      "top.js": `import Hen, { lay } from "./hen.cor"; export const answer = lay().hatch() instanceof Hen;`,
      "hen.cor": `import { Egg } from "./egg.cor"; export default class Hen {} export const lay = () => new Egg();`,
      "egg.cor": `import Hen from "./hen.cor"; export class Egg { field n = 1; hatch() { return n && new Hen(); } }`,
    });
    expect(await registered(project, "main.cjs")).toMatchObject(printing("true\n"));
  });

  test.for([
    ["main.cor", `${POINT} console.log(await new Point().x);`],
    ["main.cts", `${POINT} console.log(Number(require.main === module));`],
    ["main.js", `#!/usr/bin/env node\n"use strict";\n${POINT} console.log(Number(require.main === module));`],
  ])("the entry %s gets the format that its syntax asks for", async ([name, source]) => {
    const project = scratch({ "package.json": {}, [name]: source });
    const results = await Promise.all([
      run(project, name),
      registered(project, name),
      project.run(node, ["-r", "corinna/register", name]),
    ]);
    expect(results).toMatchObject(Array(3).fill(printing("1\n")));
  });

  test("an entry that only looks like an ES module is CommonJS", async () => {
    const source = `const text: string = \`\nexport const a = 1;\`; ${POINT} console.log(require.main === module);`;
    expect(await run(scratch({ "package.json": {}, "main.cor": source }), "main.cor")).toMatchObject(
      printing("true\n"),
    );
  });

  test("a CommonJS package that is imported has the whole of require", async () => {
    const project = scratch({
      "main.cor": `import dep, { kinds } from "dep"; console.log(kinds, dep.isCached);`,
      "node_modules/dep/index.js": `
        exports.kinds = [require.cache, require.extensions, require.resolve.paths].map((each) => typeof each).join();
        exports.isCached = require.cache[__filename] === module;`,
    });
    expect(await run(project, "main.cor")).toMatchObject(printing("object,object,function true\n"));
  });

  test("a warning is shown once, however its file is reached, and the program runs", async () => {
    const doubtful = "class A { field n = 1; set(v) { this.n = v; } }";
    const project = scratch({
      "package.json": {},
      "main.cor": `import "./a.cor"; import "./b.cjs"; ${doubtful} console.log("ran"); process.exit(0);`,
      "a.cor": `export ${doubtful}`,
      "b.cjs": `require("./c.cor"); require("library/index.cor"); ${doubtful}`,
      "c.cor": `export ${doubtful}`,
      "node_modules/library/index.cor": doubtful,
    });
    for (const { status, stdout, stderr } of [await run(project, "main.cor"), await registered(project, "main.cor")]) {
      const names = stderr.match(/\w+\.\w+(?=:1:\d+: warning: .*\[not_a_property\])/g).sort();
      expect([status, stdout, ...names]).toEqual([0, "ran\n", "a.cor", "b.cjs", "c.cor", "main.cor"]);
    }
  });

  test("UTF-16 runs, and Windows-1252 is refused unless it is plain JavaScript", async () => {
    const project = scratch({
      "main.cor": `import { a } from "./a.cor"; import "./b.js"; await import("./c.js").catch((e) => console.log(a, e.message));`,
      "a.cor": Buffer.from(`\uFEFF${POINT} export const a = "é";`, "utf16le"),
      "b.js": Buffer.from("// \xa9 <b>someone</b>", "latin1"),
      "c.js": Buffer.from(`${POINT}\n"caf\xe9";`, "latin1"),
    });
    expect((await run(project, "main.cor")).output).toMatch(/^é \S+c\.js:2:5: The byte 0xE9/);
  });

  test.for(["a b#&%41?/bad.cor", "a b#&%41?/bad.cjs"])("a stack trace shows the line in %s", async (name) => {
    const project = scratch({
      "main.js": `import "./${name.replace(/[#%?]/g, encodeURIComponent)}";`,
      [name]: `class A {\n  field x :param :reader = 1;\n  ADJUST {\n    throw new Error("no");\n  }\n}\nnew A();`,
    });
    const { status, stderr } = await registered(project, "main.js");
    expect(status).toBe(1);
    expect(/^ +at .*/m.exec(stderr)[0]).toContain(`${project.path(name)}:4:11`);
  });

  test.for([`import "./bad.cor";`, `require("./bad.cor");`])(
    "a compile error after %s is a frame, not a stack",
    async (main) => {
      const project = scratch({ "package.json": {}, "main.cor": main, "bad.cor": "class A {\n  field x :parma;\n}" });
      const { status, stderr } = await run(project, "main.cor");
      expect(status).toBe(1);
      expect(stderr).toMatch(/^\S*bad\.cor:2:\d+: .*\[unknown_attribute\]\n.*\n> 2 \|/);
      expect(stderr).not.toMatch(/^\s+at /m);
    },
  );

  test("a missing import is Node's own error", async () => {
    const { status, stderr } = await run(scratch({ "main.cor": `import "./gone.js";` }), "main.cor");
    expect(status).toBe(1);
    expect(stderr).toMatch(/ERR_MODULE_NOT_FOUND.*gone\.js/);
  });

  test("a forked child takes the syntax too", async () => {
    const project = scratch({
      "main.cor": `import { fork } from "node:child_process"; fork("child.cor");`,
      "child.cor": `${POINT} console.log(new Point().x);`,
    });
    expect(await run(project, "main.cor")).toMatchObject(printing("1\n"));
  });

  test("a worker takes the syntax too", async () => {
    const project = scratch({
      "main.cor": `
        import { Worker } from "node:worker_threads";
        new Worker(new URL("./worker.cor", import.meta.url), { execArgv: process.execArgv });`,
      "worker.cor": `${POINT} console.log(new Point().x);`,
    });
    expect(await run(project, "main.cor")).toMatchObject(printing("1\n"));
  });
}

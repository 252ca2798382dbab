// Built and ejected programs do what `corinna run` does, or the command says which name it could not rewrite.
import { rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { keepRunning } from "../../../test/support/commands.js";
import { poll } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

const POINT = "export class P { field x :param :reader = 1; }";
const corinna = (project, words) => project.run("corinna", words.split(" "));
const link = (project, links) => Object.entries(links).forEach(([name, to]) => symlinkSync(to, project.path(name)));

/** Runs src/main, its build, and the build of its ejected form, the last two with the sources gone. */
async function expectSameProgram(project, main, stdout) {
  expect(await corinna(project, `run src/${main}`)).toMatchObject({ stdout, stderr: "" });
  for (const words of ["build src -d deep/built", "eject src -d ejected", "build ejected -d rebuilt"]) {
    expect(await corinna(project, words), words).toMatchObject({ status: 0, stderr: "" });
  }
  for (const folder of ["src", "ejected"]) rmSync(project.path(folder), { recursive: true });
  for (const folder of ["deep/built", "rebuilt"]) {
    const entry = `${folder}/${main.replace(/\.cor$/, ".js")}`;
    expect(await project.run("node", [entry]), folder).toMatchObject({ stdout, stderr: "" });
  }
}

test("require finds what Node finds", async () => {
  const names = ["./config", "./lib", "./own", "./renamed", "./both", "./both/", "./odd#name?"];
  const project = scratch({
    "package.json": {},
    "src/main.cor": `console.log(${names.map((name) => `require("${name}")`)}, require("./own" + ""));`,
    "src/config.json": '"json"',
    "src/config.cor": 'module.exports = "cor";',
    "src/config/index.js": 'module.exports = "folder";',
    "src/lib/package.json": { main: "real.js" },
    "src/lib/real.js": 'module.exports = "main";',
    "src/lib/index.js": 'module.exports = "index";',
    "src/own/package.json": { main: "real.cor" },
    "src/own/real.cor": 'module.exports = "own" as string;',
    "src/renamed/package.json": { main: "real.js" },
    "src/renamed/real.cor": 'module.exports = "renamed";',
    "src/both.js": 'module.exports = "file";',
    "src/both/index.cor": 'module.exports = "slash";',
    "src/odd#name?/index.cor": 'module.exports = "odd";',
  });
  await expectSameProgram(project, "main.cor", "json main own renamed file slash odd own\n");
});

test("a file is one module, however many links lead to it", async () => {
  const project = scratch({
    "src/main.cor": `
      import { P } from "./v2/p.cor";
      import { P as Q } from "./current/p.cor";
      import { where } from "./a.cor";
      import { far } from "./far.cor";
      import { far as same } from "../shared/far.cor";
      const { P: R } = await import(\`./current/\${"p"}.cor\`);
      console.log(P === Q, P === R, where, far === same, far.near);`,
    "src/v2/p.cor": POINT,
    "src/inner/a.cor": 'export { where } from "./n.cor";',
    "src/inner/n.cor": 'export const where = "inner";',
    "src/n.cor": 'export const where = "top";',
    "shared/far.cor": 'import { near } from "./near.js"; export const far = { near };',
    "shared/near.js": 'export const near = "near";',
  });
  link(project, { "src/current": "v2", "src/a.cor": "inner/a.cor", "src/far.cor": "../shared/far.cor" });
  await expectSameProgram(project, "main.cor", "true true inner true near\n");
});

test("imports through package.json, and of a package's file without its extension", async () => {
  const project = scratch({
    "package.json": {
      name: "self",
      type: "module",
      imports: { "#p": "./src/p.cor", "#src/*": "./src/*", "#dep": "dep/part.js" },
      exports: { "./p": "./src/p.js" },
    },
    "src/main.cor": `
      import { P } from "#p";
      import { P as Q } from "#src/p.js";
      import { P as R } from "self/p";
      import part from "dep/part";
      import same from "#dep";
      console.log(P === Q, P === R, part, same);`,
    "src/p.cor": POINT,
    "node_modules/dep/part.js": "module.exports = 4;",
  });
  await expectSameProgram(project, "main.cor", "true true 4 4\n");
});

test("a package.json among the sources is rewritten, and keeps its conditions", async () => {
  const project = scratch({
    "src/package.json": {
      type: "module",
      imports: { "#p": { other: "./q.cor", default: "./p.cor" }, "#*": "./*.cor" },
    },
    "src/main.cor": 'import { name } from "#p"; import * as q from "#q"; console.log(name, q.name);',
    "src/p.cor": 'export const name = "p";',
    "src/q.cor": 'export const name = "q";',
  });
  await expectSameProgram(project, "main.cor", "p q\n");
  expect((await project.run("node", ["-C", "other", "deep/built/main.js"])).output).toBe("q q\n");
});

test.for(["module", "commonjs"])("every way of naming a file holds in a package of type %s", async (type) => {
  const project = scratch({
    "package.json": { type },
    "src/main.cor": `
      import { existsSync, readFileSync } from "node:fs";
      import { createRequire } from "node:module";
      import { dirname, join } from "node:path";
      import { fileURLToPath } from "node:url";
      import { name } from "./a%20b.cor";
      const load = createRequire(import.meta.url);
      const __filename = fileURLToPath(import.meta.url);
      const __dirname = dirname(__filename);
      const paths = [
        __dirname + "/a b.cor",
        new URL("./a b.cor", import.meta.url),
        new URL(import.meta.resolve("./a b.cor")),
        join(dirname(fileURLToPath(import.meta.url)), "sub", "c.cts"),
        \`\${import.meta.dirname}/a b.cor\`,
        load.resolve("./sub/c.cts"),
      ];
      const text = readFileSync(new URL("../outside.txt", import.meta.url), "utf8");
      import(name ? "./a b.cor" : "./main.cor").then((again) => {
        console.log(name, again.name, paths.every(existsSync), load("./sub/c.cts"), text);
      });`,
    "src/a b.cor": 'export const name = "ab";',
    "src/sub/c.cts": "export = 3;",
    "outside.txt": "text",
  });
  await expectSameProgram(project, "main.cor", "ab ab true 3 text\n");
});

test.for([
  ['import "./.made/p.cor";', 'take the dot off ".made"'],
  ['import "./.p.cor";', 'take the dot off ".p.cor"'],
  ['import "../.shared/p.cor";', 'take the dot off ".shared"'],
  ['import "../shared/p.cor";', "Build a folder that holds both files"],
  ['import "library";', "may not run it. Import a built copy."],
  ['export const path = "./.made/p.cor";', 'a file that is left out for the dot in ".made"'],
  ["export const load = (name) => import(`./.made/${name}.cor`);", 'left out for the dot in ".made"'],
])("the advice for %s is one that can work", async ([source, advice]) => {
  const places = ["src/.made/p.cor", "src/.p.cor", ".shared/p.cor", "shared/p.cor", "node_modules/library/p.cor"];
  const project = scratch({
    ...Object.fromEntries(places.map((place) => [place, POINT])),
    "node_modules/library/package.json": { exports: "./p.cor" },
    "src/a.js": source,
  });
  expect((await corinna(project, "build src -d out")).stderr).toContain(advice);
});

test("a .cor file outside SRC fails a build, and is a warning from eject", async () => {
  const project = scratch({
    "src/a.cor": '\nimport "../shared/p.cor";',
    "src/b.cor": 'import "../shared/plain.js";',
    "src/c.cor": 'import "../shared/syntax.js";',
    "src/d.cor": 'import "library";',
    "src/e.cor": 'import type { P } from "../shared/p.cor";\n// corinna-ignore stale_path\nimport "../shared/p.cor";',
    "shared/p.cor": POINT,
    "shared/plain.js": 'import "./p.cor";',
    "shared/syntax.js": POINT,
    "node_modules/library/package.json": { exports: "./index.cor" },
    "node_modules/library/index.cor": POINT,
  });
  const built = await corinna(project, "build src -d out");
  expect(built.status).toBe(1);
  expect(built.stderr.match(/^src\S+ (?:warning: )?[\w/.]+/gm).sort()).toEqual([
    "src/a.cor:2:8: shared/p.cor",
    "src/b.cor:1:8: warning: shared/p.cor",
    "src/c.cor:1:8: warning: shared/syntax.js",
    "src/d.cor:1:8: warning: node_modules/library/index.cor",
  ]);
  expect(await corinna(project, "eject src -d plain")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^src\/a\.cor:2:\d+: warning: shared\/p\.cor/),
  });
});

describe.each([
  ["build", "js"],
  ["eject", "ts"],
])("%s", (command, extension) => {
  test("keeps a Vite app and its tests working", async () => {
    const project = scratch(
      {
        "src/index.html": `<!-- main.cor --><p>main.cor</p><script type="module" src="/main.cor"></script>
          <script type=module src=./plugins/a.cor></script><script type="module">import "./plugins/b.corx";</script>`,
        "src/main.cor": `
          export const count = Object.keys(import.meta.glob(["./plugins/*.{cor,corx}", "!**/c.cor"], { eager: true })).length;
          export { P } from "./plugins/a.cor";`,
        "src/plugins/a.cor": POINT,
        "src/plugins/b.corx": POINT,
        "src/plugins/c.cor": POINT,
        "src/main.test.cor": `
          import { expect, test, vi } from "vitest";
          import { count, P } from "./main.cor";
          vi.mock("./plugins/a.cor", async () => ({ P: (await vi.importActual("./plugins/c.cor")).P.name }));
          test("it", () => expect([count, P]).toEqual([2, "P"]));`,
      },
      { packages: ["vite", "vitest"] },
    );
    expect(await corinna(project, `${command} src -d out`)).toMatchObject({ status: 0, stderr: "" });
    expect(project.read("out/index.html")).toContain(
      `<!-- main.cor --><p>main.cor</p><script type="module" src="/main.${extension}">`,
    );
    rmSync(project.path("src"), { recursive: true });
    for (const [tool, ...args] of [
      ["vite", "build", "out"],
      ["vitest", "run"],
    ]) {
      const { status, output } = await project.run(tool, args);
      expect(status, output).toBe(0);
    }
  });

  test("reports each name that it cannot rewrite, at its line", async () => {
    const lines = [
      'fork("src/p.cor");',
      'names.filter((name) => name.endsWith(".cor"));',
      String.raw`require.context(".", true, /\.(ts|cor)$/);`,
      'import.meta.glob("./*.cor");',
      "import(`${folder}/p.cor`);",
      "import(`./${name}`);",
      "import(`../far/${name}.js`);",
      'import "~/p.cor";',
    ];
    const project = scratch({
      "src/main.cor": [...lines, 'say("other.cor", /\\.core$/); console.log("p.cor");'].join("\n"),
      "src/p.cor": POINT,
      "src/plain.ts": "",
      "src/page.html": '\n<script src="@/p.cor"></script>',
      "src/jobs.yaml": "run: corinna run p.cor",
      "src/notes.md": "See p.cor",
    });
    const { status, stderr } = await corinna(project, `${command} src -d deep/out`);
    expect([status, ...stderr.match(/^src\/[^:]+:\d+/gm)]).toEqual([
      0,
      "src/jobs.yaml:1",
      ...lines.map((_, index) => `src/main.cor:${index + 1}`),
      "src/page.html:2",
    ]);
  });
});

test("eject rewrites JSDoc's imports, and reports a path to a .cor file outside SRC", async () => {
  const project = scratch({
    "src/a.js": `/** @type {import("./p.cor").P} */\nfork(join(__dirname, "../far.cor"));`,
    "src/p.cor": POINT,
    "far.cor": POINT,
  });
  expect((await corinna(project, "eject src -d plain")).stderr).toMatch(/^src\/a\.js:2:\d+: warning: .*outside SRC/);
  expect(project.read("plain/a.js")).toContain('import("./p.js")');
});

test("eject lists the files outside SRC that name its sources", async () => {
  const project = scratch({
    "package.json": { type: "module", scripts: { start: "corinna run src/p.cor" } },
    "index.html": '<script type="module" src="/src/p.cor"></script>',
    "test/p.test.js": 'import "../src/p.cor";',
    "test/other.js": 'import "./p.cor";',
    "src/p.cor": POINT,
  });
  const { stdout } = await corinna(project, "eject src -d plain");
  expect(stdout.match(/\S+(?= names src\/p\.cor)/g)).toEqual(["index.html", "package.json", "test/p.test.js"]);
});

test("--watch follows every file that decided an output", async () => {
  const base = (jsxFactory) => ({ compilerOptions: { jsx: "react", jsxFactory } });
  const project = scratch({
    "tsconfig.json": { extends: "./config/base.json" },
    "config/base.json": base("first"),
    "app/src/j.corx": `${POINT} export const j = <a />; export * from "../lib/x";`,
    "app/lib/x/index.js": "",
    "one/s.cor": "one(1);",
    "two/s.cor": "two(1);",
  });
  link(project, { current: "one", "app/src/s.cor": "../../current/s.cor", "app/src/later.cor": "../../later/l.cor" });
  const watcher = keepRunning(project, "corinna", ["build", "app/src", "-d", "out", "--watch"]);
  const after = (files, name, text) => (project.write(files), poll(() => project.read(name).includes(text)));

  await after({}, "out/j.js", "first(");
  await after({ "config/base.json": base("second") }, "out/j.js", "second(");
  await after({ "app/tsconfig.json": { extends: "../not/yet.json" } }, "out/j.js", "");
  await poll(() => watcher.stderr.includes("yet.json"));
  await after({ "not/yet.json": base("third") }, "out/j.js", "third(");
  await after({ "app/package.json": { type: "module", corinna: { runtime: "nearer" } } }, "out/j.js", "nearer");
  await after({ "app/lib/x.js": "" }, "out/j.js", "lib/x.js");
  await after({ "one/s.cor": "one(2);" }, "out/s.js", "one(2)");
  rmSync(project.path("current"));
  link(project, { current: "two" });
  await after({}, "out/s.js", "two(1)");
  await after({ "later/l.cor": "later();" }, "out/later.js", "later()");
  await after({ "package.json": {} }, "out/package.json", "module");
});

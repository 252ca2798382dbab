import { buildSync } from "esbuild";
import { rollup } from "rollup";
import { build as vite } from "vite";
import { expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { compile } from "../../../dist/index.mjs";
import { makeProject, ROOT } from "../../../test/support/index.js";

const LIBRARY = `
  export class Plain { field x :param :reader = "UNUSED plain"; ADJUST { x += "!"; } }
  export class Checked :sealed { field x :param :isa(String) :lazy = "UNUSED checked"; DESTRUCT {} }
  export class Manual { field x :reader; constructor() { x = "UNUSED manual"; } }
  export class Generated { field x :param :reader; }
  export class Child extends Generated { field y :param :reader = "SUBCLASS child"; ADJUST { y += "!"; } }
  export class Fixed extends Child { default x = "SUBCLASS default"; }
  export class Failure extends Error { field y :param = "SUBCLASS failure"; NEWARGS (message); SUPERARGS (:message); }
  export const Held = class extends Generated { m() { return "SUBCLASS held"; } method m() :before {} };
  export class Waits extends Generated { async ADJUST { await "SUBCLASS waits"; } }
  export class ByHand extends Generated { #y = "BY HAND"; m() { return this.#y; } }
  export class Used extends Generated { field y :param = 0; }
  export class Written { field x :reader; constructor(value) { x = value; } }`;

const MAIN = `
  import { meta } from "corinna/runtime";
  import { Generated, Used, Written } from "./library.js";
  console.log(new Generated({ x: 1 }).x, new Written(2).x, meta(Generated).params.length, meta(Written).params.length, meta(Used).params.length);`;

const BUNDLERS = {
  esbuild: (input) => buildSync({ entryPoints: [input], bundle: true, minify: true, write: false }).outputFiles[0].text,
  async Rollup(input) {
    const resolveId = (id) => (id === "corinna/runtime" ? `${ROOT}/dist/runtime.mjs` : null);
    const build = await rollup({ input, plugins: [{ resolveId }] });
    return (await build.generate({})).output[0].code;
  },
  async Vite(input, project) {
    const build = { write: false, rolldownOptions: { input } };
    return (await vite({ root: project.dir, configFile: false, logLevel: "silent", build })).output[0].code;
  },
  async webpack(entry, project) {
    await new Promise((resolve, reject) => {
      webpack({ mode: "production", entry, output: { path: project.path("dist") } }, (error) =>
        error ? reject(error) : resolve(),
      );
    });
    return project.read("dist/main.js");
  },
};

test.each(Object.keys(BUNDLERS))("%s drops unused classes, and keeps what meta() reads", async (name) => {
  const library = compile(LIBRARY, { filename: "library.js" }).code;
  const project = makeProject({ files: { "library.js": library, "main.js": MAIN } });
  onTestFinished(project.remove);

  const bundle = await BUNDLERS[name](project.path("main.js"), project);
  expect(bundle.match(/UNUSED \w+/g)).toBeNull();
  // webpack 5.114 keeps any subclass.
  const keepsSubclasses = bundle.includes("BY HAND");
  expect([keepsSubclasses, /SUBCLASS/.test(bundle)]).toEqual([name === "webpack", name === "webpack"]);
  project.write({ "bundle.js": bundle });
  expect((await project.run("node", ["bundle.js"])).stdout).toBe("1 2 1 0 2\n");
});

// ES5 output is ES5, runtime included, and survives minifying.
import { parse } from "acorn";
import { test } from "vitest";
import { COMMAND_DOOR } from "../support/doors.js";
import { makeProject } from "../support/index.js";
import { failuresOf, SINGLE_COR_FILES } from "../support/programs.js";

const PROGRAM = `
  import { checkArgs, meta } from "corinna/runtime";
  role Named { field name: string :param :reader :isa(String); method greet; }
  class Base { field size :param :reader = 1; }
  class Shape extends Base :does(Named) {
    field area :lazy :reader = this.size ** 2;
    field tags :via(Array) :handles(tag: push, get count) = [];
    ADJUST (:loud = false) { if (loud) this.tag("loud"); }
    greet() { return "hi " + this.name; }
    multi method scale() { return 0; }
    multi method scale(by) { return by * area; }
  }
  const shape = new Shape({ name: "a", size: 3, loud: true });
  const results = [shape.greet(), shape.scale(2), shape.count];
  try { new Shape({ nmae: "a" }); } catch (error) { results.push(error.code); }
  results.push(checkArgs(Shape, {}).length, meta(Shape).params.length);
  console.log(results.join());`;

const build = (bundler, settings) => `
  import corinna from "corinna/${bundler === "webpack" ? "webpack" : "rspack"}";
  import * as bundler from "${bundler}";
  const jsc = { parser: { syntax: "typescript" }, experimental: { plugins: [["corinna/swc", JSON.parse(process.argv[2])]] } };
  const rule = (loader) => ({ rules: [{ test: /\\.cor$/, loader, options: { jsc: { ...jsc, target: "es5" } } }] });
  const config = { mode: "production", target: ["web", "es5"], entry: "./main.cor", output: { filename: "main.cjs" } };
  (bundler.rspack ?? bundler.default)({ ...config, ${settings} }, (error, stats) => console.log(error ?? stats.toString("errors-warnings")));`;

test.concurrent.for([
  ["corinna/swc/loader", {}, "webpack", `module: rule("corinna/swc/loader")`],
  ["corinna/swc/loader", { runtime: "inline" }, "webpack", `module: rule("corinna/swc/loader")`],
  ["corinna/webpack", {}, "webpack", `plugins: [corinna()], module: rule("swc-loader")`],
  ["corinna/rspack", {}, "@rspack/core", `plugins: [corinna()], module: rule("builtin:swc-loader")`],
])("a production bundle through %s with %j", async ([, options, bundler, settings], { expect, onTestFinished }) => {
  const files = { "main.cor": PROGRAM, "build.js": build(bundler, settings) };
  const project = makeProject({ files, packages: [bundler, "@swc/core", "swc-loader"] });
  onTestFinished(project.remove);
  expect((await project.run("node", ["build.js", JSON.stringify(options)])).output).toContain("compiled successfully");
  parse(project.read("dist/main.cjs"), { ecmaVersion: 5 });
  expect((await project.run("node", ["dist/main.cjs"])).output).toBe("hi a,18,1,unknown_argument,1,3\n");
});

test("for an output that is not ES5, the inline runtime at ES5 survives minifying too", async ({
  expect,
  onTestFinished,
}) => {
  const settings = `target: "node", module: rule("corinna/swc/loader")`;
  const files = { "main.cor": PROGRAM, "build.js": build("webpack", settings) };
  const project = makeProject({ files, packages: ["webpack", "@swc/core"] });
  onTestFinished(project.remove);
  await project.run("node", ["build.js", JSON.stringify({ runtime: "inline" })]);
  expect((await project.run("node", ["dist/main.cjs"])).output).toBe("hi a,18,1,unknown_argument,1,3\n");
});

// At ES5, `new.target` becomes `this instanceof role`, which a role answers for itself. So `new Role()` has the wrong code.
const KNOWN_FAILURES = ["roles/parameters.cor", "roles/state.cor"];

test("the fixtures pass with the runtime for ES5", async ({ expect }) => {
  const failures = await failuresOf(SINGLE_COR_FILES, COMMAND_DOOR, { runtime: "corinna/runtime/es5" });
  expect(Object.keys(failures), JSON.stringify(failures)).toEqual(KNOWN_FAILURES);
});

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

/** What the source prints as webpack's production bundle for Node. */
async function runMinified(source, target, options, onTestFinished) {
  const script = build("webpack", `target: "node", module: rule("corinna/swc/loader")`).replace(
    'target: "es5"',
    `target: "${target}"`,
  );
  const project = makeProject({
    files: { "main.cor": source, "build.js": script },
    packages: ["webpack", "@swc/core"],
  });
  onTestFinished(project.remove);
  await project.run("node", ["build.js", JSON.stringify(options)]);
  return (await project.run("node", ["dist/main.cjs"])).output;
}

// The fewer helpers a file has, the more of them a minifier moves.
test.concurrent.for([
  ["es5", "class A { field x :param :reader; }"],
  ["es5", "role R { field y :param = 0; } class A :does(R) { field x :param :reader :isa(Number); }"],
  ["es2022", "class B { field y :param = 0; } class A extends B { field x :param :reader; ADJUST {} }"],
])("the inline runtime survives minifying at %s, in %s", async ([target, classes], { expect, onTestFinished }) => {
  const source = `${classes} console.log(new A({ x: 1 }).x);`;
  expect(await runMinified(source, target, { runtime: "inline" }, onTestFinished)).toBe("1\n");
});

// With the runtime in the same scope, a minifier inlines a helper that has one caller.
test.concurrent.for([
  "role R { method get(next) :around { return next() + 1; } } class A :does(R) { get() { return 1; } }",
  "class B { get() { return 1; } } class A extends B { method get(next) :around { return next() + 1; } }",
  "class A { multi method get() { return 2; } }",
  "class A { field n = 1; DESTRUCT { n = 0; } get() { return n + 1; } }",
])("ES5 classes survive minifying beside the usual runtime, in %s", async (classes, { expect, onTestFinished }) => {
  expect(await runMinified(`${classes} console.log(new A().get());`, "es5", {}, onTestFinished)).toBe("2\n");
});

test("the fixtures pass with the runtime for ES5", async ({ expect }) => {
  const failures = await failuresOf(SINGLE_COR_FILES, COMMAND_DOOR, { runtime: "corinna/runtime/es5" });
  expect(failures).toEqual({});
});

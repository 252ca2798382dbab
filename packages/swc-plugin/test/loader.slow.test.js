import { utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { keepRunning, succeed } from "../../../test/support/commands.js";
import { poll } from "../../../test/support/index.js";
import { expectMixedProjectRuns, mixedProject, scratch } from "./support.js";

const BUILD = String.raw`
  import { readFileSync } from "node:fs";
  import webpack from "webpack";

  const { entry, use, ...settings } = JSON.parse(readFileSync("build.json", "utf8"));
  const config = {
    mode: "development",
    target: "node20",
    devtool: "source-map",
    entry,
    output: { filename: "main.cjs" },
    module: { rules: [{ test: /\.([jt]s|cor)x?$/, include: process.cwd(), use }] },
    ...settings,
  };
  if (config.cache) config.cache.buildDependencies = { config: [process.cwd() + "/build.json"] };
  const compiler = webpack(config);
  const report = (error, stats) => {
    if (error || stats.hasErrors()) process.exitCode = 1;
    console.log(error ?? stats.toString({ all: false, errors: true, modules: true, cachedModules: true }));
  };
  if (process.argv.includes("--watch")) compiler.watch({}, report);
  else compiler.run((...result) => compiler.close(() => report(...result)));
`;
const loader = (options) => ({ loader: "corinna/swc/loader", options });
const program = (value) => `class A { field x :param :reader = ${value}; }
try { console.log(new A({ other: 1 }).x); } catch (error) { console.log(error.code); }`;

function small(settings, files) {
  const config = { entry: "./a.cor", use: loader(), ...settings };
  return scratch({ "build.js": BUILD, "build.json": config, "a.cor": program(1), ...files }, { packages: ["webpack"] });
}

const result = (project) => succeed(project, "node", "dist/main.cjs");

test.each([
  ["with .swcrc", "development", {}],
  [
    "with swc-loader's options",
    "production",
    {
      swcrc: false,
      sync: true,
      parseMap: true,
      cacheDirectory: true,
      sourceMap: "inline",
      jsc: { parser: { syntax: "typescript", tsx: true }, transform: { react: { runtime: "automatic" } } },
      corinna: { unknownArguments: "throw" },
    },
  ],
])("webpack builds the mixed project %s", async (_name, mode, options) => {
  const config = { mode, entry: "./src/main.cor", use: loader(options) };
  const project = mixedProject({ "build.js": BUILD, "build.json": config }, ["webpack"]);
  await succeed(project, "node", "build.js");
  await expectMixedProjectRuns(project, "dist/main.cjs");
});

test("the map of a loader before ours is kept", async () => {
  const banner = `module.exports = function (source) {
    const mappings = ";;AAAA" + ";AACA".repeat(9);
    this.callback(null, "\\n\\n" + source, { version: 3, sources: [this.resourcePath], names: [], mappings });
  };`;
  const source = 'class A {\n  ADJUST {\n    throw new Error("no");\n  }\n}\nnew A();';
  const project = small({ use: [loader(), "./banner.cjs"] }, { "banner.cjs": banner, "a.cor": source });
  await succeed(project, "node", "build.js");
  const { stderr } = await project.run("node", ["--enable-source-maps", "dist/main.cjs"]);
  expect(stderr).toMatch(/Error: no\n.*a\.cor:3:/);
});

test("watch mode sees the source, package.json and a new .swcrc, and recovers from an error", async () => {
  const project = small();
  const watcher = keepRunning(project, "node", ["build.js", "--watch"]);
  const comesTo = (expected) =>
    poll(async () => project.exists("dist/main.cjs") && (await result(project)) === expected);

  await comesTo("unknown_argument");
  project.write({ "package.json": { type: "module", corinna: { unknownArguments: "ignore" } } });
  await comesTo("1");
  project.write({ "a.cor": "class A {\n  field x :parma;\n}" });
  await poll(() => /a\.cor:2:\d+: .*:param/.test(watcher.output));
  expect(watcher.output).not.toMatch(/^\s+at /m);
  project.write({ "a.cor": program("VALUE") });
  await poll(() => project.read("dist/main.cjs").includes("VALUE"));
  project.write({ ".swcrc": { jsc: { transform: { optimizer: { globals: { vars: { VALUE: "2" } } } } } } });
  await comesTo("2");
});

test("the persistent cache is used, and sees a change of source or options", async () => {
  const cache = { type: "filesystem" };
  const project = small({ cache });
  const build = () => succeed(project, "node", "build.js");
  // webpack does not trust a file that is only moments old.
  for (const file of ["a.cor", "package.json"]) utimesSync(project.path(file), 1e9, 1e9);
  expect(await build()).toMatch(/a\.cor.*\[built\]/);
  expect(await build()).not.toMatch(/a\.cor.*\[built\]/);

  async function after(files) {
    project.write(files);
    await build();
    return result(project);
  }
  expect(await after({ "package.json": { type: "module", corinna: { unknownArguments: "ignore" } } })).toBe("1");
  expect(await after({ "a.cor": program(2) })).toBe("2");
  const use = loader({ corinna: { unknownArguments: "throw" } });
  expect(await after({ "build.json": { entry: "./a.cor", cache, use } })).toBe("unknown_argument");
});

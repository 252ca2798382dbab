import { describe, expect, test } from "vitest";
import { fail, keepRunning, succeed } from "../../../test/support/commands.js";
import { poll } from "../../../test/support/index.js";
import { OLD_TYPESCRIPT } from "../../cli/test/typed.js";
import {
  BROKEN,
  expectBothErrors,
  expectMixedBundle,
  EXTENSIONLESS,
  greeter,
  LENIENT_PACKAGE,
  mixedProject,
  scratch,
} from "./support.js";

const HOSTS = [
  {
    name: "webpack",
    packages: ["webpack", "swc-loader", "@swc/core"],
    load: `import bundler from "webpack";`,
    swcLoader: "swc-loader",
    cache: `cache: { type: "filesystem" }`,
  },
  {
    name: "rspack",
    packages: ["@rspack/core"],
    load: `import { rspack as bundler } from "@rspack/core";`,
    swcLoader: "builtin:swc-loader",
    cache: `cache: { type: "persistent" }`,
  },
];

/** A script that builds once, or watches, with these settings. Our options are its argument. */
const buildScript = ({ name, load }, settings) => `
  ${load}
  import corinna from "corinna/${name}";
  const options = JSON.parse(process.argv[2] ?? "{}");
  const compiler = bundler({
    mode: "development", target: "node", devtool: "source-map", entry: "./src/main.cor",
    output: { filename: "main.cjs" },
    plugins: [corinna(options)],
    ${settings}
  });
  const report = (error, stats) => {
    if (error) throw error;
    console.log(stats.toString("errors-warnings"));
    process.exitCode = stats.hasErrors() || stats.hasWarnings() ? 1 : 0;
  };
  if (process.env.WATCH) compiler.watch({}, report);
  else compiler.run((error, stats) => compiler.close(() => report(error, stats)));
`;

describe.each(HOSTS)("corinna/$name", (host) => {
  const swcRule = (test, transform = {}) => {
    const options = { jsc: { target: "es2022", parser: { syntax: "typescript", tsx: true }, transform } };
    return `{ test: ${test}, loader: "${host.swcLoader}", options: ${JSON.stringify(options)} }`;
  };
  const projectWith = (files, settings = "") =>
    scratch({ packages: host.packages, files: { "build.mjs": buildScript(host, settings), ...files } });
  const buildAndRun = async (project, options = {}) => {
    await succeed(project, "node", "build.mjs", JSON.stringify(options));
    return succeed(project, "node", "dist/main.cjs");
  };

  test.each([
    ["ordinary files only", /\.[jt]sx?$/],
    [".cor files too", /\.(cor|[jt]s)x?$/],
  ])("builds the mixed project when the user's rule covers %s", async (_, covered) => {
    const script = buildScript(host, `module: { rules: [${swcRule(covered)}] }`);
    const project = mixedProject(host.packages, { "build.mjs": script });
    await succeed(project, "node", "build.mjs");
    await expectMixedBundle(project, "dist/main.cjs");
  });

  test("leaves JSX to the user's loader where it covers .corx", async () => {
    const project = projectWith(
      {
        "src/main.corx": `import { make } from "./make.js"; import type { T } from "./types";
          class A { field tag: T = <b />; show() { return tag; } } console.log(new A().show());`,
        "src/make.js": `export const make = (tag) => "made " + tag;`,
      },
      `entry: "./src/main.corx", module: { rules: [${swcRule(/\.corx$/, { react: { pragma: "make" } })}] }`,
    );
    expect(await buildAndRun(project)).toBe("made b");
  });

  test.each([
    ["by default", ""],
    ["after the user's own list", `resolve: { extensions: [".js"] }`],
  ])("resolves imports without an extension %s", async (_, settings) => {
    const project = projectWith(EXTENSIONLESS, `entry: "./src/main.js", ${settings}`);
    expect(await buildAndRun(project)).toBe("shape folder standard");
  });

  test("runs ahead of other pre loaders, and takes CommonJS", async () => {
    const project = projectWith(
      {
        "parse-loader.cjs": `module.exports = (code) => (new Function(code), code);`,
        "src/main.cjs": `class A { field x :param :reader; } module.exports = A; console.log(new A({ x: 1 }).x);`,
      },
      `entry: "./src/main.cjs",
       module: { rules: [{ test: /main\\.cjs$/, enforce: "pre", loader: import.meta.dirname + "/parse-loader.cjs" }] }`,
    );
    expect(await buildAndRun(project)).toBe("1");
  });

  test("leaves a file that is imported as text alone", async () => {
    const project = projectWith(
      { "src/main.cor": `import text from "./broken.cor?raw"; console.log(text);`, "src/broken.cor": BROKEN },
      `module: { rules: [{ resourceQuery: /raw/, type: "asset/source" }] }`,
    );
    expect(await buildAndRun(project)).toBe(BROKEN.trim());
  });

  test("reports every compile error, with no stack of ours", async () => {
    const output = await fail(projectWith({ "src/main.cor": BROKEN }), "node", "build.mjs");
    expectBothErrors(output, "main.cor");
    expect(output).not.toMatch(/at .*dist/);
  });

  test("has its persistent cache see the source, the options and package.json", async () => {
    const project = projectWith({ "src/main.cor": greeter("one") }, host.cache);
    expect(await buildAndRun(project)).toBe("one strict");
    expect(project.exists("node_modules/.cache")).toBe(true);
    expect(await buildAndRun(project, { unknownArguments: "ignore" })).toBe("one lenient");
    project.write({ "src/main.cor": greeter("two") });
    expect(await buildAndRun(project)).toBe("two strict");
    project.write({ "package.json": LENIENT_PACKAGE });
    expect(await buildAndRun(project)).toBe("two lenient");
  });

  test("watches the source and package.json, and recovers from an error", async () => {
    const project = projectWith({ "src/main.cor": greeter("one") });
    const watcher = keepRunning(project, "node", ["build.mjs"], { env: { WATCH: "1" } });
    const prints = (text) => poll(async () => (await succeed(project, "node", "dist/main.cjs")) === text);
    await prints("one strict");
    project.write({ "src/main.cor": BROKEN });
    await poll(() => watcher.output.includes("unknown_attribute"));
    project.write({ "src/main.cor": greeter("two") });
    await prints("two strict");
    project.write({ "package.json": LENIENT_PACKAGE });
    await prints("two lenient");
  });
});

test("babel-loader builds the mixed project with corinna/babel", async () => {
  const packages = ["webpack", "babel-loader", "@babel/core", "@babel/preset-typescript", "@babel/preset-react"];
  const project = mixedProject(packages, {
    "babel.config.json": { plugins: ["corinna/babel"], presets: ["@babel/preset-typescript", "@babel/preset-react"] },
    "build.mjs": buildScript(
      HOSTS[0],
      `plugins: [], module: { rules: [{ test: /\\.(cor|[jt]s)x?$/, loader: "babel-loader" }] }`,
    ),
  });
  await succeed(project, "node", "build.mjs");
  await expectMixedBundle(project, "dist/main.cjs");
});

test("webpack runs our loader under thread-loader", async () => {
  const settings = `module: { rules: [{ test: /\\.cor$/, loader: "thread-loader", options: { workers: 1 } }] }`;
  const project = scratch({
    packages: ["webpack", "thread-loader"],
    files: { "build.mjs": buildScript(HOSTS[0], settings), "src/main.cor": greeter("one") },
  });
  await succeed(project, "node", "build.mjs", JSON.stringify({ unknownArguments: "ignore" }));
  expect(await succeed(project, "node", "dist/main.cjs")).toBe("one lenient");
});

test.each(["cor", "ts", "js"])("ts-loader lowers the private fields of a .%s file", async (extension) => {
  const options = JSON.stringify({ transpileOnly: true, compiler: OLD_TYPESCRIPT });
  const settings = `entry: "./src/main.${extension}",
    module: { rules: [{ test: /main\\.\\w+$/, loader: "ts-loader", options: ${options} }] }`;
  const project = scratch({
    packages: ["webpack", "ts-loader"],
    files: {
      "build.mjs": buildScript(HOSTS[0], settings),
      "tsconfig.json": { compilerOptions: { target: "es2020", allowJs: true }, files: [`src/main.${extension}`] },
      [`src/main.${extension}`]: `export role Named { field name :param :reader; }
        class Shape :does(Named) { field size :param :reader = 1; }
        console.log(new Shape({ name: "a" }).name, new Shape({ name: "b" }).size);`,
    },
  });
  await succeed(project, "node", "build.mjs");
  expect(project.read("dist/main.cjs")).not.toContain("this.#size");
  expect(await succeed(project, "node", "dist/main.cjs")).toBe("a 1");
});

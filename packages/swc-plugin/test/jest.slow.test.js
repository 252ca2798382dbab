import { expect, test } from "vitest";
import * as mixed from "../../../test/mixed-project.js";
import { succeed } from "../../../test/support/commands.js";
import { mixedProject, scratch } from "./support.js";

const config = (options = {}, settings = {}) => ({
  transform: { "\\.([cm]?[jt]sx?|corx?)$": ["corinna/swc/jest", options] },
  // The checkout is linked, so Jest does not find it under node_modules.
  transformIgnorePatterns: ["/node_modules/", "/dist/"],
  moduleFileExtensions: ["js", "jsx", "ts", "tsx", "cor", "corx", "json"],
  testMatch: ["**/*.test.{js,cor}"],
  cacheDirectory: "<rootDir>/.cache",
  ...settings,
});
const packages = ["jest"];
const ESM = { env: { NODE_OPTIONS: "--experimental-vm-modules" } };

async function jest(project, args = [], options) {
  const { output } = await project.run("jest", ["--runInBand", "--outputFile=out.json", "--json", ...args], options);
  expect(project.exists("out.json"), output).toBe(true);
  const { testResults } = JSON.parse(project.read("out.json"));
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
  expect(tests.length, output).toBeGreaterThan(0);
  return Object.fromEntries(tests.map(({ title, failureMessages }) => [title, failureMessages[0] ?? "passed"]));
}

test.each([
  ["CommonJS", {}, undefined, "function"],
  ["ES modules", { extensionsToTreatAsEsm: [".cor", ".corx", ".ts", ".tsx", ".jsx"] }, ESM, "undefined"],
])("Jest runs the mixed project as %s", async (_name, settings, options, typeOfRequire) => {
  const tests = `
    import { fail, report } from "./src/report.js";
    class Expected { field text: string :param :reader; }
    test("format", () => expect(typeof require).toBe("${typeOfRequire}"));
    test("report", () => expect(report()).toBe(new Expected({ text: ${JSON.stringify(mixed.output)} }).text));
    test.each(["item", "book", "row"])("%s", (name) => fail(name));`;
  const project = mixedProject({ "jest.config.json": config({}, settings), "a.test.cor": tests }, packages);
  const results = await jest(project, [], options);
  expect(results).toMatchObject({ format: "passed", report: "passed" });
  for (const { name, file, line, message } of mixed.failures) {
    expect(results[name]).toMatch(new RegExp(`${message}\\n.*${file}:${line}:`));
  }
});

test("jest.mock is hoisted, and the cache sees our options and .swcrc", async () => {
  const tests = `
    import { name } from "./name.cor";
    class A { field x :param :reader = name; }
    jest.mock("./name.cor", () => ({ name: "mock" }));
    test("mock", () => expect(new A().x).toBe("mock"));
    test("ignore", () => void new A({ other: 1 }));
    test("swcrc", () => expect(VALUE).toBe(1));`;
  const files = { "jest.config.json": config(), "a.test.js": tests, "name.cor": 'export const name: string = "real";' };
  const project = scratch(files, { packages });
  expect(await jest(project)).toEqual({
    mock: "passed",
    ignore: expect.stringContaining('no argument "other"'),
    swcrc: expect.stringContaining("VALUE is not defined"),
  });
  project.write({ "package.json": { type: "module", corinna: { unknownArguments: "ignore" } } });
  expect(await jest(project)).toMatchObject({ ignore: "passed" });
  project.write({ ".swcrc": { jsc: { transform: { optimizer: { globals: { vars: { VALUE: "1" } } } } } } });
  expect(await jest(project)).toMatchObject({ swcrc: "passed" });
});

test("coverage counts the user's code, and none of ours", async () => {
  const source = `export class Tank {
  field level: number :param :reader :writer :isa(Number) = 0;
  field size: number :param;

  ADJUST {
    if (level > size) {
      level = size;
    }
  }

  drain() {
    level = 0;
  }

  fill() {
    level = size;
  }
}`;
  const tests = 'import { Tank } from "./tank.cor";\ntest("drains", () => new Tank({ size: 1 }).drain());';
  const options = { jsc: { parser: { syntax: "typescript" } } };
  const project = scratch(
    { "jest.config.json": config(options), "tank.cor": source, "a.test.js": tests },
    { packages },
  );
  await succeed(project, "jest", "--coverage", "--coverageReporters=lcovonly", "--collectCoverageFrom=tank.cor");
  const report = project.read("coverage/lcov.info");
  const lines = (pattern) => [...new Set(Array.from(report.matchAll(pattern), ([, line]) => Number(line)))];
  expect(lines(/^DA:(\d+),0$/gm)).toEqual([7, 16]);
  expect(lines(/^DA:(\d+),[1-9]/gm)).toEqual(expect.arrayContaining([6, 12]));
  // A default is a branch, as a parameter's is.
  expect(lines(/^BRDA:(\d+),/gm)).toEqual([2, 6]);
  const uncalled = Array.from(report.matchAll(/^FNDA:0,(.*)/gm), ([, name]) => name);
  expect(uncalled).toHaveLength(1);
  expect(report).toContain(`FN:15,${uncalled[0]}`);
});

test("with our Babel plugin in a config, Jest writes an inline snapshot", async () => {
  const source = (snapshot) => `class Tag { field text: string :param :reader; }
test("inline", () => { expect(new Tag({ text: "hi" }).text).toMatchInlineSnapshot(${snapshot}); });`;
  const files = {
    "jest.config.json": config({}, { prettierPath: null }),
    "babel.config.json": { plugins: ["corinna/babel"] },
    "a.test.cor": source(""),
  };
  const project = scratch(files, { packages });
  expect(await jest(project, ["--ci=false"])).toEqual({ inline: "passed" });
  expect(project.read("a.test.cor")).toBe(source('`"hi"`'));
});

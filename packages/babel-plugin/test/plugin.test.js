import { parseSync, transformSync, traverse } from "@babel/core";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import eslintParser from "@babel/eslint-parser";
import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import corinna from "../../../dist/babel.mjs";
import { BABEL_PACKAGES } from "../../../test/support/doors.js";
import { inCheckout } from "../../../test/support/programs.js";
import { scratch } from "../../../test/support/scratch.js";

const transform = (source, filename, { plugins = [], ...options } = {}) =>
  transformSync(source, { filename, plugins: [corinna, ...plugins], ...options });

/** Compiles one file in a scratch project, and gives what it prints. */
async function outputOf(source, name, options, { type = "module", files } = {}) {
  const project = scratch({ "package.json": { type }, ...files });
  project.write({ "out.js": transform(source, project.path(name), options).code });
  return (await project.run("node", ["out.js"])).output.trim();
}

describe.each([
  ["a.js", {}],
  ["a.cor", {}],
  ["a.corx", {}],
  ["a.cor", { presets: [["@babel/preset-typescript", { allExtensions: true }]] }],
])("locations in %s with %j", (filename, options) => {
  const source = [
    "\uFEFF// first",
    "class A {",
    "  field x :param :reader = mark('😀', 1);",
    "  /** second */",
    "  ADJUST { mark(x, [2]); }",
    "  m() { return x + mark({ a: 3 }); }",
    "}",
    "/* third */ mark(`4`);",
  ].join("\r\n");
  const lines = source.split("\r\n");
  const textAt = ({ start, end }) => lines[start.line - 1].slice(start.column, end.column);
  const parse = () => parseSync(source, { filename, plugins: [corinna], ...options });

  test("nodes and comments lie on the user's text", () => {
    const ast = parse();
    const calls = [];
    traverse(ast, { CallExpression: ({ node }) => void (node.callee.name === "mark" && calls.push(node)) });
    const expected = ["mark('😀', 1)", "mark(`4`)", "mark(x, [2])", "mark({ a: 3 })"];
    expect(calls.map(({ loc }) => textAt(loc)).sort()).toEqual(expected);
    expect(calls.map(({ start, end }) => source.slice(start, end)).sort()).toEqual(expected);
    const comments = ast.comments.filter(({ value }) => !value.includes("__PURE__"));
    expect(comments.map(({ loc }) => textAt(loc)).sort()).toEqual(["/* third */", "/** second */", "// first"]);
  });

  test("another plugin's error frames the user's line", () => {
    const visitor = {
      NumericLiteral(path) {
        if (path.node.value === 3) throw path.buildCodeFrameError("No threes");
      },
    };
    const plugins = [{ visitor }];
    expect(() => transform(source, filename, { ...options, plugins, highlightCode: false })).toThrow(/> 6 \|   m\(\)/);
  });

  test("the source map leads to the user's text", () => {
    const { code, map } = transform(source, filename, { ...options, sourceMaps: true });
    const before = code.slice(0, code.indexOf("[2]")).split("\n");
    const place = originalPositionFor(new TraceMap(map), { line: before.length, column: before.at(-1).length });
    expect(place).toMatchObject({ line: 5, column: lines[4].indexOf("[2]") });
    expect(map.sourcesContent).toEqual([source]);
  });
});

describe("the user's parser settings", () => {
  const withField = (rest) => `class A { field x :param :reader = 1; }\n${rest}`;

  test("Flow", async () => {
    const source = `// @flow\nclass A { field x: ?number :param :reader = 1; }\nconsole.log((new A().x: any));`;
    expect(await outputOf(source, "a.js", { presets: ["@babel/preset-flow"] })).toBe("1");
  });

  test.for(["a.js", "a.cor"])("legacy decorators in %s", async (name) => {
    const source = withField("class B { field y; @((_, key) => console.log(key)) m() {} }");
    const plugins = [["@babel/plugin-proposal-decorators", { version: "legacy" }]];
    expect(await outputOf(source, name, { plugins })).toBe("m");
  });

  test("a legacy decorator on a class needs no plugin for static blocks", async () => {
    const source = "@((B) => console.log(B.name)) class B { field y :reader = 1; } console.log(new B().y);";
    const plugins = [
      ["@babel/plugin-proposal-decorators", { version: "legacy" }],
      "@babel/plugin-transform-class-properties",
    ];
    expect(await outputOf(source, "a.js", { plugins })).toBe("B\n1");
  });

  test("what they leave out is Babel's error, at the user's line", () => {
    expect(() => transform(withField("const a = <b />;"), "a.js", { highlightCode: false })).toThrow(
      /'jsx'.*\(2:11\)[^]*> 2 \|/,
    );
  });

  test("a file without the syntax comes out as it does without the plugin", () => {
    const source = "class A { field = 1; method() {} }";
    expect(transform(source, "a.js").code).toBe(transformSync(source, { filename: "a.js" }).code);
  });

  test("a source with no file name", () => {
    const { code } = transformSync(withField("result = new A().x"), { plugins: [[corinna, { runtime: "inline" }]] });
    expect(new Function(`let result; ${code}\nreturn result`)()).toBe(1);
  });

  test.for([
    ["a.js", "commonjs", {}],
    ["a.cor", undefined, {}],
    ["a.cor", "commonjs", { presets: [["@babel/preset-env", { targets: { node: "20" } }]] }],
  ])("CommonJS from %s in a package of type %s", async ([name, type, options]) => {
    const source = withField(`console.log(new A().x, require("node:path").sep.length);`);
    expect(await outputOf(source, name, options, { type: type ?? null })).toBe("1 1");
  });
});

describe(".cor and .corx", () => {
  const source = `
    import type { Missing } from "./none";
    enum Tag { Bold = "b" }
    const h = (tag) => \`classic \${tag}\`;
    class View { field Kind: Tag | Missing :param = Tag.Bold; render() { return <Kind />; } }
    console.log(new View().render());`;
  const files = {
    "node_modules/react/package.json": { type: "module", exports: { "./jsx-runtime": "./jsx.js" } },
    "node_modules/react/jsx.js": "export const jsx = (tag) => `automatic ${tag}`;",
  };
  const react = ["@babel/preset-react", { pragma: "h" }];

  test.for([
    [[], "automatic b"],
    [["@babel/preset-typescript"], "automatic b"],
    [[react], "classic b"],
    [[react, ["@babel/preset-typescript", { ignoreExtensions: true }]], "classic b"],
    [[["@babel/preset-typescript", { ignoreExtensions: true }], react], "classic b"],
  ])("JSX with the presets %j", async ([presets, output]) => {
    expect(await outputOf(source, "a.corx", { presets }, { files })).toBe(output);
  });

  test("a file with types alone is compiled too", async () => {
    expect(await outputOf("enum E { A = 1 } console.log(<number>E.A);", "a.cor")).toBe("1");
  });
});

describe("options", () => {
  test("an unknown one is an error", () => {
    expect(() => transformSync("", { plugins: [[corinna, { runtiem: "inline" }]] })).toThrow('Did you mean "runtime"?');
  });

  test("an edit of package.json gets past Babel's cache, and is a dependency for watchers", () => {
    const project = scratch({ "babel.config.json": { plugins: ["corinna/babel"] } });
    const compile = () => transformSync("class A { field x :param; }", { cwd: project.dir, filename: "a.js" });
    expect([...compile().externalDependencies]).toEqual([project.path("package.json")]);
    project.write({ "package.json": { corinna: { runtime: "./elsewhere.js" } } });
    expect(compile().code).toContain("./elsewhere.js");
  });
});

test("babel-jest runs .cor tests, shows their lines, and sees a change of options through its cache", async () => {
  const jest = {
    transform: { "\\.([cm]?[jt]sx?|corx?)$": "babel-jest" },
    moduleFileExtensions: ["js", "cor", "json"],
    testMatch: ["**/*.test.cor"],
    cacheDirectory: "<rootDir>/.cache",
  };
  const project = scratch(
    {
      "package.json": { jest },
      "babel.config.json": {
        plugins: ["corinna/babel"],
        presets: [["@babel/preset-env", { targets: { node: "current" } }]],
      },
      "point.cor": `export class Point {\n  field x: number :param;\n  ADJUST { if (x < 0) throw new Error("negative"); }\n}`,
      "point.test.cor": `
        import { Point } from "./point";
        test("strict", () => expect(() => new Point({ x: 1, y: 2 })).toThrow('no argument "y"'));
        test("line", () => expect(() => { try { new Point({ x: -1 }); } catch (e) { throw e.stack; } }).toThrow("point.cor:3:29"));`,
    },
    { packages: { ...BABEL_PACKAGES, ...inCheckout(["jest", "babel-jest"]) } },
  );
  const summary = async () => (await project.run("jest", ["--runInBand", "--watchman=false"])).output;
  expect(await summary()).toMatch(/Tests: +2 passed/);
  project.write({ "package.json": { jest, corinna: { unknownArguments: "ignore" } } });
  expect(await summary()).toMatch(/● strict[^]*Tests: +1 failed, 1 passed/);
});

test.each(["ts", "cor"])(
  "babel-jest's coverage of a .%s file counts the user's code, and none of ours",
  async (extension) => {
    const project = scratch(
      {
        "package.json": {
          jest: { transform: { "\\.([jt]s|cor)$": "babel-jest" }, moduleFileExtensions: ["js", extension] },
        },
        "babel.config.json": {
          plugins: ["corinna/babel"],
          presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
        },
        [`tank.${extension}`]: `export class Tank {
        field level: number :param :reader :writer :isa(Number) = 0;
        field size: number :param :handles(format: toFixed);
        ADJUST {
          level = level > size ? size : level
        }
        fill() {
          level = size;
        }
      }`,
        "tank.test.js": 'import { Tank } from "./tank";\ntest("is made", () => void new Tank({ size: 1 }));',
      },
      { packages: { ...BABEL_PACKAGES, ...inCheckout(["jest", "babel-jest"]) } },
    );
    const flags = ["--runInBand", "--watchman=false", "--no-cache", "--coverage", "--coverageReporters=json"];
    expect((await project.run("jest", flags)).output).toMatch(/Tests: +1 passed/);
    const [{ statementMap, s, fnMap, f, branchMap }] = Object.values(
      JSON.parse(project.read("coverage/coverage-final.json")),
    );
    const lines = (map, counts) => Object.keys(map).map((id) => [(map[id].loc ?? map[id]).start.line, counts[id]]);
    expect(lines(statementMap, s)).toEqual([
      [5, 1],
      [8, 0],
    ]);
    expect(lines(fnMap, f)).toEqual([[7, 0]]);
    expect(Object.values(branchMap).map(({ line }) => line)).toEqual([5]);
  },
);

test("types in a .ts file with no preset for them get a message that names the preset", () => {
  const source = "class A { field x: number :param; }";
  expect(() => transform(source, "a.ts")).toThrow("Add @babel/preset-typescript");
  const presets = ["@babel/preset-typescript"];
  expect(() => transform(`${source} let 1;`, "a.ts", { presets })).toThrow(/^(?![^]*Add @babel)/);
});

test("under Babel's ESLint parser, a file with the syntax gets a message that names our ESLint config", () => {
  const babelOptions = { configFile: false, plugins: [corinna] };
  const languageOptions = { parser: eslintParser, parserOptions: { requireConfigFile: false, babelOptions } };
  const [{ message }] = new Linter().verify("class A { field x :param :reader; }", { languageOptions }, "a.js");
  expect(message).toContain('from "corinna/eslint"');
});

test("tokens are the user's own, in order", () => {
  const source = "class A { field x :param = f(1); m() { return 2; } }";
  const { tokens } = transform(source, "a.js", { ast: true, parserOpts: { tokens: true } }).ast;
  expect(tokens.filter((token, index) => token.start < tokens[index - 1]?.end)).toEqual([]);
  expect(tokens.map(({ start, end }) => source.slice(start, end)).join(" ")).toMatch(
    /^class A .*f \( 1 \) .*m \( \) \{ return 2/,
  );
});

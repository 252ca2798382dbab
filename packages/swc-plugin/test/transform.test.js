import { createRequire } from "node:module";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import * as stock from "@swc/core";
import { describe, expect, test } from "vitest";
import * as swc from "../../../dist/swc.mjs";
import * as mixed from "../../../test/mixed-project.js";
import { succeed } from "../../../test/support/commands.js";
import { expectMixedProjectRuns, FOR_FILES, mixedProject, scratch } from "./support.js";

const POINT = `class Point {
  field x :param :reader = 0;

  ADJUST {
    if (x < 0) throw new RangeError("negative");
  }
}
`;
const TYPED = `${POINT}const n: number = <number>2;\nconsole.log(new Point({ x: n }).x);\n`;
const THROW = { line: 5, column: 15 };

/** Compiles one file of a new project. */
function build(files, name, options) {
  const project = scratch(files);
  const output = swc.transformFileSync(project.path(name), { root: project.dir, ...options });
  const run = (as = "out.js") => (project.write({ [as]: output.code }), succeed(project, "node", as));
  return { ...output, project, run };
}

function originOf(text, { code, map }) {
  const lines = code.slice(0, code.indexOf(text)).split("\n");
  return originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length });
}

function messageOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
}

test.each(Object.entries(swc))("%s builds the mixed project", async (name, transform) => {
  const project = mixedProject(FOR_FILES);
  for (const file of Object.keys(mixed.files).filter((each) => each.startsWith("src/"))) {
    const output = file.replace("src", "dist").replace(/\.\w+$/, ".js");
    const options = {
      filename: project.path(file),
      outputPath: project.path(output),
      sourceMaps: "inline",
    };
    const { code } = await transform(name.includes("File") ? options.filename : project.read(file), options);
    project.write({ [output]: code });
  }
  await expectMixedProjectRuns(project, "dist/main.js");
});

test("it loads by require, and takes text with no name or options", () => {
  const load = createRequire(scratch().path("a.js"));
  const { code } = load("corinna/swc").transformSync(`${POINT}return new Point({ x: 3 }).x;`, {
    isModule: "commonjs",
  });
  expect(new Function("require", code)(load)).toBe(3);
});

test("a file without the syntax gets exactly what SWC gives", async () => {
  const source = 'class A { field = "field x :param;"; }\nconst role = 1; /* ADJUST { */';
  const options = { filename: "a.js", sourceMaps: true };
  expect(swc.transformSync(source, { ...options, corinna: {} })).toEqual(stock.transformSync(source, options));
  expect(await swc.transform(stock.parseSync("let a"))).toEqual(stock.transformSync("let a"));
});

describe(".swcrc", () => {
  const es2022 = { jsc: { target: "es2022" } };
  const minified = { ...es2022, minify: true };
  const isMinified = ({ code }) => !code.includes("\n");

  test("without one, a .cor file is TypeScript and the target is SWC's default", async () => {
    const { code, run } = build({ "a.cor": TYPED }, "a.cor");
    expect(code).not.toContain("#x");
    expect(await run()).toBe("2");
  });

  test("a .cor file is TypeScript whatever the parser, and the other settings hold", async () => {
    const swcrc = `// comment\n{ "minify": true, "jsc": { "parser": { "syntax": "ecmascript", "jsx": true }, }, }`;
    const output = build({ ".swcrc": swcrc, "src/a.cor": TYPED }, "src/a.cor");
    expect(isMinified(output)).toBe(true);
    expect(await output.run()).toBe("2");
  });

  test("its parser, not the extension, says what other files hold", async () => {
    const swcrc = { jsc: { parser: { syntax: "typescript", decorators: true } } };
    const decorated = `${TYPED}const inject = () => {};\nclass B { field y = 1; m(@inject a: number) {} }`;
    expect(await build({ ".swcrc": swcrc, "a.js": decorated }, "a.js").run()).toBe("2");
  });

  test.each([
    ["the entry for .ts", [{ test: "\\.js$" }, { test: "(?i)\\.TSX?$", ...minified }]],
    ["the entry for .ts before one for the rest", [{ exclude: "\\.ts$" }, minified]],
    ["an entry that names it, wherever that stands", [{ test: "\\.ts$" }, { test: ["\\.corx?$"], ...minified }]],
    ["a lone entry for .ts", { test: "\\.ts$", ...minified }],
  ])("a .cor file takes %s", async (_name, swcrc) => {
    const output = build({ ".swcrc": swcrc, "a.cor": TYPED }, "a.cor");
    expect(isMinified(output)).toBe(true);
    expect(await output.run()).toBe("2");
  });

  test("an excluded file is refused in SWC's words", () => {
    expect(() => build({ ".swcrc": { exclude: "a\\.cor$" }, "a.cor": TYPED }, "a.cor")).toThrow("ignored by .swcrc");
  });

  test("swcrc: false, configFile and the caller's own options come before it", () => {
    const project = scratch({ ".swcrc": { test: "\\.ts$", ...minified }, "other.json": es2022, "a.cor": TYPED });
    const compile = (options) => swc.transformFileSync(project.path("a.cor"), options);
    expect(isMinified(compile())).toBe(true);
    expect(isMinified(compile({ swcrc: false }))).toBe(false);
    expect(compile({ configFile: project.path("other.json") }).code).toContain("    #x");
    expect(compile({ minify: false, jsc: { loose: false } }).code).toContain("    #x");
  });

  test("module.type commonjs gives a file that Node can require", async () => {
    const files = { ".swcrc": { module: { type: "commonjs" } }, "a.cor": `export ${TYPED}` };
    expect(await build(files, "a.cor").run("out.cjs")).toBe("2");
  });

  test("a CommonJS file stays one, with its shebang and directive on top", async () => {
    const source = `#!/usr/bin/env node\n"use strict";\n${POINT}module.exports = console.log(new Point().x);`;
    const { code, run } = build({ "package.json": {}, "a.js": source }, "a.js");
    expect(code).toMatch(/^#!.*\n"use strict"/);
    expect(await run()).toBe("0");
  });

  test("one that is not JSON is named", () => {
    expect(() => build({ ".swcrc": "{\n  oops", "a.cor": TYPED }, "a.cor")).toThrow(
      /\.swcrc:2: This is not valid JSON/,
    );
  });
});

describe("our options", () => {
  const source = `${POINT}console.log(new Point({ x: 1, other: 2 }).x);`;
  const corinna = { unknownArguments: "ignore" };

  test.each([
    ["the call", {}, { corinna }],
    ["package.json", { "package.json": { type: "module", corinna } }, {}],
    [".swcrc", { ".swcrc": { corinna } }, { corinna: { runtime: "inline" } }],
  ])("come from %s", async (_name, files, options) => {
    expect(await build({ ...files, "a.js": source }, "a.js", options).run()).toBe("1");
  });

  test("in .swcrc, they do not trouble a file without the syntax", () => {
    expect(build({ ".swcrc": { corinna, minify: true }, "a.js": "f( 1 )" }, "a.js").code).toBe("f(1);");
  });

  test("an unknown one is an error, with or without the syntax", async () => {
    expect(() => swc.transformSync(POINT, { corinna: { runtim: "inline" } })).toThrow('Did you mean "runtime"?');
    await expect(swc.transform("1", { corinna: { runtim: "inline" } })).rejects.toThrow('Did you mean "runtime"?');
  });
});

describe("the source map", () => {
  test("is asked for in .swcrc, and has the user's text", () => {
    const output = build({ ".swcrc": { sourceMaps: true }, "a.cor": POINT }, "a.cor");
    expect(JSON.parse(output.map)).toMatchObject({ sources: [output.project.path("a.cor")], sourcesContent: [POINT] });
    expect(originOf("throw new Range", output)).toMatchObject(THROW);
  });

  test("is inline if .swcrc says so, and absent unless asked for", () => {
    const { code, map } = build({ ".swcrc": { sourceMaps: "inline" }, "a.cor": POINT }, "a.cor");
    expect(map).toBeUndefined();
    expect(originOf("throw new Range", { code, map: atob(code.split("base64,")[1]) })).toMatchObject(THROW);
    expect(swc.transformSync(POINT)).not.toHaveProperty("map");
  });

  test("follows SWC's options for it", () => {
    const options = { sourceMaps: true, sourceFileName: "b.cor", sourceRoot: "/root", inlineSourcesContent: false };
    const map = JSON.parse(swc.transformSync(POINT, options).map);
    expect(map).toMatchObject({ sources: ["b.cor"], sourceRoot: "/root" });
    expect(map).not.toHaveProperty("sourcesContent");
  });

  test.each([
    ["CRLF and a byte-order mark", `\uFEFF${POINT.replaceAll("\n", "\r\n")}`, THROW],
    ["CR", POINT.replaceAll("\n", "\r"), THROW],
    ["astral characters", POINT.replace("if (", '"𝒳é"; if ('), { line: 5, column: 22 }],
    ["a line separator in a string", `"\u2028";${POINT}`, { line: 6, column: 15 }],
  ])("is right with %s", (_name, source, position) => {
    expect(originOf("throw new Range", swc.transformSync(source, { sourceMaps: true }))).toMatchObject(position);
  });

  test("leads on through an earlier tool's map, wherever that is", () => {
    const earlier = JSON.stringify({ version: 3, sources: ["first.txt"], names: [], mappings: ";;;;AAyCA" });
    const comment = (url) => `${POINT}//# source${"MappingURL"}=${url}\n`;
    const origin = (files, options) =>
      originOf("throw new Range", build(files, "a.js", { sourceMaps: true, ...options }));
    const expected = { source: "first.txt", line: 42 };
    expect(origin({ "a.js": POINT }, { inputSourceMap: earlier })).toMatchObject(expected);
    expect(origin({ "a.js": comment(`data:application/json;base64,${btoa(earlier)}`) })).toMatchObject(expected);
    expect(origin({ "a.js": comment("b.map"), "b.map": earlier })).toMatchObject(expected);
    expect(origin({ "a.js": POINT, "a.js.map": earlier }, { inputSourceMap: false })).toMatchObject(THROW);
  });
});

describe("errors", () => {
  test("ours come with their diagnostics", async () => {
    const refused = swc.transform("class A {\n  field x :parma;\n}", { filename: "a.cor" });
    await expect(refused).rejects.toMatchObject({ diagnostics: [{ code: "unknown_attribute", line: 2 }] });
  });

  test("SWC's own are at the user's line and column, and show the user's text", () => {
    const source = `${POINT}class B {\n\tfield y;\n\tm() { return y + <b />; }\n}`;
    const message = messageOf(() => swc.transformSync(source, { filename: "a.js" }));
    expect(message).toContain("a.js:10:19");
    expect(message).toContain("> 10 | \tm() { return y + <b />; }");
    expect(message).not.toContain("this.#y");
  });

  test("a file in UTF-16 is read, and one in Latin-1 is refused", async () => {
    expect(await build({ "a.cor": Buffer.from(`\uFEFF${TYPED}`, "utf16le") }, "a.cor").run()).toBe("2");
    expect(() => build({ "a.cor": Buffer.from(`// é\n${TYPED}`, "latin1") }, "a.cor")).toThrow("not valid UTF-8");
  });
});

test.for(["main.ts", "main.cor"])("resolveFully finds .cor files from %s", async (name) => {
  const project = scratch({
    "point.cor": `${POINT}export { Point };`,
    "parts/index.cor": 'export const part = "part";',
    "plain.ts": 'export const plain = "plain";',
    [name]: `import { Point } from "./point"; import { plain } from "./plain";
      console.log(new Point({ x: 3 }).x, plain, (await import("./parts")).part);`,
  });
  const { transformFileSync } = createRequire(project.path("a.js"))("corinna/swc");
  const jsc = { target: "es2022", parser: { syntax: "typescript" }, baseUrl: project.dir };
  for (const file of ["point.cor", "parts/index.cor", "plain.ts", name]) {
    const { code } = transformFileSync(project.path(file), { jsc, module: { type: "es6", resolveFully: true } });
    project.write({ [file.replace(/\w+$/, "js")]: code });
  }
  expect((await project.run("node", ["main.js"])).output).toBe("3 plain part\n");
});

import { createContext, runInContext } from "node:vm";
import * as stock from "@swc/core";
import * as swc from "../../../dist/swc.mjs";
import jest from "../../../dist/swc/jest.mjs";
import { describe, expect, test } from "vitest";
import { matchesGlob, matchesRustPattern } from "../src/rust-pattern.ts";
import { scratch } from "./support.js";

const CLASS = "export class P { field x :param :reader = 1; }\n";

test("a pattern in .swcrc matches the files that SWC says it does", () => {
  const names = ["src/a.ts", "SRC/B.TS", "src/café-1.ts", "lib/ж_x.test.ts", "a b/[c].ts"];
  const patterns =
    String.raw`(?i:SRC)/.*\.ts$  \.ts\z  /[[:alpha:]]+\.ts$  /[[:^digit:][0]]{2,}\.ts  /\w+-\d\.ts  /(?-u:\w)+-1
    (?i)src(?-i)/B  (?x)\.\x20?t#s  /[a-z&&[^a]]+/  /[\pL--a-z]  /[a-c~~a]\.  \p{Cyrillic}  \PL\.ts  (?P<n>lib)/  \A/.*\bx\b
    \<test\>  \u{e9}\-  []c]\.  [\[]c\]  a\ b|_x  é\B`.split(/\s{2,}/);
  const globs = ["**/src/*.ts", "*.{TS,test.ts}", "**/[!a].??", "src/*"].map((glob) => ({ glob }));
  const project = scratch(Object.fromEntries(names.map((name) => [name, "a ;"])));
  for (const pattern of [...patterns, ...globs]) {
    project.write({ ".swcrc": [{ test: pattern, minify: true }, {}] });
    const paths = names.map((name) => project.path(name));
    const theirs = paths.filter((path) => stock.transformFileSync(path, { root: project.dir }).code === "a;");
    const ours = paths.filter((path) =>
      pattern.glob ? matchesGlob(pattern.glob, path) : matchesRustPattern(pattern, path),
    );
    expect(ours, JSON.stringify(pattern)).toEqual(theirs);
  }
});

test("a pattern that is not valid is named", () => {
  const project = scratch({ ".swcrc": { test: "[a" }, "a.cor": CLASS });
  expect(() => swc.transformFileSync(project.path("a.cor"))).toThrow('The pattern "[a" in the .swcrc');
});

describe("our entry among the plugins", () => {
  const config = (options) => ({ jsc: { target: "es2022", experimental: { plugins: [["corinna/swc", options]] } } });
  const viaJest = (path, source, options) => jest.createTransformer(options).process(source, path, {});

  describe.for([
    ["corinna/swc", (path, _source, options) => swc.transformFileSync(path, options)],
    ["corinna/swc/jest", viaJest],
  ])("at %s", ([, transform]) => {
    test.for([".swcrc", "the options"])("gives its options from %s, and lets plain files through", (place) => {
      const ours = config({ runtime: "./elsewhere.js" });
      const files = { "a.js": CLASS, "plain.js": "export let plain;" };
      const project = scratch({ ...files, ...(place === ".swcrc" && { ".swcrc": ours }) });
      const compile = (name) => transform(project.path(name), files[name], place === ".swcrc" ? {} : ours).code;
      expect(compile("a.js")).toMatch(/"\.\/elsewhere\.js"[^]*#x/);
      expect(compile("plain.js")).toContain("let plain");
    });
  });

  test("has its options checked, and leaves other plugins to SWC", () => {
    expect(() => swc.transformSync("1", config({ runtim: "inline" }))).toThrow('Did you mean "runtime"?');
    const plugins = [
      ["corinna/swc", {}],
      ["absent-plugin", {}],
    ];
    expect(() => swc.transformSync(CLASS, { jsc: { experimental: { plugins } } })).toThrow("absent-plugin");
  });

  test("gets from SWC alone the errors that the docs quote", () => {
    const project = scratch({ ".swcrc": config({}), "a.js": CLASS, "plain.js": "" });
    const compile = (name) => () => stock.transformFileSync(project.path(name));
    expect(compile("a.js")).toThrow("Expected * for generator, private key, identifier or async");
    expect(compile("plain.js")).toThrow("failed to resolve plugin path: corinna/swc");
  });
});

describe.for(["es5", "es2022"])("at %s, names of .cor files become those of their output", (target) => {
  const source = `import a from "./a.cor"; export * from "./b.corx"; import c from "@/c.cor";
    const name = "e"; import("./d.cor"); import(\`./\${name}.cor\`); log("./text.cor", a, c);`;

  test.for(["commonjs", "amd", "umd", "systemjs"])("in %s", async (type) => {
    const project = scratch({ "src/main.cor": source, "src/c.cor": "" });
    const jsc = { target, baseUrl: project.dir, paths: { "@/*": ["./src/*"] } };
    const options = { outputPath: project.path("out/main.js"), module: { type }, minify: true, jsc };
    const { code } = swc.transformFileSync(project.path("src/main.cor"), options);

    const asked = [];
    const load = (name) => (asked.push(...[name].flat()), {});
    const define = (names, run) => run(...names.map((name) => ({ require: load, exports: {} })[name] ?? load(name)));
    const register = (names, declare) => (load(names), declare(() => {}, { import: load }).execute());
    const formats = { amd: { define }, systemjs: { System: { register } } };
    const scope = formats[type] ?? { require: load, exports: {}, module: { exports: {} } };
    // UMD keeps `import()` as it is.
    runInContext(
      code.replaceAll(/(?<![.\w])import\(/g, "require("),
      createContext({ ...scope, log: (text) => asked.push(text) }),
    );
    await new Promise(setImmediate);
    expect(asked.toSorted()).toEqual(["./a.js", "./b.js", "./c.js", "./d.js", "./e.js", "./text.cor"]);
  });
});

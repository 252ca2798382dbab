import { expect, test } from "vitest";
import { scratch } from "../../../test/support/scratch.js";
import { toJavaScript } from "../src/index.ts";

async function outputOf(name, source, compilerOptions = {}, files = {}) {
  const project = scratch({ "tsconfig.json": { compilerOptions }, ...files });
  const { code } = toJavaScript(source, { filename: project.path(name), target: "node", format: "module" });
  project.write({ "out.js": code });
  return (await project.run("node", ["out.js"])).output.trim();
}

test("enums, namespaces and parameter properties", async () => {
  const source = `
    const enum E { A = 1, B = A << 1 }
    namespace N { export let count = 0; export const bump = () => count++; }
    class P { constructor(private readonly p: number) {} field q :reader = 4; }
    N.bump();
    console.log(E.B, N.count, new P(3).p, new P(3).q);`;
  expect(await outputOf("a.cor", source)).toBe("2 1 3 4");
});

test("private fields and static blocks stay native", () => {
  const { code } = toJavaScript("class A { #x: 1 = 1; static { using a = null; } }", {
    filename: "a.ts",
    target: "node",
  });
  expect(code).toMatch(/#x = 1;\s+static \{/);
});

test("using disposes in reverse, waits, and keeps both errors", async () => {
  const source = `
    const log = [];
    const sync = (name, error) => ({ [Symbol.dispose]() { log.push(name); if (error) throw error; } });
    const slow = (name) => ({ async [Symbol.asyncDispose]() { await new Promise(setImmediate); log.push(name); } });
    {
      using a = sync("a"), none = null;
      await using b = slow("b"), c = sync("c"), nothing = undefined;
    }
    try { using d = sync("d", "second"); throw "first"; } catch (e) { log.push(e.name, e.error, e.suppressed); }
    try { using e = sync("e"); throw undefined; } catch (e) { log.push(typeof e); }
    try { using f = {}; } catch (e) { log.push(e.name); }
    console.log(log.join());`;
  expect(await outputOf("a.js", source)).toBe("c,b,a,d,SuppressedError,second,first,e,undefined,TypeError");
});

test.for(["a.cor", "a.js"])("standard decorators run in %s", async (name) => {
  const source = `
    const twice = (method) => function () { return method.call(this) * 2; };
    const named = (_, { kind, name }) => console.log(kind, name);
    @named export class A {
      common made :reader = 0;
      field x :param;
      accessor y = 1;
      ADJUST { made++; }
      @twice method get() { return x; }
    }
    console.log(new A({ x: 2 }).get(), A.made, A.name);`;
  expect(await outputOf(name, source)).toBe("class A\n4 1 A");
});

test("the metadata of standard decorators is inherited, though only members have them", async () => {
  const source = `
    Symbol.metadata ??= Symbol("metadata");
    const listed = (_, { metadata, name }) => { metadata.names = [...(metadata.names ?? []), name]; };
    role Named {}
    class A { @listed field a :public; }
    class B extends A { @listed b; }
    class C extends B :does(Named) { @listed field c :public; }
    console.log([A, B, C].map((each) => each[Symbol.metadata].names.join("")).join());`;
  expect(await outputOf("a.cor", source)).toBe("a,ab,abc");
});

test("tsconfig.json chooses the older decorators and fields", async () => {
  const source = `
    const named = (_: object, key: string) => console.log(key);
    class A { b = this.a + 1; unset: number; constructor(public a: number) {} @named m() {} }
    console.log(JSON.stringify(new A(1)), "unset" in new A(1));`;
  expect(await outputOf("a.ts", source, { experimentalDecorators: true, target: "ES2020" })).toBe(
    'm\n{"a":1,"b":2} false',
  );
});

test("the older fields are set after the parent's constructor", async () => {
  const source = "class A {} class B extends A { field x :reader = 1; y = 2; } console.log(new B().x, new B().y);";
  expect(await outputOf("a.cor", source, { target: "ES2020" })).toBe("1 2");
});

test.for([
  [{ jsx: "react", jsxFactory: "h" }, "classic b"],
  [{ jsx: "react-jsx", jsxImportSource: "view" }, "automatic b"],
])("tsconfig.json chooses what JSX calls: %j", async ([options, output]) => {
  const files = {
    "node_modules/view/package.json": { type: "module", exports: { ".": "./index.js", "./jsx-runtime": "./index.js" } },
    "node_modules/view/index.js": "export const h = (tag) => `classic ${tag}`, jsx = (tag) => `automatic ${tag}`;",
  };
  expect(await outputOf("a.corx", `import { h } from "view"; console.log(<b />);`, options, files)).toBe(output);
});

test("JavaScript with nothing to do comes back as it is", () => {
  const source = "/**\n * @param a\n */\nconst  a = '<b/> using a = @b'";
  expect(toJavaScript(source, { filename: "a.js", target: "node" })).toEqual({ code: source, map: null, warnings: [] });
});

test.for([
  ["brackets", (depth) => "[".repeat(depth) + "]".repeat(depth)],
  ["functions", (depth) => "() => ".repeat(depth) + "1"],
  ["branches", (depth) => `() => { ${"if (a) b; else ".repeat(depth)} c; }`],
])("%s that nest too deeply for Oxc are refused at their line, and others are not", ([, nest]) => {
  const compile = (depth) => toJavaScript(`let a: 1;\nexport const b = ${nest(depth)};`, { filename: "a.cor" });
  expect(compile(600).code).toContain("export const b");
  expect(() => compile(50_000)).toThrow(/^a\.cor:2:\d+: .* \[too_large\]/);
});

test.for([{ include: ["src"] }, { include: ["src/*.corx"] }, { include: ["**/*.tsx"] }, { files: ["src/a.corx"] }])(
  "a referenced project applies to a file that it names by %j",
  (names) => {
    const config = (jsxFactory, rest) => ({ compilerOptions: { jsx: "react", jsxFactory }, ...rest });
    const references = ["./absent", "./other.json", "./app.json"].map((path) => ({ path }));
    const project = scratch({
      "tsconfig.json": config("root", { files: [], references }),
      "other.json": config("other", { exclude: ["**/*.corx"] }),
      "app.json": config("app", names),
    });
    expect(toJavaScript("<b />;", { filename: project.path("src/a.corx") }).code).toContain('app("b"');
  },
);

test("two members of one name run as in JavaScript, and two variables are refused", async () => {
  const source = `class A { m = this.m.bind(this); m(): number { return 1; } n() {} n() { return 2; } }
    const { m, n } = new A(); console.log(m(), n());`;
  expect(await outputOf("a.cor", source)).toBe("1 2");
  expect(() => toJavaScript("let a: 1;\nlet a;", { filename: "a.cor" })).toThrow(/^a\.cor:2:/);
});

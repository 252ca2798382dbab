import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.mjs";
import { ROOT } from "../support/index.js";
import { define, evaluate, runtimeSource, withCode } from "./evaluate.js";

const RUN = join(ROOT, "fixtures/run");
const FIXTURES = readdirSync(RUN, { recursive: true }).filter((name) => name.endsWith(".cor"));

function read(code) {
  const tree = parse(code, { sourceType: "module", plugins: ["typescript", "decorators"] });
  let dynamicCode = 0;
  traverseFast(tree, ({ type, callee }) => {
    const isCall = type === "CallExpression" || type === "NewExpression";
    if (isCall && ["eval", "Function", "Proxy"].includes(callee.name ?? callee.property?.name)) dynamicCode++;
  });
  return { dynamicCode, comments: tree.comments.map(({ value }) => value.trim()) };
}

test.each(["the runtime", ...FIXTURES])("%s comes out as ES2022, with no eval, Function or Proxy", (filename) => {
  const source = FIXTURES.includes(filename) ? readFileSync(join(RUN, filename), "utf8") : "";
  const code = source ? compile(source, { filename }).code : runtimeSource;
  // A fixture's own proxies, decorators and `using` pass through.
  expect(read(code).dynamicCode).toBe(source.split("new Proxy(").length - 1);
  const supported = { decorators: true, using: /\busing \w+ =/.test(source) };
  const lowered = (target) => transformSync(code, { loader: "ts", target, supported }).code;
  expect(lowered("es2022")).toBe(lowered("esnext"));
});

test("a field is a native private field", () => {
  const { code } = compile("class A { field x :param; common n = 0; }", { filename: "a.js" });
  const { body } = parse(code, { sourceType: "module" }).program.body.at(-1).body;
  const fields = body.filter(({ type }) => type === "ClassPrivateProperty");
  expect(fields.map((field) => `${field.static ? "static " : ""}#${field.key.id.name}`)).toEqual(
    expect.arrayContaining(["#x", "static #n"]),
  );
});

test("every comment is kept", () => {
  const source = `/* 1 */ role /* 2 */ R (a /* 3 */) /* 4 */ { /* 5 */ method m; // 6
    }
    class A /* 7 */ extends B /* 8 */ :does(/* 9 */ R(1)) {
      /** 10 */
      field x /* 11 */ :param /* 12 */ :where((v) => /* 13 */ v) = /* 14 */ 1; // 15
      field y (/* 16 */ :a = /* 17 */ 1) { /* 18 */ return a; }
      field z :handles(/* 19 */ get) :lazy = new Map(/* 20 */);
      // 21
      default w = /* 22 */ 1;
      /* 23 */ trust #t;
      /* 24 */ ADJUST /* 25 */ { /* 26 */ }
      /* 27 */ multi method m(/* 28 */) /* 29 */ :when(/* 30 */ true) { x /* 31 */ += /* 32 */ 1; }
      /* 33 */ DESTRUCT { /* 34 */ }
    } // 35`;
  const kept = read(compile(source).code).comments.flatMap((text) => /\d+/.exec(text)?.map(Number) ?? []);
  expect(new Set(kept)).toEqual(new Set(Array.from({ length: 35 }, (_, index) => index + 1)));
});

test.each(["\n", "\r\n"])("the user's formatting is kept, with the line end %j", (end) => {
  const before = `const  odd =\t[ 1,2 ,'three' ]${end}`;
  const member = `\tplain ( a,b )${end}\t{ return a+b }`;
  const after = `${end}${end}export   { odd }  `;
  const { code } = compile(`${before}class A {${end}\tfield x :param${end}${member}${end}}${after}`);
  for (const text of [before, member, after]) expect(code).toContain(text);
  expect(new Set(code.match(/\r?\n/g))).toEqual(new Set([end]));
});

test("source without the syntax comes back as it is", () => {
  const source = "// field x :param;\nclass A { field = 1; method() { return 'ADJUST {'; } }";
  expect(compile(source, { filename: "a.js" })).toEqual({ code: source, map: null, warnings: [] });
});

test("constructing an instance makes no function", () => {
  const { code } = compile(
    `class A {
      field a :param :reader :coerce(Number) :isa(Number) :where((n) => n > 0) :trigger((n) => n) = 1;
      field b (:c = 1) { return c; }
      field d :lazy :handles(get) = new Map();
      ADJUST (:e?) { a = e; }
    }`,
    { filename: "a.js" },
  );
  const { body } = parse(code, { sourceType: "module" }).program.body.at(-1).body;
  const perInstance = body.filter((member) => member.kind === "constructor" || (!member.static && "value" in member));
  const functions = [];
  for (const member of perInstance) traverseFast(member, ({ type }) => /Function/.test(type) && functions.push(type));
  expect(perInstance.length).toBeGreaterThan(3);
  expect(functions).toEqual([]);
});

describe("a throw maps to the user's line and column", () => {
  const source = `role R {
      ADJUST { at("role"); }
    }
    class P { field p :param; }
    class A extends P :does(R) {
      default p = at("default");
      field a :param :coerce((v) => at("coerce")) = at("initializer");
      field b (:c = at("signature")) {
        at("block");
      }
      field d :lazy :writer
        :where((v) => at("where"))
        :trigger(() => at("trigger"))
        = at("lazy");
      field e :handles(push: push(at("curried"))) = [];
      NEWARGS () { at("NEWARGS"); return {}; }
      ADJUST { d = d; at("ADJUST"); }
      multi method run() :when(at("when")) { a += at("method"); this.push(); }
      method run() :before { at("before"); }
      DESTRUCT { at("DESTRUCT"); }
    }
    const made = new A();
    made.run();
    made[Symbol.dispose]();`;

  test.each([...source.matchAll(/at\("(\w+)"\)/g)].map((match) => [match[1], match.index]))("in %s", (place, index) => {
    const lines = source.slice(0, index).split("\n");
    for (const runtime of ["corinna/runtime", "inline"]) {
      let caller;
      const at = (here) => {
        if (here === place) caller ??= new Error().stack.split("\n")[2];
        return true;
      };
      evaluate(source, { runtime, given: { at } });
      const [line, column] = /:(\d+):(\d+)\)?$/.exec(caller).slice(1).map(Number);
      const map = new TraceMap(compile(source, { filename: "example.cjs", runtime }).map);
      expect(originalPositionFor(map, { line, column: column - 1 })).toMatchObject({
        line: lines.length,
        column: lines.at(-1).length,
      });
    }
  });
});

test("DESTRUCT falls back on a registered symbol", () => {
  const Resource = define("class { DESTRUCT { this.closed = true; } }", {
    runtime: "inline",
    given: { Symbol: { for: Symbol.for }, globalThis: { __proto__: globalThis, Symbol: { for: Symbol.for } } },
  });
  const resource = new Resource();
  resource[Symbol.for("Symbol.dispose")]();
  expect(resource.closed).toBe(true);
});

describe("a compile error", () => {
  test("lists every problem in order, each with a place and a frame", () => {
    const source = "class A {\n  field x :parma;\n  field x;\n  move(x) { x = x; }\n}";
    const diagnostic = (code, line, column) => ({
      code,
      line,
      column,
      message: expect.any(String),
      frame: expect.stringContaining(`> ${line} | ${source.split("\n")[line - 1]}`),
    });
    expect(catchError(() => compile(source))).toMatchObject({
      name: "CompileError",
      diagnostics: [
        diagnostic("unknown_attribute", 2, 11),
        diagnostic("duplicate_field", 3, 9),
        diagnostic("self_assignment", 4, 13),
      ],
    });
  });

  test.each([
    ["past 16 MB", `/*${" ".repeat(17 * 2 ** 20)}*/`],
    ["nested too deeply", "[".repeat(50_000) + "]".repeat(50_000)],
  ])("is too_large for a file %s, if it has Corinna syntax", (_, filler) => {
    expect(catchError(() => compile(`class A { field x; }\n${filler}`)).diagnostics).toEqual([withCode("too_large")]);
    expect(compile(filler).map).toBe(null);
  });
});

function catchError(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

// What a class with parameters compiles to. What it does is in fixtures/run/parameters and test/properties/twins.test.js.
import { describe, expect, test } from "vitest";
import { compile, CompileError, translate } from "../../packages/compiler/src/index.ts";

const HTTP_ERROR = `class HttpError extends Error {
  #status: number;
  get status() { return this.#status; }
  constructor(status: number, message = "Failed") {
    super(message);
    this.#status = status;
  }
}`;

test("it compiles, and ejects, to the class that a person would write", () => {
  const source = 'class HttpError(field status: number :reader, message = "Failed") extends Error :super(message) {}';
  for (const options of [{}, { runtime: "inline" }, { sourceType: "commonjs" }]) {
    expect(compile(source, options).code).toBe(HTTP_ERROR);
    expect(translate(source, options, {})).toMatchObject({ code: HTTP_ERROR, helpers: [] });
  }
});

test("no comment is lost or doubled, wherever it stands", () => {
  const words =
    "export class A ( field x :reader = 1 , @d field y , z , ) extends B :super ( z ) :public { field w = z ; field p :private { z } ADJUST { f ( ) } q = 1 ; m ( ) { } }";
  for (const [open, close] of [
    ["/*", "*/"],
    ["/**", "*/ "],
  ]) {
    const source = words.replace(/ (?!:|\( z)/g, (_, offset) => `${open}c${offset}c${close}`);
    const marks = (text) => text.match(/c\d+c/g).sort();
    expect(marks(compile(source, { filename: "a.ts" }).code)).toEqual(marks(source));
  }
});

test.each([" ", "\n"])("nor beside a stray semicolon, with %j between the words", (space) => {
  const words = "class A(x) { ; m(){} ; ; field y=x; ; ADJUST{} ; ; method n(){} ; q=1; ; static{} ; }";
  const marks = (text) => text.match(/c\d+c/g).sort();
  for (const comment of [(mark) => `/*${mark}*/`, (mark) => `//${mark}\n`, (mark) => `\n//${mark}\n`]) {
    const source = words.replace(/ (?=[;}])|(?<=;) /g, (_, offset) => comment(`c${offset}c`) + space);
    const { code } = compile(source);
    expect(marks(code)).toEqual(marks(source));
    expect(new Function(`${code}\nreturn new A(1);`)().q).toBe(1);
  }
  expect(compile("class A() {\n  m() {}; // why\n}").code).toContain("m() {} // why\n");
});

describe("the fix of an error mends it", () => {
  test.each([
    ["class A(size = 1) { m() { return size; } }", "class A(field size = 1) { m() { return size; } }"],
    ["class A(...all) { m() { return all; } }", "class A(field ...all) { m() { return all; } }"],
    ["class A(@Inject(B) b: B) { m() { return b; } }", "class A(@Inject(B) field b: B) { m() { return b; } }"],
    ["class A(x, y) extends B(x, y + 1) {}", "class A(x, y) extends B :super(x, y + 1) {}"],
    ["class A(x) extends B<T>(x) implements I :sealed {}", "class A(x) extends B<T> implements I :super(x) :sealed {}"],
    ["class A(x) extends B super(x) {}", "class A(x) extends B :super(x) {}"],
    ["class A(field x, y :reader) {}", "class A(field x, field y :reader) {}"],
    ["class A(...field all) {}", "class A(field ...all) {}"],
    ["class A(x) :data {}", "class A(field x) :data {}"],
  ])("%s", (source, expected) => {
    let fix;
    try {
      compile(source);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      [{ fix }] = error.diagnostics;
    }
    const mended = source.slice(0, fix.start) + fix.text + source.slice(fix.end);
    expect(mended).toBe(expected);
    expect(compile(mended).warnings).toEqual([]);
  });
});

test.each([
  "const Base = 1; class A(x) extends mixin(Base) {}",
  "class A(x) extends mixin((x) => x) {}",
  "import http from 'http'; class A(http) extends http.Server {}",
  "import config from './config'; class A(@Inject(config.KEY) config) {}",
])("an outer name that no item could be mistaken for stays in use: %s", (source) => {
  expect(compile(source).warnings).toEqual([]);
});

test.each(["export class A", "const B = class A", "X.T = class A", "module.exports = exports.A = class A"])(
  "@param above %s reaches the constructor",
  (head) => {
    const { code } = compile(`/**\n * A thing.\n * @param {number} x\n */\n${head}(field x) {}`, { filename: "a.js" });
    expect(code).toMatch(/^\/\*\*\n \* A thing\.\n \*\/\n[^@]*@param \{number\} x\s+\*\/\s+constructor\(x\)/);
  },
);

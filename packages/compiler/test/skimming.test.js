import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { translate, translateQuickly } from "../src/index.ts";

const FIXTURES = new URL("../../../fixtures/run/", import.meta.url);

async function run(source) {
  const { code } = translateQuickly(source, { filename: "a.js", runtime: "inline" });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}

test("every fixture that translates also translates quickly, to as many classes", () => {
  const names = readdirSync(FIXTURES, { recursive: true }).filter((name) => /\.corx?$/.test(name));
  const registrations = (output) => output?.code.match(/define(?:Class|Subclass)\d*\(/g)?.length;
  expect(names.length).toBeGreaterThan(100);
  for (const filename of names) {
    const source = readFileSync(new URL(filename, FIXTURES), "utf8");
    expect(registrations(translateQuickly(source, { filename }))).toBe(registrations(translate(source, { filename })));
  }
});

test.each([
  "const { Array } = { Array: 1 };",
  "const first = 1, { Array } = { Array: 1 };",
  "if (true) { var Array = 1; }",
  'import { sep as Array } from "node:path";',
])("a top-level name is still seen in: %s", async (declaration) => {
  expect(await run(`${declaration} class A { field x :param :reader; } export default new A({ x: 2 }).x;`)).toBe(2);
});

test("the parameters around a class are still seen", async () => {
  const make = "function make({ Array }) { return class { field x :param :reader = Array; }; }";
  expect(await run(`${make} export default new (make({ Array: 3 }))().x;`)).toBe(3);
});

test("a function's types are skipped, however they end", () => {
  const heads = `export function f<T extends { a: 1 }>(a: T): T extends 1 ? { b: 2 } : () => void;
    export function f(a): asserts a is { c: 3 } { return; }
    function g(Array: 1): { d: 4 } { class B { field y :param = Array; } }`;
  const source = `${heads}\nclass A { field x :param :isa(Array); }`;
  expect(translateQuickly(source).code).toBe(translate(source).code);
  expect(translateQuickly(source.replace("a: T)", "a: T T)")).code).toContain("a: T T)");
});

test("a name that only a skipped function binds is no inherited field", async () => {
  const classes = "class A { field status; } class B extends A { field x :reader = typeof status; }";
  expect(await run(`function f() { let status; } ${classes} export default new B().x;`)).toBe("undefined");
});

test("an await in a skipped block still makes the file a module", () => {
  const { code } = translateQuickly("{ await 1; } class A { field x; }", { sourceType: "unambiguous" });
  expect(code).toMatch(/^import /);
});

test("only the whole reading finds a syntax error in another function", () => {
  const source = "function f() { 1 + ; } class A { field x; }";
  expect(translateQuickly(source).code).toContain("1 + ;");
  expect(() => translate(source)).toThrow(/1:20.*\[syntax\]/);
});

import { createRequire } from "node:module";
import { transformSync } from "oxc-transform";
import { expect, test } from "vitest";
import { compile } from "../src/index.ts";

const typescript = createRequire(new URL("../../../test/typescript-eslint/package.json", import.meta.url))(
  "typescript",
);

const SOURCE = `
role Counts { hits = 1; field step :param = 2; next() { return this.hits + step; } }
class Listing extends Map { kind = "list"; field size2 :reader = 3; }
class Named extends Listing :does(Counts) { field name :param :reader; }
const named = new Named({ name: "n" });
result.push(named.next(), named.kind, named.size2, named.name, new Listing([[1, 2]]).get(1));`;

test.each([
  ["tsc", (code) => typescript.transpile(code, { target: "es2020" })],
  [
    "Oxc",
    (code) =>
      transformSync("a.ts", code, {
        assumptions: { setPublicClassFields: true },
        typescript: { removeClassFieldsWithoutInitializer: true },
      }).code,
  ],
])("derived classes in a .ts file still run after %s has moved their fields into the constructor", (_, lower) => {
  const result = [];
  new Function("result", lower(compile(SOURCE, { filename: "a.ts", runtime: "inline" }).code))(result);
  expect(result).toEqual([3, "list", 3, "n", 2]);
});

test.each(["a.cor", "a.js"])("so do those in %s, with the deprecated option lowersFields", (filename) => {
  const source = `
    role Named { field name :param :reader; }
    class Shape :does(Named) { field size :param :reader = 1; }
    result.push(new Shape({ name: "n" }).name);`;
  const { code } = compile(source, { filename, runtime: "inline", lowersFields: true });
  const result = [];
  new Function("result", typescript.transpile(code, { target: "es2020" }))(result);
  expect(result).toEqual(["n"]);
});

test("public fields keep their order where declarations become assignments", () => {
  const source =
    "class A { field a :param :public; field b :public = 2; } result.push(...Object.keys(new A({ a: 1 })));";
  const result = [];
  const { code } = compile(source, { filename: "a.ts", runtime: "inline" });
  new Function("result", typescript.transpile(code, { target: "es2020" }))(result);
  expect(result).toEqual(["a", "b"]);
});

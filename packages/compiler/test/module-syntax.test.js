import { expect, test } from "vitest";
import { commonJsUseOf, compile } from "../src/index.ts";

test.each([
  ["", "require"],
  ["export {};", "import"],
  ["f(import.meta.url);", "import"],
  ["f(await g());", "import"],
  ["const f = async () => await import('a');", "require"],
  ["import a = require('a');", "require"],
  ["namespace N { export const a = 1; }", "require"],
  ["import type { T } from 'a';", "import"],
  ["import type { T } from 'a'; module.exports = A;", "require"],
  ["import type from 'a'; module.exports = A;", "import"],
])("beside %j, the runtime is loaded by %s", (source, keyword) => {
  const { code } = compile(`class A { field x; }\n${source}`, { filename: "a.ts", sourceType: "unambiguous" });
  expect(code.startsWith("import") ? "import" : "require").toBe(keyword);
});

test.each([
  ["module.exports = 1;", "exports"],
  ["function f() { exports.a = require('a'); }", "exports"],
  ["Object.assign(exports, {});", "exports"],
  ["export = 1;", "exports"],
  ["f(() => require('a'));", "other"],
  ["import a = require('a');", "other"],
  ["`${__dirname}/a`;", "other"],
  ["declare const __filename: string; f(__filename);", "other"],
  ["// module.exports = require('a')\nf('exports.a', `__dirname`);", undefined],
  ["f(pkg.exports.a, a.module.exports, a.require('a'), { exports: 1 });", undefined],
  ["const require = createRequire(a); require('a');", undefined],
  ["class A { require(a) {} }", undefined],
])("what %j uses of CommonJS is %s", (source, use) => {
  expect(commonJsUseOf(source, "a.ts")).toBe(use);
});

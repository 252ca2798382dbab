import { expect, test } from "vitest";
import { compile } from "../src/index.ts";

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

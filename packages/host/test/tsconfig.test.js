import { expect, test } from "vitest";
import { scratch } from "../../../test/support/scratch.js";
import { languageSettings } from "../src/index.ts";

const BASE = '{ "compilerOptions": { "experimentalDecorators": true } }';
const extending = (name, files) => ({ "tsconfig.json": { extends: name }, ...files });

test.for(
  Object.entries({
    "in UTF-16": { "tsconfig.json": Buffer.from(`\uFEFF${BASE}`, "utf16le") },
    "with a base that has backslashes": extending(".\\configs\\base.json", { "configs/base.json": BASE }),
    "with a base that has a folder's name": extending(["./base"], { "base/other": "", "base.json": BASE }),
    "with a base from `imports`": extending("#base", {
      "package.json": { imports: { "#base": "./b.json" } },
      "b.json": BASE,
    }),
    "with a base from its own package": extending("me/base", {
      "package.json": { name: "me", exports: { "./base": "./b.json" } },
      "b.json": BASE,
    }),
    "with a base under the condition `node`": extending("shared", {
      "node_modules/shared/package.json": { exports: { node: "./b.json" } },
      "node_modules/shared/b.json": BASE,
    }),
    "with a base that is not its package's main file": extending("shared", {
      "node_modules/shared/package.json": { main: "data.json" },
      "node_modules/shared/data.json": {},
      "node_modules/shared/tsconfig.json": BASE,
    }),
  }),
)("a tsconfig.json %s is read", ([, files]) => {
  expect(languageSettings(scratch(files).path("a.ts")).legacyDecorators).toBe(true);
});

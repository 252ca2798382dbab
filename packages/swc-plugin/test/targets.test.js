import { expect, test } from "vitest";
import { failuresOf, inCheckout, PROGRAMS } from "../../../test/support/programs.js";

/** The programs that SWC compiles wrongly, by the setting that brings the fault out. */
const SWC_FAULTS = {
  withoutPrivateFields: [
    // `a?.#x.y` does not short-circuit, and `a?.#x()` loses its receiver.
    "lazy/with-trigger-and-delegation.cor",
    "lazy/calls-and-optional-chains.cor",
    // `a().#accessor ||= b` always writes.
    "checks/evaluation-order.cor",
    // Its helpers take whatever is called `WeakMap` in the user's scope.
    "hygiene/shadowed-globals.cor",
  ],
  es5: [
    // `(0, this.#f)(...args)` passes `this`.
    "delegation/function.cor",
    // In a class with a decorator, `this` in a static initializer is not the class.
    "pairs/decorated-classes.cor",
    // `for (this.#x in a)` assigns to a variable that is never declared.
    ...PROGRAMS.map(({ entry }) => entry).filter((entry) => /^assignment\/|wherever-a-variable-works/.test(entry)),
  ],
  minify: [
    // A `var` is inlined above its assignment.
    "scope/hoisting.cor",
    // "use strict" is dropped from a script.
    "files/commonjs-strict.cjs",
  ],
  // Ordinary properties without a value are dropped, and a static `name` is assigned, as that setting asks.
  assignedFields: ["grammar/keyword-at-line-end.cor", "class-attributes/sealed-static-name.cor"],
};

const keepNames = { keep_classnames: true, keep_fnames: true };
const minify = { compress: keepNames, mangle: keepNames };

test.concurrent.for([
  ["ES5, its default", {}, ["withoutPrivateFields", "es5"]],
  ["ES2020", { target: "es2020" }, ["withoutPrivateFields"]],
  ["ES2022, minified", { target: "es2022", minify }, ["minify"]],
  [
    "useDefineForClassFields off",
    { target: "es2022", transform: { useDefineForClassFields: false } },
    ["assignedFields"],
  ],
])("the fixtures pass with %s", async ([, settings, faults]) => {
  const jsc = {
    ...settings,
    parser: { syntax: "typescript", tsx: true, decorators: true },
    transform: { decoratorVersion: "2023-11", ...settings.transform },
    rewriteRelativeImportExtensions: true,
  };
  const leftOut = faults.flatMap((name) => SWC_FAULTS[name]);
  const programs = PROGRAMS.filter(({ entry }) => !leftOut.includes(entry));
  const failures = await failuresOf(programs, {
    packages: inCheckout(["@swc/core"]),
    files: { ".swcrc": { minify: "minify" in settings, jsc } },
    transform: `
      import { transformFileSync } from "corinna/swc";
      export default (file) => transformFileSync(file).code;`,
  });
  expect(programs.length).toBeGreaterThan(leftOut.length);
  expect(failures).toEqual({});
});

import { expect, test } from "vitest";
import { failuresOf, inCheckout, PROGRAMS } from "../../../test/support/programs.js";

/** The programs that are expected to fail, by the setting that brings out SWC's fault. */
const SWC_FAULTS = {
  // It compares names with those that native fields give, which each of these settings changes.
  any: ["moved-code/function-names.cor"],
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
    // Two computed keys of any class are merged, once the pass for decorators has seen them.
    "clean-up/async.cor",
    "delegation/keys-and-setters.cor",
    // A class's text no longer has its methods, in which private state would show.
    "delegation/other-collections.cor",
    // An arrow function becomes a constructor.
    "messages/advice.cor",
    // A generator's parameters are not read until it starts.
    "named-methods/signatures.cor",
    // In a class with a decorator, `this` in a static initializer is not the class.
    "pairs/decorated-classes.cor",
    // `for (this.#x in a)` assigns to a variable that is never declared.
    ...["checked", "lazy", "weak"].flatMap((kind) => [`assignment/${kind}.cor`, `assignment/${kind}-common.cor`]),
    "scope/wherever-a-variable-works.cor",
  ],
  minify: [
    // A `var` is inlined above its assignment.
    "scope/hoisting.cor",
    // "use strict" is dropped from a script.
    "files/commonjs-strict.cjs",
  ],
  // Ordinary properties without a value are dropped, the others make their keys in the order of assignment, and a static
  // `name` is assigned, as that setting asks.
  assignedFields: [
    "grammar/keyword-at-line-end.cor",
    "public/properties.cor",
    "class-attributes/sealed-static-name.cor",
  ],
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
])("with %s, the fixtures pass apart from the known faults", async ([, settings, faults]) => {
  const jsc = {
    ...settings,
    parser: { syntax: "typescript", tsx: true, decorators: true },
    transform: { decoratorVersion: "2023-11", ...settings.transform },
    rewriteRelativeImportExtensions: true,
  };
  const failures = await failuresOf(PROGRAMS, {
    packages: inCheckout(["@swc/core"]),
    files: { ".swcrc": { minify: "minify" in settings, jsc } },
    transform: `
      import { transformFileSync } from "corinna/swc";
      export default (file) => transformFileSync(file).code;`,
  });
  const expected = ["any", ...faults].flatMap((name) => SWC_FAULTS[name]);
  expect(Object.keys(failures).sort(), JSON.stringify(failures, null, 2)).toEqual(expected.sort());
});

import { expect, test } from "vitest";
import { failuresOf, inCheckout, PROGRAMS } from "../../../test/support/programs.js";

// These are expected to fail, as they would with classes written by hand.
const KNOWN = [
  // The preset turns private members into properties, which these look for.
  "construction/adjust-runs-once.cor",
  "fields/overview.cor",
  "fields/privacy.cor",
  "grammar/ordinary-members-among-fields.cor",
  "hygiene/nothing-shows-on-instances.cor",
  "scope/method-local-fields.cor",
  // Its code for a private field is captured by a local that is named Object.
  "hygiene/fields-named-like-globals.cor",
  "hygiene/shadowed-globals.cor",
  // It drops a property that has no initializer, which changes the order of keys.
  "grammar/keyword-at-line-end.cor",
  "public/properties.cor",
  // Lowered fields give other names to their functions.
  "moved-code/function-names.cor",
  // A class's text no longer has its methods, in which private state would show.
  "delegation/other-collections.cor",
];

const STATIC_BLOCKS = "@babel/plugin-transform-class-static-block";
const PRESET = "@react-native/babel-preset";

test("with React Native's preset, every program passes apart from the known faults", async () => {
  // Metro would do the imports, and supply the helpers.
  const forNode = { disableImportExportTransform: true, enableBabelRuntime: false, dev: false };
  const config = { presets: [[`module:${PRESET}`, forNode]], plugins: ["corinna/babel", STATIC_BLOCKS] };
  const failures = await failuresOf(PROGRAMS, {
    packages: inCheckout(["@babel/core", PRESET, STATIC_BLOCKS]),
    files: { "babel.config.json": { ...config, compact: false } },
    transform: `
      import { transformFileSync } from "@babel/core";
      export default (file) => transformFileSync(file).code;`,
  });
  expect(Object.keys(failures).sort(), JSON.stringify(failures, null, 2)).toEqual(KNOWN.toSorted());
});

import { test } from "vitest";
import { babelDoor } from "../../../test/support/doors.js";
import { failuresOf, PROGRAMS } from "../../../test/support/programs.js";

// Babel's own `new WeakMap()` for a private field is captured by a local of that name, in any class.
const programs = PROGRAMS.filter(({ entry }) => entry !== "hygiene/shadowed-globals.cor");

test.concurrent.for([
  ["without private fields", { chrome: "70" }],
  ["without classes", { ie: "11" }],
])("every program passes with preset-env, for targets %s", async ([, targets], { expect }) => {
  const door = babelDoor({ presets: [["@babel/preset-env", { targets, modules: false }]] });
  expect(await failuresOf(programs, door)).toEqual({});
});

import { test } from "vitest";
import { babelDoor } from "../../../test/support/doors.js";
import { failuresOf, PROGRAMS } from "../../../test/support/programs.js";

test.concurrent.for([
  ["without private fields", { chrome: "70" }],
  ["without classes", { ie: "11" }],
])("every program passes with preset-env, for targets %s", async ([, targets], { expect }) => {
  const door = babelDoor({ presets: [["@babel/preset-env", { targets, modules: false }]] });
  expect(await failuresOf(PROGRAMS, door)).toEqual({});
});

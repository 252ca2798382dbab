import { test } from "vitest";
import { babelDoor } from "../../../test/support/doors.js";
import { failuresOf, PROGRAMS } from "../../../test/support/programs.js";

// These are expected to fail.
const WITHOUT_PRIVATE_FIELDS = [
  // Babel's own `new WeakMap()` for a private field is captured by a local of that name, in any class.
  "hygiene/shadowed-globals.cor",
  // It compares names with those that native fields give, which lowered ones do not.
  "moved-code/function-names.cor",
];
const WITHOUT_CLASSES = [
  // A class's text no longer has its methods, in which private state would show.
  "delegation/other-collections.cor",
  // An arrow function becomes a constructor.
  "messages/advice.cor",
  // A default in a parameter's pattern is captured by a local of the body.
  "named-methods/signatures.cor",
];

test.concurrent.for([
  ["without private fields", { chrome: "70" }, WITHOUT_PRIVATE_FIELDS],
  ["without classes", { ie: "11" }, [...WITHOUT_PRIVATE_FIELDS, ...WITHOUT_CLASSES]],
])(
  "with preset-env for targets %s, every program passes apart from the known faults",
  async ([, targets, known], { expect }) => {
    const door = babelDoor({ presets: [["@babel/preset-env", { targets, modules: false }]] });
    const failures = await failuresOf(PROGRAMS, door);
    expect(Object.keys(failures).sort(), JSON.stringify(failures, null, 2)).toEqual(known.toSorted());
  },
);

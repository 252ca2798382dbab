// What the tests of check, --declaration and eject share.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";
import { expectedErrors } from "../../editor/test/typescript/support.js";

export { reportedErrors } from "../../editor/test/typescript/support.js";

export const OLD_TYPESCRIPT = join(ROOT, "test/typescript-eslint/node_modules/typescript");
export const TSC = { 5.9: join(OLD_TYPESCRIPT, "bin/tsc"), 7.1: join(ROOT, "node_modules/typescript/bin/tsc") };

export const STRICT = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  types: [],
  noUnusedLocals: true,
  noUnusedParameters: true,
};

const LIBRARY = join(ROOT, "fixtures/types");
export const CONSUMER_ERRORS = expectedErrors("consumer.ts", readFileSync(join(LIBRARY, "consumer.ts"), "utf8"));

/** What the library's consumer computes. */
export const RESULTS = [
  "[Gift r0]",
  5,
  { cents: 151, currency: "USD" },
  "EUR",
  false,
  ["pen", "gift"],
  "quill",
  ["Quill r2", "[Gift r0]"],
  [81, 3, 2020],
  "Ann",
  "No 1",
  [2, 3, 4, 2],
  ["a", "nameless", "b"],
  3,
  "Gift",
  ["missing_argument"],
  [0, 404],
  "a",
  [false, true],
];

export function typedProject(files, options) {
  return scratch(files, { packages: ["typescript"], ...options });
}

/** The library is in src/, and its consumer imports it from lib/. */
export function libraryProject(files) {
  return typedProject(files, { copy: LIBRARY, packages: ["typescript", "valibot", "arktype"] });
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { ATTRIBUTES } from "../../packages/compiler/src/index.ts";
import { settings } from "../properties/settings.js";
import { CASES } from "./cases.js";
import { checkAll } from "./check.js";
import { SPELLINGS } from "./rows.js";

test("every attribute has a row in rows.js", () => {
  expect(Object.keys(SPELLINGS).sort()).toEqual([...ATTRIBUTES.keys()].sort());
});

test("a sample of the combinations is refused in place, or behaves the same compiled, ejected and decorated", async () => {
  const indexes = fc.sample(fc.noBias(fc.nat(CASES.length - 1)), settings(400));
  const { failures, outcomes } = await checkAll(indexes.map((index) => CASES[index]));
  expect(failures.slice(0, 3)).toEqual([]);
  expect(outcomes).toEqual(["compiled", "decorated", "refused"]);
});

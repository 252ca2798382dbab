import { expect, test } from "vitest";
import { CASES } from "./cases.js";
import { checkAll } from "./check.js";
import { MEMBERS } from "./rows.js";

test.for(MEMBERS)("every combination with $start", { timeout: 600_000 }, async (member) => {
  const { failures, outcomes } = await checkAll(CASES.filter((each) => each.member === member));
  expect(failures.slice(0, 3)).toEqual([]);
  expect(outcomes).not.toEqual(["refused"]);
});

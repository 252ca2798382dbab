import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/index.js";
import { failuresOf } from "./support/programs.js";

const RELEASED = join(ROOT, "fixtures/released");

test.each(readdirSync(RELEASED))("output compiled by %s runs against today's runtime", async (release) => {
  const programs = readdirSync(join(RELEASED, release)).map((entry) => {
    return { entry, files: { [entry]: readFileSync(join(RELEASED, release, entry)) } };
  });
  expect(programs).not.toHaveLength(0);
  expect(await failuresOf(programs, { command: ["node"] })).toEqual({});
});

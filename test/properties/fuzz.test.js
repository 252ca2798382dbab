import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkOutcome, classesIn, mutated } from "./mutations.js";
import { settings } from "./settings.js";

const FIXTURES = join(import.meta.dirname, "../../fixtures");

function sourcesIn(folder) {
  return readdirSync(join(FIXTURES, folder), { recursive: true })
    .filter((name) => /\.(?:cor|[cm]?[jt]s)x?$/.test(name))
    .sort()
    .map((name) => ({ name, source: readFileSync(join(FIXTURES, folder, name), "utf8") }));
}

test("a mutated fixture gives standard syntax or a CompileError with a position", () => {
  const sources = sourcesIn("run").flatMap(({ source }) => classesIn(source));
  const outcomes = new Set();
  fc.assert(
    fc.property(mutated(sources), fc.constantFrom("a.cor", "a.corx", "a.js"), (source, filename) => {
      outcomes.add(checkOutcome(source, filename));
    }),
    settings(3000),
  );
  expect(outcomes).toEqual(new Set(["compiled", "refused", "untouched"]));
});

// Each is named for what must become of it, as in `compiled/name.cor`.
test.each(sourcesIn("found"))("found/$name", ({ name, source }) => {
  expect(checkOutcome(source, name)).toBe(name.split(/[\\/]/)[0]);
});

// Each row of fixtures/twins must pass the checker: from its source, against its declarations, and ejected.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect } from "vitest";
import { succeed } from "../support/commands.js";
import { makeProject } from "../support/index.js";
import { inCheckout } from "../support/programs.js";
import { errorsByRow, filesOf, readRows, testRows, tsconfig } from "./rows.js";

const PLACES = {
  check: (project) => project.run("corinna", ["check"]),
  async declarations(project, rows) {
    await succeed(project, "corinna", "build", "src", "-d", "built", "--declaration");
    project.write(filesOf(rows, "../../built/library"));
    project.write({ "tsconfig.json": tsconfig({}, ["src/programs"]) });
    return project.run("corinna", ["check"]);
  },
  async ejected(project) {
    await succeed(project, "corinna", "eject", "src", "-d", "ejected");
    project.write({ "tsconfig.json": tsconfig({ noEmit: true }, ["ejected"]) });
    return project.run("tsc", []);
  },
};

export function testTwins(typescript, rows = readRows("twins")) {
  const version = parseInt(JSON.parse(readFileSync(join(typescript, "package.json"), "utf8")).version);
  describe.each(Object.keys(PLACES))("%s", (place) => {
    const project = makeProject({
      files: { ...filesOf(rows), "tsconfig.json": tsconfig() },
      packages: { typescript, ...inCheckout(["zod"]) },
    });
    afterAll(project.remove);
    let errors;
    beforeAll(async () => {
      errors = errorsByRow(project, await PLACES[place](project, rows));
    });
    testRows(
      rows,
      place,
      ({ id }) => {
        const found = (errors.get(id) ?? []).map(({ line, message }) => `${line.trim()}\n${message}`);
        expect(found.length, found.join("\n")).toBe(0);
      },
      version,
    );
  });
}

// The checker must refuse the line at which each row of fixtures/agreement goes wrong, and no other.
import { afterAll, beforeAll, expect } from "vitest";
import { makeProject } from "../support/index.js";
import { errorsByRow, filesOf, readRows, testRows, tsconfig } from "./rows.js";

export const ROWS = readRows("agreement");

/** The line that says `// throws CODE`, and the code. */
export function claimOf({ library, program }) {
  const [line, code] = /^.* \/\/ throws (\w+)$/m.exec(library + program) ?? [];
  return { line, code };
}

export function testAgreement(typescript) {
  const project = makeProject({ files: { ...filesOf(ROWS), "tsconfig.json": tsconfig() }, packages: { typescript } });
  afterAll(project.remove);
  let errors;
  beforeAll(async () => {
    errors = errorsByRow(project, await project.run("corinna", ["check"]));
  });

  testRows(ROWS, "check", (row) => {
    const { line, code } = claimOf(row);
    const found = errors.get(row.id) ?? [];
    const messages = found.map(({ message }) => message).join("\n");
    expect([...new Set(found.map((error) => error.line))], messages).toEqual(line ? [line] : []);
    // Where the checker names one of Corinna's codes, it is the runtime's.
    const named = [...messages.matchAll(/ \[([a-z_]+)\]$/gm)].map(([, each]) => each);
    if (named.length > 0) expect(named).toContain(code);
  });
}

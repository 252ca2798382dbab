import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { makeProject, ROOT } from "../support/index.js";
import { claimOf, ROWS, testAgreement } from "./agreement.js";
import { filesOf } from "./rows.js";

const RUN_ALL = `
const outcomes = {};
for (const id of ${JSON.stringify(ROWS.map(({ id }) => id))}) {
  await import(\`./src/programs/\${id}.cor\`).catch((error) => {
    outcomes[id] = { code: error.diagnostics?.[0].code ?? error.code ?? error.name, message: error.message };
  });
}
console.log(JSON.stringify(outcomes));`;

describe("the runtime", () => {
  const project = makeProject({ files: { ...filesOf(ROWS), "run-all.js": RUN_ALL } });
  afterAll(project.remove);
  let outcomes;
  beforeAll(async () => {
    outcomes = JSON.parse(
      await succeed(project, "node", "--no-warnings", "--import", "corinna/register", "run-all.js"),
    );
  });

  test.each(ROWS)("$id: $title", (row) => {
    expect(outcomes[row.id]?.code, outcomes[row.id]?.message).toBe(claimOf(row).code);
  });
});

describe("the checker", () => testAgreement(join(ROOT, "node_modules/typescript")));

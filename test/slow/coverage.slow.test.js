import { expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { projectWith } from "./support.js";

const SOURCE = `export class Box {
  field size: number :param :reader :isa(Number);
  field items :via(Array) :handles(add: push) = [];
  field spare :reader :writer :predicate;
  common made = 0;
  ADJUST {
    made++;
  }
  twice() {
    return size * 2;
  }
  unused() {
    size = size > 1 ? 1 : 0;
  }
}
export class Crate extends Box { field label :param; }`;

test.for(["v8", "istanbul"])("Vitest's %s coverage counts the user's code, and none of ours", async (provider) => {
  const project = projectWith(["vite", "vitest", `@vitest/coverage-${provider}`], {
    "vitest.config.js": `import corinna from "corinna/vite";
      export default { plugins: [corinna()], test: { coverage: { provider: "${provider}", include: ["src/*"], reporter: ["json"] } } };`,
    "src/own.cor": SOURCE,
    "src/typed.ts": SOURCE,
    "src/untested.cor": SOURCE,
    "box.test.js": `import { expect, test } from "vitest"; import * as own from "./src/own.cor"; import * as typed from "./src/typed.ts";
      test.for([own, typed])("box", ({ Box }) => expect(new Box({ size: 2 }).twice()).toBe(4));`,
  });
  await succeed(project, "vitest", "run", "--coverage");
  const report = JSON.parse(project.read("coverage/coverage-final.json"));
  const names = ["own.cor", "typed.ts", "untested.cor"].map((name) => project.path("src", name));
  expect(Object.keys(report).toSorted()).toEqual(names);

  const lines = (map, counts, isRun) => [
    ...new Set(
      Object.keys(map).flatMap((id) =>
        [counts[id]].flat().every(Boolean) === isRun ? (map[id].loc ?? map[id]).start.line : [],
      ),
    ),
  ];
  for (const { statementMap, s, fnMap, f, branchMap, b } of [report[names[0]], report[names[1]]]) {
    expect([lines(statementMap, s, false), lines(fnMap, f, false), lines(branchMap, b, false)]).toEqual([
      [13],
      [12],
      [13],
    ]);
    expect(lines(statementMap, s, true)).toEqual(expect.arrayContaining([7, 10]));
  }
  expect(lines(report[names[2]].statementMap, report[names[2]].s, false)).toEqual(expect.arrayContaining([7, 10, 13]));
});

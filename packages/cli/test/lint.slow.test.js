import { expect, test } from "vitest";
import { CLI } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

// Nothing is linked, since Oxlint follows links and --fix writes. The checkout's Oxlint is found beside the command.
const projectWith = (files) => scratch(files, { corinna: false });

async function lint(project, args = [], options) {
  const { status, output } = await project.run("node", [CLI, "lint", ...args], options);
  const reports = [...output.matchAll(/^(\S+): (?:error|warning): .*?(?:\(([\w-]+)\)\])?$/gm)];
  return { status, output, found: reports.map(([, place, rule]) => `${place} ${rule}`) };
}

test("sound classes get no report, though their stand-ins repeat members and have free names", async () => {
  const project = projectWith({
    ".oxlintrc.json": {
      env: { browser: true },
      rules: { "no-undef": "error", "typescript/consistent-type-imports": "error" },
    },
    "a.cor": `import { Owner } from "./owner.js";
      export role Named { field name: string :param; rename(to: string) { name = to; return name; } }
      export class Shop :does(Named) {
        field status = 0;
        field owner: Owner :param :reader :checked;
        ADJUST { status = 1; }
        ADJUST { status += 1; }
        open() { return status; }
        method open() :before { status = 2; }
        multi method sell(n: number) { return n; }
        multi method sell() { return 0; }
      }
      export class Scaled(size: number, field unit: string :reader) { field doubled :reader = size * 2; }`,
    "owner.js": "export class Owner { field id :param :reader; }",
  });
  expect(await lint(project, ["--deny-warnings"])).toMatchObject({
    status: 0,
    output: "Linted 2 files: 0 errors, 0 warnings.\n",
  });
});

test("reports are at the user's places, under the project's config", async () => {
  const source = 'export class A {\n  field é = "😀"; field n :reader = 1; ADJUST {} ADJUST { debugger; }\n}\n';
  const project = projectWith({
    ".oxlintrc.json": {
      ignorePatterns: ["made"],
      overrides: [{ files: ["src/*.ts"], rules: { "no-debugger": "error" } }],
    },
    "src/a.cor": source,
    "src/bad.ts": "export class B { field x :reader :parma; }",
    "src/plain.js": "debugger;",
    "src/quiet.ts": "export class C {\n  // oxlint-disable-next-line no-debugger\n  ADJUST { debugger; }\n}",
    ".gitignore": ".cache/",
    ".cache/a.js": "debugger;",
    "node_modules/a/index.js": "debugger;",
    "made/bad.cor": "class B { field x :parma; }",
  });
  const inA = [
    "src/a.cor:2:9 no-unused-private-class-members",
    `src/a.cor:2:${source.split("\n")[1].indexOf("debugger") + 1} no-debugger`,
  ];
  const all = await lint(project);
  expect(all.found, all.output).toEqual([...inA, "src/bad.ts:1:34 unknown_attribute", "src/plain.js:1:1 no-debugger"]);
  expect(all).toMatchObject({ status: 1, output: expect.stringContaining("error: `debugger`") });
  expect((await lint(project, ["src/a.cor"])).found).toEqual(inA);
  expect((await lint(project, [], { cwd: project.path("src") })).found).toContain(inA[0].replace("src/", ""));
});

test("warnings fail as Oxlint's flags and config say, and --fix leaves files with the syntax alone", async () => {
  const [plain, own] = ["export const a = /\\a/;", "export class A { field x :reader = /\\a/; }"];
  const project = projectWith({ "plain.js": plain, "own.ts": own, "strict.json": { options: { denyWarnings: true } } });
  const runs = [[], ["--max-warnings", "1"], ["-c", "strict.json"], ["--format=json"], ["--nonsense"]];
  const statuses = await Promise.all(runs.map(async (args) => (await lint(project, args)).status));
  expect(statuses).toEqual([0, 1, 1, 2, 1]);
  expect((await lint(project, ["--fix", "--fix-suggestions"])).found).toEqual(["own.ts:1:37 no-useless-escape"]);
  expect([project.read("plain.js"), project.read("own.ts")]).toEqual(["export const a = /a/;", own]);
});

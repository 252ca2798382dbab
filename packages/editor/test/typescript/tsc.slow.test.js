import { expect, onTestFinished, test } from "vitest";
import { expectedInTypedProject, makeTypedProject, reportedErrors, TYPED_PROJECT } from "./support.js";

async function check(options) {
  const project = makeTypedProject(options);
  onTestFinished(project.remove);
  return project.run("tsc", ["--runExternalCode"]);
}

function tsconfig(mapper = {}) {
  const compilerOptions = { strict: true, noEmit: true, module: "preserve", types: [] };
  return { "tsconfig.json": { compilerOptions, contentMappers: [{ package: "corinna", ...mapper }] } };
}

test("stock tsc reports exactly the marked errors, each at its line and column", async () => {
  const expected = expectedInTypedProject();
  const { output } = await check({ copy: TYPED_PROJECT });
  expect(expected.length).toBeGreaterThan(70);
  expect(reportedErrors(output).toSorted(), output).toEqual(expected.toSorted());
});

test("positions hold after a byte-order mark, CRLF and astral characters", async () => {
  const source = '\uFEFFexport class A {\r\n  field größe :reader = "😀"; m() { return größe.nothing; }\r\n}';
  const { output } = await check({ files: { ...tsconfig(), "a.cor": source } });
  expect(reportedErrors(output)).toEqual(["a.cor(2,50): TS2339"]);
});

test("our own diagnostics come through with their codes", async () => {
  const source = "export class A {\n  field x :parma;\n  field y;\n  field y;\n}\n";
  const { output, status } = await check({ files: { ...tsconfig(), "a.cor": source } });
  expect(status).not.toBe(0);
  expect(reportedErrors(output)).toEqual(["a.cor(2,11): corinna1002", "a.cor(4,9): corinna1004"]);
  expect(output).toMatch(/Did you mean ":param"\?.*\[unknown_attribute\]/);
});

test("a .cor file without the syntax is plain TypeScript", async () => {
  const { output } = await check({ files: { ...tsconfig(), "a.cor": 'export const n: number = "1";' } });
  expect(reportedErrors(output)).toEqual(["a.cor(1,14): TS2322"]);
});

const MONEY = {
  "a.cor": `export class Purse { field cents :via(Money) :handles(halve) = 100; }
export const half: string = new Purse().halve();`,
};
const handlers = { Money: { halve: "() => $value /= 2" } };

test.each([
  ["package.json", { ...tsconfig(), "package.json": { corinna: { handlers, runtime: "inline" } } }],
  ["tsconfig.json", tsconfig({ options: { handlers } })],
])("options come from %s, and a custom operation's result is inferred", async (_, files) => {
  const { output } = await check({ files: { ...files, ...MONEY } });
  expect(reportedErrors(output)).toEqual(["a.cor(2,14): TS2322"]);
});

test("an unknown option is named", async () => {
  const { output, status } = await check({ files: { ...tsconfig({ options: { handler: {} } }), "a.cor": "" } });
  expect(status).not.toBe(0);
  expect(output).toContain('no option "handler". Did you mean "handlers"?');
});

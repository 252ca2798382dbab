import { chmodSync, statSync } from "node:fs";
import { applyPatch } from "diff";
import { expect, onTestFinished, test } from "vitest";
import { CLI, makeProject } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

const POINT = "\uFEFFexport class Point {\n  constructor(x) {\n    this.x = x;\n  }\n}\n";
const ODD = "export class Odd {\n  constructor() {\n    return {};\n  }\n}\n";

test("convert shows a diff, writes it when asked, and goes on past a broken file", async () => {
  const project = makeProject({ files: { "src/point.js": POINT, "src/odd.js": ODD, "src/broken.js": "class {" } });
  onTestFinished(() => project.remove());
  chmodSync(project.path("src/point.js"), 0o755);
  const convert = (...args) => project.run("node", [CLI, "convert", ...args]);

  const shown = await convert("src");
  expect(shown).toMatchObject({ status: 1, stderr: expect.stringMatching(/^src.broken.js:1:7: /) });
  expect(shown.stdout).toMatch(/^src.odd.js:3:5: Odd keeps its constructor: it returns a value.$/m);
  expect(shown.stdout).toContain("1 converted, 0 in part, 1 left as they were. Add --write to change 1 file.");
  expect(project.read("src/point.js")).toBe(POINT);

  expect((await convert("src", "--write", "--class", "Point")).stdout).toContain("Changed 1 file.");
  expect(project.read("src/point.js")).toBe(applyPatch(POINT, shown.stdout.split(/^src.odd/m)[0]));
  expect(project.read("src/point.js")).toMatch(/^\uFEFFexport class Point {\n  field x\? :param :public;/);
  expect(statSync(project.path("src/point.js")).mode & 0o777).toBe(0o755);

  expect(await convert("src/odd.js", "--class", "Even")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"Even"'),
  });
});

const INJECTED = `
Object.assign(Reflect, { metadata: (key: string, value: unknown) => (target: any) => void (target[key] = value) });
const Injectable = (target: any) => target;
const Inject = (..._: unknown[]) => {};
class Clock {}
@Injectable
class Service { constructor(private readonly clock: Clock, public name: string) {} }
@Injectable
class Named { constructor(@Inject public name: string) {} }
@Injectable
class Untyped { constructor(public n = 1) {} }
console.log([Service, Named, Untyped].map((each: any) => each["design:paramtypes"]), new Service(new Clock(), "a"));
`;

test("a decorator gets the same types of parameters", async () => {
  const compilerOptions = { target: "es2022", experimentalDecorators: true, emitDecoratorMetadata: true };
  const project = scratch({ "main.ts": INJECTED, "tsconfig.json": { compilerOptions } });
  const before = await project.run("corinna", ["run", "main.ts"]);
  expect(before.stdout).toContain("[class Clock], [Function: String]");

  const { output } = await project.run("corinna", ["convert", "main.ts", "--write"]);
  expect(output).toContain("Named keeps its constructor: a parameter has a decorator.");
  expect(output).toContain("Untyped keeps its constructor: its decorator may depend on its parameters.");
  expect(project.read("main.ts")).toContain("field clock: Clock :param :public(private) :readonly;");
  expect((await project.run("corinna", ["run", "main.ts"])).output).toBe(before.output);
});

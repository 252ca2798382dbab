import { execFileSync } from "node:child_process";
import { chmodSync, linkSync, statSync, symlinkSync } from "node:fs";
import { applyPatch } from "diff";
import { expect, onTestFinished, test } from "vitest";
import { CLI, makeProject } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

const POINT = "\uFEFFexport class Point {\n  constructor(x) {\n    this.x = x;\n  }\n}\n";
const CONVERTED = "\uFEFFexport class Point(field x :public) {}\n";
const ODD = "export class Odd {\n  constructor() {\n    return {};\n  }\n}\n";

test("convert shows a diff, writes it when asked, and goes on past a broken file", async () => {
  const project = makeProject({ files: { "src/point.js": POINT, "src/odd.js": ODD, "src/broken.js": "class {" } });
  onTestFinished(() => project.remove());
  chmodSync(project.path("src/point.js"), 0o775);
  const convert = (...args) => project.run("node", [CLI, "convert", ...args]);

  const shown = await convert("src", "--verbose");
  expect(shown).toMatchObject({ status: 1, stderr: expect.stringMatching(/^src.broken.js:1:7: /) });
  expect(shown.stdout).toMatch(/^src.odd.js:3:5: Odd is left alone: its constructor returns a value.$/m);
  expect(shown.stdout).toContain("     1  its constructor returns a value\n");
  expect(shown.stdout).toContain(
    "1 converted, 1 left as they were. 6 tokens saved, 4 lines saved. Add --write to change 1 file.",
  );
  expect((await convert("src")).stdout).not.toContain("Odd is left alone");
  expect((await convert("src", "--class", "Odd")).stdout).toContain("Odd is left alone");
  expect(project.read("src/point.js")).toBe(POINT);

  expect((await convert("src", "--write", "--class", "Point")).stdout).toContain("Changed 1 file.");
  expect(project.read("src/point.js")).toBe(applyPatch(POINT, shown.stdout.split(/^src.odd/m)[0]));
  expect(project.read("src/point.js")).toBe(CONVERTED);
  expect(statSync(project.path("src/point.js")).mode & 0o777).toBe(0o775);

  expect(await convert("src/odd.js", "--class", "Even")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"Even"'),
  });
});

test.each([true, false])(
  "convert skips what is not the user's source, in a git repository: %s",
  async (isRepository) => {
    const skipped = {
      "app/dist/point.js": POINT,
      "app/lib/made.js": POINT,
      "app/point.min.js": POINT,
      "app/bundle.js": `class A{constructor(a){this.a=a}}${"f(a,b);".repeat(100)}`,
      "elsewhere/point.js": POINT,
    };
    const project = scratch({
      ...skipped,
      "app/.gitignore": "dist/\n",
      "app/lib/.gitignore": "made.js\n",
      "app/lib/point.js": POINT,
    });
    if (isRepository) execFileSync("git", ["init", "-q"], { cwd: project.path(".") });
    symlinkSync("../elsewhere", project.path("app/outside"));
    symlinkSync("lib/point.js", project.path("app/inside.js"));

    const { stdout } = await project.run("corinna", ["convert", "app", "--write"]);
    expect(stdout).toContain(
      "Skipped 2 files that git ignores; 2 minified files; 1 file that links lead to, outside the given paths.",
    );
    expect(stdout).toContain("Changed 1 file.");
    expect(project.read("app/inside.js")).toBe(CONVERTED);
    for (const [name, text] of Object.entries(skipped)) expect(project.read(name)).toBe(text);

    await project.run("corinna", ["convert", "app/dist", "app/lib/made.js", "--write"]);
    expect([project.read("app/dist/point.js"), project.read("app/lib/made.js")]).toEqual([CONVERTED, CONVERTED]);
  },
);

test("convert refuses a read-only file, and keeps hard links", async () => {
  const project = scratch({ "src/locked.js": POINT, "src/point.js": POINT });
  chmodSync(project.path("src/locked.js"), 0o444);
  for (const name of ["src/twin.js", "twin.js"]) linkSync(project.path("src/point.js"), project.path(name));

  expect(await project.run("corinna", ["convert", "src", "--write"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^src.locked.js: Cannot write this file: it is read-only.\n$/),
    stdout: expect.stringContaining("2 converted"),
  });
  expect([project.read("src/locked.js"), project.read("twin.js")]).toEqual([POINT, CONVERTED]);
  expect(statSync(project.path("twin.js")).nlink).toBe(3);
});

const CHAIN = {
  "a.js": "export class A { constructor(size) { this.size = size; this.reset(); } reset() { this.items = []; } }",
  "b.js": `import { A } from "./a.js";
    export class B extends A { constructor(tag) { super(1); this.tag = tag; this.items.push(this.tag); } }`,
  "c.js": `import { B } from "./b.js";
    class C extends B { constructor(given, { last }) { super(given); this.last = last; this.items.push(this.last); } }
    console.log(new C("b", { last: "c" }).items.join());`,
};

test("a run that stops before any file leaves a working program, even with --strict", async () => {
  const project = scratch({ ...CHAIN, "package.json": { type: "module" } });
  const { stdout } = await project.run("corinna", ["convert", ".", "--write", "--strict"]);
  expect(stdout).toContain("Changed 3 files.");
  expect(project.read("c.js")).toContain("NEWARGS");
  for (const [name, original] of Object.entries(CHAIN)) {
    const converted = project.read(name);
    project.write({ [name]: original });
    expect((await project.run("corinna", ["run", "c.js"])).output).toBe("b,c\n");
    project.write({ [name]: converted });
  }
});

const INJECTED = `
Object.assign(Reflect, { metadata: (key: string, value: unknown) => (target: any) => void (target[key] = value) });
const Injectable = (target: any) => target;
const Inject = (..._: unknown[]) => {};
class Clock {}
@Injectable
class Service { constructor(private readonly clock: Clock, public name: string) {} now() { return [this.clock, this.clock, this.name]; } }
@Injectable
class Named { constructor(@Inject public name: string) {} who() { return this.name; } }
@Injectable
class Untyped { constructor(public n = 1) {} next() { return this.n++; } }
console.log([Service, Named, Untyped].map((each: any) => each["design:paramtypes"]), new Service(new Clock(), "a"));
`;

test("a decorator gets the same types of parameters", async () => {
  const compilerOptions = { target: "es2022", experimentalDecorators: true, emitDecoratorMetadata: true };
  const project = scratch({ "main.ts": INJECTED, "tsconfig.json": { compilerOptions } });
  const before = await project.run("corinna", ["run", "main.ts"]);
  expect(before.stdout).toContain("[class Clock], [Function: String]");

  await project.run("corinna", ["convert", "main.ts", "--write"]);
  expect(project.read("main.ts")).not.toContain("constructor");
  expect(project.read("main.ts")).toContain("class Named(@Inject field name: string :public)");
  expect((await project.run("corinna", ["run", "main.ts"])).output).toBe(before.output);
});

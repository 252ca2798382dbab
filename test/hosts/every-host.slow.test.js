// The rules that hold in every host.
import { symlinkSync } from "node:fs";
import { describe, test } from "vitest";
import { makeProject, poll } from "../support/index.js";
import { HOSTS, projectFor } from "./hosts.js";

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const word = (name) => `export class ${name} { common word :reader = "café ${name}"; }`;

/** Prints what package.json, tsconfig.json and the target of a link say. */
const CONFIGURED = {
  "src/main.cor": `import { strictness } from "./part/strictness.js"; import { factory } from "./part/view.js";
    import { linked } from "./linked.js";
    console.log([strictness, factory, linked].join(" "));`,
  "src/part/strictness.cor": `class A { field x :param = 1; }
    export let strictness = "lenient";
    try { new A({ y: 1 }); } catch { strictness = "strict"; }`,
  "src/part/view.corx": `const one = () => "one", two = () => "two", React = { createElement: () => "default" };
    export const factory = <b />;`,
  "lib/linked.cor": `export const linked: string = "before";`,
  "tsconfig.json": { extends: "./config/base.json", include: ["src/**/*.cor", "src/**/*.corx"] },
  "config/base.json": { compilerOptions: { jsx: "react", jsxFactory: "one" } },
};

const options = (unknownArguments) => ({ type: "module", corinna: { unknownArguments } });
const EDITS = [
  ["nothing", {}, "strict one before"],
  ["package.json", { "package.json": options("ignore") }, "lenient one before"],
  ["a nearer package.json", { "src/part/package.json": options("throw") }, "strict one before"],
  [
    "what tsconfig.json extends",
    { "config/base.json": { compilerOptions: { jsx: "react", jsxFactory: "two" } } },
    "strict two before",
  ],
  ["a link's target", { "lib/linked.cor": `export const linked: string = "after";` }, "strict two after"],
  ["a nearer tsconfig.json", { "src/part/tsconfig.json": CONFIGURED["config/base.json"] }, "strict one after"],
];

describe.concurrent.for(HOSTS)("$name", (host) => {
  function projectWith(files, { onTestFinished }, name) {
    const base = projectFor(host);
    const project = makeProject({ ...base, files: { ...base.files, ...files }, name });
    onTestFinished(project.remove);
    return project;
  }

  const run = (project, [command, ...args]) => project.run(command, args);

  async function buildAndRun(project) {
    const built = host.build && (await run(project, host.build));
    if (built && built.status !== 0) return built;
    const ran = await run(project, host.start);
    return { ...ran, output: (built?.output ?? "") + ran.output };
  }

  function configuredProject(context) {
    const project = projectWith(CONFIGURED, context);
    symlinkSync("../lib/linked.cor", project.path("src/linked.cor"));
    return project;
  }

  const expected = (text) => (host.ignoresTsconfig ? text.replace(/one|two/, "default") : text);

  test("reads UTF-16, finds .cor by .js, warns, and maps a throw, in a folder with an odd name", async (context) => {
    const { expect } = context;
    const files = {
      "src/main.cor": `import { Wide } from "./wide.js"; import { Typed } from "./typed.ts"; import { Twin } from "./twin.js";
        import { fail } from "./R&url/fail.js";
        class Warned { field n = 1; set(v) { this.n = v; } }
        console.log([Wide.word, Typed.word, Twin.word, typeof Warned].join());
        try { fail(); } catch (error) { console.log(error.stack); }`,
      "src/wide.cor": utf16(word("Wide")),
      "src/typed.ts": utf16(word("Typed")).swap16(),
      "src/twin.cor": word("Twin"),
      "src/R&url/fail.cor": `class A {\n  field x :param :isa(Number);\n  ADJUST { throw new Error("thrown"); }\n}
        export const fail = () => new A({ x: 1 });`,
    };
    // These two write a file for each source, and leave the names of others alone.
    if (["swc", "babel"].includes(host.name))
      files["src/main.cor"] = files["src/main.cor"].replace("typed.ts", "typed.js");
    // Vite takes what follows a # in any path for a fragment, and says so.
    const project = projectWith(files, context, host.name.startsWith("vite") ? "a & b" : "a #1 & b");
    const { status, output } = await buildAndRun(project);
    expect(output).toContain("café Wide,café Typed,café Twin,function");
    expect(output).toMatch(/main\.cor:3:4[56]:/);
    expect(output).toContain("[not_a_property]");
    expect(output).toMatch(/thrown\n +at .*src\/R(?:&|%26)url\/fail\.cor:3:\d+/);
    expect(status).toBe(0);
  });

  test.for(["cor", "ts"])("refuses a .%s file in Windows-1252", async (extension, context) => {
    const files = {
      "src/main.cor": `export { Old } from "./old.${extension}";`,
      [`src/old.${extension}`]: Buffer.from(`\n${word("Old")}`, "latin1"),
    };
    const { status, output } = await buildAndRun(projectWith(files, context));
    context.expect(output).toMatch(/old\.\w+:2:46: The byte 0xE9 is not valid UTF-8/);
    context.expect(status).toBe(1);
  });

  test("builds or refuses a file that nests very deeply, and does not crash", async (context) => {
    const files = { "src/main.cor": `\nexport const deep = () => ${"[".repeat(50_000)}${"]".repeat(50_000)};` };
    const { signal, output } = await run(projectWith(files, context), host.build ?? host.start);
    context.expect(signal).toBe(null);
    // esbuild's stack grows as it needs to.
    context.expect(output).toMatch(host.name === "esbuild" ? /^$/ : /main\.cor:2:\d+: .*\[too_large\]/);
  });

  test.runIf(host.resolves)("reports a missing import at the user's line", async (context) => {
    const files = {
      "src/main.cor": `class A {\n  field x :param :reader;\n}\nimport { b } from "./b.js";\nconsole.log(A, b);`,
    };
    const { output } = await buildAndRun(projectWith(files, context));
    context.expect(output).toMatch(host.name === "rollup" ? /"\.\/b\.js" from "src\/main\.cor"/ : /main\.cor[: ]4:\d/);
  });

  test("serves nothing stale from its cache", async (context) => {
    const project = configuredProject(context);
    for (const [what, files, text] of EDITS) {
      project.write(files);
      const { stdout, output } = await buildAndRun(project);
      context.expect(stdout.trim(), `After an edit of ${what}:\n${output}`).toBe(expected(text));
    }
  });

  test.runIf(host.watch)("watches every file that decides the output", async (context) => {
    const project = configuredProject(context);
    const watcher = project.start(host.watch[0], host.watch.slice(1));
    context.onTestFinished(() => watcher.stop());
    const printed = async () =>
      (host.runsItself ? watcher : await run(project, host.start)).stdout.trim().split("\n").at(-1);
    for (const [what, files, text] of EDITS) {
      // A watcher starts to listen a little after it has built, so an edit is repeated until it is seen.
      const check = async () => (await printed()) === expected(text) || project.write(files);
      project.write(files);
      await poll(check, { interval: 700, timeout: 40_000 }).catch(() => {});
      context.expect(await printed(), `After an edit of ${what}:\n${watcher.output}`).toBe(expected(text));
    }
  });
});

import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { poll, ROOT } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

const corinna = (args, files = {}) => scratch(files).run("corinna", args);

describe("calling it", () => {
  test("--version and --help", async () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(await corinna(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect(await corinna(["--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("run [--watch] FILE"),
    });
    expect(await corinna(["build", "-h"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--out-dir") });
  });

  test.for([
    ["", "Usage: corinna"],
    ["frobnicate", 'no command "frobnicate"'],
    ["run", "FILE is missing"],
    ["run gone.cor", "no file gone.cor"],
    ["run A.COR", "lower-case"],
    ["compile a.cor b.cor", "Only one FILE"],
    ["compile a.cor --fast", "--fast"],
    ["compile package.json", "not a source file"],
    ["build .", "-d OUT is missing"],
    ["exec --", "COMMAND is missing"],
  ])("`corinna %s` is a wrong call", async ([words, message]) => {
    const result = await corinna(words.split(" ").filter(Boolean), { "A.COR": "" });
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

describe("run", () => {
  test("arguments, input and the exit status are the program's", async () => {
    const project = scratch({
      "main.cor": `for await (const text of process.stdin) console.log(text + process.argv.slice(2)); process.exit(7);`,
    });
    const result = await project.run("corinna", ["run", "main.cor", "--help", "--", "a b"], { input: "in:" });
    expect(result).toMatchObject({ status: 7, stdout: "in:--help,--,a b\n" });
  });
});

describe.each([
  ["run", ["run"]],
  ["exec", ["exec", "--", "node"]],
])("signals under %s", (_name, words) => {
  test.for([
    ["SIGTERM", { status: 5, signal: null }],
    ["SIGINT", { status: null, signal: "SIGINT" }],
  ])("%s reaches the program", async ([signal, ending]) => {
    const project = scratch({
      "main.js": `process.on("SIGTERM", () => process.exit(5)); setTimeout(() => {}, 1e5); console.log("ready");`,
    });
    const running = project.start("corinna", [...words, "main.js"]);
    await poll(() => running.stdout.includes("ready"));
    expect(await running.stop(signal)).toMatchObject(ending);
  });
});

describe("compile", () => {
  test("prints JavaScript that plain Node runs", async () => {
    const project = scratch(
      {
        "a.cor": `
          enum Size { Small = 3 }
          class A { field size: Size :param = Size.Small; DESTRUCT { console.log(size); } }
          using a = new A();`,
      },
      { corinna: true },
    );
    const { stdout } = await project.run("corinna", ["compile", "a.cor", "--runtime", "inline", "--source-map"]);
    const bare = scratch({ "a.js": stdout }, { corinna: false });
    expect(await bare.run("node", ["a.js"])).toMatchObject({ status: 0, stdout: "3\n" });
  });

  test("prints every error, and no code", async () => {
    const result = await corinna(["compile", "a.cor"], {
      "a.cor": "class A {\n  field x :parma;\n  field y :raeder;\n}",
    });
    expect(result).toMatchObject({ status: 1, stdout: "" });
    expect(result.stderr.match(/^a\.cor:\d/gm)).toEqual(["a.cor:2", "a.cor:3"]);
  });

  test("names the package.json with an unknown option", async () => {
    const files = { "package.json": { corinna: { runtiem: "inline" } }, "a.cor": "class A { field x; }" };
    const result = await corinna(["compile", "a.cor"], files);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/^.*"runtiem" in .*package\.json.*\n$/) });
  });
});

test.for(["compile src/a.cor", "build src -d out", "eject src -d out"])("`%s` warns, and succeeds", async (words) => {
  const result = await corinna(words.split(" "), {
    "src/a.cor": "class A {\n  field n = 1;\n  set(v) { this.n = v; }\n}",
  });
  expect(result).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^src\/a\.cor:3:\d+: warning: .*\[not_a_property\]\n/),
  });
});

describe("exec", () => {
  test("finds a command in node_modules/.bin above, and points it at the binding", async () => {
    const project = scratch({
      "deep/keep": "",
      "node_modules/.bin/tool": `#!/usr/bin/env node\nconsole.log(process.env.SWC_BINARY_PATH, process.argv[2]); process.exit(3);`,
    });
    chmodSync(project.path("node_modules/.bin/tool"), 0o755);
    const result = await project.run("corinna", ["exec", "--", "tool", "--help"], { cwd: project.path("deep") });
    expect(result).toMatchObject({ status: 3, stdout: `${join(ROOT, "dist/swc/binding.cjs")} --help\n` });
  });

  test("names a command that it cannot find", async () => {
    const result = await corinna(["exec", "--", "no-such-tool"]);
    expect(result).toMatchObject({ status: 127, stderr: expect.stringContaining('"no-such-tool"') });
  });
});

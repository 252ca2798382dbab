// Neither `build` nor `eject` loses a file of the user's, or leaves one half written.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { keepRunning } from "../../../test/support/commands.js";
import { CLI, poll } from "../../../test/support/index.js";
import { scratch } from "../../../test/support/scratch.js";

const value = (n) => `class A { field x :param :reader = ${n}; }\nexport const n = new A().x;`;
const build = (project, ...flags) => project.run("corinna", ["build", "src", "-d", "out", ...flags]);

function contents(project, folder) {
  const names = readdirSync(project.path(folder), { recursive: true }).sort();
  const files = names.filter((name) => statSync(project.path(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, project.read(`${folder}/${name}`)]));
}

describe.each([
  ["build", "a.js", "a.js.map"],
  ["eject", "a.ts", "corinna-runtime.ts"],
])("%s", (command, code, companion) => {
  const run = (project, ...flags) => project.run("corinna", [command, "src", "-d", "out", ...flags]);

  test("names each file that it did not write, and writes nothing until forced", async () => {
    const mine = { [code]: "mine", [companion]: "mine", "notes.txt": "mine", "other.txt": "mine" };
    const project = scratch({ "src/a.cor": value(1), "src/b.cor": value(2), "src/notes.txt": "theirs" });
    project.write(Object.fromEntries(Object.keys(mine).map((name) => [`out/${name}`, "mine"])));
    const { status, stderr } = await run(project);
    expect(status).toBe(1);
    expect(stderr.match(/out\/\S+/g).sort()).toEqual(
      [code, companion, "notes.txt"].map((name) => `out/${name}`).sort(),
    );
    expect(contents(project, "out")).toEqual(mine);

    expect(await run(project, "--force")).toMatchObject({ status: 0, stderr: "" });
    expect(contents(project, "out")).toMatchObject({ "notes.txt": "theirs", "other.txt": "mine" });
  });

  test("replaces its own files, until one is edited", async () => {
    const project = scratch({ "src/a.cor": value(1), "src/notes.txt": "one" });
    await run(project);
    project.write({ "src/a.cor": value(222), "src/notes.txt": "two" });
    expect(await run(project)).toMatchObject({ status: 0 });
    expect(contents(project, "out")).toMatchObject({ [code]: expect.stringContaining("222"), "notes.txt": "two" });

    project.write({ "src/a.cor": value(333), [`out/${code}`]: `// mine\n${project.read(`out/${code}`)}` });
    const before = contents(project, "out");
    expect(await run(project)).toMatchObject({ status: 1, stderr: expect.stringContaining(`out/${code} (edited`) });
    expect(contents(project, "out")).toEqual(before);
  });

  test("runs again with OUT inside SRC", async () => {
    const project = scratch({ "a.cor": value(1) });
    for (const n of [2, 3]) {
      project.write({ "a.cor": value(n) });
      expect(await project.run("corinna", [command, ".", "-d", "out"])).toMatchObject({ status: 0, stderr: "" });
    }
  });
});

test("a link in OUT is the user's, and what it leads to is safe even from --force", async () => {
  const project = scratch({ "src/a.txt": "theirs", "mine.txt": "mine", "out/keep": "" });
  symlinkSync("../mine.txt", project.path("out/a.txt"));
  expect(await build(project)).toMatchObject({ status: 1, stderr: expect.stringContaining("out/a.txt") });
  await build(project, "--force");
  expect([project.read("out/a.txt"), project.read("mine.txt")]).toEqual(["theirs", "mine"]);
});

test("builds may share an OUT, or nest", async () => {
  const project = scratch({ "src/inner/a.txt": "1", "more/b.txt": "1" });
  const calls = ["src -d out", "more -d out", "src/inner -d out/inner"];
  for (const [n, call] of [...calls, ...calls].entries()) {
    project.write({ "src/inner/a.txt": `${n}`, "more/b.txt": `${n}` });
    expect(await project.run("corinna", ["build", ...call.split(" ")])).toMatchObject({ status: 0 });
  }
});

describe("an OUT from version 0.1.0", () => {
  const map = {
    version: 3,
    file: "a.js",
    sources: ["../src/a.ts"],
    sourcesContent: ["1"],
    names: [],
    mappings: "AAAA",
  };
  const released = () => {
    const project = scratch({
      "out/a.js.map": JSON.stringify(map),
      "out/a.js": "1;\n//# sourceMappingURL=a.js.map\n",
      "out/data.json": "1",
      "src/a.ts": "222",
      "src/data.json": "2",
    });
    for (const name of readdirSync(project.path("out"))) utimesSync(project.path("out", name), 1e9, 1e9);
    return project;
  };

  test("is rebuilt, copies included", async () => {
    const project = released();
    expect(await build(project)).toMatchObject({ status: 0, stderr: "" });
    expect(contents(project, "out")).toMatchObject({ "a.js": expect.stringContaining("222"), "data.json": "2" });
  });

  test("is rebuilt where a plain copy is now rewritten", async () => {
    const project = released();
    project.write({ "src/a.html": '<script src="a.ts">', "out/a.html": '<script src="a.ts">' });
    expect(await build(project)).toMatchObject({ status: 0 });
    expect(project.read("out/a.html")).toBe('<script src="a.js">');
  });

  test("keeps code that got a line straight after the build", async () => {
    const project = released();
    project.write({
      "out/a.js.map": JSON.stringify({ ...map, mappings: "AAAA,UAAA;AACA" }),
      "out/a.js": "// mine\nconst a = 1;\na;\n//# sourceMappingURL=a.js.map\n",
    });
    utimesSync(project.path("out/a.js.map"), 1e9, 1e9);
    utimesSync(project.path("out/a.js"), 1e9, 1e9 + 1);
    expect(await build(project)).toMatchObject({ status: 1, stderr: expect.stringContaining("out/a.js (") });
  });

  test("keeps what was edited or added since", async () => {
    const project = released();
    project.write({
      "out/a.js": `mine${project.read("out/a.js")}`,
      "out/data.json": "3",
      "out/b.js": "",
      "src/b.js": "",
    });
    const { stderr } = await build(project);
    expect(stderr.match(/out\/\S+/g)).toEqual(["out/a.js", "out/b.js", "out/data.json"]);
  });
});

test.for(["a.js", "a.js.map"])("with a folder in the way of %s, its partner stays as it was", async (name) => {
  const project = scratch({ "src/a.cor": value(1), "src/b.cor": value(1) });
  await build(project);
  rmSync(project.path("out", name));
  mkdirSync(project.path("out", name));
  const { "b.js": _, "b.js.map": __, ".corinna-written.json": ___, ...partner } = contents(project, "out");
  project.write({ "src/a.cor": value(222), "src/b.cor": value(222) });
  expect(await build(project)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`out/${name}: Cannot write`),
  });
  expect(contents(project, "out")).toMatchObject({ ...partner, "b.js": expect.stringContaining("222") });
  expect(readdirSync(project.path("out")).filter((each) => each.endsWith(".tmp"))).toEqual([]);

  rmSync(project.path("out", name), { recursive: true });
  expect(await build(project)).toMatchObject({ status: 0 });
});

test.for(["SIGINT", "SIGTERM", "SIGKILL"])(
  "%s between a map and its code leaves nothing in the way",
  async (signal) => {
    const project = scratch({
      "src/a.cor": value(1),
      "stop.cjs": `
      const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => (renameSync(from, to), to.endsWith(".map") && process.kill(process.pid, "${signal}"));
      require("node:module").syncBuiltinESMExports();`,
    });
    await build(project);
    const names = readdirSync(project.path("out"));
    project.write({ "src/a.cor": value(222) });
    expect(await project.run("node", ["-r", "./stop.cjs", CLI, "build", "src", "-d", "out"])).toMatchObject({ signal });
    if (signal !== "SIGKILL") {
      expect(readdirSync(project.path("out"))).toEqual(names);
      expect(project.read("out/a.js")).toContain("222");
    }
    project.write({ "src/a.cor": value(333) });
    expect(await build(project)).toMatchObject({ status: 0 });
    expect(readdirSync(project.path("out"))).toEqual(names);
  },
);

test("--watch neither replaces nor removes an edited output, and goes on once it is out of the way", async () => {
  const project = scratch({ "src/a.cor": value(1), "src/b.cor": value(1) });
  const watcher = keepRunning(project, "corinna", ["build", "src", "-d", "out", "--watch"]);
  await poll(() => watcher.stdout.includes("Compiled"));
  project.write({ "out/a.js": "mine", "out/b.js": "mine", "src/a.cor": value(222) });
  await poll(() => watcher.stderr.includes("out/a.js (edited"));
  for (const name of ["src/b.cor", "out/a.js"]) rmSync(project.path(name));
  await poll(() => project.read("out/a.js").includes("222") && !project.exists("out/b.js.map"));
  expect(readFileSync(project.path("out/b.js"), "utf8")).toBe("mine");
});

test("the package.json that a build adds follows the sources' type", async () => {
  const project = scratch({ "app/package.json": {}, "app/src/main.cor": "console.log(typeof require);" });
  for (const [type, printed] of [
    [undefined, "function\n"],
    ["commonjs", "function\n"],
    ["module", "undefined\n"],
  ]) {
    project.write({ "app/package.json": { type } });
    expect(await project.run("corinna", ["build", "app/src", "-d", "out"])).toMatchObject({ status: 0, stderr: "" });
    expect((await project.run("node", ["out/main.js"])).output).toBe(printed);
    expect(project.exists("out/package.json")).toBe(type !== "module");
  }
});

test("ejecting one file at a time keeps the helpers of the earlier ones", async () => {
  const project = scratch({
    "src/a.js": "class A { field x :param :reader :isa(Number) = 1; } console.log(new A().x);",
    "src/b.js": "class B { field x :reader = 2; } console.log(new B().x);",
    "src/c.js": "console.log(3);",
  });
  for (const name of "abc") await project.run("corinna", ["eject", `src/${name}.js`, "-d", "out"]);
  const runs = await Promise.all([..."abc"].map((name) => project.run("node", [`out/${name}.js`])));
  expect(runs.map(({ output }) => output).join("")).toBe("1\n2\n3\n");
});

test.each(["eject", "build"])("%s does not replace what was ejected from another folder", async (command) => {
  const project = scratch({ "one/a.js": value(1), "two/a.js": value(2) });
  await project.run("corinna", ["eject", "one", "-d", "out"]);
  const ejected = project.read("out/a.js");
  const refused = await project.run("corinna", [command, "two", "-d", "out"]);
  expect(refused.status).toBe(1);
  expect(refused.stderr).toContain("out/a.js (ejected from another folder)");
  expect(project.read("out/a.js")).toBe(ejected);
  expect((await project.run("corinna", [command, "two", "-d", "out", "--force"])).status).toBe(0);
  expect(project.read("out/a.js")).not.toBe(ejected);
});

test("an eject that is killed does not forget where the earlier files came from", async () => {
  const project = scratch({
    "one/a.js": "export default 1;",
    "two/a.js": "export default 2;",
    "stop.cjs": `
      const fs = require("node:fs"), { renameSync } = fs;
      fs.renameSync = (from, to) => (renameSync(from, to), to.endsWith("a.js") && process.kill(process.pid, "SIGKILL"));
      require("node:module").syncBuiltinESMExports();`,
  });
  const eject = ["eject", "one", "-d", "out"];
  await project.run("corinna", eject);
  expect(await project.run("node", ["-r", "./stop.cjs", CLI, ...eject])).toMatchObject({ signal: "SIGKILL" });
  const { stderr } = await project.run("corinna", ["eject", "two", "-d", "out"]);
  expect(stderr).toContain("out/a.js (ejected from another folder)");
});

test("ejected helpers in another language replace the old ones", async () => {
  const project = scratch({ "src/a.js": value(1) });
  await project.run("corinna", ["eject", "src", "-d", "out"]);
  project.write({ "src/b.cor": value(2) });
  await project.run("corinna", ["eject", "src", "-d", "out"]);
  expect(readdirSync(project.path("out")).filter((name) => name.includes("runtime"))).toEqual(["corinna-runtime.ts"]);
});

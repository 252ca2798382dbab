// Converts installed packages, and has each do the same work as its original.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, onTestFinished, test } from "vitest";
import { CLI, makeProject } from "../../../test/support/index.js";

const { resolve } = createRequire(import.meta.url);

const WORK = {
  "@babel/parser": `
    const { parse } = require("./library.cjs");
    console.log(JSON.stringify(parse(require("node:fs").readFileSync("sample.txt", "utf8"))));
    console.log(JSON.stringify(parse("class A<T> { constructor(private a: T) { <b c />; } }", { plugins: ["typescript", "jsx"] })));
    console.log(parse("let a; let a;", { errorRecovery: true }).errors.map(String));`,
  "magic-string": `
    const MagicString = require("./library.cjs");
    const text = new MagicString("one two three", { filename: "a.js" }).overwrite(0, 3, "1").move(4, 7, 0).indent();
    const bundle = new MagicString.Bundle({ separator: ";" }).addSource(text.clone()).append("end");
    console.log(String(text), String(bundle), JSON.stringify(bundle.generateMap({ hires: true })), Object.keys(text));`,
};

test.each(Object.keys(WORK))("%s does the same work after converting, and after ejecting", async (name) => {
  const files = {
    "src/library.cjs": readFileSync(resolve(name)),
    "src/main.cjs": WORK[name],
    "sample.txt": readFileSync(resolve("magic-string")),
  };
  const project = makeProject({ files, packages: ["@jridgewell/sourcemap-codec"] });
  onTestFinished(() => project.remove());
  const run = async (...args) => {
    const { status, stdout, stderr } = await project.run("node", args);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  };

  const expected = await run("src/main.cjs");
  const [, converted] = /(\d+) converted/.exec(await run(CLI, "convert", "src", "--write"));
  expect(Number(converted)).toBeGreaterThanOrEqual(4);
  expect(await run(CLI, "run", "src/main.cjs")).toBe(expected);
  expect(await run(CLI, "convert", "src")).toContain("Nothing to change.");
  await run(CLI, "eject", "src", "-d", "plain");
  expect(await run("plain/main.cjs")).toBe(expected);
});

// Each case runs in a process of its own, under caps that a compiler which read on, or hung, would break.
import { expect, test } from "vitest";
import { ROOT, run } from "../../../test/support/index.js";

const CLASS = JSON.stringify("class A { field x; }\n");

/** `source` is an expression, so that the large text is only ever made in the child. */
async function outcomeOf(source, filename = "a.cor") {
  const script = `
    import { compile } from "corinna";
    try {
      console.log(JSON.stringify(compile(${source}, { filename: "${filename}" }).map ? "compiled" : "untouched"));
    } catch (error) {
      console.log(JSON.stringify(error.diagnostics?.map(({ code, line, frame }) => ({ code, line, isShort: frame.length < 1000 }))));
    }`;
  const flags = ["--max-old-space-size=160", "--input-type=module"];
  const { stdout, stderr, signal } = await run("node", [...flags, "-e", script], { cwd: ROOT, timeout: 60_000 });
  expect({ stderr, signal }).toEqual({ stderr: "", signal: null });
  return JSON.parse(stdout);
}

const refusedAt = (line) => [{ code: "too_large", line, isShort: true }];

test.each([
  ["many classes", `${CLASS}.repeat(900_000)`, 1],
  ["one class after much else", `"f(1,2,3,4,5,6,7,8,9);\\n".repeat(800_000) + ${CLASS}`, 800_001],
  ["bytes, though not characters", `${CLASS} + "//" + "語".repeat(6_000_000)`, 1],
])("past 16 MB of %s", async (_, source, line) => {
  expect(await outcomeOf(source)).toEqual(refusedAt(line));
});

test("past 16 MB with only look-alikes", async () => {
  expect(await outcomeOf(`"'class A { field x; }';\\n".repeat(800_000)`)).toBe("untouched");
});

test("just under 16 MB", async () => {
  expect(await outcomeOf(`${CLASS} + "//" + "x".repeat(16 * 1024 * 1024 - 30)`)).toBe("compiled");
});

test.each([
  ["parentheses", "(", ")"],
  ["blocks", "{", "}"],
  ["templates", "`${", "}`"],
  ["JSX", "<a>", "</a>"],
  ["classes", "(class { field y = ", "})"],
  ["arrows", "a => ", ""],
  ["a chain of calls", "", " .a()"],
])("%s nested 20,000 deep", async (_, open, close) => {
  const [before, after] = [open, close].map((text) => `${JSON.stringify(text)}.repeat(20_000)`);
  expect(await outcomeOf(`${CLASS} + "f();\\n" + ${before} + "x" + ${after} + ";\\ng();"`, "a.jsx")).toEqual(
    refusedAt(3),
  );
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync as babel } from "@babel/core";
import corinna from "corinna/babel";
import { transformSync as swc } from "corinna/swc";
import { describe, expect, onTestFinished, test } from "vitest";
import { babelDoor, COMMAND_DOOR, SWC_DOOR } from "./support/doors.js";
import { makeProject, ROOT } from "./support/index.js";
import { asTypeScript, failuresOf, PROGRAMS, SINGLE_COR_FILES } from "./support/programs.js";

// In a .ts file, what Node 20 lacks is for the user's own plugins to compile.
const PROPOSALS = [["@babel/plugin-proposal-decorators", { version: "2023-11" }]];
const forNode20 = ["@babel/preset-env", { targets: { node: "20.19" }, modules: false }];

describe.each([
  ["Babel", babelDoor(), babelDoor({ plugins: PROPOSALS, presets: [forNode20] })],
  ["SWC", SWC_DOOR, SWC_DOOR],
  ["the command", COMMAND_DOOR, COMMAND_DOOR],
])("through %s", (_name, door, typeScriptDoor) => {
  test.concurrent("every program passes", async ({ expect }) => {
    expect(PROGRAMS.length).toBeGreaterThan(SINGLE_COR_FILES.length);
    expect(await failuresOf(PROGRAMS, door)).toEqual({});
  });

  test.concurrent("each .cor file passes as .ts", async ({ expect }) => {
    expect(SINGLE_COR_FILES.length).toBeGreaterThan(0);
    expect(await failuresOf(SINGLE_COR_FILES.map(asTypeScript), typeScriptDoor)).toEqual({});
  });

  test.concurrent("each .cor file passes with the runtime inline", async ({ expect }) => {
    expect(await failuresOf(SINGLE_COR_FILES, door, { runtime: "inline" })).toEqual({});
  });
});

describe("every refused source gets its code and line", () => {
  const folder = join(ROOT, "fixtures/refused");
  const cases = readdirSync(folder).flatMap((file) =>
    [...readFileSync(join(folder, file), "utf8").matchAll(/^=== (\w+) (\d+).*\n([^]*?)(?=^=== |$(?![^]))/gm)].map(
      ([, code, line, source], index) => ({
        filename: `${file.slice(0, -4)}-${index + 1}.cor`,
        source,
        expected: `${code} ${line}`,
      }),
    ),
  );
  const tabulate = (verdict) => Object.fromEntries(cases.map((each) => [each.filename, verdict(each)]));
  const expected = tabulate((each) => each.expected);

  /** The first diagnostic for a file, as the user reads it. */
  function firstIn(text, filename) {
    const [, line, code] = new RegExp(`\\b(?<!-)${filename}:(\\d+):\\d+: .* \\[(\\w+)\\]$`, "m").exec(text) ?? [];
    return code ? `${code} ${line}` : text.slice(0, 300);
  }

  function refusals(transform) {
    return tabulate(({ filename, source }) => {
      try {
        transform(source, filename);
        return "accepted";
      } catch (error) {
        return firstIn(error.message, filename);
      }
    });
  }

  test("from Babel", () => {
    expect(cases.length).toBeGreaterThan(0);
    expect(refusals((source, filename) => babel(source, { filename, plugins: [corinna] }))).toEqual(expected);
  });

  test("from SWC", () => {
    expect(refusals((source, filename) => swc(source, { filename }))).toEqual(expected);
  });

  test("from the command", async () => {
    const project = makeProject({
      files: Object.fromEntries(cases.map((each) => [`src/${each.filename}`, each.source])),
    });
    onTestFinished(project.remove);
    const { status, stderr } = await project.run("corinna", ["build", "src", "-d", "out"]);
    expect(tabulate(({ filename }) => firstIn(stderr, filename))).toEqual(expected);
    expect(status).toBe(1);
    expect(project.exists("out")).toBe(false);
  });
});

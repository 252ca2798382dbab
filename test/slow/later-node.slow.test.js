// Babel 8, and the loader hooks that Node 20 lacks.
import { describe, expect, test } from "vitest";
import { testLikeNode } from "../../packages/cli/test/like-node.js";
import { testLoading } from "../../packages/cli/test/loading.js";
import { babelDoor } from "../support/doors.js";
import { CLI } from "../support/index.js";
import { nodeRelease } from "../support/node-release.js";
import { asTypeScript, failuresOf, PROGRAMS, SINGLE_COR_FILES } from "../support/programs.js";
import { installed } from "./support.js";

const node = nodeRelease("24");

describe("Babel 8", () => {
  const packages = Object.fromEntries(
    ["core", "plugin-proposal-decorators", "preset-env", "preset-typescript"].map((name) => [
      `@babel/${name}`,
      installed(`babel8-${name}`),
    ]),
  );
  const door = (plugins) => ({ ...babelDoor({ plugins, typeScript: {} }), node, packages });

  test("every program passes with the plugin alone", async () => {
    expect(await failuresOf(PROGRAMS, door([]))).toEqual({});
  });

  test("each .cor file passes as .ts", async () => {
    const programs = SINGLE_COR_FILES.map(asTypeScript);
    const decorators = ["@babel/plugin-proposal-decorators", { version: "2023-11" }];
    expect(await failuresOf(programs, door([decorators]))).toEqual({});
  });
});

// Its hooks have faults that later versions mended.
describe.for([testLoading, testLikeNode])("on Node 22.21", (tests) => tests(nodeRelease("22.21")));

describe("on Node 26", () => testLikeNode(nodeRelease("26")));

describe("on a later Node", () => {
  testLoading(node);

  test("every program passes through the command", async () => {
    expect(await failuresOf(PROGRAMS, { command: [node, CLI, "run"] })).toEqual({});
  });
});

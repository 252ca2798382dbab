import { expect, test } from "vitest";
import { fail, keepRunning, succeed } from "../../../test/support/commands.js";
import { poll } from "../../../test/support/index.js";
import {
  BROKEN,
  expectBothErrors,
  expectMixedBundle,
  EXTENSIONLESS,
  greeter,
  LENIENT_PACKAGE,
  mixedProject,
  scratch,
} from "./support.js";

const config = (settings = "") => `
  import corinna from "corinna/rollup";
  export default {
    input: "src/main.cor", external: ["corinna/runtime"], plugins: [corinna()],
    output: { file: "dist/main.mjs", sourcemap: true },
    ${settings}
  };
`;

const projectWith = (files, settings) =>
  scratch({ packages: ["rollup"], files: { "rollup.config.mjs": config(settings), ...files } });

async function buildAndRun(project) {
  await succeed(project, "rollup", "-c", "--failAfterWarnings");
  return succeed(project, "node", "dist/main.mjs");
}

test.each(["corinna(), types", "types, corinna()"])("builds the mixed project with [%s]", async (plugins) => {
  const packages = ["rollup", "@rollup/plugin-babel", "@babel/core", "@babel/preset-typescript", "@babel/preset-react"];
  const project = mixedProject(packages, {
    "rollup.config.mjs": `
      import { babel } from "@rollup/plugin-babel";
      const types = babel({
        babelHelpers: "bundled", extensions: [".ts", ".tsx", ".jsx"],
        presets: ["@babel/preset-typescript", "@babel/preset-react"],
      });
      ${config(`plugins: [${plugins}]`)}`,
  });
  await succeed(project, "rollup", "-c", "--failAfterWarnings");
  await expectMixedBundle(project, "dist/main.mjs");
});

test("resolves imports without an extension", async () => {
  expect(await buildAndRun(projectWith(EXTENSIONLESS, `input: "src/main.js"`))).toBe("shape folder standard");
});

test("takes a file with no import or export for a module", async () => {
  const project = projectWith({ "package.json": {}, "src/main.cor": greeter("one") });
  expect(await buildAndRun(project)).toBe("one strict");
});

test("leaves JSX to Rollup when its jsx option is set", async () => {
  const project = projectWith(
    {
      "src/main.corx": `console.log(<b />);`,
      "src/make.js": `export const make = (tag) => "made " + tag;`,
    },
    `input: "src/main.corx", jsx: { factory: "make", importSource: "./make.js" }`,
  );
  expect(await buildAndRun(project)).toBe("made b");
});

test("reports every compile error", async () => {
  expectBothErrors(await fail(projectWith({ "src/main.cor": BROKEN }), "rollup", "-c"), "main.cor");
});

test("refuses an unknown option", async () => {
  const output = await fail(projectWith({}, `plugins: [corinna({ runtim: "inline" })]`), "rollup", "-c");
  expect(output).toContain('Did you mean "runtime"?');
});

test("reuses a cached module only while the options are the same", async () => {
  const project = projectWith({
    "src/main.cor": greeter("one"),
    "build.mjs": `
      import corinna from "corinna/rollup";
      import { rollup } from "rollup";
      let cache;
      for (const [index, unknownArguments] of ["throw", "throw", "ignore"].entries()) {
        const plugins = [corinna({ unknownArguments }), { name: "spy", transform: () => console.log("compiled") }];
        const bundle = await rollup({ input: "src/main.cor", external: ["corinna/runtime"], plugins, cache });
        cache = JSON.parse(JSON.stringify(bundle.cache));
        await bundle.write({ file: index + ".mjs" });
        await import("./" + index + ".mjs");
      }`,
  });
  const output = await succeed(project, "node", "build.mjs");
  expect(output.split("\n")).toEqual(["compiled", "one strict", "one strict", "compiled", "one lenient"]);
});

test("watches the source and package.json", async () => {
  const project = projectWith({ "src/main.cor": greeter("one") });
  keepRunning(project, "rollup", ["-c", "--watch"]);
  // Rollup starts to watch a little after it has built, so each edit is repeated until it is seen.
  const prints = (text, files) =>
    poll(
      async () => {
        if ((await succeed(project, "node", "dist/main.mjs")) === text) return true;
        project.write(files);
      },
      { interval: 300 },
    );
  await prints("one strict", {});
  await prints("two strict", { "src/main.cor": greeter("two") });
  await prints("two lenient", { "package.json": LENIENT_PACKAGE });
});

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

const buildScript = (settings = "") => `
  import corinna from "corinna/esbuild";
  import * as esbuild from "esbuild";
  const options = {
    entryPoints: ["src/main.cor"], outfile: "dist/main.mjs", bundle: true, format: "esm", sourcemap: true,
    plugins: [corinna()],
    ${settings}
  };
  if (process.env.WATCH) await (await esbuild.context(options)).watch();
  else await esbuild.build(options).catch(() => process.exit(1));
`;

const projectWith = (files, settings) =>
  scratch({ packages: ["esbuild"], files: { "build.mjs": buildScript(settings), ...files } });

async function buildAndRun(project) {
  expect(await succeed(project, "node", "build.mjs")).toBe("");
  return succeed(project, "node", "dist/main.mjs");
}

test("builds the mixed project", async () => {
  const project = mixedProject(["esbuild"], { "build.mjs": buildScript() });
  expect(await succeed(project, "node", "build.mjs")).toBe("");
  await expectMixedBundle(project, "dist/main.mjs");
});

test("resolves imports without an extension", async () => {
  const project = projectWith(EXTENSIONLESS, `entryPoints: ["src/main.js"]`);
  expect(await buildAndRun(project)).toBe("shape folder standard");
});

test("follows the user's loaders and JSX settings", async () => {
  const project = projectWith(
    {
      "tsconfig.json": { compilerOptions: { jsxFactory: "make" } },
      "src/main.corx": `import { make, Tag } from "./make.js"; console.log(<b />, new Tag().tag);`,
      "src/make.js": `export const make = (tag) => "made " + tag; export class Tag { field tag :reader = <i />; }`,
    },
    `entryPoints: ["src/main.corx"], loader: { ".js": "jsx" }`,
  );
  expect(await buildAndRun(project)).toBe("made b made i");
});

test("leaves a file that is imported as text alone", async () => {
  const files = { "src/broken.cor": BROKEN };
  const byAttribute = `import text from "./broken.cor" with { type: "text" }; console.log(text);`;
  expect(await buildAndRun(projectWith({ ...files, "src/main.cor": byAttribute }))).toBe(BROKEN.trim());
  const plain = `import text from "./broken.cor"; console.log(text);`;
  const byLoader = projectWith(
    { ...files, "src/main.js": plain },
    `entryPoints: ["src/main.js"], loader: { ".cor": "text" }`,
  );
  expect(await buildAndRun(byLoader)).toBe(BROKEN.trim());
});

test("works without bundling", async () => {
  const project = projectWith({ "package.json": {}, "src/main.cor": greeter("one") }, "bundle: false");
  expect(await buildAndRun(project)).toBe("one strict");
});

test("reports every compile error", async () => {
  expectBothErrors(await fail(projectWith({ "src/main.cor": BROKEN }), "node", "build.mjs"), "main.cor");
});

test("watches the source and package.json, and recovers from an error", async () => {
  const project = projectWith({ "src/main.cor": BROKEN });
  const watcher = keepRunning(project, "node", ["build.mjs"], { env: { WATCH: "1" } });
  const prints = (text) => poll(async () => (await succeed(project, "node", "dist/main.mjs")) === text);
  await poll(() => watcher.output.includes("unknown_attribute"));
  project.write({ "src/main.cor": greeter("one") });
  await prints("one strict");
  project.write({ "package.json": LENIENT_PACKAGE });
  await prints("one lenient");
});

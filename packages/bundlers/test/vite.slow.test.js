import { expect, test } from "vitest";
import * as mixed from "../../../test/mixed-project.js";
import { fail, succeed } from "../../../test/support/commands.js";
import {
  BROKEN,
  expectBothErrors,
  expectMixedBundle,
  expectThrownAt,
  EXTENSIONLESS,
  greeter,
  LENIENT_PACKAGE,
  mixedProject,
  scratch,
} from "./support.js";
import { viteConfig, withVite } from "./vite-project.js";

const projectWith = (files, settings) =>
  scratch({ packages: withVite(), files: { ...viteConfig(settings), ...files } });

async function buildAndRun(project, entry) {
  await succeed(project, "vite", "build", "--ssr", entry);
  return succeed(project, "node", project.exists("dist/main.js") ? "dist/main.js" : "dist/main.mjs");
}

test("builds the mixed project for a server", async () => {
  const project = mixedProject(withVite(), viteConfig());
  expect(await succeed(project, "vite", "build", "--ssr", mixed.entry, "--sourcemap", "--logLevel", "warn")).toBe("");
  await expectMixedBundle(project, "dist/main.js");
});

test("loads the mixed project through ssrLoadModule and the module runner", async () => {
  const project = mixedProject(withVite(), {
    ...viteConfig(),
    "ssr.mjs": `
      import { writeFileSync } from "node:fs";
      import { createServer } from "vite";
      const server = await createServer({ server: { middlewareMode: true, ws: false }, logLevel: "warn" });
      const results = [];
      for (const [load, fixStack] of [
        [server.ssrLoadModule, server.ssrFixStacktrace],
        [(url) => server.environments.ssr.runner.import(url), () => {}],
      ]) {
        const { report, fail } = await load("/src/report.js");
        const output = report();
        const stacks = process.argv.slice(2).map((name) => {
          try { fail(name); } catch (error) { fixStack(error); return error.stack; }
        });
        results.push({ output, stacks });
      }
      writeFileSync("results.json", JSON.stringify(results));
      await server.close();`,
  });
  await succeed(project, "node", "ssr.mjs", ...mixed.failures.map(({ name }) => name));
  const results = JSON.parse(project.read("results.json"));
  expect(results).toHaveLength(2);
  for (const { output, stacks } of results) {
    expect(output).toBe(mixed.output);
    mixed.failures.forEach((failure, index) => expectThrownAt(stacks[index], failure));
  }
});

test("Vitest runs the mixed project, and tests written in .cor", async () => {
  const project = mixedProject(withVite("vitest"), {
    ...viteConfig(`test: { include: ["*.test.cor"] }`),
    "report.test.cor": `
      import { expect, test } from "vitest";
      import { fail, report } from "./src/report.js";
      class Expected { field text: string :param :reader; }
      test("report", () => expect(report()).toBe(new Expected({ text: ${JSON.stringify(mixed.output)} }).text));
      test.each(${JSON.stringify(mixed.failures)})("$name", ({ name }) => fail(name));`,
  });
  const output = await fail(project, "vitest", "run");
  expect(output).toContain("3 failed | 1 passed");
  for (const { message, file, line } of mixed.failures) {
    expect(output).toMatch(new RegExp(`${message}\\n.*${file}:${line}:`));
  }
});

test("Vitest's cache on disk sees a change of options", async () => {
  const project = scratch({
    packages: withVite("vitest"),
    files: {
      ...viteConfig("test: { experimental: { fsModuleCache: true } }"),
      "main.cor": greeter("one"),
      "main.test.js": `import { test } from "vitest"; test("main", () => import("./main.cor"));`,
    },
  });
  expect(await succeed(project, "vitest", "run", "--reporter=default")).toContain("one strict");
  project.write({ "package.json": LENIENT_PACKAGE });
  expect(await succeed(project, "vitest", "run", "--reporter=default")).toContain("one lenient");
});

test.each([
  ["by default", ""],
  ["after the user's own list", `resolve: { extensions: [".js"] }`],
])("resolves imports without an extension %s", async (_, settings) => {
  expect(await buildAndRun(projectWith(EXTENSIONLESS, settings), "src/main.js")).toBe("shape folder standard");
});

test("reads .cor and .corx by the project's tsconfig.json", async () => {
  const project = projectWith({
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": {
      include: ["src"],
      compilerOptions: { jsx: "react", jsxFactory: "make", experimentalDecorators: true },
    },
    "src/make.js": `export const make = (tag) => "made " + tag;`,
    "src/main.corx": `import { make } from "./make.js";
      const log = (_target: object, key: string) => console.log(key);
      class A { field tag = <b />; @log show() { return tag; } }
      console.log(new A().show());`,
  });
  expect(await buildAndRun(project, "src/main.corx")).toBe("show\nmade b");
});

test.skipIf(process.env.VITE_MODULES)("follows tsconfig.json's paths from a .cor file", async () => {
  const files = {
    "tsconfig.json": { include: ["src"], compilerOptions: { paths: { "@/*": ["./src/*"] } } },
    "src/main.cor": `import { a } from "@/a"; import { b } from "@/b.js"; console.log(a, b);`,
    "src/a.cor": `export const a: number = 1;`,
    "src/b.ts": `export const b: number = 2;`,
    "dev.mjs": `import { createServer } from "vite";
      const server = await createServer({ server: { middlewareMode: true, ws: false }, logLevel: "warn" });
      await server.ssrLoadModule("/src/main.cor");
      await server.close();`,
  };
  const project = projectWith(files, "resolve: { tsconfigPaths: true }");
  expect(await buildAndRun(project, "src/main.cor")).toBe("1 2");
  expect(await succeed(project, "node", "dev.mjs")).toBe("1 2");
});

test("runs ahead of a plugin that is listed first", async () => {
  const parser = `{ name: "parser", enforce: "pre", transform(code) { this.parse(code); } }`;
  const project = projectWith({ "src/main.cor": greeter("one") }, `plugins: [${parser}, corinna()]`);
  expect(await buildAndRun(project, "src/main.cor")).toBe("one strict");
});

test("reports every compile error, and a plain syntax error under the file's own name", async () => {
  const project = projectWith({ "src/main.cor": BROKEN, "src/plain.cor": "\nconst x = ;" });
  expectBothErrors(await fail(project, "vite", "build", "--ssr", "src/main.cor"), "main.cor");
  expect(await fail(project, "vite", "build", "--ssr", "src/plain.cor")).toContain("plain.cor:2:");
});

test("compiles a page's inline module, and reports an error there at the page's line", async () => {
  const page = (member) => `<script>const field = 1;</script><p>field size :param;</p>
    <script type="module">class Box { ${member} } console.log(new Box({ size: 1 }).size);</script>`;
  const project = projectWith({ "index.html": page("field size :param :reader;") }, "build: { modulePreload: false }");
  await succeed(project, "vite", "build");
  const [, bundle] = /src="(.*?)"/.exec(project.read("dist/index.html"));
  expect(await succeed(project, "node", `dist${bundle}`)).toBe("1");

  project.write({ "index.html": page("field size :parm;") });
  expect(await fail(project, "vite", "build")).toMatch(/index\.html:2:50: .*\[unknown_attribute\]/);
});

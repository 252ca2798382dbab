// The package as a user gets it: installed with npm, outside the checkout, with nothing else beside it.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import * as mixed from "../mixed-project.js";
import { makeProject, ROOT, run } from "../support/index.js";
import { installed } from "./support.js";

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const entries = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => manifest.name + path.slice(1));

const projects = [];
afterAll(() => projects.forEach((project) => project.remove()));

function emptyProject(options) {
  projects.push(makeProject({ ...options, corinna: false }));
  return projects.at(-1);
}

async function succeed(cwd, command, ...args) {
  // The settings of the npm that runs the tests, such as its registry, go on to the one that they run.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => /^npm_config_(?:registry|cache)$/.test(name)),
  );
  const { status, stdout, output } = await run(command, args, { cwd, env, timeout: 590_000 });
  expect(status, output).toBe(0);
  return stdout.trim();
}

const install = ({ dir }, ...packages) =>
  succeed(dir, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);

async function userProject(...sources) {
  const project = emptyProject({ copy: mixed.directory });
  await install(project, ...sources);
  return project;
}

async function expectMainJob({ dir, path }) {
  expect(await succeed(dir, path("node_modules/.bin/corinna"), "run", mixed.entry)).toBe(mixed.output);
}

describe("the tarball", () => {
  let tarball;
  let project;
  const evaluate = (code, where = project) => run("node", ["--input-type=module", "--eval", code], { cwd: where.dir });

  beforeAll(async () => {
    const folder = emptyProject();
    // dist/ is built already, and other tests are reading it.
    const name = await succeed(ROOT, "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", folder.dir);
    tarball = folder.path(name);
    project = await userProject(tarball);
  });

  test("runs the mixed project with nothing else installed", () => expectMainJob(project));

  test("brings no host or bundler with it", () => {
    const hosts = [...Object.keys(manifest.peerDependencies), "rolldown", "typescript"];
    expect(hosts.filter((name) => project.exists(`node_modules/${name}`))).toEqual([]);
  });

  test.each([
    [`import { transformSync } from "corinna/swc"; transformSync("1");`, "Run: npm install -D @swc/core"],
    [`import "corinna/swc/binding";`, "Run: npm install -D @swc/core"],
    [`import "corinna/prettier";`, "Cannot find package 'prettier'"],
  ])("names the host that is missing for %s", async (code, message) => {
    const { status, stderr } = await evaluate(code);
    expect(stderr).toContain(message);
    expect(status).toBe(1);
  });

  test.each(["5", "6", "7"])("installs beside TypeScript %s", async (version) => {
    await expectMainJob(await userProject(tarball, `typescript@${version}`));
  });

  test.each([
    ["publint@0.3.25", "publint", "run", "--strict"],
    // tsserver finds its plugin by `typesVersions`, which for that entry must therefore name the code and not its types.
    ["@arethetypeswrong/cli@0.18.5", "attw", "--exclude-entrypoints", "typescript", "--no-definitely-typed"],
  ])("passes %s", async (checker, command, ...args) => {
    // In a project of its own, since ours would give it a TypeScript that it cannot use.
    const tools = emptyProject();
    await install(tools, checker);
    await succeed(tools.dir, tools.path("node_modules/.bin", command), ...args, tarball);
  });

  describe("with Babel, SWC and Prettier beside it", () => {
    let hosted;
    beforeAll(async () => {
      hosted = emptyProject();
      await install(hosted, tarball, "@babel/core@7", "@swc/core@1", "prettier@3");
    });

    test.each(entries)("%s gives the same by import and by require", async (entry) => {
      const { stdout, stderr } = await evaluate(
        `import { createRequire } from "node:module";
        const imported = await import("${entry}");
        const required = createRequire(import.meta.url)("${entry}");
        const shape = (value) => [typeof value, ...Object.keys(value).filter((key) => key !== "default").sort()];
        console.log(JSON.stringify([shape(imported.default ?? imported), shape(required)]));`,
        hosted,
      );
      expect(stderr).toBe("");
      const [imported, required] = JSON.parse(stdout);
      expect(required).toEqual(expect.arrayContaining(imported));
    });

    test.each([
      ["Babel", `import { transformFileSync } from "@babel/core";`, `{ plugins: ["corinna/babel"] }`],
      ["SWC", `import { transformFileSync } from "corinna/swc";`, `{ jsc: { target: "es2022" } }`],
    ])("compiles the router through %s", async (_, load, options) => {
      cpSync(join(ROOT, "examples/router.cor"), hosted.path("router.cor"));
      const { stdout, stderr } = await evaluate(
        `${load} console.log(transformFileSync("router.cor", ${options}).code);`,
        hosted,
      );
      expect(stderr).toBe("");
      hosted.write({ "router.js": stdout });
      expect(await succeed(hosted.dir, "node", "router.js", "/users/7")).toContain("GET /users/7 -> 200 User 7");
    });
  });
});

describe("the runtime's own tarball", () => {
  let user;

  beforeAll(async () => {
    const [folder, library] = [emptyProject(), makeProject()];
    projects.push(library);
    const pack = async (cwd) =>
      folder.path(await succeed(cwd, "npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", folder.dir));
    const tarball = await pack(join(ROOT, "packages/runtime"));
    const published = { name: "shapes", version: "1.0.0", type: "module", main: "dist/index.js", files: ["dist"] };
    library.write({
      "package.json": { ...published, corinna: { runtime: "@corinna/runtime" } },
      "src/index.cor": "export class Square { field side: number :param :reader :isa(Number); }",
    });
    await succeed(library.dir, library.path("node_modules/.bin/corinna"), "build", "src", "-d", "dist");
    user = emptyProject();
    await install(user, tarball, await pack(library.dir));
  });

  test("is all that a compiled library needs, under each condition", async () => {
    expect(readdirSync(user.path("node_modules")).filter((name) => !name.startsWith("."))).toEqual([
      "@corinna",
      "shapes",
    ]);
    user.write({
      "main.js": `import { createRequire } from "node:module"; import { Square } from "shapes"; import "@corinna/runtime/testing";
        const { checkArgs } = createRequire(import.meta.url)("@corinna/runtime");
        console.log(new Square({ side: 2 }).side, checkArgs(Square, {})[0].code, import.meta.resolve("@corinna/runtime").split("/").pop());`,
    });
    expect(await succeed(user.dir, "node", "main.js")).toBe("2 missing_argument runtime.mjs");
    expect(await succeed(user.dir, "node", "--conditions=production", "main.js")).toBe(
      "2 missing_argument runtime.production.mjs",
    );
  });

  test("has types, and the root's version", async () => {
    const use = `import { checkArgs } from "@corinna/runtime";\n// @ts-expect-error\nconst wrong: number = checkArgs(class {});`;
    user.write({ "use.mts": use, "use.cts": use });
    await succeed(
      user.dir,
      "node",
      installed("typescript/bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "use.mts",
      "use.cts",
    );
    expect(JSON.parse(user.read("node_modules/@corinna/runtime/package.json")).version).toBe(manifest.version);
  });
});

test("a git URL installs, builds itself and runs the mixed project", async () => {
  // A repository of the files as they are now, committed or not.
  const repository = emptyProject();
  const files = await succeed(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), repository.path(file));
  }
  const git = (...args) =>
    succeed(repository.dir, "git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", ...args);
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--no-gpg-sign", "--message=Snapshot");
  await expectMainJob(await userProject(`git+${pathToFileURL(repository.dir)}`));
});

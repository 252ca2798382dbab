// The shared project through the command, Node's loader hook and Babel.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { entry, failures, files, output } from "./mixed-project.js";
import { BABEL_PACKAGES } from "./support/doors.js";
import { makeProject } from "./support/index.js";

const BABEL_CONFIG = {
  plugins: ["corinna/babel"],
  presets: ["@babel/preset-typescript", "@babel/preset-react"],
  sourceMaps: "inline",
};

// As Babel's command would, apart from the imports, which Babel leaves to a bundler.
const BABEL_BUILD = String.raw`
  import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
  import { transformFileSync } from "@babel/core";
  const toOutput = (name) => name.replace(/\.\w+$/, ".js");
  mkdirSync("out");
  for (const name of readdirSync("src")) {
    const { code } = transformFileSync("src/" + name, { sourceFileName: "../src/" + name });
    writeFileSync("out/" + toOutput(name), code.replace(/(?<=from ")\.[^"]+/g, toOutput));
  }`;

describe.each([
  { door: "corinna run", start: ["corinna", "run", entry] },
  { door: "corinna/register", start: ["node", "--import", "corinna/register", entry] },
  { door: "corinna build", build: ["corinna", "build", "src", "-d", "out"] },
  { door: "corinna/babel", build: ["node", "build.js"] },
])("$door", ({ build, start = ["node", "--enable-source-maps", "out/main.js"] }) => {
  let project;
  const run = ([command, ...args]) => project.run(command, args);

  beforeAll(async () => {
    const babelFiles = { "babel.config.json": BABEL_CONFIG, "build.js": BABEL_BUILD };
    project = makeProject({ files: { ...files, ...babelFiles }, packages: BABEL_PACKAGES });
    if (build) expect(await run(build)).toMatchObject({ status: 0, stderr: "" });
  });
  afterAll(() => project.remove());

  test("runs the project", async () => {
    expect(await run(start)).toMatchObject({ status: 0, output: `${output}\n` });
  });

  test.for(failures)("a throw in ADJUST shows $file at line $line", async ({ name, file, line, message }) => {
    const { status, stderr } = await run([...start, `--fail=${name}`]);
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`${message}\n +at .*${project.path(file)}:${line}:\\d+`));
  });
});

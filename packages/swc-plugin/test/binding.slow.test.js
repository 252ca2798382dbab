import { expect, test } from "vitest";
import { succeed } from "../../../test/support/commands.js";
import { expectMixedProjectRuns, FOR_FILES, mixedProject, scratch } from "./support.js";

const packages = ["@swc/cli"];
const EXTENSIONS = ["--extensions", ".js,.jsx,.ts,.tsx,.cor,.corx"];
const SOURCE = "class A { field x :param :reader; }\nconsole.log(new A({ x: 7 }).x);\n";

test("the stock swc command builds the mixed project under corinna exec", async () => {
  const project = mixedProject(FOR_FILES, packages);
  await succeed(
    project,
    "corinna",
    "exec",
    "--",
    "swc",
    "src",
    "-d",
    "dist",
    "--strip-leading-paths",
    "-s",
    ...EXTENSIONS,
  );
  await expectMixedProjectRuns(project, "dist/main.js");
});

test.each([
  ["es6", "js"],
  ["commonjs", "cjs"],
])("imports of .cor files follow them into %s output", async (type, extension) => {
  const main = `import { a } from "./a.cor";\nimport("./b.corx").then(({ b }) => console.log(a, b, "./a.cor"));`;
  const files = { "src/main.js": main, "src/a.cor": "export const a = 1;", "src/b.corx": "export const b = 2;" };
  const project = scratch({ ".swcrc": { module: { type }, minify: true }, ...files }, { packages });
  const args = ["src", "-d", "dist", "--sync", "--out-file-extension", extension, ...EXTENSIONS];
  await succeed(project, "corinna", "exec", "--", "swc", ...args);
  expect(await succeed(project, "node", `dist/src/main.${extension}`)).toBe("1 2 ./a.cor");
});

test("the command fails on an error, and shows the place", async () => {
  const project = scratch({ "src/a.ts": "class A {\n  field x :parma;\n}" }, { packages });
  const { status, output } = await project.run("corinna", ["exec", "--", "swc", "src", "-d", "dist"]);
  expect(output).toMatch(/a\.ts:2:\d+: .*\[unknown_attribute\]/);
  expect(status).toBe(1);
});

test("with the variable alone, every function of @swc/core that reads text takes the syntax", async () => {
  const script = `
    const swc = require("@swc/core");
    const source = require("node:fs").readFileSync("a.cor", "utf8");
    (async () => {
      const trees = [swc.parseSync(source), await swc.parse(source), swc.parseFileSync("a.cor"), await swc.parseFile("a.cor")];
      const outputs = [
        swc.transformSync(source),
        await swc.transform(source, { plugin: (tree) => tree }),
        swc.transformFileSync("a.cor"),
        await swc.transformFile("a.cor"),
        await swc.minify(swc.transformSync(source).code),
        require("corinna/swc").transformFileSync("a.cor"),
        ...trees.map((tree) => swc.transformSync(tree)),
      ];
      for (const { code } of outputs) new Function("require", code)(require);
    })();`;
  const project = scratch({ "package.json": {}, "a.cor": SOURCE, "script.js": script });
  const env = { SWC_BINARY_PATH: "node_modules/corinna/dist/swc/binding.cjs" };
  const { status, output } = await project.run("node", ["script.js"], { env });
  expect(status, output).toBe(0);
  expect(output.trim().split("\n")).toEqual(Array(10).fill("7"));
});

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch } from "../../../test/support/scratch.js";

const POINT = "export class P { field x :param :reader = 1; }";
const nested = (depth) => `export const a = ${"[".repeat(depth)}${"]".repeat(depth)};`;

test.for(["build", "eject"])("%s takes a deep file or refuses it by name, and writes the others", async (command) => {
  const project = scratch({
    "src/data.js": nested(1000),
    "src/importing.js": `import "./z.cor"; ${nested(5000)}`,
    "src/ours.cor": `${POINT} ${nested(50_000)}`,
    "src/typed.ts": `import "./z.cor"; ${nested(50_000)}`,
    "src/z.cor": POINT,
  });
  const { status, stderr } = await project.run("corinna", [command, "src", "-d", "out"]);
  expect([status, ...stderr.match(/^src\/\S+(?=:1:\d+: )/gm)]).toEqual([
    1,
    "src/importing.js",
    "src/ours.cor",
    "src/typed.ts",
  ]);
  expect(readdirSync(project.path("out")).join()).toMatch(/data\.js.*z\.[jt]s/);
  expect((await project.run("node", ["out/data.js"])).status).toBe(0);
});

test("odd folder names hold in imports and in source maps", async () => {
  const folder = "a #1 & 100%41 é?";
  const project = scratch({
    [`${folder}/src/main.cor`]: 'import "./x%23y/bad%20one";',
    [`${folder}/src/x#y/bad one.cor`]: `${POINT}\nthrow new Error("no");`,
  });
  expect(await project.run("corinna", ["build", `${folder}/src`, "-d", "o#ut"])).toMatchObject({ status: 0 });
  const bad = `${folder}/src/x#y/bad one.cor`;
  project.write({ "one.js": (await project.run("corinna", ["compile", bad, "--source-map"])).stdout });
  for (const entry of ["o#ut/main.js", "one.js"]) {
    const { stderr } = await project.run("node", ["--enable-source-maps", entry]);
    expect(/^ +at .*/m.exec(stderr)[0]).toContain(`${project.path(bad)}:2:7`);
  }
});

test.for(["build", "eject"])("%s keeps the text of UTF-16 sources and the bytes of pages", async (command) => {
  const page = (extension) => Buffer.from(`caf\xe9 <script src="a.${extension}"></script>`, "latin1");
  const project = scratch({
    "src/a.cor": Buffer.from(`\uFEFF${POINT} console.log("café");`, "utf16le"),
    "src/page.html": page("cor"),
  });
  const extension = command === "build" ? "js" : "ts";
  expect(await project.run("corinna", [command, "src", "-d", "out"])).toMatchObject({ status: 0, stderr: "" });
  expect(project.read(`out/a.${extension}`)).toContain("café");
  expect(readFileSync(project.path("out/page.html"))).toEqual(page(extension));
});

// tsdown and tsup: a library's code runs, and its declarations serve a user who has no Corinna for TypeScript.
import { expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { projectWith } from "./support.js";

const LIBRARY = {
  "tsconfig.json": {
    compilerOptions: { target: "es2022", module: "preserve", strict: true, types: [] },
    include: ["src"],
  },
  "src/index.ts": `import { Named } from "./named.js";
    export default class Box :does(Named) { field size: number :param :reader = 1; }
    export { Named };`,
  "src/named.cor": `export role Named { field name: string :param :reader; }`,
  "src/unused.cor": "class Broken { field a :parm; }",
  "src/extra.cor": `export class Extra { field flag: boolean :param :reader; }`,
};

const USER = (extension) => `
  import Box from "./dist/index.${extension}";
  import { Extra } from "./dist/extra.${extension}";
  const box = new Box({ name: "a" });
  const values: [string, number, boolean] = [box.name, box.size, new Extra({ flag: true }).flag];
  // @ts-expect-error
  () => new Box({ name: 1 });
  // @ts-expect-error
  () => new Extra({});
  console.log(values.join());`;

const settings = `entry: ["src/index.ts", "src/extra.cor"], format: ["esm", "cjs"], dts: true`;

test.for([
  ["tsdown", "mjs", `import corinna from "corinna/rollup"; export default { ${settings}, plugins: [corinna()] };`],
  ["tsup", "js", `import withCorinna from "corinna/tsup"; export default withCorinna({ ${settings} });`],
])("%s", async ([tool, extension, config]) => {
  const project = projectWith([tool, "typescript"], {
    ...LIBRARY,
    [`${tool}.config.mjs`]: config,
    "user.mts": USER(extension),
  });
  await succeed(project, tool);
  expect(project.read("dist/extra.d.cts")).toContain("flag: boolean");
  expect(project.read("dist/extra.d.cts")).not.toContain("corinna-types");
  await succeed(project, "tsc", "--strict", "--module", "nodenext", "--target", "es2022", "user.mts");
  expect(await succeed(project, "node", "user.mjs")).toBe("a,1,true");
});

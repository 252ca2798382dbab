import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../test/support/index.js";
import { expectedErrors } from "../../editor/test/typescript/support.js";
import { OLD_TYPESCRIPT, reportedErrors, TSC, typedProject } from "./typed.js";

const FOLDER = join(ROOT, "fixtures/documented");
const lines = (errors) => errors.map((error) => error.replace(/,.*/, ")")).toSorted();

test.each([
  ["7.1", join(ROOT, "node_modules/typescript")],
  ["5.9", OLD_TYPESCRIPT],
])("under checkJs, TypeScript %s types a class from its JSDoc and NEWARGS", async (_, typescript) => {
  const expected = expectedErrors("shapes.js", readFileSync(join(FOLDER, "shapes.js"), "utf8"));
  const { output } = await typedProject({}, { copy: FOLDER, packages: { typescript } }).run("corinna", ["check"]);
  expect(lines(reportedErrors(output)), output).toEqual(lines(expected));
  expect(output).toMatch(/error TS\d+: Property 'colour' is missing/);
});

test("an error that the runtime would throw at definition is shown in its words", async () => {
  const project = typedProject({ "a.cor": "class A { field x :param; }\nclass B extends A { field x :param; }" });
  const { output } = await project.run("corinna", ["check"]);
  expect(output).toContain("a.cor(2,27): error TS2344: A parent or role already has the argument 'x'.");
});

test("ejected JavaScript passes checkJs, though a subclass takes other arguments", async () => {
  const project = typedProject({
    "tsconfig.json": {
      compilerOptions: { checkJs: true, noEmit: true, strict: false, target: "es2022" },
      include: ["lib"],
    },
    "src/errors.js": `
      export class Failure extends Error {
        field code :param :reader;
        /** @param {number} code */
        NEWARGS (code);
      }
      export class Refusal extends Failure {
        /** @param {string} reason */
        NEWARGS (reason) { return { code: reason.length }; }
      }
      console.log(new Refusal("no").code);`,
  });
  await project.run("corinna", ["eject", "src", "-d", "lib"]);
  expect(await project.run("node", [TSC["5.9"]])).toMatchObject({ status: 0, output: "" });
  expect((await project.run("node", ["lib/errors.js"])).output).toBe("2\n");
});

test.each(["5.9", "7.1"])("ejected JavaScript that waits has a create, under TypeScript %s", async (version) => {
  const project = typedProject({
    "tsconfig.json": {
      compilerOptions: { checkJs: true, noEmit: true, strict: true, target: "es2022", module: "preserve" },
      include: ["lib"],
    },
    "src/pool.js": `
      export class Pool :sealed { field size :param :reader = 4; async ADJUST { await size; } }
      export class Store extends Pool { name() { return "store"; } }
      console.log((await Store.create({ size: 2 })).name());
      // @ts-expect-error
      (await Pool.create()).name;`,
  });
  await project.run("corinna", ["eject", "src", "-d", "lib"]);
  expect(await project.run("node", [TSC[version]])).toMatchObject({ status: 0, output: "" });
  expect((await project.run("node", ["lib/pool.js"])).output).toBe("store\n");
});

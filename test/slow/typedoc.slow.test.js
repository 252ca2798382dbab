// The route of docs/types.md: TypeDoc reads the declarations.
import { expect, test } from "vitest";
import { succeed } from "../support/commands.js";
import { projectWith } from "./support.js";

test("TypeDoc shows the user's members with their comments, and none of ours", async () => {
  const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [], skipLibCheck: true };
  const project = projectWith(["typedoc", "typescript"], {
    "tsconfig.json": { compilerOptions, include: ["src"] },
    "tsconfig.docs.json": { extends: "./tsconfig.json", include: ["dist"] },
    "src/index.cor": `
      export interface Sized { size: number }
      export role Named { field name: string :param :reader; }
      export class Box implements Sized :does(Named) {
        /** In litres. */
        field size: number :param :reader :coerce((given: string | number) => Number(given));
        multi method grow(by: number) { return size + by; }
        multi method grow() { return size + 1; }
        DESTRUCT {}
      }
      export class Crate extends Box { "~mine" = 1; }
      export class Order :schema { field count: number; }`,
  });
  await succeed(project, "corinna", "build", "src", "-d", "dist", "--declaration");
  await succeed(project, "typedoc", "--tsconfig", "tsconfig.docs.json", "--json", "docs.json", "dist/index.d.ts");
  const pages = Object.fromEntries(JSON.parse(project.read("docs.json")).children.map((page) => [page.name, page]));
  const membersOf = (name) => pages[name].children.map((member) => member.name).toSorted();

  expect(Object.keys(pages).toSorted()).toEqual(["Box", "Crate", "Named", "Order", "Sized"]);
  expect(membersOf("Box")).toEqual(["constructor", "grow", "name", "size"]);
  expect(membersOf("Crate")).toEqual([...membersOf("Box"), "~mine"]);
  expect(membersOf("Order").filter((name) => !/^[a-z]/.test(name))).toEqual([]);
  expect(pages.Box.implementedTypes.map(({ name }) => name)).toEqual(["Sized"]);
  expect(JSON.stringify(pages.Box.children.find(({ name }) => name === "size"))).toContain("In litres.");
});

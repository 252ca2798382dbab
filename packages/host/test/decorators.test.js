import { expect, test } from "vitest";
import { scratch } from "../../../test/support/scratch.js";
import { typescript } from "../../../test/support/typescript-5.js";
import { toJavaScript } from "../src/index.ts";

const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true, target: "es2022" };

const NOTING = `
  const facts: string[] = [];
  (Reflect as any).metadata = (name: string, value: any) => (_: object, key: string) => {
    facts.push(\`\${key} \${name} \${[value].flat().map((type) => type?.name)}\`);
  };
  const d: any = () => {};`;

async function run(project) {
  return (await project.run("corinna", ["run", "main.ts"])).output.trim();
}

const TYPES =
  `string; string | null; L | undefined; Id; Ids; I; E; S; S.a; S.a | S.b; Role; L; Request; G; N; Date; Promise<L>;
  L[]; readonly L[]; [1]; () => void; "a" | "b"; -1 | 2; true; 1 | "a"; Array<L>; ReadonlyArray<L>; A<L, 1>; Partial<L>; bigint;
  symbol; L & I; typeof d; keyof any[] extends 1 ? 1 : 2; void; unknown; Loop; Space.Inner; (number)`.split(/;\s*/);

test.for([false, true])("metadata is what tsc writes, with strict %s", async (strict) => {
  const source = `${NOTING}
    type Id = string; type Ids = Id[]; type Loop = { next: Loop } | Loop[];
    interface I {} interface Request {}
    enum E { a } enum S { a = "a", b = "b" }
    const Role = { admin: "admin" } as const; type Role = (typeof Role)[keyof typeof Role];
    class L {} namespace Space { export class Inner {} }
    @d class A<G extends L, N extends number> {
      ${TYPES.map((type) => `@d ${JSON.stringify(type)}!: ${type};`).join("\n")}
      @d plain = 1;
      @d async m(this: this, a: Id, b = 1, ...rest: L[]) {}
      n(@d value: unknown): value is L { return true; }
      @d get g(): L { return new L(); }
      @d set s(value: number) {}
      constructor(private x: L, y?: string) {}
    }
    console.log(facts.join("\\n"));`;
  const compilerOptions = { ...LEGACY, strict };
  const project = scratch({ "tsconfig.json": { compilerOptions }, "main.ts": source });
  const { options } = typescript.convertCompilerOptionsFromJson(
    { ...compilerOptions, lib: ["es2015"], types: [], outDir: "out" },
    project.dir,
  );
  typescript.createProgram([project.path("main.ts")], options).emit();
  const expected = (await project.run("node", ["out/main.js"])).stdout.trim();
  expect(expected).toContain("Id design:type String");
  expect((await run(project)).split("\n")).toEqual(expected.split("\n"));
});

test.for(["module", "commonjs"])("metadata may name whatever a file imports, in a package of type %s", async (type) => {
  const project = scratch({
    "package.json": { type },
    "tsconfig.json": { compilerOptions: LEGACY },
    "node_modules/@types/lambda/index.d.ts": "export interface Event {}",
    "shapes.d.ts": "export interface Shape {}",
    "noting.ts": `${NOTING} export { d, facts };`,
    "photo.ts": `import { d } from "./noting.js"; import { User } from "./user.js";
      export class Photo { @d user!: User; }`,
    "user.ts": `import { d } from "./noting.js"; import { Photo } from "./photo.js";
      export default interface Settings {}
      export class User { @d photo!: Photo; }`,
    "main.ts": `import { d, facts } from "./noting.js"; import Settings, * as users from "./user.js";
      import { Event } from "lambda"; import { Shape } from "./shapes"; import { URL as Address } from "node:url";
      class Main { @d run(a: Settings, b: users.User, c: Event, e: Shape, f: Address) {} }
      console.log(facts.filter((fact) => !/returntype|Function/.test(fact)).join("\\n"));`,
  });
  const [user, ...others] = (await run(project)).split("\n");
  // The class that the cycle has not yet defined.
  expect(user).toMatch(/^user design:type (?:Object)?$/);
  expect(others).toEqual(["photo design:type Photo", "run design:paramtypes Object,User,Object,Object,URL"]);
});

test("where fields are assigned, a static one and one with a computed key keep their decorators", async () => {
  const outputs = [];
  for (const member of ["@d static a?: number = (1)", '@d ["a"] = 1']) {
    const main = `const d = (_: object, key: string) => console.log(key); class A { ${member} }
      console.log((A as any).a ?? (new A() as any).a);`;
    outputs.push(
      await run(scratch({ "tsconfig.json": { compilerOptions: { ...LEGACY, target: "es2021" } }, "main.ts": main })),
    );
  }
  expect(outputs).toEqual(["a\n1", "a\n1"]);
});

test("an error after the metadata is at the user's line and column", () => {
  const project = scratch({ "tsconfig.json": { compilerOptions: LEGACY } });
  const source = "class A { @d a: string; m() { let b; let b; } }";
  expect(() => toJavaScript(source, { filename: project.path("a.ts") })).toThrow("a.ts:1:42");
});

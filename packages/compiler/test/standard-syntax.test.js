import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { mayHaveCorinnaSyntax, parseFile } from "../src/index.ts";
import { checkStandardFile } from "./corpus.js";
import { run } from "./support.js";

const LOOK_ALIKES = {
  js: [
    `const text = "class A { field x :param; }", other = 'role R { ADJUST {} }';`,
    "// class A { field x; }\n/*\nclass B {\n  field y;\n}\n*/",
    "const text = `class A {\n  field x;\n${`\n  field y; ${{ a: `}` }.a}`}\n  ADJUST {}\n}`;",
    "const text = 'class A {\\\n  field x; }';",
    "const pattern = /class A { field x; [/'\"`{]/g;",
    "if (a) /['{]/.test(b); else /[`(]/.test(c);",
    "for await (const a of /[{']/.exec(b)) /[{']/.test(a);",
    "function f() {}\n/[{'`]/.test(a);",
    "import a from 'a'\n/[{'`]/.test(a)",
    "outer: for (;;) { break outer\n/[{'`]/.test(a)\ncontinue\n/[{'`]/.test(a) }",
    "const of = 4, a = (of / 2) / (1), b = (a.return / 2) / 1, c = (a++ / 2) / 1, d = [{} / 2, (1 / 3)];",
    "const a = (1. / 2) / 3, b = 1..toFixed(), c = 1.5.class, d = a ?.5 : b?.field;",
    "let a = {} / (2 / 1);",
    "const page = <p class='a' title=\"{\">it's class A {'{'}\n field x;\n ADJUST {a} // text\n</p>;",
    "const page = <>{/* ' */}<a.b c=<d /> {...e} />`</>, less = a < b && c > d;",
    "let x;\nexport default x = 1;\nclass A {}",
    "let x;\nexport\ndefault x = 1;\nclass A {}",
    "export {\n  default as field,\n  default as role\n} from 'a';\nimport\nfield from 'b';\nclass A {}",
    "const A = a ? class {} :data(b), B = a ? class extends C {} :sealed\n{}",
    "const a = { class:function () {}, b: { class:class {} }, c: { class :function(){} }, d: { class:data(1) } };",
    "const a = { class(x) {}, b: 1, async class(field) {}, *class(x) {} };\no.class\nB(a)\n{}\no?.class(x)\n{}",
    "class A { class\n B(a) {} default\n class(x) {} static class(x) {} }\nclass B extends (A) {} class C extends f(x) {}",
    "const a = { class() {}, get class() {}, field: 1, role, ADJUST() {}, default: 1 };\nb.class\n{ field\nx }",
    "field: for (role of roles) { role: { break field; } }\nfield in a; role in {}; role instanceof B\nclass A {}",
    "switch (a) { case b.class:data\n{} default: field\nx = 1 }",
    "class A { field = 1; method() {} common\n x\n field\n y\n static default = 1; get trust() {} async method() {} }",
    "class A { x = a ?\n  field in b :\n  method [0]\n y = c >\n  method * 2\n z =\n  ADJUST (1) }",
    "class A { class\n field\n static {} static ADJUST() {} *method() {} }",
    "class field extends role {}\nclass\nrole extends field {}\nrole\nR\n{}",
    "#!/usr/bin/env node ' class A { field x }\nfield(1);",
    "\uFEFF'use strict';\r\n// field x\r\nclass A {}",
  ],
  ts: [
    "class A { field: string; method?: number; common!: data; role<T>(): void {} default: 1; private trust?: 1 }",
    "class A { a :data; b() :lazy {} class: data\n static {} }",
    "interface A { class:data\n field: 1\n method(): void\n role\n default?: 1 }",
    "type A = { [\nfield in B]: 1 };\ntype C<\nrole extends { a: 1 }> = 1;\nclass D {}",
    "function f(field, role):\nfield is { a: 1 } {}\nfunction g(role):\nrole is { a: 1 } {}\nclass A {}",
    "interface A { class(x: T): void; class<T>(x: T): T; b?\n class(x) }\nclass B<T extends (a) => b> extends f<T>(x) {}",
    "type A = {}\n/[{']/.test(b);\nclass C {}",
    "field as A;\nrole satisfies {};\nclass B {}",
    "const a = (b! / 2) / 1, c = <T>d, e = !/[{']/.test(f), g = (h!! / 2) / 1;",
    "class A<T extends { a: 1 } = { a: 1 }> extends B<() => {}> implements C<D<<U>() => U>> { field?\n x }",
    "abstract class A { abstract method(): void; abstract field: 1; declare common: 1; accessor role = 1 }",
    "type A = `class B { field ${string}; }`;\nenum field { role, method }\nnamespace role { export const a = 1; }",
  ],
  tsx: [
    "const a = <T,>(x: T) => x, b = <T extends U>(x: T) => <p>it's {x}</p>;",
    "type A = <T>(x: T) => T;\ninterface B { <T>(x: T): T; new <T>(x: T): T }\nconst c = <p>'</p>;",
    "interface A { <T>(x: T): T }\ninterface B { <T>(x: T): { a: T } }\nconst c = '</T>';",
    "const a = <List<{ b: () => void }> c=\"'\" />, d = <List<A<B>>>it's</List>;",
  ],
  "js.flow": [
    "// @flow\ntype A = {| class:data, +field: ?1 |};\nconst b = <T>(x: T): %checks => x;\nconst c = <p>it's</p>;",
    "// @flow\ndeclare class A extends B mixins C { static +field: 1; method<T>(): void }\ndeclare export default string;",
    "class A<+T: {}> { +field: T; static common: ?T; method: <U>(U) => U }",
  ],
};

describe.each(Object.entries(LOOK_ALIKES))("in a .%s file, this is left alone", (extension, sources) => {
  test.each(sources)("%j", (source) => {
    expect(checkStandardFile(source, `input.${extension}`)).toBe(true);
  });
});

test.each([
  "class A{field x}",
  "class A(x){}",
  "x = class/**/é/**/\n(x) {}",
  "class A<T extends { a: () => B<'>'> }>\n(x: T) {}",
  "@a class A<T> protected (x: T) {}",
  "class A { field\u00a0x }",
  "class A {\ffield\vx }",
  "class A { field/**/x }",
  "class A {\u2028field é\u2028}",
  "class A { field \\u0078 }",
  "class A { a() {} common x }",
  "class A { /* a */ common/**/multi/**/async/**/method/**/m() {} }",
  "class A { common multi async method walk () {} }",
  "class A { method*m() {} }",
  "class A { method[a]() {} }",
  "class A { method [/* [ */ a]() {} }",
  "class A { m() { field is = 1 } }",
  "class A { method'm'() {} }",
  "class A { method 1() {} }",
  "class A { @a.b method m() {} }",
  "class A { @é(1) method m() {} }",
  "class A { trust#a }",
  "class A extends B { // export\n default x = 1 }",
  "class A extends B { default as = 1 }",
  "class A extends B { default'a-b'=1 }",
  "class A { ADJUST/**/{} }",
  "class A { DESTRUCT\n{} }",
  "class A { m() { if (a) { field n } } }",
  "class A { m() { switch (a) { case 1: field n } } }",
  "class A:sealed{}",
  "class A extends B<{ a: 1 }> :abstract // why\n{}",
  "(class :does(R) {})",
  "role R{}",
  "\uFEFFrole R {}",
  "export default role r {}",
  "export/**/role/**/R<T>(a){}",
  "class A { a: B<\n C\n >\n ADJUST (:a) {} }",
  "class A { field a ?\n ADJUST {} }",
])("the syntax in %j is found", (source) => {
  expect(parseFile(source)?.classes).toHaveLength(1);
});

describe("files from node_modules", () => {
  const root = join(import.meta.dirname, "../../../node_modules");
  const read = (name) => readFileSync(join(root, name), "utf8");
  // Set CORPUS_FILES=Infinity to try them all.
  const wanted = Number(process.env.CORPUS_FILES ?? 250);
  const all = readdirSync(root, { recursive: true })
    .filter((name) => /\.(?:[cm]?[jt]s|[jt]sx|flow)$/.test(name) && !name.startsWith("@corinna"))
    .sort();
  const sample = all
    .filter((_, index) => index % Math.max(1, Math.floor(all.length / wanted)) === 0)
    .filter((name) => {
      const stats = statSync(join(root, name));
      return stats.isFile() && stats.size < wanted * 400;
    });

  test("come back byte for byte, alone and with a class appended", () => {
    const parsed = sample.filter((name) => {
      try {
        return checkStandardFile(read(name), name);
      } catch (cause) {
        throw new Error(name, { cause });
      }
    });
    expect(parsed.length).toBeGreaterThan(100);
  });

  test("seldom pass the pattern test", () => {
    expect(sample.filter((name) => mayHaveCorinnaSyntax(read(name))).length).toBeLessThan(sample.length / 30);
  });
});

test.each([
  ["function await(n) { return n; }", "await(1)"],
  ["var await = 1;", "await"],
  ["await: for (;;) break await;", "1"],
  ["<!-- it's an old comment {\n--> and so's this (", "1"],
])("a script may hold %j", (before, value) => {
  expect(run(`${before}\nclass A { field x = 1; m() { return x + ${value}; } }\nreturn new A().m();`)).toBe(2);
});

test("a file that is ours only in looks may nest brackets to any depth, and is refused by name for deep templates", () => {
  const nested = (open, close) => `// ; field x\nconst a = ${open.repeat(50_000)}1${close.repeat(50_000)};`;
  expect(parseFile(nested("[", "]"))).toBeUndefined();
  expect(() => parseFile(nested("`${", "}`"))).toThrow("[too_large]");
});

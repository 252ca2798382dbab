// What a newcomer from Perl or TypeScript writes, and what they are told. `‸` marks the place of each error.
import { expect, test } from "vitest";
import { compile, viewForTypes } from "../src/index.ts";
import { diagnosticsOf, unmark } from "./support.js";

function check(marked, expected, options) {
  const { source, places } = unmark(marked);
  const diagnostics = diagnosticsOf(source, options);
  expect(diagnostics.map(({ start, code, message }) => [start, `${code}: ${message}`])).toEqual(
    expected.map((text, index) => [places[index], expect.stringContaining(text)]),
  );
}

test.each([
  ["field ‸@items;", "no sigil"],
  ["field ‸#x;", 'no "#"'],
  ["field x = 1 ‸:param;", "before the initializer"],
  ["field x :param‸: number;", '"field x: number :param"'],
  ["field x: number ‸: param;", 'Write ":param"'],
  ["field x ‸:number;", '"x: number"'],
  ["field x = 1‸, y = 2;", 'Start a new "field"'],
  ["field x = 1 field ‸y;", 'or a ";"'],
  ["field x :param ‸//= 1;", 'Write "??="'],
  ["ADJUST (:x ‸//= 1) {}", 'Write "??="'],
  ["field x :isa ‸String;", '":isa(String)"'],
  ["field x :isa(‸string);", '":isa(String)"'],
  ["field x :isa(‸String | Number);", '":isa(A, B)"'],
  ["field x ‸:trusted;", '":reader(:trusted)"'],
  ["field x :where((v) => ‸);", 'missing between "=>" and ")"'],
  ["field x =\n‸field y;", 'missing between "=" and "field"'],
  ["field x :param‸(;", "never closed"],
  ["field x (:a, :‸a) = 1;", '"a" stands twice'],
  ["field x (:a‸) { const a = 1; }", "already declared in this scope"],
  ["‸field readonly x;", '"field name :readonly"'],
  ["‸private field x;", 'Write "field name"'],
  ["‸common async load() {}", '"common async method name()"'],
  ["has ‸x => (is => 'ro');", 'Write "field name"'],
  ["sub ‸run {}", 'Write "name() { ... }"'],
  ["around ‸run(next) {}", ":around"],
  ["with ‸Role;", ":does(Role)"],
  ["method ‸async run() {}", '"async method name()"'],
  ["method run ‸{}", "parentheses"],
  ["run() { return this-‸>ok; }", "Write a dot"],
  ["run() ‸:before {}", '"method name() :before"'],
  ["x ‸:param = 1;", '"field name :param"'],
  ["x: number ‸:param;", '"field name :param"'],
  ["run(‸:x) {}", '"method name(:a)"'],
  ["run() { function f(‸:x) {} }", "Take an object"],
  ["‸private ADJUST (:a) {}", 'Write "ADJUST { ... }"'],
  ["‸public field x;", '"field name :public"'],
  ["NEWARGS (ok‸: number);", "lists only names"],
  ["field size :param; NEWARGS (‸szie);", 'Did you mean "size"?'],
  ["field size :param; NEWARGS (‸name);", 'Take it with ":param"'],
  ["field x :param ‸:optional;", "Here you can write :param, :reader"],
  ["field x ‸:via(Queue) :handles(a);", "The kinds are Counter"],
  ["field x ‸:protected;", "Here you can write"],
  ["field x ‸:Render;", '"x: Render"'],
  ["field x ‸:read;", 'Did you mean ":reader"?'],
  ["‸protected field x;", ":reader(:trusted)"],
  ["field x :param; static m() { ‸x; }", "an instance method or ADJUST."],
  ["DESTRUCT { ‸arguments; }", "Nothing is passed"],
  ["run() { return this.‸#no; }", "Declare it"],
  ["field x :public; run(x) { ‸x = x; }", 'Write "this.x = x"'],
  ["run() { field n; return (n) => { ‸n = n; }; }", "Rename the parameter"],
  ["‸@tracked field x;", 'Add ":public"'],
  ["run() { return this.‸#okk; }", 'Did you mean "#ok"?'],
  ["run() { return this.‸#other; }", "trust #other"],
  ["run() { ‸delete ok; }", "assign undefined"],
  ["run() { common ‸n = 1; }", "only in a class body"],
  ["run() { f(a‸; }", 'Close the "(" on line 3'],
  ["adjust ‸{}", 'Write "ADJUST { ... }"'],
  ["BUILD ‸{}", 'Write "ADJUST { ... }"'],
  ["ADJUST { ‸super(); }", "SUPERARGS"],
  ["ADJUST (:a = ‸await b) {}", "await_in_construction"],
  ["field x = ‸await f();", "await_in_construction"],
  ["field x = () => ‸await f();", "syntax"],
  ["DESTRUCT { ‸await f(); }", '"async DESTRUCT"'],
])("in a class body: %s", (member, message) => {
  check(`class A {\n  field ok;\n  ${member}\n}`, [message]);
});

test.each([
  ["class A :does(R) ‸extends B {}", "Attributes go last"],
  ["class A :does ‸R {}", '":does(R)"'],
  ["class A ‸does R { field x }", '":does(Role)"'],
  ["class A ‸: B { field x }", '"class Child extends Parent"'],
  ["class A ‸:extends(B) {}", "Leave out the colon"],
  ["const R = ‸role Named {};", "A role is a declaration"],
  ["function f() { ‸field n = 0; }", "misplaced_member"],
  ["‸declare class A { field x }", "has no code"],
  ["class A {\n  field x;\n  run() {\n    if (x) {\n  }\n}\n‸", 'Close the "{" on line 4'],
  [
    "class P { field n :reader } class A extends P { ADJUST { ‸n = 1; } }",
    'Give it ":writer" in P, and write "this.n"',
  ],
  ["class P { field n :writer(setN) } class A extends P { ADJUST { ‸n = 1; } }", '"this.setN(value)"'],
  [
    "class P { field n :reader(:trusted) } class A extends P { ADJUST { ‸n; } }",
    'say "trust #n" here, and write "this.#n"',
  ],
  ["class P { field n :public } class A extends P { ADJUST { ‸n; } }", 'Write "this.n"'],
  ["role R { common n :reader } class A :does(R) { ADJUST { ‸n; } }", 'Did you mean "A.n"?'],
  ["class A { field x }\nconst a = <div‸/>;", ".corx"],
])("in a file: %j", (source, message) => check(source, [message]));

test("a type in a JavaScript file", () => {
  check("class A { field x‸: number; run(a‸: number) {} }", ["takes no types", "takes no types"], { filename: "a.js" });
});

test("a type that is named like an attribute is a type", () => {
  check("type param = 1; const string = String; class A { x :param; field y :isa(string) }", []);
});

test("errors of every phase are reported together", () => {
  const source = `
    const broken = [1, 2 ‸3];
    class A {
      field a ‸:parma;
      field b ‸b;
      one() { return 1 + ‸; }
      field c = 1 ‸:param
      field ‸a;
      two() { f(1 ‸2); }
      ‸method three;
    }
    class B { field x; common method m() { return ‸x; } }`;
  const codes = "syntax unknown_attribute syntax syntax syntax duplicate_field syntax misplaced_member no_instance";
  check(source, codes.split(" "));
});

test.each([
  "class A { field x ‸y; m() { return this.#x + x; } }",
  "class A { field x; @dec\n m(‸+) {}\n field y; }",
  "class A { field x; method m(a: 1): void; method m(a) { 1 + ‸} }",
  "class A { field x; multi method m(‸+) {} multi method m() {} }",
  "class A { field x }\nif (a) b(+‸); else c();",
  "class A { field x\n  y = 1 +\n‸}",
])("one mistake gives one error: %j", (source) => check(source, ["syntax"]));

test.each([
  ["field x :raeder;", "field x :reader;"],
  ["field x :via(Aray) :handles(all);", "field x :via(Array) :handles(all);"],
  ["field x :isa(string);", "field x :isa(String);"],
  ['field x :param("a-label"); NEWARGS (alabel);', 'field x :param("a-label"); NEWARGS ("a-label");'],
  ["field size; m() { this.#szie; }", "field size; m() { this.#size; }"],
  ["field x :public; m() { this.#x; }", "field x :public; m() { this.x; }"],
  ["field x; BUILD {}", "field x; ADJUST {}"],
  ["field x; m() { this->m(); }", "field x; m() { this.m(); }"],
  ["field x { a: 1, b: 2 }", "field x = { a: 1, b: 2 }"],
  ["field x { a: 1 }", "field x = { a: 1 }"],
])("the fix for %s mends it", (member, mended) => {
  const source = `class A { ${member} }`;
  const [{ fix }] = [...diagnosticsOf(source), ...viewForTypes(source).warnings];
  const fixed = source.slice(0, fix.start) + fix.text + source.slice(fix.end);
  expect([fixed, compile(fixed).warnings]).toEqual([`class A { ${mended} }`, []]);
});

// What analysis accepts, and what it tells the emitter.
import { expect, test } from "vitest";
import { contextUsesIn } from "../src/analyze/model.ts";
import { parseFile } from "../src/index.ts";
import { analyzeFile } from "../src/tooling.ts";

function analyzed(source, filename = "a.cor") {
  const { model, diagnostics } = analyzeFile(parseFile(source, { filename }), {});
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  return { ...model, owner: model.classes.at(-1), text: (range) => range && source.slice(range.start, range.end) };
}

const namesOf = (names) => names.map(({ text }) => text);

test("positions, with or without a semicolon", () => {
  const { owner, text } = analyzed(`class A extends B {
    size = 1
    private NEWARGS (class, "aria-label", { ... })
    SUPERARGS (:message = "none", ...options)
    m() {}
  }`);
  const { call, parentArguments, syntax } = owner;
  const [positions, forwarding] = [call.syntax, parentArguments.syntax];
  expect([namesOf(positions.names), text(positions.options)]).toEqual([["class", "aria-label"], "{ ... }"]);
  expect(positions.visibility.text).toBe("private");
  expect([text(forwarding.signature.entries[0].value), forwarding.signature.rest.local.text]).toEqual([
    '"none"',
    "options",
  ]);
  expect([call.kind, forwarding.kind, syntax.ordinaryMembers.map(text)]).toEqual([
    "positions",
    "forwarding",
    ["size = 1", "m() {}"],
  ]);
});

test("heads above a NEWARGS with a body are overloads", () => {
  const { owner, text } = analyzed(
    "class A { NEWARGS (a); NEWARGS (a: 1, b?: 2): {}\n NEWARGS (...all) { return {}; } }",
  );
  expect(owner.call.overloads.map(({ head }) => text(head))).toEqual(["(a)", "(a: 1, b?: 2): {}"]);
  expect([owner.call.kind, text(owner.call.syntax.head)]).toEqual(["body", "(...all)"]);
});

test("a method's entries stand apart from its parameters, and see the fields", () => {
  const { owner, fieldUses, text } = analyzed(`class A {
    field from, to;
    async method send(map: Map<string, 1>, n = to, :to: string, :from ??= from, ...rest): void { return to; }
  }`);
  const { node, signature, returnType } = owner.methods[0].syntax;
  expect(node.params.map(text)).toEqual(["map: Map<string, 1>", "n = to"]);
  expect([text(signature), text(returnType)]).toEqual([":to: string, :from ??= from, ...rest", "void"]);
  expect(fieldUses.map(({ node: use }) => text({ start: use.start - 2, end: use.end }))).toEqual(["= to", "= from"]);
});

test("a public field is used as a property only where the object is sure to hold it", () => {
  const { fieldUses, text } = analyzed(`class A {
    field x :public; common n :public;
    m(other) { this.x = () => this?.x; A.n++; other.x; this.n; super.x; [function () { this.x; }, (A) => A.n]; }
    static s() { this.n; this.x; A.x; }
  } A.n = 1;`);
  expect(fieldUses.map(({ node, usage, spelling }) => `${text(node)} ${usage.kind} ${spelling}`)).toEqual([
    "this.x assign property",
    "this?.x read property",
    "A.n update property",
    "this.n read property",
  ]);
});

test("a public field leaves an outer class's private name in sight", () => {
  const { classes, fieldUses } = analyzed("class A { field x; m(a) { return class { field x :public = a.#x; }; } }");
  expect(fieldUses.map(({ field }) => field.owner)).toEqual([classes[0]]);
});

test("delegation takes computed keys and setters, and the keys do not see fields", () => {
  const { owner, fieldUses, text } = analyzed(
    "class A { field key; field list :handles([ Symbol.iterator ], at: [key](key), get size, set size, get, set); }",
  );
  const entries = owner.fields[1].delegated.map(({ key, syntax }) => [key.kind, key.text, syntax.isSetter]);
  expect(entries.map((entry) => entry.join(" "))).toEqual([
    "computed Symbol.iterator false",
    "public at false",
    "public size false",
    "public size true",
    "public get false",
    "public set false",
  ]);
  expect([text(owner.fields[1].delegated[1].syntax.remote.computed), fieldUses.length]).toEqual(["key", 1]);
});

test("words that depend on their function are found in the tree, arrows included", () => {
  const { owner, text } = analyzed(
    `class A extends B {
      method quiet() :before { /* super */ "this"; function f() { arguments; new.target; } ({ m() { super.m(); } }); }
      method loud(a = arguments) :before { () => super.m(<this.Icon />); class C { [this.key] = this; } }
      field kind = () => new . target;
    }`,
    "a.corx",
  );
  const kinds = ["this", "super", "arguments", "new.target"];
  const usesIn = (piece) => kinds.flatMap((kind) => contextUsesIn(owner, piece, kind).map(text));
  expect(owner.syntax.members.map(usesIn)).toEqual([[], ["this", "this", "super", "arguments"], ["new . target"]]);
});

test.each([
  "class A { field x :readonly; ADJUST { x = 1; this.#x++; [x] = [2]; } }",
  "class A { field x :readonly :public; constructor() { this.x = 1; } }",
  "class A { field list :readonly :via(Array) :handles(push, set length) = []; m() { list.length = 0; } }",
  "class A { field list:readonly string[] = []; field pair:readonly [1, 2]; method m():readonly { a: 1 }[] {} }",
  "class A { @tracked @orm.column<T>(1) field x, y :public :override; }",
  "class A { async DESTRUCT { await using x = f(); for await (const y of x); } DESTRUCT {} }",
  "class A { field x :param(x, y); ADJUST (:z) {} NEWARGS (y, ...z); }",
  "class A { ADJUST (...rest) {} NEWARGS (any); }",
  "class A extends Unseen { NEWARGS (any); }",
  "@replace class P {} class A extends P { NEWARGS (any); }",
  "let P = class {}; class A extends P { NEWARGS (any); }",
  "role R (n) { field r :param; } class A :does(R(1)) { NEWARGS (r); }",
  "class A :abstract { method m(:a, :b = 1): void; common method #n(:a) :trusted {} }",
  "class A { field x; m = this.m.bind(this); m() {} n = this.n.bind(this); method n() {} o() {} o() {} }",
])("%s is accepted", (source) => void analyzed(source));

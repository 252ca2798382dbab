// The view for editors of a file with one unfinished line. `‸` marks the caret.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { viewForTypes } from "../src/index.ts";
import { ROOT, unmark } from "./support.js";

const ts = createRequire(`${ROOT}/test/typescript-eslint/`)("typescript");

const BOOK = `export class Book extends Base {
  field title: string :param :reader;
  BETWEEN
  field pages: number :param = 1;
  ABOVE_HOOK

  ADJUST (:loud = false) {
    if (loud) title = title.toUpperCase();
  }
  ABOVE_METHOD
  rank() {
    BODY
    return pages;
  }
  plain() {
    const list = [
      ITEM
      pages,
    ];
    END_OF_BODY
  }
  LAST
}
END
export const after = 1;
`;
const SLOT = /\b(?!ADJUST)[A-Z_]{3,}\b/g;

const MEMBERS = [
  "field x: ", "field x:", "field x :", "field x :re", "field x = ", "field x :param = title.", "field x: Map<string,",
  "field x: A | ", "field x :isa(", "field x :isa(String, ", "field x :handles(a, ", "field x :where((s) => ", "field x :where((s) => s.",
  "field x (", "field x (:", "field x {", "field x = [", "field x = { a: ", 'field x = "abc', "field x = `abc", "field x :param ??",
  "field x = 1 2", "common ", "default wei", "default pages = ", "trust #", "method ", "method go(", "method go(a, :", "method go(): ",
  "method go() :", "ADJUST (", "ADJUST (:", "ADJUST (:) {}", "ADJUST {", "NEWARGS (title, ", "SUPERARGS (:", "foo(", "foo() {", "get ", "@",
]; // prettier-ignore
const STATEMENTS = [
  "this.", "this.#", "title.", "const n =", "const n = ", "const ", "const { a", "if (", "if (pages > ) {}", "if (pages) {", "if (pages {",
  "if (pages) { title.", "for (const a of ", "console.log(title", "console.log(title.", "console.log(title, ;", "f(g(h(", 'const s = "abc',
  "const s = `a${", "new Book({ ", "new Book({ title: ", "[1].map((n) => {", "pages ? ", "pages + ", "title title", "try {", "switch (pages) {", ")", "}",
]; // prettier-ignore

const each = (slots, lines) => slots.flatMap((slot) => lines.map((line) => [slot, line]));

function type(slot, typed) {
  const { source, places } = unmark(BOOK.replace(SLOT, (name) => (name === slot ? `${typed}‸` : "")));
  return { source, caret: places[0], ...viewForTypes(source, { filename: "a.cor" }) };
}

const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;

describe.each([
  ...each(["BETWEEN", "ABOVE_HOOK", "ABOVE_METHOD", "LAST"], MEMBERS),
  // Above a method, these two are whole: they take its name.
  ...each(["LAST"], ["field x, ", "multi method"]),
  ...each(["BODY", "END_OF_BODY"], STATEMENTS),
  ...each(["ITEM"], ["title", "f(", "{ a: ", "["]),
  ...each(["END"], ["new Book({ ", "function f() {", "class B :does(", "class B :", "role R {", "const x = "]),
])("%s: %s", (slot, typed) => {
  test("the rest of the file keeps its meaning", () => {
    const { source, caret, model, output, diagnostics } = type(slot, typed);
    const text = ({ start, end }) => source.slice(start, end);
    const [book] = model.classes;
    expect(book.fields.map(({ name }) => text(name))).toEqual(expect.arrayContaining(["title", "pages"]));
    expect(book.adjusts.map(text)).toContainEqual(expect.stringMatching(/^ADJUST \(:loud[^]*\}$/));
    expect(model.fieldUses.filter(({ node }) => text(node) === "pages").length).toBeGreaterThanOrEqual(2);

    for (const span of output.spans.filter(({ kind }) => kind === "copied")) {
      expect(output.code.slice(span.start, span.end)).toBe(source.slice(span.sourceStart, span.sourceEnd));
    }
    const file = ts.createSourceFile("a.ts", output.code, ts.ScriptTarget.Latest);
    const members = file.statements.find(({ name }) => name?.text === "Book").members.map(({ name }) => name?.text);
    expect(members).toEqual(expect.arrayContaining(["title", "rank", "plain"]));
    expect(file.statements.some((statement) => /^\s*export const after/.test(statement.getFullText(file)))).toBe(true);

    expect(diagnostics.length + file.parseDiagnostics.length).toBeLessThanOrEqual(3);
    for (const { line } of diagnostics) expect(line).toBe(lineAt(source, caret));
  });
});

test.each([
  ["BODY", "console.log(title.", /this\.#title\.$/],
  ["BODY", "if (pages) { new Book({ ", /if \(this\.#pages\) \{ new Book\(\{ $/],
  ["BODY", "const n = ", /const n = $/],
  ["BETWEEN", "field x: ", /#x\W*: $/],
  ["ABOVE_HOOK", "field x = title.", /this\.#title\.$/],
])("%s: the caret after %j has a place in the view", (slot, typed, before) => {
  const { caret, output } = type(slot, typed);
  const spans = output.spans.filter(({ kind, sourceEnd }) => kind === "copied" && sourceEnd === caret);
  expect(spans.map(({ end }) => output.code.slice(0, end))).toContainEqual(expect.stringMatching(before));
});

test("a word that is not typed yet is in the model, empty", () => {
  const { caret, model, diagnostics } = type("BETWEEN", "field x :");
  expect(model.classes[0].fields[1].syntax.attributes[0].name).toEqual({ start: caret, end: caret, text: "" });
  expect(diagnostics.map(({ message }) => message)).toEqual(['Something is missing after ":". Finish the line.']);
});

test.each(["extends B : {", "extends B :does( {", "extends B :does(R(1) {", "extends  :sealed {", "extends B :sealed"])(
  "a class keeps its members under the head %j",
  (head) => {
    const { model, diagnostics } = viewForTypes(`class A ${head}\n  field x;\n  m() { return x; }\n}\n`);
    expect([new Set(diagnostics.map(({ line }) => line)), model.fieldUses.length]).toEqual([new Set([1]), 1]);
  },
);

test("several unfinished lines are each mended", () => {
  const source = "class A {\n  field a: \n  field b = 1;\n  m() {\n    f(b\n  }\n  n() {\n    const c = \n  }\n}\n";
  const { model, diagnostics } = viewForTypes(source);
  expect([diagnostics.map(({ line }) => line), model.fieldUses.length]).toEqual([[2, 5, 8], 1]);
});

test("every refused source shows its error, and has a view if it can be analyzed", () => {
  const folder = `${ROOT}/fixtures/refused`;
  const sources = readdirSync(folder).flatMap((file) =>
    readFileSync(`${folder}/${file}`, "utf8")
      .split(/^=== .*\n/m)
      .slice(1),
  );
  const views = sources.map((source) => ({ source, ...viewForTypes(source) }));
  expect(views.length).toBeGreaterThan(200);
  expect(views.filter(({ diagnostics }) => diagnostics.length === 0).map(({ source }) => source)).toEqual([]);
  // A role has no form as an expression.
  expect(views.filter(({ model, output }) => model && !output).map(({ source }) => source)).toEqual([
    expect.stringContaining("= role Named"),
  ]);
});

test("a broken file without our syntax is left to the type checker", () => {
  expect(viewForTypes("// ; field x\nclass A {\n  m( {}\n")).toMatchObject({ output: undefined, diagnostics: [] });
});

test.each(["[", "(", "{", "`${", "class A { field x { "])(
  "%s left open 20,000 times is an error, not a crash",
  (opener) => {
    const { diagnostics } = viewForTypes(`class B { field y; }\nconst a = ${opener.repeat(20_000)}`);
    expect(diagnostics).not.toEqual([]);
  },
);

// `‸` marks the place of each warning.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, formatWarning, parseFile, translate, translateQuickly, viewForTypes } from "../src/index.ts";
import { analyzeFile } from "../src/tooling.ts";
import { ROOT, unmark } from "./support.js";

const placesOf = (warnings) => warnings.map(({ start, code }) => [start, code]);

function check(code, marked, filename = "a.cor") {
  const { source, places } = unmark(marked);
  const options = { filename };
  const expected = places.map((place) => [place, code]);
  for (const ask of [compile, translate, translateQuickly, viewForTypes]) {
    expect(placesOf(ask(source, options).warnings), ask.name).toEqual(expected);
  }
  expect(placesOf(analyzeFile(parseFile(source, options), {}).warnings)).toEqual(expected);
}

const CASES = {
  hidden_binding: [
    'import path from "path"; class A { field ‸path; m() { return path.sep; } }',
    "const { limit } = config; class A { common ‸limit = 1 }",
    "function log() {} class A { field ‸log; m({ log }) { log(); } } const other = { log: 1 }; other.log;",
    'import path from "path"; class A { field ‸path } function f(path) { return path; }',
    "const retries = 3; class A { field retries :param = retries; }",
    'import path from "path"; class A { field path } function f() { return path.sep; }',
    'import path from "path"; class A { field path } class B { field other = path.sep }',
    'import path from "path"; class A { field path } export { path };',
    'import path from "path"; class A { field path; [path.sep]() {} }',
    'import * as path from "path"; class A { field path: path.ParsedPath }',
    'import path from "path"; class A { field path } function f() { let p: typeof path; }',
    'import type { Node } from "x"; class A { field Node }',
    "export const size = 1; export function grow() {} class A { field size, grow }",
    "function make(size) { return class { field size }; }",
  ],
  block_without_value: [
    ...[
      "‸if (a) 1; else 2;",
      "‸if (a) { return 1; } else { 2 };",
      "‸if (a) return 1;",
      "‸switch (a) { case 1: 2; break; default: return 3; }",
      "‸switch (a) { case 1: return 2; default: 3; }",
      "‸try { return f(); } catch { 2 }",
      "‸for (const b of a) b;",
      "‸while (true) { if (a) break; }",
      "f(); ‸out: for (;;) for (;;) break out;",
      "‸const b = () => { return 1; };",
      "‸function f() {}",
      "f(); ‸{ 1 }",
      "if (a) return 1; 2",
      "if (a) return 1; else if (b) throw c; else { return 2; }",
      "switch (a) { case 1: case 2: return 3; case 4: for (;;) break; return 5; }",
      "try { return f(); } catch { return 2; } finally { g(); }",
      "try { f(); } finally { return 1; }",
      "for (;;) { switch (a) { case 1: break; } if (b) return 1; }",
      "return f(); function f() {}",
      "throw a;",
      '"text"',
    ].map((block) => `class A { field x { ${block} } }`),
    "class A { common x ‸{} field y :lazy { ‸if (a) 1; } }",
    "class A { field x? { for (const b of a) if (b) return b; } field y? { ‸if (a) return 1; else 2; } }",
  ],
  assigned_parameter: [
    "class A(n) { field n = n; ADJUST { ‸n = 2; [‸n] = [3]; return void (() => ‸n++); } }",
    "class A(n) { field n :public = (‸n += 1); }",
    "class A(n) { field n = n; ADJUST { this.#n = 2; } m() { n = 3; } }",
    "class A(n, field m) { ADJUST { n = m = 2; } }",
  ],
  not_a_property: [
    "class A { field n; m(v) { ‸this.n = v; return () => ‸this?.n; } }",
    "class A { field n; m() { const { ‸n: k, other } = this; ({ ‸n: k.v } = this); } }",
    "class A { field n :reader(count); ADJUST { ‸this.n; } }",
    "class A { common n; common method m() { return ‸this.n; } }",
    "class A { field n :reader; m() { return this.n; } }",
    "class A { field n :public; m() { const { n: k } = this; return this.n; } }",
    "class A { field n; n() { return this.n; } }",
    "class A { field n; declare n: number; m() { return this.n; } }",
    "class A { field n; constructor(public n = 1) { this.n; } }",
    "class A { field n; m(o) { return [o.n, function () { this.n; }, { m() { this.n; } }]; } }",
    "class A { field name; static m() { return this.name; } }",
    "class A { common name; static m() { return this.name; } }",
    "class A extends B { field n; m() { return this.n; } }",
    "class A :does(R) { field n; m() { return this.n; } }",
    "role R { field n; m() { return this.n; } }",
  ],
  unreachable_variant: [
    "class A { multi method f(s: string) {} ‸multi method f(n: number) {} }",
    "class A { multi method f(...all) {} ‸multi method f() {} ‸multi method f(a) :when(a) {} }",
    "class A { multi method f(a, b = 1) {} ‸multi method f(a) {} multi method f(a, b, c) {} }",
    "class A { multi method f(a) :when(a) {} multi method f(a) {} multi method f(a?) {} }",
    "class A { multi method f(this: A) {} multi method f(a) {} common multi method f(a) {} }",
    "class A { multi method f(:a) {} multi method f(:b) {} multi method f(:a, :b) {} multi method f(other) {} }",
    "class A { multi method f(:a, :b?) {} ‸multi method f(:a, :b) {} ‸multi method f(:a) {} multi method f(:a?) {} }",
    "class A { multi method f(:a, ...rest) {} ‸multi method f(:a, :b) {} multi method f(:b) {} }",
    "class A { multi method f(options) {} ‸multi method f(:a) {} }",
    "class A { multi method f(x, :a?) {} ‸multi method f(x) {} multi method f(x, y) {} }",
  ],
  ignored_return: [
    "class A { ADJUST { if (cached) ‸return cached; } }",
    "class A { ADJUST { if (a) return; if (b) return undefined; [].map(() => { return 1; }); return void f(); } }",
  ],
  label_in_initializer: [
    "class A { field o { ‸a: 1 } common p { ‸a: { b: 1 } } }",
    "class A { field o = { a: 1 }; field p { a: { if (x) break a; } 1 } field q { a: for (;;) {} } }",
  ],
  direct_eval: [
    'class A { field x; m() { return ‸eval("x") + (‸eval)("x"); } }',
    'class A { m() { field x; return function () { ‸eval("x"); }; } }',
    'class A { field x; m() { return (0, eval)("1") + eval?.("1") + globalThis.eval("1"); } } eval("1");',
    'class A { method m() { return eval("1"); } }',
  ],
};

describe.each(Object.entries(CASES))("%s", (code, sources) => {
  test.each(sources)("%s", (source) => check(code, source));
});

test.each([
  "// corinna-ignore direct_eval\neval(s);",
  "/* corinna-ignore ignored_return, direct_eval -- it is a REPL */\neval(s);",
  "// corinna-ignore direct_eval\n// eslint-disable-next-line no-eval\neval(s);",
  "// corinna-ignore direct_eval\r\neval(s);\r\n‸eval(s);",
  "// corinna-ignore ignored_return\n‸eval(s);",
  "// corinna-ignore direct_eval\n\n‸eval(s);",
  "// corinna-ignore direct_eval\nf(); // other\n‸eval(s);",
  '"// corinna-ignore direct_eval";\n‸eval(s);',
])("ignoring: %j", (body) => check("direct_eval", `class A { field x; m(s) {\n${body}\n} }`));

test("a file without our syntax has an empty list", () => {
  expect(compile('class A { #x; m() { eval("1"); } }').warnings).toEqual([]);
});

test("a warning is printed with its place, code and frame", () => {
  const [warning] = compile("class A {\n  ADJUST { return 1; }\n}").warnings;
  expect(formatWarning(warning, "a.cor")).toMatch(
    /^a\.cor:2:12: warning: What ADJUST .* \[ignored_return\]\n[^]*> 2 \|/,
  );
});

test("none fires on the fixtures, the examples or the docs, unless a comment there says so", () => {
  const read = (file) => readFileSync(join(ROOT, file), "utf8");
  const programs = filesIn("fixtures/run", "fixtures/types", "bench/cases", "examples")
    .filter((file) => /\.(?:corx?|[cm]?[jt]sx?)$/.test(file))
    .map((file) => [file, read(file)]);
  const examples = ["README.md", ...filesIn("docs")].flatMap((page) =>
    [...read(page).matchAll(/^```ts\n(.*?)^```$/gms)].map(([, source]) => [`${page}.cor`, source]),
  );
  const [found, declared] = [[], []];
  for (const [filename, source] of [...programs, ...examples]) {
    const lines = source.split("\n");
    const { warnings } = viewForTypes(source, { filename });
    found.push(...warnings.map(({ code, line }) => `${filename} ${code}: ${lines[line - 1]}`));
    for (const line of lines) {
      const code = /\/\/ warning (\w+)$/.exec(line)?.[1];
      if (code) declared.push(`${filename} ${code}: ${line}`);
    }
  }
  // This one shows that what ADJUST returns is ignored.
  const hasCause = (text) => text.includes("order-of-steps.cor ignored_return");
  expect(found.filter((text) => !hasCause(text))).toEqual(declared);
  expect(new Set(found.map((text) => text.split(/[ :]/)[1]))).toEqual(new Set(Object.keys(CASES)));
});

function filesIn(...folders) {
  return folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
      if (entry.name === "node_modules" || entry.name === "dist") return [];
      return entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`;
    }),
  );
}

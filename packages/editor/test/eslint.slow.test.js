import tseslint from "@corinna/typescript-eslint";
import js from "@eslint/js";
import stylistic from "@stylistic/eslint-plugin";
import corinna from "../../../dist/eslint.mjs";
import { Linter } from "eslint";
import { Linter as Linter9 } from "eslint-9";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { COMMAND_DOOR } from "../../../test/support/doors.js";
import { makeProject, ROOT } from "../../../test/support/index.js";
import { failuresOf } from "../../../test/support/programs.js";
import { rewritePrograms } from "./support/fixtures.js";

const TYPESCRIPT = { files: ["**/*.{ts,tsx,mts,cts,cor,corx}"], languageOptions: { parser: tseslint.parser } };
const PLUGINS = { plugins: { "@typescript-eslint": tseslint.plugin, "@stylistic": stylistic } };
const UNUSED_FIELD = "no-unused-private-class-members";

function configFor(rules) {
  const settings = Object.fromEntries(
    rules.map((rule) => [rule].flat()).map(([id, ...options]) => [id, [2, ...options]]),
  );
  return [...corinna.configs.recommended, TYPESCRIPT, PLUGINS, { rules: { [UNUSED_FIELD]: 0, ...settings } }];
}

describe.each([
  ["ESLint 10", new Linter()],
  ["ESLint 9", new Linter9()],
])("%s", (_name, linter) => {
  /** A `‸` marks each place where a report must start. There may be no other. */
  function expectReports(marked, rules, filename = "a.cor") {
    const source = marked.replaceAll("‸", "");
    const expected = marked
      .split("\n")
      .flatMap((line, index) =>
        [...line.matchAll(/‸/g)].map((mark, earlier) => `${index + 1}:${mark.index - earlier + 1}`),
      );
    const messages = linter.verify(source, configFor(rules), filename);
    expect(
      messages.map(({ line, column }) => `${line}:${column}`),
      JSON.stringify(messages),
    ).toEqual(expected);
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  }
  const fix = (source, rules) => linter.verifyAndFix(source, configFor(rules), "a.cor").output;

  test.each(["enum E { A }", "const n: number = 1;", "let { a }: T = b;", "class A { @sealed m() {} }"])(
    "with no parser for TypeScript, %s gets a message that names one",
    (source) => {
      const config = corinna.configs.recommended.filter(({ name }) => name === "corinna/recommended");
      expect(linter.verify(source, config, "a.cor")[0].message).toContain("install typescript-eslint");
    },
  );

  test.each(["a.js", "a.cjs", "a.ts", "a.tsx", "a.cor", "a.corx"])(
    "reports once, at the user's place, in %s",
    (name) => {
      const source = `role R (p = ‸a) :does(‸b) { method m(x = ‸c); }
class A extends ‸d :does(R(‸e)) {
  field x, y :param :where((v) => v > ‸f) ??= ‸h;
  field u :handles(g: get(‸g));
  field z (:n = ‸i) { x + n + ‸j; }
  common made = ‸k;
  default w = ‸l;
  multi method m(q) :when(q > ‸m) { field calls = ‸o; return [calls, y, z, made]; }
  ADJUST (:r) { x = r + ‸s; }
  plain() { return function () { return { x, t: ‸t }; }; }
}`;
      expectReports(source, ["no-undef"], name);
    },
  );

  test.each(["a.js", "a.cor"])("a class's parameters are seen where the compiler sees them, in %s", (name) => {
    const source = `import { ‸size, Base, R, Kind } from "x";
export class A(‸idle, ‸alone, size, later, field ‸unread, field x :isa(Kind) = size + ‸a, field y :reader) extends Base :does(R) :super(x, ‸b) {
  field area = size * x;
  ADJUST { area += later; }
  m(other) { return area + other.#x + ‸c; }
}`;
    const rules = ["no-undef", ["no-unused-vars", { args: "all" }], UNUSED_FIELD];
    expectReports(source, rules, name);
    expectReports("export class A(first, field x :reader, ‸last) {}", ["no-unused-vars"], name);
  });

  test("a class with parameters passes the rules that its constructor would", () => {
    const source = `import { Base, Inject, R, type Named, type Store } from "x";

export class Point(field x: number, field y = 0) :public {}

export class Orders<T> protected (
  @Inject("store") field store: Store,
  field limit: number :isa(Number),
  field note: string :isa(String) = "",
  options: ‸any = {},
) extends Base<T> implements Named :does(R) :super(options) {
  field twice = limit * 2;

  find(): unknown {
    return [store, twice, note];
  }
}
`;
    const sets = [
      js.configs.recommended,
      ...tseslint.configs.strict,
      stylistic.configs.customize({ semi: true, quotes: "double" }),
    ];
    const rules = Object.entries(Object.assign({}, ...sets.map((set) => set.rules)))
      .map(([id, setting]) => [id, ...[setting].flat()])
      .flatMap(([id, level, ...options]) => (level === "off" ? [] : [[id, ...options]]));
    expectReports(source, [...rules, "default-param-last", "no-multi-assign", "no-useless-constructor"]);
  });

  test("an import that a check needs is used as a value", () => {
    const source = `import { Line } from "a";
import { Part } from "b";
import * as kinds from "c";
‸import { Plain } from "d";
type Parts = Map<string, { part: Part }>;
export class Order(field parts: Parts :checked, field plain: Plain) :reader {}
export class Basket :schema { field lines: Line[]; field kind?: kinds.Kind; }`;
    expectReports(source, [
      "@typescript-eslint/consistent-type-imports",
      "@typescript-eslint/no-unused-vars",
      UNUSED_FIELD,
    ]);
  });

  test("async ADJUST may wait", () => {
    const source =
      "export class A :ignoreUnknown { field x :reader; async ADJUST (:n) { x = await ‸f(n); } ‸async ADJUST { x++; } }";
    expectReports(source, ["no-undef", "require-await"]);
  });

  test("a bare field is not the outer variable or global of its name", () => {
    const source = `import { ‸x, fetcher } from "x";
const total = 0;
let ‸count = total;
export class A {
  field ‸x; field total; field count; field name; field confirm;
  field fetcher = fetcher;
  m() { total = x; count++; name = confirm(); return ‸status; }
}
export const read = () => count;`;
    const rules = [
      "no-unused-vars",
      "no-const-assign",
      "prefer-const",
      "no-alert",
      ["no-restricted-globals", "name", "status"],
    ];
    for (const name of ["a.js", "a.cor"]) expectReports(source, rules, name);
  });

  test("reports unused fields, signature entries and local fields", () => {
    const source = `export class A :abstract {
  field ‸idle :param;
  field ‸written, ‸x = 0;
  common ‸counted = 0;
  field read; field viaThis; field shown :reader; field list :handles(push) = [];
  method required(a, b);
  method #hook() :trusted {}
  ADJUST (:‸first, :second) { written = second; counted++; counted += 1; }
  m() { field ‸local = 0; return read + this.#viaThis; }
}
export class Point :data { field x :param; }`;
    expectReports(source, [UNUSED_FIELD, "no-unused-vars"], "a.js");
    expectReports(source, [UNUSED_FIELD, "@typescript-eslint/no-unused-vars"]);
  });

  test.each([UNUSED_FIELD, `@typescript-eslint/${UNUSED_FIELD}`])("%s spells a name as the user did", (rule) => {
    const source = "export class A { field f; common g; field h, $i; #own; method #m() {} }";
    const names = linter.verify(source, configFor([rule]), "a.cor").map(({ message }) => /'(.+)'/.exec(message)[1]);
    expect(names).toEqual(["f", "g", "h", "$i", "#own", "#m"]);
  });

  test("rules about methods and `this` see what the user wrote", () => {
    const source = `export class A {
  field x :trigger(function () { this.m(); }) { ‸1; const y = 2; y * 2; }
  ADJUST { run(); }
  ADJUST ‸{}
  m() { field n = 0; return ++n; }
  bare() { return x; }
  field shown :reader;
  set shown(value) { shown = value; }
  ‸set alone(value) { shown = value; }
  ‸pure() { return 1; }
  method ‸alsoPure() { return 1; }
  method m() :before { run(); }
  multi method of(a) { return a; }
  multi method of(a, b) { return b; }
}`;
    const rules = [
      "class-methods-use-this",
      "no-invalid-this",
      "no-unused-expressions",
      "prefer-const",
      "no-empty-function",
    ];
    expectReports(
      source,
      [...rules, "accessor-pairs", "no-dupe-class-members", "no-useless-assignment", "consistent-return"],
      "a.js",
    );
  });

  test("typescript-eslint's rules see types in heads", () => {
    const source = `import type { Used, ‸Idle } from "x";
export class A {
  field a: ‸any :param :reader;
  field b (:c: ‸any): Used :reader = ‸c!;
  ADJUST { a = 1; }
}`;
    const rules = [
      "no-explicit-any",
      "no-non-null-assertion",
      "no-unused-vars",
      "explicit-member-accessibility",
      "explicit-function-return-type",
    ];
    expectReports(
      source,
      rules.map((rule) => `@typescript-eslint/${rule}`),
    );
  });

  test("heads with no body, public fields and named entries report only what the user can mend", () => {
    const source = `export class A extends Error {
  field shown :public;
  field list :handles([‸missing], at: [Symbol.iterator](‸absent));
  NEWARGS (message, { ... });
  SUPERARGS (:message = ‸fallback, ...options);
  method send(text, :to, :‸idle, :from = list) { return [text, to, from, shown]; }
  async DESTRUCT { await list; }
}`;
    const rules = [
      UNUSED_FIELD,
      "no-undef",
      "no-unused-vars",
      "no-empty-function",
      "class-methods-use-this",
      ["max-params", 2],
    ];
    for (const name of ["a.js", "a.cor"])
      expectReports(source, [...rules, "@stylistic/semi", "@stylistic/no-extra-semi"], name);
    const overloads = "export class A {\n  private NEWARGS (a: ‸any);\n  private NEWARGS (a) { return a; }\n}";
    expectReports(overloads, [...rules, "no-dupe-class-members", "@typescript-eslint/no-explicit-any"]);
    const bare = "class A extends B {\n  NEWARGS (a)\n  SUPERARGS (:a)\n}";
    expect(fix(bare, ["@stylistic/semi"])).toBe(bare.replaceAll(")", ");"));
  });

  test("the compiler's warnings are lint warnings", () => {
    const source = "class A {\n  field n;\n  m() { return this.n; }\n}";
    expect(linter.verify(source, configFor([]), "a.cor")).toMatchObject([
      { ruleId: "corinna/not_a_property", severity: 1, line: 3, column: 16, endColumn: 22 },
    ]);
    expect(linter.verify(source.replace("n;", "n;\n// corinna-ignore not_a_property"), configFor([]), "a.cor")).toEqual(
      [],
    );
  });

  test("a field may be a JSX tag", () => {
    expectReports("class A { field Icon :param; m() { return <Icon a={‸b} />; } }", ["no-undef"], "a.corx");
  });

  test("layout rules take the user's layout", () => {
    const source = `class A :does(R) {
  field long
    :param
    :where((v) => v > 0) = 1;

  field block (:a) :reader {
    a * 2;
  }

  field x:isa(A):where(b) = c + 10000;
‸  field y :param :reader :writer :clearer;
‸   ADJUST (:a) {
    a = ‸'a';
  }
}
`;
    const { rules } = stylistic.configs.customize({ semi: true, quotes: "double", arrowParens: true });
    const on = Object.entries(rules).map(([id, setting]) => [id, ...[setting].flat().slice(1)]);
    expectReports(source, [...on, ["@stylistic/max-len", 38]]);
  });

  test("disable comments work wherever they stand, and only idle ones are reported", () => {
    const source = `class A {
  // eslint-disable-next-line no-undef
  field a, b :param = one;
  field c :param = two; // eslint-disable-line no-undef
  field d
    // eslint-disable-next-line no-undef
    :isa(Three)
    :where(‸four);
  /* eslint-disable no-undef */
  field e = five;
  ADJUST { six; }
  /* eslint-enable no-undef */
  field f = ‸seven;
  ‸// eslint-disable-next-line no-undef
  field g = f;
}`;
    expectReports(source, ["no-undef"]);
  });

  test("fixes the user's text, and nothing else", () => {
    const source = `\uFEFFclass A {\r
  field a: Array<T> :param = 'a'  \r
  field b :param :reader\r
  field c :isa(C)\r
  field d :param = new Map<K, V>()\r
  field e { return 'x' + a }\r
  ADJUST { let n = 1; b = { a: a, n } }\r
}`;
    const rules = [
      "@stylistic/semi",
      "@stylistic/quotes",
      "@stylistic/no-trailing-spaces",
      "prefer-const",
      "prefer-template",
    ];
    const more = ["object-shorthand", "arrow-body-style", "@typescript-eslint/array-type"];
    const generics = ["@typescript-eslint/consistent-generic-constructors", "type-annotation"];
    expect(fix(source, [...rules, ...more, generics])).toBe(`\uFEFFclass A {\r
  field a: T[] :param = "a";\r
  field b :param :reader;\r
  field c :isa(C);\r
  field d :param = new Map<K, V>();\r
  field e { return \`x\${  a}\`; }\r
  ADJUST { const n = 1; b = { a, n }; }\r
}`);
  });

  test("suggestions are moved to the user's text too", () => {
    const source = "class A { field a :param :reader = b == c; }";
    const [{ suggestions }] = linter.verify(source, configFor(["eqeqeq"]), "a.cor");
    const { range, text } = suggestions[0].fix;
    expect(source.slice(0, range[0]) + text + source.slice(range[1])).toBe(source.replace("==", "==="));
  });

  test("compile errors are lint errors, beside the others where the file parses", () => {
    const lint = (source) => linter.verify(source, configFor(["no-undef"]), "a.cor");
    expect(lint("class A {\n  field x :parm = y;\n}")).toMatchObject([
      { ruleId: "corinna/unknown_attribute", severity: 2, line: 2, message: expect.stringContaining(":param") },
      { ruleId: "no-undef", line: 2, column: 19 },
    ]);
    expect(lint("class A {\n  field x = ;\n}")).toMatchObject([{ ruleId: "corinna/syntax", line: 2, column: 13 }]);
  });
});

test("with every rule on, no fixture crashes one, and the fixed programs still pass", async () => {
  // These rewrite programs in ways that the fixtures would notice, Corinna or not.
  const meddlers = /^(?:prefer-arrow-callback|no-extra-bind|strict|sort-.*|no-var)$/;
  const config = [
    ...corinna.configs.recommended,
    js.configs.all,
    ...tseslint.configs.strict,
    ...tseslint.configs.stylistic,
    stylistic.configs.customize({ semi: false, quotes: "single", jsx: false }),
  ];
  const linter = new Linter();
  let changed = 0;
  const programs = await rewritePrograms(/^(?:grammar|methods|roles)\//, (source, filename) => {
    const messages = linter.verify(source, config, filename);
    expect(
      messages.filter(({ ruleId }) => ruleId?.startsWith("corinna/")),
      filename,
    ).toEqual([]);
    let [fixed, limit] = [source, Infinity];
    const fixes = messages.filter(({ fix, ruleId }) => fix && !meddlers.test(ruleId)).map(({ fix }) => fix);
    for (const {
      range: [start, end],
      text,
    } of fixes.sort((a, b) => b.range[0] - a.range[0])) {
      if (end < limit) [fixed, limit] = [fixed.slice(0, start) + text + fixed.slice(end), start];
    }
    if (fixed !== source) changed++;
    return fixed;
  });
  expect(changed).toBeGreaterThan(programs.length / 2);
  expect(await failuresOf(programs, COMMAND_DOOR)).toEqual({});
});

test.each([
  ["eslint", "eslint.config.js", 'import corinna from "corinna/eslint"; export default'],
  ["eslint-9", "eslint.config.cjs", 'const corinna = require("corinna/eslint"); module.exports ='],
])(
  "the %s command finds the files, a parser for .cor, and the options in package.json",
  async (eslint, config, head) => {
    const project = makeProject({
      packages: {
        eslint: join(ROOT, "node_modules", eslint),
        "typescript-eslint": join(ROOT, "test/typescript-eslint/node_modules/typescript-eslint"),
      },
      files: {
        "package.json": { type: "module", corinna: { handlers: { Money: { halve: "() => $value /= 2" } } } },
        [config]: `${head} [...corinna.configs.recommended, { files: ["src/**"], rules: { "no-undef": 2 } }];`,
        "src/a.cor": "export class A {\n  field idle: number;\n  field m :via(Money) :handles(halve) = 1;\n}",
        "src/b.corx": "export class B {\n  field n: number = 1;\n  m() { return <p>{n + missing}</p>; }\n}",
        "src/c.js": "export class C {\n  field x :parm :reader;\n}",
      },
    });
    onTestFinished(project.remove);
    const { status, stdout, stderr } = await project.run("eslint", ["--format", "json"]);
    expect(stderr).toBe("");
    const found = JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId, line }) => `${ruleId} ${line}`));
    expect(found).toEqual([`${UNUSED_FIELD} 2`, "no-undef 3", "corinna/unknown_attribute 2"]);
    expect(status).toBe(1);
  },
);

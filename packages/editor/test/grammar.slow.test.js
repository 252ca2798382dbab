import { ATTRIBUTES, parseFile } from "@corinna/compiler";
import { describe, expect, test } from "vitest";
import { StandIn } from "../src/stand-in/index.ts";
import { membersOf } from "../src/stand-in/ranges.ts";
import { FIXTURES } from "./support/fixtures.js";
import { tokenize, tokenizeStandard } from "./support/tokenizer.js";

const KEYWORD = /^(?:storage\.(?:type|modifier)|keyword\.other\.hook).*corinna$/;
const ATTRIBUTE = /^entity\.other\.attribute-name\.corinna$/;

const scopeAt = (tokens, offset) => tokens.findLast(({ start }) => start <= offset).scopes.at(-1);

/** Each mark is some text and the scope of its first character. Marks are looked for in order. */
async function expectScopes(source, scope, marks) {
  const { tokens, open } = await tokenize(source, scope);
  let offset = -1;
  for (const [text, expected] of marks) {
    offset = source.indexOf(text, offset + 1);
    expect(scopeAt(tokens, offset), text).toMatch(expected);
  }
  expect(open).toBe(0);
}

describe.each(["source.corinna", "source.js"])("in %s", (scope) => {
  test("marks keywords, names and attributes, and leaves the code in them to the language", async () => {
    const source = `export role Named (n) :does(Base) {
  method name;
  greet() { return "hi"; }
}
class A extends B :sealed {
  field x, y: Map<string, { a: 1 }> :param :where((v) => /\\)/.test(v)) ??= 42
  field colour (:red = 7, :"b-c" as blue?: number) // note
    :handles(get size, put: set("k"))
  {
    return null;
  }
  common made: () => void :reader;
  trust #token;
  default noise :fixed = 'roar';
  common async method save(a): void :before { field calls = 0; }
  ADJUST (:shout) { if (shout) throw x; }
}
const after = true;`;
    await expectScopes(source, scope, [
      ["role", KEYWORD], ["Named", "entity.name.type.class"], ["does", ATTRIBUTE], ["method", KEYWORD],
      ["name", "entity.name.function"], ["greet", "entity.name.function"], ["return", "keyword.control"],
      ["sealed", ATTRIBUTE], ["field", KEYWORD], ["x,", "variable.object.property"], ["y:", "variable.object.property"],
      ["string", "support.type.primitive"], ["param", ATTRIBUTE], ["where", ATTRIBUTE], ["\\)", "regexp"],
      ["??=", "keyword.operator.assignment"], ["42", "constant.numeric"], ["field", KEYWORD], ["red", "variable.parameter"],
      ["7", "constant.numeric"], ["b-c", "string"], ["blue", "variable.parameter"], ["number", "support.type.primitive"],
      ["note", "comment"], ["handles", ATTRIBUTE], ["size", "entity.name.function"], ['k"', "string"],
      ["return", "keyword.control"], ["common", KEYWORD], ["void", "support.type.primitive"], ["reader", ATTRIBUTE],
      ["trust", KEYWORD], ["default", KEYWORD], ["fixed", ATTRIBUTE], ["roar", "string"], ["common", KEYWORD],
      ["save", "entity.name.function"], ["before", ATTRIBUTE], ["field", KEYWORD], ["ADJUST", KEYWORD],
      ["shout", "variable.parameter"], ["throw", "keyword.control"], ["const", "storage.type"], ["true", "constant.language"],
    ]); // prettier-ignore
  });

  test("marks a class's parameters, on one line or on several", async () => {
    const source = `export class A<T extends Map<K, () => V>> private (field id: T :reader = 1, plain = "s") extends B<T> implements I :super(plain, 2) :readonly {
  field limit = 3;
  find() { return null; }
}
const K = class K(
  // note
  @Inject(LOG) field log?: Log :isa(Log) ??= make(4, 5),
  field,
  { a }: Options,
  field ...rest
) extends mix(C) :public(protected) {
  async ADJUST { await log; }
};
const after = true;`;
    await expectScopes(source, scope, [
      ["class", "storage.type.class"], ["A", "entity.name.type.class"], ["private", "storage.modifier"], ["field", KEYWORD],
      ["id", "variable.object.property"], ["T :", "entity.name.type"], ["reader", ATTRIBUTE], ["1", "constant.numeric"],
      ["plain", "variable.parameter"], ['s"', "string"], ["extends", "storage.modifier"], ["B<", "inherited-class"],
      ["implements", "storage.modifier"], ["super", ATTRIBUTE], ["2", "constant.numeric"], ["readonly", ATTRIBUTE],
      ["field", KEYWORD], ["find", "entity.name.function"], ["return", "keyword.control"], ["note", "comment"],
      ["@", "punctuation.decorator"], ["field", KEYWORD], ["Log :", "entity.name.type"], ["isa", ATTRIBUTE],
      ["5", "constant.numeric"], ["field", "variable.parameter"], ["Options", "entity.name.type"], ["field", KEYWORD],
      ["rest", "variable.object.property"], ["mix", "entity.name.function"], ["public", ATTRIBUTE], ["async", KEYWORD],
      ["ADJUST", KEYWORD], ["await", "keyword.control"], ["true", "constant.language"],
    ]); // prettier-ignore
  });

  test("marks heads with no body, public fields and named entries", async () => {
    const source = `class A extends B {
  @tracked field x :public :readonly :override = 1;
  field list:readonly string[] :handles([Symbol.iterator], set length);
  private NEWARGS (url, { ... })
  SUPERARGS (:message = 2);
  SUPERARGS ();
  method send(text: string, n = 3, :to, :"reply-to" as reply?: number,
    :from ??= 4, ...others): void :before { return; }
  async DESTRUCT { await x; }
}
const after = true;`;
    await expectScopes(source, scope, [
      ["field", KEYWORD], ["public", ATTRIBUTE], ["readonly", ATTRIBUTE], ["override", ATTRIBUTE], ["readonly", "storage.modifier"],
      ["string", "support.type.primitive"], ["handles", ATTRIBUTE], ["set", KEYWORD], ["length", "entity.name.function"],
      ["private", KEYWORD], ["NEWARGS", KEYWORD], ["url", "variable.parameter"], ["SUPERARGS", KEYWORD],
      ["message", "variable.parameter"], ["SUPERARGS", KEYWORD], ["text", "variable.parameter"], ["string", "support.type.primitive"],
      ["3", "constant.numeric"], ["to,", "variable.parameter"], ["reply-", "string"], ["reply?", "variable.parameter"],
      ["number", "support.type.primitive"], ["from", "variable.parameter"], ["4", "constant.numeric"], ["others", "variable.parameter"],
      ["before", ATTRIBUTE], ["async", KEYWORD], ["DESTRUCT", KEYWORD], ["await", "keyword.control"], ["true", "constant.language"],
    ]); // prettier-ignore
  });
});

test.each(["source.corinna.jsx", "source.tsx", "source.js", "source.js.jsx"])(
  "reads JSX in a role, in %s",
  async (scope) => {
    const source = "role View {\n  field a { return <b>field x</b>; }\n  render() { return <p>it's</p>; }\n}\n";
    await expectScopes(source, scope, [
      ["b>", "entity.name.tag"],
      ["field", "meta.jsx.children"],
      ["p>", "entity.name.tag"],
    ]);
  },
);

test("knows every attribute that the compiler does, and flags others", async () => {
  const names = [...ATTRIBUTES.keys()];
  const source = `class A {\n${names.map((name) => `  field x :${name};`).join("\n")}\n  field y :parm;\n}`;
  await expectScopes(source, "source.corinna", [...names.map((name) => [`${name};`, ATTRIBUTE]), ["parm", "invalid"]]);
});

test.each(["source.ts", "source.js"])("changes nothing in standard code, in %s", async (scope) => {
  const source = `import field from "field";
// field x :param
const text = "role A {}" + \`
  field y :reader\`;
class A {
  field = 1;
  common;
  method() { return a ? b :data; }
  default(role) { ADJUST(1); field in role; method * 2; method [0] = 1; }
  m() { switch (a) { default: return { x :param, field: 1 }; } }
}
role(x);
class B<T> extends f<T>(x) { class(x) { return a ? b :super(x); } }
for (const field of list) f(typeof field in a, common as B);
export default x = 1;
`;
  expect(await tokenize(source, scope)).toEqual(await tokenizeStandard(source, scope));
});

test("agrees with the compiler on the keywords and attributes of every fixture", async () => {
  const missed = [];
  for (const { name, source } of FIXTURES) {
    const file = parseFile(source, { filename: name });
    const classes = file?.classes ?? [];
    const { tokens, open } = await tokenize(source, /(?:x|js)$/.test(name) ? "source.corinna.jsx" : "source.corinna");
    const members = classes.flatMap(membersOf);
    const keywords = [...classes.filter(({ isRole }) => isRole).map(({ keyword }) => keyword), ...members];
    const attributes = [...classes, ...members].flatMap((holder) => holder.attributes ?? []).map((a) => a.name);
    for (const [ranges, expected] of [
      [keywords, KEYWORD],
      [attributes, ATTRIBUTE],
    ]) {
      for (const { start } of ranges.filter((range) => !expected.test(scopeAt(tokens, range.start)))) {
        missed.push(`${name}: ${source.slice(start, start + 40).split("\n")[0]}`);
      }
    }
    // The standard grammar loses its own way on some classes that are written on one line.
    if (open > 0 && (await tokenizeStandard(file ? new StandIn(file).text : source, "source.ts")).open === 0) {
      missed.push(`${name} ends inside a rule`);
    }
  }
  expect(missed).toEqual([]);
});

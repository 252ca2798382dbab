import { inspect } from "node:util";
import { translate } from "@corinna/compiler";
import { expect, test } from "vitest";
import { convert } from "../src/index.ts";
import { CASES } from "./cases.js";
import { HAZARDS } from "./hazards.js";
import { convertOne, load } from "./support.js";

function logOf(text, language) {
  const lines = [];
  load(text, language)((...values) => lines.push(inspect(values, { depth: 5 })));
  return lines;
}

test.each(Object.entries({ ...CASES, ...HAZARDS }))("%s", (_, { source, language = "js", options, ...expected }) => {
  const { text, notes } = convertOne(source, language, { ...options, verbose: true });
  expect(notes.map(({ message }) => message)).toEqual((expected.says ?? []).map((each) => expect.stringMatching(each)));
  for (const piece of expected.has ?? []) expect(text).toContain(piece);
  for (const piece of expected.lacks ?? []) expect(text).not.toContain(piece);
  const before = logOf(source, language);
  expect(before).not.toEqual([]);
  expect(logOf(text, language)).toEqual(before);
});

test("--strict refuses an unknown option", () => {
  const source = "class A { constructor({ n } = {}) { this.n = n; } }\nnew A({ m: 1 });";
  expect(() => logOf(convertOne(source, "js", { strict: true }).text, "js")).toThrow(/no argument "m"/);
});

// The declaration of `m` can go only if the parent is known to have no setter for it.
const PARENT = "class A { set n(value) {} }";
const CHILD = "class B extends A { m; constructor(m) { super(); this.m = m; } }";

test.each([
  [`export ${PARENT}`, 'export * from "./a.js";', 'import { A } from "./lib";'],
  [`export default ${PARENT}`, 'export { default as Z } from "./a";', 'import { Z as A } from "./lib/index.js";'],
  [`${PARENT}\nmodule.exports = A;`, 'exports.A = require("./a");', 'const { A } = require("./lib");'],
  [`${PARENT}\nmodule.exports = { A };`, "", 'const A = require("./lib/a.js").A;'],
])("a parent is found across files: %s", (parent, index, head) => {
  const files = { "src/lib/a.js": parent, "src/lib/index.js": index, "src/b.js": `${head}\n${CHILD}` };
  const results = convert(Object.entries(files).map(([path, text]) => ({ path, text })));
  expect(results[2].text).toContain("class B(field m :public) extends A {}");
});

test.each([
  ["", "class A(x) :public {"],
  ["/** @param x any value */", "class A(x) :public {"],
  ["/** @param {number} x */", "  field x\n) :public {"],
])("a property's @type does not become that of a checked parameter: %j", (docs, expected) => {
  const text = `class A {\n  ${docs}\n  constructor(x) {\n    /** @type {number} */\n    this.x = x;\n    this.y = 1;\n  }\n}`;
  const [result] = convert([{ path: "a.js", text, isChecked: true }]);
  expect(result.text).toContain(expected);
  const { code } = translate(result.text, { filename: "a.js" }, { checksJavaScript: true });
  expect(code).toMatch(/constructor\(\s*x\s*\)/);
});

test("--private leaves a name that a broken file may use", () => {
  const source = { path: "a.js", text: "export class A { _n = 1; _m = 2; }" };
  const [a, broken] = convert([source, { path: "b.js", text: "new A()._n +" }], { private: true });
  expect(a.text).toBe("export class A() { _n = 1; field m = 2; }");
  expect(broken).toMatchObject({ text: "new A()._n +", error: { line: 1, column: 13 } });
});

test.each(["\r\n", "\r"])("line ends are kept: %j", (end) => {
  const { source } = CASES["comments and strings survive the move"];
  expect(convertOne(source.replaceAll("\n", end), "js").text).toBe(convertOne(source, "js").text.replaceAll("\n", end));
});

test.each([
  "JSON.stringify(new A(1))",
  "const a = new A(1); log({ ...a })",
  "const make = () => new A(1); Object.assign({}, make())",
  "const all = []; all.push(new A(1)); JSON.stringify({ all })",
  "function show(value) { return Object.keys(value); } show(new A(1))",
  "[new A(1)].map((each) => { for (const key in each) log(key); })",
  "class Bank { constructor() { this.first = new A(1); } } structuredClone(new Bank())",
  "class B extends A {} const { x, ...rest } = new B(1)",
  "export const save = (account: A) => JSON.stringify(account)",
  "const { stringify: save } = JSON; save(new A(1))",
  "const save = JSON.stringify; save(new A(1))",
  "[new A(1)].map(Object.keys)",
  "function save(value) { return JSON.stringify(value); } [new A(1)].forEach(save)",
  "try { throw new A(1); } catch (error) { JSON.stringify(error); }",
  "function* all() { yield new A(1); } JSON.stringify([...all()])",
  "const save = (...all) => JSON.stringify(all); save(1, new A(1))",
  "function save() { return JSON.stringify(arguments[1]); } save(1, new A(1))",
  "const save = (id, value) => JSON.stringify(value); save(...[1, new A(1)])",
  "const save = (id, value) => JSON.stringify(value); save.apply(null, [1, new A(1)])",
  "function save() { return JSON.stringify(this); } save.call(new A(1))",
  "function save(this: void, value) { return JSON.stringify(value); } save(new A(1))",
  "const save = ({ a: { b: value } }) => JSON.stringify(value); save({ a: { b: new A(1) } })",
  "for (const { x, ...rest } of [new A(1)]) log(rest)",
  "Reflect.get(new A(1), key)",
  "Object.create(new A(1)).who()",
])("--private leaves the properties of an instance that meets %s", (use) => {
  const text = "export class A { constructor(private owner: string) {} who() { return this.owner; } }";
  const convertWith = (other) => {
    const user = { path: "b.ts", text: `import { A } from "./a";\n${other}` };
    return convert([{ path: "a.ts", text }, user], { private: true })[0];
  };
  expect(convertWith(use).notes).toMatchObject([{ message: expect.stringMatching(/stay public: b.ts:2 may reach/) }]);
  expect(convertWith(use).text).not.toContain("field owner: string)");
  expect(convertWith("JSON.stringify({ name: new A('').who() })").text).toContain("class A(field owner: string) {");
});

import { inspect } from "node:util";
import { expect, test } from "vitest";
import { convert } from "../src/index.ts";
import { CONVERTED, HELD_BACK } from "./cases.js";
import { convertOne, load } from "./support.js";

function logOf(text, language) {
  const lines = [];
  load(text, language)((...values) => lines.push(inspect(values, { depth: 5 })));
  return lines;
}

test.each(Object.entries({ ...CONVERTED, ...HELD_BACK }))(
  "%s",
  (_, { source, language = "js", options, ...expected }) => {
    const { text, notes } = convertOne(source, language, options);
    expect(notes.map(({ message }) => message)).toEqual(
      (expected.says ?? []).map((each) => expect.stringMatching(each)),
    );
    for (const piece of expected.has ?? []) expect(text).toContain(piece);
    for (const piece of expected.lacks ?? []) expect(text).not.toContain(piece);
    const before = logOf(source, language);
    expect(before).not.toEqual([]);
    expect(logOf(text, language)).toEqual(before);
  },
);

test("--strict refuses an unknown option", () => {
  const source = "class A { constructor({ n } = {}) { this.n = n; } }\nnew A({ m: 1 });";
  expect(() => logOf(convertOne(source, "js", { strict: true }).text, "js")).toThrow(/no argument "m"/);
});

const PARENT = "class A { constructor() { this.setUp(); } }";
const CHILD = "class B extends A { n = 1; constructor() { super(); } }";

test.each([
  [`export ${PARENT}`, 'export * from "./a.js";', 'import { A } from "./lib";'],
  [`export default ${PARENT}`, 'export { default as Z } from "./a";', 'import { Z as A } from "./lib/index.js";'],
  [`${PARENT}\nmodule.exports = A;`, 'exports.A = require("./a");', 'const { A } = require("./lib");'],
  [`${PARENT}\nmodule.exports = { A };`, "", 'const A = require("./lib/a.js").A;'],
])("a parent is found across files: %s", (parent, index, head) => {
  const files = { "src/lib/a.js": parent, "src/lib/index.js": index, "src/b.js": `${head}\n${CHILD}` };
  const results = convert(Object.entries(files).map(([path, text]) => ({ path, text })));
  expect(results[2].notes).toEqual([{ line: 2, column: 21, message: expect.stringContaining("the ADJUST of A") }]);
});

test("--private leaves a name that a broken file may use", () => {
  const source = { path: "a.js", text: "export class A { _n = 1; _m = 2; }" };
  const [a, broken] = convert([source, { path: "b.js", text: "new A()._n +" }], { private: true });
  expect(a.text).toBe("export class A { field _n :public = 1; field m = 2; NEWARGS (); }");
  expect(broken).toMatchObject({ text: "new A()._n +", error: { line: 1, column: 13 } });
});

test("line endings are kept", () => {
  const { text } = convertOne(CONVERTED["comments and strings survive the move"].source.replaceAll("\n", "\r\n"), "js");
  expect(text).toContain("NEWARGS");
  expect(text).not.toMatch(/[^\r]\n|\r[^\n]/);
});

// Generates chains of ordinary classes, whose construction logs what it does and what it sees.
import fc from "fast-check";

const oneOf = fc.constantFrom;
const some = (item, maxLength) => fc.array(item, { maxLength });

// `outer` is also a variable, and `a` a parameter, so that a field of either name could capture or be hidden.
const PUBLIC = ["a", "b", "p", "_u", "outer"];
const PRIVATE = ["#a", "#c", "#outer"];
const key = oneOf(...PUBLIC, ...PRIVATE);

// `live` changes behind the class's back, as an imported binding may, and `peek` sees an instance that was handed out.
const constant = oneOf(
  "1",
  "[]",
  "null",
  "outer",
  "log('effect')",
  "log.length",
  "live",
  "++live",
  "peek()",
  "() => 1",
);
const instanceValue = fc.oneof(
  { weight: 6, arbitrary: constant },
  { weight: 2, arbitrary: key.map((name) => `this.${name}`) },
  { weight: 1, arbitrary: oneOf("this.look()", "log(Object.keys(this))", "[() => this.#c][0]()", "log(#c in this)") },
);
const argument = oneOf("$0", "$1", "$0 ?? 5", "$1 || log('default')", "[$0, $1]", "log($0)");

const statement = fc.oneof(
  { weight: 4, arbitrary: oneOf("this.a = $0;", "this.b = $1;", "this.#a = $0;") },
  { weight: 4, arbitrary: fc.tuple(key, argument).map(([name, value]) => `this.${name} = ${value};`) },
  { weight: 3, arbitrary: fc.tuple(key, instanceValue).map(([name, value]) => `this.${name} = ${value};`) },
  { weight: 1, arbitrary: key.map((name) => `if ($0) this.${name} = $1;`) },
  {
    weight: 2,
    arbitrary: oneOf("log($1);", "this.look();", "if ($0 === 2) return;", "$1 = 7;", "{ const c = 3; this.#c = c; }"),
  },
  {
    weight: 2,
    arbitrary: oneOf(
      "live++;",
      "shown = this;",
      "[this.p, live] = [live, 5];",
      "log(new Error().stack.split('\\n')[1].match(/new \\w+/)?.[0]);",
      "if ($0 === 1) Object.seal(this);",
      "if ($0 === 0) return shown;",
      "this.#c = () => $0;",
    ),
  },
);

const parameter = fc.record({
  fallback: oneOf("", "", "", " = 4", " = []", " = log('parameter')", " = outer", " = ++live"),
  modifier: oneOf("", "", "", "public ", "private ", "readonly "),
});

const constructor = fc.record({
  parameters: fc.tuple(parameter, parameter),
  style: oneOf("positions", "positions", "pattern", "object"),
  superArguments: oneOf("", "$0, $1", "$1, $0", "$0", "1, log($1)", "{ a: $0 }", "$0, { b: $1 }"),
  statements: some(
    fc.tuple(statement, fc.record({ isBare: fc.boolean(), comment: oneOf("", "", "above", "after") })),
    5,
  ),
});

const oneClass = fc.record({
  properties: fc.uniqueArray(fc.tuple(key, fc.option(instanceValue)), { maxLength: 3, selector: ([name]) => name }),
  own: fc.option(constructor, { freq: 6 }),
  isMixedIn: oneOf(false, false, false, true),
  setter: fc.option(oneOf("b", "p"), { freq: 2, nil: undefined }).chain((name) => oneOf(name, undefined, undefined)),
  isChosen: oneOf(true, true, true, false),
});

export const chain = fc.array(oneClass, { minLength: 1, maxLength: 3 });
/** Its last class takes an object of options, and uses both. */
export const chainWithOptions = fc
  .tuple(
    chain,
    constructor,
    oneOf("pattern", "object"),
    fc.array(oneOf("", " = 4", " = []"), { minLength: 2, maxLength: 2 }),
    key,
    key,
  )
  .map(([classes, own, style, fallbacks, first, second]) => {
    const stores = [`this.${first} = $0;`, `this.${second} = $1 ?? 5;`].map((text) => [text, {}]);
    const parameters = fallbacks.map((fallback) => ({ fallback }));
    const last = { ...classes.at(-1), own: { ...own, style, parameters, statements: [...stores, ...own.statements] } };
    return [...classes.slice(0, -1), last];
  });
export const lineEnd = oneOf("\n", "\n", "\r\n", "\r");

const PRELUDE = `const outer = "outer";
let live = 0;
let shown;
const peek = () => shown?.look();
class Mixin { set p(value) { log("mixed in", value); } }
const mixIn = (target) => Object.defineProperty(target.prototype, "p".trim(), Object.getOwnPropertyDescriptor(Mixin.prototype, "p"));`;

export function printChain(classes, isTypeScript) {
  const text = classes.map((each, index) => printClass(each, index, isTypeScript)).join("\n");
  return `${PRELUDE}\n${text}\nmodule.exports = [${classes.map((_, index) => `C${index}`)}];\n`;
}

function printClass({ properties, own, setter, isMixedIn }, index, isTypeScript) {
  const type = isTypeScript ? ": any" : "";
  const stored =
    isTypeScript && own?.style === "positions" ? ["a", "b"].filter((_, at) => own.parameters[at].modifier) : [];
  const declared = new Map([
    ...PRIVATE.filter((name) => !properties.some(([each]) => each === name)).map((name) => [name]),
    ...properties,
  ]);
  const members = [
    ...[...declared]
      .filter(([name]) => !stored.includes(name) && name !== setter)
      .map(([name, value]) => `${name}${type}${value ? ` = ${value}` : ""};`),
    own && printConstructor(own, index > 0, isTypeScript),
    setter && !stored.includes(setter) && `set ${setter}(value) { log("set", value); }`,
    `get c${index}() { return this.#c; }`,
    `look() { return log(Object.getOwnPropertyDescriptors(this), #c in this && this.#c); }`,
    `own${index}(c) { return [this.#a, this.#c, this.#outer, this._u, c, outer]; }`,
  ];
  const mixing = isMixedIn ? `\nmixIn(C${index});` : "";
  return `class C${index}${index ? ` extends C${index - 1}` : ""} {\n  ${members.filter(Boolean).join("\n  ")}\n}${mixing}`;
}

/** Without its semicolon, unless the next would then continue it. */
function printStatement([text, { isBare, comment }], index, all) {
  const code = isBare && !all[index + 1]?.[0].startsWith("[") ? text.replace(/;$/, "") : text;
  return { above: `// note ${index}\n    ${code}`, after: `${code} // note ${index}` }[comment] ?? code;
}

function printConstructor({ parameters, style, superArguments, statements }, hasParent, isTypeScript) {
  const typed = (name, { fallback }) => (isTypeScript ? `${name}${fallback ? "" : "?"}: any` : name) + fallback;
  const type = isTypeScript ? ": { a?: any; b?: any }" : "";
  const head = {
    positions: parameters.map((each, at) => (isTypeScript ? each.modifier : "") + typed("ab"[at], each)).join(", "),
    pattern: `{ ${parameters.map(({ fallback }, at) => "ab"[at] + fallback).join(", ")} }${type} = {}`,
    object: `options${type} = {}`,
  }[style];
  const lines = [...(hasParent ? [`super(${superArguments});`] : []), ...statements.map(printStatement)];
  const body = lines.map((line) => `\n    ${line}`).join("");
  return `constructor(${head}) {${body.replace(/\$(\d)/g, (_, at) => (style === "object" ? "options." : "") + "ab"[at])}\n  }`;
}

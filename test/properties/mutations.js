// Cuts and mutates programs, and says what the compiler owes to any input at all.
import assert from "node:assert/strict";
import { parse } from "@babel/parser";
import { compile } from "corinna";
import fc from "fast-check";

const TOKEN = /\s+|[\w$#]+|"[^"\n]*"|=>|\?\?=|\|\|=|\.\.\.|[^]/gu;

const SCRAPS = [
  ..."{}()[]<>:;,.?!=*#@/\\`'\"|&-+\n\r\t\u2028\uFEFFé𝒳",
  ...`field common method multi role class trust default async static get set extends implements abstract declare export
    ADJUST NEWARGS SUPERARGS DESTRUCT constructor this super new await yield arguments let var function return typeof in
    of as delete new.target __proto__ prototype undefined => ??= ||= ... ?. ++ // /* */ \${ <T> <a/> 0 1n "a-b" #x @dec`
    .split(/\s+/)
    .flatMap((word) => [word, ` ${word} `]),
  ...`param param(a,b) reader reader(:trusted) writer writer(set) predicate clearer name(n) lazy weak isa(Number)
    coerce(String) where(v=>v) trigger(f) handles(a,b:c(1)) chains(a) via(Array) override before after around when(x)
    trusted does(R) abstract sealed data fixed`
    .split(/\s+/)
    .map((attribute) => ` :${attribute} `),
  "/* c */",
  "// c\n",
  ": T",
  "(:a, ...r)",
];

const EDITS = {
  cut: (tokens, { at }) => tokens.splice(at),
  remove: (tokens, { at, length }) => tokens.splice(at, length),
  insert: (tokens, { at, scrap }) => tokens.splice(at, 0, scrap),
  replace: (tokens, { at, scrap }) => tokens.splice(at, 1, scrap),
  borrow: (tokens, { at, from }) => tokens.splice(at, 1, tokens[from]),
  copy: (tokens, { at, from, length }) => tokens.splice(at, 0, ...tokens.slice(from, from + length * 3)),
  dropSemicolons: (tokens) => tokens.forEach((token, index) => token === ";" && (tokens[index] = "\n")),
  dropSpaces: (tokens, { at }) =>
    tokens.forEach((token, index) => Math.abs(index - at) < 8 && token === " " && (tokens[index] = "")),
};

const position = fc.noBias(fc.nat(1 << 20));
const edit = fc.record({
  kind: fc.constantFrom(...Object.keys(EDITS), "insert", "insert", "replace", "borrow", "remove"),
  at: position,
  from: position,
  length: fc.integer({ min: 1, max: 4 }),
  scrap: fc.noBias(fc.constantFrom(...SCRAPS)),
});

/** The top-level statements of a program that hold a Corinna class. An edit in one of them is rarely wasted. */
export function classesIn(source) {
  return source
    .split(/^(?=[\w@])/m)
    .filter(
      (part) =>
        /\b(?:field|common|method|role) \w|ADJUST/.test(part) &&
        /^[^/]*\b(?:class|role)\b/.test(part) &&
        part.length < 3000,
    );
}

export function mutated(sources) {
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.noBias(fc.constantFrom(...sources)), edits).map(([source, list]) => {
    const tokens = source.match(TOKEN);
    for (const { kind, at, from, ...rest } of list) {
      EDITS[kind](tokens, { ...rest, at: at % (tokens.length + 1), from: from % (tokens.length + 1) });
    }
    return tokens.join("");
  });
}

/** Throws unless the result is standard syntax or a well-formed error. Gives which of them it was. */
export function checkOutcome(source, filename) {
  let code;
  try {
    ({ code } = compile(source, { filename }));
  } catch (error) {
    if (error.name !== "CompileError") throw error;
    const lines = source.split(/\r\n|[\r\n\u2028\u2029]/);
    assert.ok(error.diagnostics.length > 0);
    for (const { line, column, message, frame } of error.diagnostics) {
      assert.ok(column >= 1 && column <= lines[line - 1].length + 1, `${line}:${column} is outside the file`);
      assert.match(message, /[.?]"?$/);
      assert.match(frame, /^>/m);
    }
    return "refused";
  }
  if (code === source) return "untouched";

  const plugins = ["decorators", "decoratorAutoAccessors", "exportDefaultFrom"];
  if (/\.(?:cor|ts)x?$/.test(filename)) plugins.push("typescript");
  if (/\.(?:js|\w+x)$/.test(filename)) plugins.push("jsx");
  // Whether these may stand at the top level is for the host to say.
  const lenient = {
    allowUndeclaredExports: true,
    allowReturnOutsideFunction: true,
    allowNewTargetOutsideFunction: true,
  };
  const { errors } = parse(code, { sourceType: "module", errorRecovery: true, plugins, ...lenient });
  assert.deepEqual(errors.filter(({ reasonCode }) => reasonCode !== "UnsupportedParameterDecorator").map(String), []);
  assert.equal(compile(code, { filename }).code, code, "a second pass changed the output");
  return "compiled";
}

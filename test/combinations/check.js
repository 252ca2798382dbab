// What the compiler owes to each combination.
import assert from "node:assert/strict";
import * as runtime from "@corinna/runtime";
import { transformSync as swc } from "@swc/core";
import { transformSync as oxc } from "oxc-transform";
import { CompileError, translate, viewForTypes } from "../../packages/compiler/src/index.ts";
import { typescript } from "../support/typescript-5.js";
import { programOf } from "./cases.js";
import { observe } from "./observe.js";
import { PRELUDE } from "./rows.js";

const OPTIONS = { filename: "case.cor", sourceType: "commonjs" };
const DECORATORS = { legacy: { legacyDecorator: true }, standard: { decoratorVersion: "2023-11" } };

/** Throws if the code does not parse. */
function toJavaScript(code, decorators) {
  if (decorators) {
    const transform = { ...DECORATORS[decorators], useDefineForClassFields: true };
    const jsc = { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform };
    return swc(code, { swcrc: false, jsc, module: { type: "commonjs" } }).code;
  }
  const result = oxc("case.ts", code, { sourceType: "commonjs" });
  assert.deepEqual(
    result.errors.map(({ message }) => message),
    [],
    code,
  );
  return result.code.replace(/^export \{\};$/m, "");
}

let trace = [];
let decorated = 0;
let exposed;
const given = {
  require: () => runtime,
  exports: {},
  log: (...values) => void trace.push(`log ${JSON.stringify(values)}`),
  expose: (value) => (exposed = value),
  two: () => 2,
  noted: () => void decorated++,
};
const run = (code) => new Function(...Object.keys(given), `"use strict";\n${code}`)(...Object.values(given));
Object.assign(given, run(translate(PRELUDE, { filename: "prelude.cjs" }).code));

async function behaviourOf(code, decorators) {
  const javaScript = toJavaScript(code, decorators);
  [trace, decorated] = [[], 0];
  const errors = await observe(() => (run(javaScript), exposed), trace);
  // Any other error is the engine's. It may only complain of a field that holds nothing.
  const stray = errors.find(({ code, message }) => !code && !message.startsWith("Cannot read properties of undefined"));
  if (stray) throw stray;
  if (decorators && !trace[0].startsWith("define throws"))
    assert.ok(decorated > 0, `the ${decorators} decorator did not run`);
  return trace;
}

/** Undefined if the program is refused at its place. */
function compiled({ source, places }) {
  try {
    return { plain: translate(source, OPTIONS).code, ejected: translate(source, OPTIONS, {}).code };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const isInPlace = ({ start }) => places.some((place) => place.start <= start && start < place.end);
    assert.ok(error.diagnostics.every(isInPlace), error.message);
    return undefined;
  }
}

/** What the type checker is shown must parse too, wherever its errors would be shown. */
function checkView(source) {
  const { code, unchecked } = viewForTypes(source, OPTIONS).output;
  const { parseDiagnostics } = typescript.createSourceFile("view.ts", code, "latest");
  const isShown = (error) => !unchecked.some(({ start, end }) => start <= error.start && error.start <= end);
  assert.equal(parseDiagnostics.find(isShown)?.messageText, undefined);
}

async function check(combination) {
  const program = programOf(combination);
  const outputs = compiled(program);
  const withDecorator = compiled(programOf(combination, "@noted "));
  if (!outputs) {
    assert.equal(withDecorator, undefined, "a decorator made it valid");
    return "refused";
  }
  const expected = await behaviourOf(outputs.plain);
  assert.deepEqual(await behaviourOf(outputs.ejected), expected);
  if (combination.index % 3 === 0) checkView(program.source);
  if (!combination.ending.isEmpty) {
    const initial = expected.find((line) => line.startsWith("initial x"));
    assert.ok(initial === undefined || initial === "initial x: 2", initial);
  }
  if (!withDecorator) return "compiled";

  // A decorator that returns nothing changes nothing.
  for (const decorators of Object.keys(DECORATORS)) {
    // As in TypeScript, only a standard one can stand on a private name.
    if (decorators === "legacy" && combination.member.start.includes("#") && !combination.outer) continue;
    // And only a legacy one on a parameter.
    if (decorators === "standard" && combination.member.inList && !combination.outer) continue;
    for (const code of Object.values(withDecorator)) assert.deepEqual(await behaviourOf(code, decorators), expected);
  }
  return "decorated";
}

/** Gives the failures, each with its program, and what became of the other cases. */
export async function checkAll(combinations) {
  const failures = [];
  const outcomes = new Set();
  for (const combination of combinations) {
    try {
      outcomes.add(await check(combination));
    } catch (error) {
      failures.push(`${programOf(combination).source}\n\n${error.message ?? error}`);
    }
  }
  return { failures, outcomes: [...outcomes].sort() };
}

// What the compiler owes to each combination.
import assert from "node:assert/strict";
import * as runtime from "@corinna/runtime";
import { transformSync as swc } from "@swc/core";
import { CompileError, translate, viewForTypes } from "../../packages/compiler/src/index.ts";
import { lowerWithOxc } from "../../packages/host/src/lower/oxc.ts";
import { typescript } from "../support/typescript-5.js";
import { programOf } from "./cases.js";
import { observe } from "./observe.js";
import { PRELUDE } from "./rows.js";

const OPTIONS = { filename: "case.cor", sourceType: "commonjs" };
const SETTINGS = { jsx: { runtime: "automatic" }, legacyDecorators: true };

function withOxc(source) {
  const { code, problems } = lowerWithOxc(source, { filename: "case.ts", format: "commonjs" }, SETTINGS);
  assert.deepEqual(problems, [], source);
  return code;
}

function withSwc(source) {
  const transform = { decoratorVersion: "2023-11", useDefineForClassFields: true };
  const jsc = { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform };
  return swc(source, { swcrc: false, jsc, module: { type: "commonjs" } }).code;
}

/** Below ES2022 it moves static initializers out of the class. */
function withTsc(source) {
  const options = { target: "es2021", module: "commonjs", experimentalDecorators: true, useDefineForClassFields: true };
  return typescript.transpile(source, options);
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

async function behaviourOf(code, toJavaScript = withOxc) {
  const javaScript = toJavaScript(code);
  [trace, decorated] = [[], 0];
  const errors = await observe(() => (run(javaScript), exposed), trace);
  // Any other error is the engine's. It may only complain of a field that holds nothing.
  const stray = errors.find(({ code, message }) => !code && !message.startsWith("Cannot read properties of undefined"));
  if (stray) throw stray;
  if (code.includes("@noted") && !trace[0].startsWith("define throws")) assert.ok(decorated > 0, "no decorator ran");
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
  if (!outputs) return "refused";
  const expected = await behaviourOf(outputs.plain);
  assert.deepEqual(await behaviourOf(outputs.ejected), expected);
  if (combination.index % 5 === 0) checkView(program.source);
  if (!combination.ending.isEmpty) {
    const initial = expected.find((line) => line.startsWith("initial x"));
    assert.ok(initial === undefined || initial === "initial x: 2", initial);
  }
  const withDecorator = compiled(programOf(combination, "@noted "));
  if (!withDecorator) return "compiled";

  // As in TypeScript, only a standard decorator can stand on a private name, and only a legacy one on a parameter.
  const { member, outer, index } = combination;
  const legacy = (outer || !member.start.includes("#")) && [withOxc, index % 8 === 0 ? withTsc : withOxc];
  const standard = (outer || !member.inList) && [withSwc, withSwc];
  // A decorator that returns nothing changes nothing.
  for (const [forPlain, forEjected] of [legacy, standard].filter(Boolean)) {
    assert.deepEqual(await behaviourOf(withDecorator.plain, forPlain), expected);
    assert.deepEqual(await behaviourOf(withDecorator.ejected, forEjected), expected);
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

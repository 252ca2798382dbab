// The quick ways to admit a call, against the general one.
import * as runtime from "@corinna/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../packages/compiler/src/index.ts";
import { admitCall } from "../../packages/runtime/src/construction/admit.ts";
import { call, hierarchy, printHierarchy } from "./hierarchies.js";
import * as mixed from "./mixed-hierarchies.js";
import { settings } from "./settings.js";

/** Leaves a record only `admitCall`, and the rule that a subclass's object is taken as it is. */
function withoutFastPaths(record) {
  const admit = (target, ...given) => (given[1] === record ? given[0] : admitCall(record, target, given));
  return Object.assign(record, {
    admit,
    fits: () => false,
    fitsPositions: () => false,
    take: (target, count, ...given) => admit(target, ...Object.assign(given, { length: count })),
  });
}

const general = {
  ...runtime,
  // A plain class gets the full rules too.
  registerClass: (...args) => withoutFastPaths(runtime.registerFullClass(...args)),
  registerFullClass: (...args) => withoutFastPaths(runtime.registerFullClass(...args)),
  registerSubclass: (...args) => withoutFastPaths(runtime.registerSubclass(...args)),
};

/** What each call does to each class: the instance as `describe` gives it or the error's code, and what was logged. */
function outcomes(code, helpers, lists, describe) {
  const events = [];
  const log = (...event) => (events.push(structuredClone(event)), `value of ${event[0]}`);
  const attempt = (run) => {
    try {
      return run();
    } catch (error) {
      if (!error.code) throw error;
      return error.code;
    }
  };
  const run = new Function("require", "log", "PASSED", `"use strict";\n${code}`);
  const classes = [attempt(() => run(() => helpers, log, mixed.PASSED))].flat();
  return classes.flatMap((Class) =>
    typeof Class === "string"
      ? Class
      : lists.map((list) => [attempt(() => describe(new Class(...structuredClone(list)))), events.splice(0)]),
  );
}

function expectSame(source, lists, describe, seen) {
  const { code } = compile(source, { filename: "program.cjs" });
  const expected = outcomes(code, general, lists, describe);
  expect(outcomes(code, runtime, lists, describe), source).toEqual(expected);
  for (const [result] of expected) seen.add(typeof result === "string" ? result : "constructed");
}

/** The results of the methods and getters whose names match. */
function stateOf(object, pattern) {
  const state = { ...object };
  for (let holder = object; holder; holder = Object.getPrototypeOf(holder)) {
    for (const key of Object.getOwnPropertyNames(holder).filter((name) => pattern.test(name))) {
      state[key] = typeof object[key] === "function" ? object[key]() : object[key];
    }
  }
  return state;
}

const OUTCOMES = ["constructed", "bad_arguments", "missing_argument", "unknown_argument"];

test("with roles, aliases, defaults and NEWARGS", () => {
  const seen = new Set();
  const property = fc.property(hierarchy, fc.array(call, { minLength: 2, maxLength: 6 }), (plan, calls) => {
    const lists = calls.map(({ list }) => list);
    expectSame(printHierarchy(plan), lists, (object) => stateOf(object, /^state/), seen);
  });
  fc.assert(property, settings(150));
  expect([...seen]).toEqual(expect.arrayContaining(OUTCOMES));
});

test("with positions and ordinary classes in between", () => {
  const seen = new Set();
  const property = fc.property(mixed.line, fc.array(mixed.call, { minLength: 2, maxLength: 8 }), (classes, lists) =>
    expectSame(mixed.printLine(classes), lists, (object) => stateOf(object, /^[ab]\d$/), seen),
  );
  fc.assert(property, settings(150));
  expect([...seen]).toEqual(expect.arrayContaining(OUTCOMES));
});

const NAMES = ["a", "b", "c"];
const value = fc.constantFrom(undefined, null, 0, "x");
const ending = fc.constantFrom("", ' = "own"', ' ??= "own"');
const fallback = fc.constantFrom(undefined, "", ":fixed");

test("with defaults over a parent whose names the file shows, or hides", () => {
  const seen = new Set();
  const args = fc.dictionary(fc.constantFrom(...NAMES, ...NAMES, "other"), value, { noNullPrototype: true });
  const property = fc.property(
    fc.tuple(ending, ending, ending),
    fc.tuple(fallback, fallback),
    fc.constantFrom("Parent", "(0, Parent)"),
    fc.array(fc.array(args, { maxLength: 2 }), { minLength: 6, maxLength: 6 }),
    (endings, fallbacks, parent, lists) => {
      const [a, b, c] = NAMES.map((name, index) => `field ${name} :param :reader${endings[index]};`);
      const defaults = fallbacks.map((fixed, index) =>
        fixed === undefined ? "" : `default ${NAMES[index]} ${fixed} = log("${NAMES[index]}");`,
      );
      const source = `class Parent { ${a} ${b} } return class extends ${parent} { ${c} ${defaults.toReversed().join(" ")} };`;
      expectSame(source, lists, (object) => stateOf(object, /^[abc]$/), seen);
    },
  );
  fc.assert(property, settings(150));
  expect([...seen]).toEqual(expect.arrayContaining(OUTCOMES));
});

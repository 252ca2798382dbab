import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { settings } from "../../../test/properties/settings.js";
import { chain, chainWithOptions, lineEnd, printChain } from "./classes.js";
import { convertOne, expectNoWorse, LANGUAGES, load } from "./support.js";

const CALLS = [
  [],
  [undefined],
  [1],
  [2, 3],
  [0, null, "extra"],
  [{ a: 1, b: 0, unknown: 2 }],
  [{ b: 8 }, { b: 9 }],
  ["text"],
];

/** All that can be seen of one call, even if it throws. */
function observe(program, index, args) {
  const events = [];
  const log = (...values) => events.push(inspect(values, { depth: 5 }));
  const classes = program(log);
  try {
    const instance = new classes[index](...structuredClone(args));
    log(classes[index].length, Object.getOwnPropertyDescriptors(instance));
    for (let level = 0; level <= index; level++) log(instance[`own${level}`]("c"), instance[`c${level}`]);
  } catch (error) {
    events.push(error.name);
  }
  return events;
}

test.each(Object.keys(LANGUAGES))(
  "every call does the same after converting, and no class is worse: %s",
  (language) => {
    const outcomes = new Set();
    const property = fc.property(chain, lineEnd, fc.boolean(), fc.context(), (classes, end, inTwoRuns, context) => {
      const source = printChain(classes, language !== "js").replaceAll("\n", end);
      const first = classes.flatMap(({ isChosen }, index) => (isChosen ? `C${index}` : []));
      const start = inTwoRuns ? convertOne(source, language, { classes: first }).text : source;
      const result = convertOne(start, language);
      context.log(`${source}\n${result.text}`.replaceAll(end, "\n"));

      for (const { name, outcome } of result.classes) if (name !== "Mixin") outcomes.add(outcome);
      expectNoWorse(source, result.text, language);
      expect(result.text.replaceAll(end, "")).not.toMatch(/[\r\n]/);

      const [before, after] = [source, result.text].map((text) => load(text, language));
      classes.forEach((_, index) => {
        for (const args of CALLS) {
          expect(observe(after, index, args), `new C${index}(...${inspect(args)})`).toEqual(
            observe(before, index, args),
          );
        }
      });
    });
    fc.assert(property, settings(25));
    expect([...outcomes]).toEqual(expect.arrayContaining(["converted", "left"]));
  },
);

test.each(["js", "ts"])("with --strict, a call with known options does the same: %s", (language) => {
  let named = 0;
  const property = fc.property(chainWithOptions, fc.context(), (classes, context) => {
    // A class with named arguments runs its blocks in a frame of their own.
    const source = printChain(classes, language !== "js").replace(/log\(new Error.*?\]\)/g, "log()");
    const { text } = convertOne(source, language, { strict: true });
    context.log(`${source}\n${text}`);
    if (/:param|ADJUST \(/.test(text)) named++;

    const [before, after] = [source, text].map((each) => load(each, language));
    for (const args of [[], [{ a: 1, b: 0 }], [{ a: 2 }], [{ a: null, b: undefined }]]) {
      const [expected, found] = [before, after].map((program) => observe(program, classes.length - 1, args));
      expect(found, inspect(args)).toEqual(expected);
    }
  });
  fc.assert(property, settings(15));
  expect(named).toBeGreaterThan(0);
});

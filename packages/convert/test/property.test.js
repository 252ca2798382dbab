import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { settings } from "../../../test/properties/settings.js";
import { chain, printChain } from "./classes.js";
import { convertOne, LANGUAGES, load } from "./support.js";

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

/** All that can be seen of one call, or undefined if it throws. */
function observe(program, index, args) {
  const events = [];
  const log = (...values) => events.push(inspect(values, { depth: 5 }));
  const classes = program(log);
  try {
    const instance = new classes[index](...structuredClone(args));
    for (let level = 0; level <= index; level++) log(instance[`own${level}`]("c"), instance[`c${level}`]);
    log(Object.entries(instance));
    return events;
  } catch {
    return undefined;
  }
}

test.each(Object.keys(LANGUAGES))("every call that worked does the same after converting: %s", (language) => {
  const outcomes = new Set();
  const property = fc.property(chain, fc.boolean(), fc.context(), (classes, inTwoRuns, context) => {
    const source = printChain(classes, language !== "js");
    const first = classes.flatMap(({ isChosen }, index) => (isChosen ? `C${index}` : []));
    const start = inTwoRuns ? convertOne(source, language, { classes: first }).text : source;
    const result = convertOne(start, language);
    context.log(`${source}\n${result.text}`);

    for (const { outcome } of result.classes) outcomes.add(outcome);

    const [before, after] = [source, result.text].map((text) => load(text, language));
    classes.forEach((_, index) => {
      for (const args of CALLS) {
        const expected = observe(before, index, args);
        if (!expected) continue;
        expect(observe(after, index, args), `new C${index}(...${inspect(args)})`).toEqual(expected);
        // The compiler's veto is a last resort. Only where properties move can a class that works read one too soon.
        if (language === "assigning") continue;
        expect(result.notes.map(({ message }) => message).join()).not.toMatch(
          new RegExp(`C${index} [^.]*the compiler`),
        );
      }
    });
  });
  fc.assert(property, settings(25));
  expect([...outcomes]).toEqual(expect.arrayContaining(["converted", "partly"]));
});

import fc from "fast-check";
import { expect, test } from "vitest";
import * as model from "./construction-model.js";
import { evaluate } from "./evaluate.js";
import { call, hierarchy, printHierarchy } from "./hierarchies.js";
import { settings } from "./settings.js";

/** Runs something with a fresh log, and gives all that can be seen of it. */
function observe(journal, run) {
  journal.length = 0;
  try {
    return { result: run(), events: [...journal] };
  } catch (error) {
    if (!error.code) throw error;
    return { code: error.code, events: [...journal] };
  }
}

/** Repairs the first few kinds of problem that the model finds, so that the later checks and steps are reached. */
function mended(classes, { list, mending }) {
  if (list[0]?.constructor !== Object) return list;
  const args = { ...list[0] };
  for (let round = 0; round < mending; round++) {
    try {
      model.construct(classes, [args], () => {});
    } catch ({ code, culprits }) {
      for (const name of culprits) {
        if (code === "missing_argument") args[name] = `given ${name}`;
        else delete args[name];
      }
    }
  }
  return [args, ...list.slice(1)];
}

test("random hierarchies are constructed as the model of the reference says", () => {
  const codes = new Set();
  const journal = [];
  const log = (...event) => (journal.push(event), `value of ${event[0]}`);

  const property = fc.property(
    hierarchy,
    fc.array(call, { minLength: 1, maxLength: 6 }),
    fc.context(),
    (plan, calls, context) => {
      const source = printHierarchy(plan);
      context.log(source);
      const defined = observe(journal, () => evaluate(source, { log }));
      expect(defined.code).toBe(observe(journal, () => model.define(plan.classes)).code);
      if (defined.code) return void codes.add(defined.code);

      for (const [index, Class] of defined.result.entries()) {
        const classes = plan.classes.slice(0, index + 1);
        const units = model.linearize(classes).filter(({ isOrdinary }) => !isOrdinary);
        const stateOf = (object) => Object.assign({}, ...units.map(({ id }) => object[`state${id}`]()));
        // Frozen, since the caller's object is never changed.
        for (const list of calls.map((each) => mended(classes, each).map((item) => Object.freeze(item)))) {
          const actual = observe(journal, () => stateOf(new Class(...list)));
          const expected = observe(journal, () => model.construct(classes, list, log));
          expect(actual, `new ${Class.name}(...${fc.stringify(list)})`).toEqual(expected);
          codes.add(actual.code ?? "constructed");
        }
      }
    },
  );
  fc.assert(property, settings(300));

  const errors =
    "bad_arguments conflicting_arguments duplicate_param missing_argument nothing_to_override unknown_argument";
  expect(codes).toEqual(new Set(["constructed", ...errors.split(" ")]));
});

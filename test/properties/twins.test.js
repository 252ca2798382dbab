import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "./evaluate.js";
import { settings } from "./settings.js";
import { call, line, printLine } from "./twins.js";

let events = [];

/** Records an effect, and gives the first value that it saw. */
function step(label, throwsOn, ...values) {
  events.push([label, structuredClone(values)]);
  if (throwsOn && values.includes(throwsOn)) throw Object.assign(new RangeError(label), { code: "thrown" });
  return values[0];
}

/** The engine's own messages quote variables, which the twins spell differently. */
function observe(run) {
  events = [];
  try {
    return { result: run(), events };
  } catch (error) {
    return { error: error.name, code: error.code, message: error.code && error.message, events };
  }
}

function behaviourOf(source, lists) {
  const defined = observe(() => evaluate(source, { step }));
  if (defined.error) return [defined];
  return defined.result.flatMap((Class) =>
    lists.map((list) =>
      observe(() => {
        const object = new Class(...structuredClone(list));
        return { length: Class.length, entries: Object.entries(object), state: object.state?.() };
      }),
    ),
  );
}

test("a class with parameters and its hand-written twin give the same results, keys, effects and errors", () => {
  const outcomes = new Set();
  const lists = fc.array(call, { minLength: 2, maxLength: 5 });
  const property = fc.property(line, lists, fc.context(), (classes, calls, context) => {
    const [ours, byHand] = ["ours", "hand"].map((side) => printLine(classes, side));
    context.log(`${ours}\n\n${byHand}`);
    const expected = behaviourOf(byHand, calls);
    expect(behaviourOf(ours, calls)).toEqual(expected);
    for (const { error, code } of expected) outcomes.add(code ?? error ?? "constructed");
  });
  fc.assert(property, settings(300));
  const usual = ["constructed", "thrown", "TypeError", "bad_arguments", "missing_argument", "unknown_argument"];
  expect([...outcomes]).toEqual(expect.arrayContaining(usual));
  expect([...outcomes].filter((name) => /^(?:Syntax|Reference|Compile)Error$/.test(name))).toEqual([]);
});

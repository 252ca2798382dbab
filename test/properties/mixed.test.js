import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "./evaluate.js";
import { PASSED, call, line, printLine } from "./mixed-hierarchies.js";
import * as model from "./mixed-model.js";
import { settings } from "./settings.js";

const calls = fc.array(call, { minLength: 2, maxLength: 8 });
let events = [];
const log = (...event) => events.push(structuredClone(event));

function observe(run) {
  events = [];
  try {
    return { state: run(), events };
  } catch (error) {
    if (!error.code) throw error;
    return { code: error.code };
  }
}

/** Gives a function from an argument list to all that can be seen of that construction. */
function build(classes, withField) {
  const Class = evaluate(printLine(classes, withField), { log, PASSED });
  const params = classes.flatMap((unit) => unit.params);
  return (list) =>
    observe(() => {
      const object = new Class(...structuredClone(list));
      expect(Object.keys(object)).toEqual(params.filter(({ isPublic }) => isPublic).map(({ name }) => name));
      return Object.fromEntries(params.map(({ name }) => [name, object[name]]));
    });
}

test("lines of ordinary, positional and other classes are constructed as the model says", () => {
  const codes = new Set();
  const property = fc.property(line, calls, fc.context(), (classes, lists, context) => {
    context.log(printLine(classes));
    const construct = build(classes);
    for (const list of lists) {
      const expected = observe(() => model.construct(classes, structuredClone(list), log));
      expect(construct(list), fc.stringify(list)).toEqual(expected);
      codes.add(expected.code ?? "constructed");
    }
  });
  fc.assert(property, settings(400));
  expect([...codes]).toEqual(
    expect.arrayContaining(["constructed", "bad_arguments", "missing_argument", "unknown_argument"]),
  );
});

/** The two cases that the reference lists, in which an ordinary class with no constructor notices its first field. */
function isExempt(classes, index) {
  if (!classes[index].isOrdinary || classes[index].passes) return false;
  // With no parent, it starts to check its call.
  if (index === 0) return true;
  // As the only Corinna class above one with arguments, it makes that one hand its object to the classes between.
  const below = classes.findIndex(
    (unit, position) => position > index && !unit.isOrdinary && model.namesArguments(unit),
  );
  const isOnly = below > 0 && classes.slice(0, below).every(({ isOrdinary }) => isOrdinary);
  return isOnly && !classes[below].superArgs && classes.slice(index + 1, below).some(({ passes }) => passes);
}

test("adding an unused field to a class changes no result, but for the wait of ADJUST", () => {
  const apart = ({ state, events }) => ({
    state,
    adjusts: events?.filter(([event]) => event.endsWith("ADJUST")),
    others: events?.filter(([event]) => !event.endsWith("ADJUST")),
  });
  let compared = 0;
  const property = fc.property(line, fc.nat(), calls, fc.context(), (classes, pick, lists, context) => {
    const index = pick % classes.length;
    fc.pre(!isExempt(classes, index));
    context.log(printLine(classes, classes[index]));
    const [before, after] = [build(classes), build(classes, classes[index])];
    for (const list of lists.filter((each) => !before(each).code)) {
      expect(apart(after(list)), fc.stringify(list)).toEqual(apart(before(list)));
      compared++;
    }
  });
  fc.assert(property, settings(400));
  expect(compared).toBeGreaterThan(100);
});

// The model leaves scoping to the engine: the same body runs in a closure, where `with` makes variables of accessors.
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "./evaluate.js";
import { body, FIELDS } from "./scopes.js";
import { settings } from "./settings.js";

const HOMES = {
  method: (code) => `run() { ${code} }`,
  keyword: (code) => `method run() { ${code} }`,
  arrow: (code) => `field go = () => { ${code} }\n run() { go() }`,
  lazyBlock: (code) => `field done :lazy { ${code}; return }\n run() { return done }`,
};

function runCompiled(code, home, see) {
  const nested = code.replace(/«(\w+)\|/g, "new (class { field $1 = 4; go() {\n").replaceAll("»", "} })().go()");
  const source = `
    let outer = 100
    class Subject {
      field plain = 1
      field checked :coerce(coerce) :where(isAllowed) :trigger(see) = 2
      field lazy :lazy = see(3)
      field weak :weak = 4
      common shared = 5
      common Guarded :coerce(coerce) :where(isAllowed) :trigger(see) = 6
      ${HOMES[home](`const me = this;\n${nested}`)}
      state() { return [${FIELDS}, outer] }
    }
    return new (class extends Subject {})()`;
  return evaluate(source, { see, coerce, isAllowed });
}

function runModel(code, see) {
  const guarded = (value) => ({
    get: () => value,
    set(incoming) {
      if (!isAllowed(coerce(incoming))) throw Object.assign(new TypeError(), { code: "invalid_value" });
      const old = value;
      value = coerce(incoming);
      see(value, old);
    },
  });
  let lazy;
  const fields = Object.defineProperties(
    { plain: 1, weak: 4, shared: 5 },
    {
      checked: guarded(2),
      Guarded: guarded(6),
      lazy: {
        get: () => (lazy ??= [see(3)])[0],
        set(value) {
          lazy = [value];
        },
      },
    },
  );
  const nested = code.replace(/«(\w+)\|/g, "void (($1) => () => {\n").replaceAll("»", "})(4)()");
  const source = `
    let outer = 100
    with (me) return {
      run() { "use strict";\n${nested.replaceAll("me.#", "me.")} },
      state() { return [${FIELDS}, outer] },
    }`;
  return new Function("me", "see", source)(fields, see);
}

const coerce = (value) => (typeof value === "number" ? value % 10 : value);
const isAllowed = (value) => value !== 9;
/** Functions print differently once compiled, and so do the strings that are made from them. */
const shown = (value) => (typeof value === "number" ? value : typeof value);

function observe(make) {
  const events = [];
  const see = (...values) => (events.push(values.map(shown)), shown(values[0]));
  let subject;
  try {
    subject = make(see);
  } catch (error) {
    if (error.name === "SyntaxError") return "refused";
    if (error.diagnostics?.every(({ code }) => code === "self_assignment")) return "self_assignment";
    if (error.diagnostics?.some(({ code }) => code === "syntax")) return "refused";
    throw error;
  }
  try {
    subject.run();
  } catch (error) {
    events.push(error.code ?? error.name);
  }
  return { events, state: subject.state().map(shown) };
}

test("names in random nested scopes resolve as closures do", () => {
  const ending = fc.constantFrom(";\n", "\n");
  const property = fc.property(
    body,
    ending,
    fc.constantFrom(...Object.keys(HOMES)),
    fc.context(),
    (plan, end, home, context) => {
      const code = plan.replaceAll("¶", end);
      context.log(code);
      const expected = observe((see) => runModel(code, see));
      fc.pre(expected !== "refused");
      const actual = observe((see) => runCompiled(code, home, see));
      fc.pre(actual !== "self_assignment");
      expect(actual).toEqual(expected);
    },
  );
  fc.assert(property, settings(250));
});

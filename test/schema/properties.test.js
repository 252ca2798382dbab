import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { settings } from "../properties/settings.js";
import { jsonScraps, nearly, PRELUDE, SECRET, types } from "./generators.js";
import { load } from "./load.js";

/** `Box` reads in the quick way, and its subclass in the general way. */
function classesFor({ text }) {
  return load(`${PRELUDE} class Box :schema { field value: ${text}; } class Crate extends Box {}`, "{ Box, Crate }");
}

/** Compiling is the slow part, so each type gets many values. */
function forTypesAndData(runs, dataFor, prepare) {
  const cases = types.chain((type) =>
    fc.tuple(fc.constant(type), fc.array(dataFor(type), { minLength: 12, maxLength: 12 })),
  );
  const property = fc.property(cases, ([type, values]) => values.forEach(prepare(type, classesFor(type))));
  fc.assert(property, { ...settings(runs), endOnFailure: true });
}

const validate = (Class, value) => Class["~standard"].validate({ value });

test("`from` takes the JSON of a type, and a round trip gives an equal object", () => {
  forTypesAndData(
    120,
    ({ json }) => json,
    ({ isLossy }, { Box }) =>
      (value) => {
        const box = Box.from({ value });
        const again = Box.from(JSON.parse(JSON.stringify(box)));
        expect(isLossy || again.equals(box)).toBe(true);
        expect(box.with({}).equals(box)).toBe(true);
      },
  );
});

test("a check that passes leaves a value of the type, and a write takes every such value", () => {
  const anything = fc.anything({
    maxDepth: 1,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withSparseArray: true,
  });
  const seen = { passed: 0, refused: 0 };
  forTypesAndData(
    150,
    (type) => nearly(type, fc.oneof(jsonScraps, anything)),
    ({ holds }, { Box }) =>
      (value) => {
        const { value: box } = validate(Box, value);
        seen[box ? "passed" : "refused"]++;
        if (box) expect(holds(box.value)).toBe(true);
        if (box) expect(new Box({ value: box.value }).value).toBe(box.value);
        if (value !== undefined && !holds(value)) expect(() => new Box({ value })).toThrow(/refused a value/);
      },
  );
  expect(Math.min(seen.passed, seen.refused)).toBeGreaterThan(300);
});

test("the quick way and the general way agree", () => {
  forTypesAndData(
    60,
    (type) => nearly(type, jsonScraps),
    (_type, { Box, Crate }) =>
      (value) => {
        const [quick, general] = [Box, Crate].map((Class) => validate(Class, value));
        expect([quick.issues, quick.value?.toJSON()]).toEqual([general.issues, general.value?.toJSON()]);
      },
  );
});

test.each([
  ["draft-2020-12", Ajv2020],
  ["draft-07", Ajv],
])("Ajv takes the JSON Schema for %s, and agrees with `from` and `toJSON`", (target, Validator) => {
  // A tuple with a rest is valid, but Ajv warns of it.
  const ajv = new Validator({ strict: true, strictTuples: false, ownProperties: true, code: { optimize: false } });
  forTypesAndData(
    70,
    (type) => nearly(type, jsonScraps),
    (_type, { Box }) => {
      const [takes, gives] = ["input", "output"].map((side) =>
        ajv.compile(Box["~standard"].jsonSchema[side]({ target })),
      );
      return (value) => {
        const data = JSON.parse(JSON.stringify({ value }));
        const { value: box } = Box["~standard"].validate(data);
        expect(takes(data), JSON.stringify(data)).toBe(!!box);
        if (box) expect(gives(JSON.parse(JSON.stringify(box))), JSON.stringify(box)).toBe(true);
      };
    },
  );
});

/** So that any change to it throws. */
function deepFreeze(root) {
  const pending = [root];
  for (const value of pending) {
    if (Object(value) !== value || Object.isFrozen(value)) continue;
    pending.push(...Object.values(Object.getOwnPropertyDescriptors(Object.freeze(value))).map((each) => each.value));
  }
  return root;
}

test("hostile data gives issues or an instance, repeats no value, and changes nothing", () => {
  const throwing = (holder, key) =>
    Object.defineProperty(holder, key, { enumerable: true, get: () => expect.fail(SECRET) });
  const cycle = (link) =>
    ((holder) => Object.assign(holder, link(holder)))({ name: SECRET, kind: "group", at: "2026-01-02" });
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, { kind: "group", name: SECRET });
  const both = (inner) => ({
    kind: "group",
    name: SECRET,
    children: [inner, inner],
    members: [inner, inner],
    a: inner,
    b: inner,
  });
  const hostile = [
    cycle((self) => ({ children: [self, self], members: [self, self], next: self, a: self })),
    nest(60, both),
    nest(1000, (inner) => [inner]),
    nest(1000, both),
    Object.assign([], { length: 2 ** 32 - 1 }),
    Array.from({ length: 1000 }, () => SECRET),
    ...["a", "name", "kind", "at"].map((key) => throwing({}, key)),
    throwing([], 0),
    JSON.parse('{ "__proto__": { "polluted": 1 }, "constructor": { "prototype": { "polluted": 1 } }, "a": 1 }'),
    { toString: 1, valueOf: 1, toJSON: 1, equals: 1, constructor: null },
    Object.create({ kind: "circle", size: 1 }),
    Symbol(SECRET),
  ];
  const builtIns = () => [Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype));
  const before = builtIns();
  const scraps = fc.nat(hostile.length - 1).map((index) => hostile[index]);
  forTypesAndData(
    150,
    (type) => nearly(type, scraps),
    (_type, { Box }) =>
      (value) => {
        const { value: box, issues = [] } = validate(Box, deepFreeze(value));
        expect(box instanceof Box).toBe(issues.length === 0);
        expect(issues.length).toBeLessThanOrEqual(100);
        expect(
          issues.filter(({ path, message }) => path[0] !== "value" || !message || message.includes(SECRET)),
        ).toEqual([]);
      },
  );
  expect(builtIns()).toEqual(before);
});

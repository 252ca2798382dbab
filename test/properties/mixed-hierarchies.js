// Random lines of ordinary and Corinna classes as data, and their source.
import fc from "fast-check";

const ordinary = fc.record({
  isOrdinary: fc.constant(true),
  // What its constructor passes up, if it has one.
  passes: fc.constantFrom(undefined, undefined, "all", "nothing", "first", "copy", "constants"),
});
const param = fc.record({ isRequired: fc.constantFrom(false, false, true), isPublic: fc.boolean() });
const corinna = fc.record({
  params: fc.array(param, { maxLength: 2 }),
  hasAdjust: fc.boolean(),
  newArgs: fc.constantFrom(undefined, undefined, undefined, "positions", "positions and names", "body"),
  superArgs: fc.constantFrom(undefined, undefined, undefined, "entries"),
});

export const line = fc
  .array(fc.oneof(ordinary, corinna), { minLength: 2, maxLength: 5 })
  .map((classes) => classes.map(settle));

function settle(unit, index) {
  const id = `C${index}`;
  if (unit.isOrdinary) return { ...unit, id, params: [] };
  const params = unit.params.map((each, position) => ({ ...each, name: `${"ab"[position]}${index}` }));
  const newArgs = unit.newArgs === "positions and names" && params.length === 0 ? undefined : unit.newArgs;
  return { ...unit, id, params, newArgs, superArgs: index > 0 ? unit.superArgs : undefined };
}

/** The names that a class's NEWARGS takes by position. */
export function positionsOf({ params, newArgs }) {
  return params.slice(0, newArgs === "positions and names" ? 1 : 2).map(({ name }) => name);
}

const value = fc.constantFrom(undefined, 1, "x");
const named = fc.dictionary(fc.constantFrom(..."01234".split("").flatMap((n) => [`a${n}`, `b${n}`])), value, {
  maxKeys: 2,
  noNullPrototype: true,
});
export const call = fc.array(fc.oneof(value, named, fc.constant({})), { maxLength: 3 });

export const PASSED = {
  all: (given) => given,
  nothing: () => [],
  first: (given) => given.slice(0, 1),
  copy: (given) => [{ ...Object(given[0]) }],
  constants: () => [7, 8],
};

/** `withField` is a class that gets a field which nothing uses. */
export function printLine(classes, withField) {
  const printed = classes.map((unit, index) => {
    const members = unit.isOrdinary ? ordinaryMembers(unit, index) : corinnaMembers(unit);
    const heritage = index > 0 ? ` extends C${index - 1}` : "";
    const body = [...members, unit === withField && "field unused = 0;"].filter(Boolean);
    return `class ${unit.id}${heritage} { ${body.join(" ")} }`;
  });
  return `${printed.join("\n")}\nreturn ${classes.at(-1).id};`;
}

function ordinaryMembers({ id, passes }, index) {
  const up = index > 0 ? `super(...PASSED.${passes}(given));` : "";
  return [passes && `constructor(...given) { log("${id} got", ...given); ${up} log("${id} returned"); }`];
}

function corinnaMembers(unit) {
  const { id, params, hasAdjust, newArgs, superArgs } = unit;
  const positions = positionsOf(unit);
  return [
    "field marker;",
    ...params.map(({ name, isRequired, isPublic }) => {
      return `field ${name} :param ${isPublic ? ":public" : ":reader"}${isRequired ? "" : ' = "default"'};`;
    }),
    newArgs === "positions" && `NEWARGS (${positions});`,
    newArgs === "positions and names" && `NEWARGS (${positions}, { ... });`,
    newArgs === "body" && `NEWARGS (${positions}) { log("${id} NEWARGS"); return { ${positions} }; }`,
    superArgs && `SUPERARGS (${params.map(({ name }) => `:${name}?`)});`,
    hasAdjust && `ADJUST { log("${id} ADJUST"); }`,
  ];
}

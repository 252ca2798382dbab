// Each case is a class `Class` as we write it, and as a careful programmer would for speed. A `$` stands for the number
// of the copy, so that twenty copies have twenty sets of names.
const SHAPE = `if (arguments.length > 1 || typeof args !== "object" || args === null || Array.isArray(args)) throw new TypeError("shape");`;
const keys = (names) =>
  `for (const key in args) if (${[...names].map((name) => `key !== "${name}$"`).join(" && ")}) throw new TypeError(key);`;
const declared = (names) => [...names].map((name) => `#${name};`).join(" ");
const stored = (names) => [...names].map((name) => `this.#${name} = ${name};`).join(" ");

const XY = `const { x$: x, y$: y } = args; if (x === undefined || y === undefined) throw new TypeError("missing");`;
const ZW = "const { z$: z = 0, w$: w = 0 } = args;";
const ADJUSTED = 'if (x < 0) throw new RangeError("x");';
const ADJUST = 'ADJUST { if (x$ < 0) throw new RangeError("x"); }';
const [FIELDS_XY, FIELDS_ZW] = ["field x$, y$ :param :reader;", "field z$, w$ :param :reader = 0;"];

const byHand = (name, names, body, { parent = "", parameters = "args = {}" } = {}) =>
  `class ${name} ${parent && `extends ${parent}`} { ${declared(names)} constructor(${parameters}) { ${body} } }`;
const strict = (ending = "") =>
  byHand("Class", "xyzw", `${SHAPE} ${keys("xyzw")} ${XY} ${ZW} ${stored("xyzw")} ${ending}`);
/** A parent leaves the shape and the names to the subclass that is being constructed. */
const ifBuilt = (names) => `if (new.target === Parent) { ${SHAPE} ${keys(names)} }`;

const FOUR = "new Class({ x$: i, y$: 2, z$: 3, w$: 4 })";
const POSITIONS = "new Class(i, 2, 3, 4)";
const COUNT = 'if (arguments.length < 2) throw new TypeError("missing");';
const positional = byHand("Class", "xyzw", `${COUNT} ${stored("xyzw")}`, { parameters: "x, y, z = 0, w = 0" });
const positionalChild =
  byHand("Parent", "xy", `${COUNT} ${stored("xy")}`, { parameters: "x, y" }) +
  byHand("Class", "zw", `${COUNT} super(x, y); ${stored("zw")}`, {
    parent: "Parent",
    parameters: "x, y, z = 0, w = 0",
  });

const subclass = (block = "", statement = "") => ({
  parent: `class Parent { ${FIELDS_XY} ${block} }`,
  ours: `class Class extends Parent { ${FIELDS_ZW} }`,
  theirs:
    byHand("Parent", "xy", `${ifBuilt("xy")} ${XY} ${stored("xy")} ${statement}`) +
    byHand("Class", "zw", `${SHAPE} ${keys("xyzw")} ${ZW} super(args); ${stored("zw")}`, { parent: "Parent" }),
});
const defaulted = {
  parent: `class Parent { ${FIELDS_XY} ${FIELDS_ZW} }`,
  ours: "class Class extends Parent { default w$ = 1; }",
  theirs:
    byHand("Parent", "xyzw", `${ifBuilt("xyzw")} ${XY} ${ZW} ${stored("xyzw")}`) +
    byHand("Class", "", `${SHAPE} ${keys("xyzw")} const { x$, y$, z$, w$ = 1 } = args; super({ x$, y$, z$, w$ });`, {
      parent: "Parent",
    }),
  work: "new Class({ x$: i, y$: 2, z$: 3 })",
};
const roles = `role Flat { ${FIELDS_XY} } role Deep { field z$ :param :reader = 0; }
  class Class :does(Flat, Deep) { field w$ :param :reader = 0; }`;
const mixins = `
  const Flat = (Base) => ${byHand("", "xy", `${XY} super(args); ${stored("xy")}`, { parent: "Base", parameters: "args" })};
  const Deep = (Base) => ${byHand("", "z", `const { z$: z = 0 } = args; super(args); ${stored("z")}`, { parent: "Base", parameters: "args" })};
  ${byHand("Class", "w", `${SHAPE} ${keys("xyzw")} const { w$: w = 0 } = args; super(args); ${stored("w")}`, { parent: "Deep(Flat(class {}))" })}`;
const pair = `class Parent { ${FIELDS_XY} NEWARGS (x$, y$); }`;

/** `parent` goes before `ours`, or with `isImported` in a module of its own. */
export const CASES = [
  {
    name: "fields and no arguments",
    target: 1.15,
    ours: "class Class { field x :reader = 0; field y = 0; field next = null; }",
    theirs: `class Class { #x = 0; #y = 0; #next = null; constructor(args) { if (arguments.length > 0) { ${SHAPE} for (const key in args) throw new TypeError(key); } } }`,
    work: "new Class()",
  },
  { name: "four named arguments", target: 1.1, ours: `class Class { ${FIELDS_XY} ${FIELDS_ZW} }`, theirs: strict() },
  {
    name: "the same with `:ignoreUnknown`",
    against: "by hand, no checks",
    target: 1.15,
    ours: `class Class :ignoreUnknown { ${FIELDS_XY} ${FIELDS_ZW} }`,
    theirs: byHand("Class", "xyzw", stored("xyzw"), { parameters: "{ x$: x, y$: y, z$: z = 0, w$: w = 0 }" }),
  },
  { name: "an `ADJUST`", ours: `class Class { ${FIELDS_XY} ${FIELDS_ZW} ${ADJUST} }`, theirs: strict(ADJUSTED) },
  { name: "a subclass", target: 1.15, ...subclass() },
  { name: "the same, parent imported", target: 1.4, ...subclass(), isImported: true },
  { name: "a subclass whose parent has an `ADJUST`", target: 1.15, ...subclass(ADJUST, ADJUSTED) },
  { name: "the same, parent imported", target: 1.4, ...subclass(ADJUST, ADJUSTED), isImported: true },
  { name: "a `default`", target: 1.5, ...defaulted },
  { name: "the same, parent imported", target: 1.5, ...defaulted, isImported: true },
  { name: "two roles", against: "mixins by hand, same checks", ours: roles, theirs: mixins },
  { name: "two roles", against: "one flat class, same checks", ours: roles, theirs: strict() },
  {
    name: "a `NEWARGS` with no body",
    ours: `class Class { ${FIELDS_XY} ${FIELDS_ZW} NEWARGS (x$, y$, z$, w$); }`,
    theirs: positional,
    work: POSITIONS,
  },
  {
    name: "the same in a subclass with `SUPERARGS`",
    parent: pair,
    ours: `class Class extends Parent { ${FIELDS_ZW} NEWARGS (x$, y$, z$, w$); SUPERARGS (:x$, :y$); }`,
    theirs: positionalChild,
    work: POSITIONS,
  },
  {
    name: "the same in a subclass without",
    parent: pair,
    ours: `class Class extends Parent { ${FIELDS_ZW} NEWARGS (x$, y$, z$, w$); }`,
    theirs: positionalChild,
    work: POSITIONS,
  },
  {
    name: "a `NEWARGS` with a body",
    ours: `class Class { ${FIELDS_XY} ${FIELDS_ZW} NEWARGS (x$, y$, z$, w$) { return { x$, y$, z$, w$ }; } }`,
    theirs: positional,
    work: POSITIONS,
  },
].map((each) => ({ against: "by hand, same checks", parent: "", work: FOUR, ...each }));

// What the generated test combines. A new feature joins it by adding a row to one of these tables.
//
// A case is one class, `Subject`, with one member. It has a field or common datum `x`, whose initializer gives 2.
// `log(...)` records its arguments, `two()` gives 2, and `Helper` is a role.

/** How to write each attribute of the compiler's table. That table says where each can stand. */
export const SPELLINGS = {
  param: [":param", ':param(x, "other-x")'],
  reader: [":reader", ":reader(:trusted)"],
  writer: [":writer", ":writer(setX)"],
  predicate: [":predicate"],
  clearer: [":clearer"],
  name: [":name(renamed)"],
  public: [":public", ":public(protected)"],
  private: [":private"],
  readonly: [":readonly"],
  coerce: [":coerce(Number)"],
  isa: [":isa(Number)"],
  where: [":where((n) => n > 0)"],
  checked: [":checked"],
  lazy: [":lazy"],
  weak: [":weak"],
  trigger: [":trigger((now, old) => log(now, old))"],
  handles: [":handles(toFixed)"],
  chains: [":chains(fix: toFixed)"],
  via: [":via(Counter) :handles(inc, reset)"],
  override: [":override"],
  before: [":before"],
  after: [":after"],
  around: [":around"],
  when: [":when(n > 0)"],
  trusted: [":trusted"],
  does: [":does(Helper)"],
  abstract: [":abstract"],
  sealed: [":sealed"],
  lenient: [":lenient"],
  ignoreUnknown: [":ignoreUnknown"],
  data: [":data"],
  schema: [":schema"],
  super: [":super({ inherited: 3 })"],
  fixed: [":fixed"],
};

/** What follows a field's name, and what follows its attributes. `above` is a member that it needs. */
const INITIALIZERS = [
  { end: ";", isEmpty: true },
  { afterName: "?: number", end: ";", isEmpty: true },
  { end: " = 2;" },
  { afterName: ": number", end: " = two();" },
  { end: " ??= 2;" },
  { end: " ||= two();" },
  { end: " = one + 1;", above: "common one = 1;" },
  { end: " = this ? 2 : 0;" },
  { end: " { const half = 1; half * 2 }" },
  { afterName: " (:half = 1)", end: " = half * 2;" },
];

const endingIn = (...ends) => INITIALIZERS.filter(({ end }) => ends.includes(end));

const BODIES = [{ end: ' { log("m", n); return n; }' }, { end: ";", isEmpty: true }];

/**
 * The kinds of member.
 *
 * - `start`, then its attributes, then one of its `endings`.
 * - `takes`: the place, in the compiler's table, whose attributes it is tried with.
 * - `isX`: it declares `x`. Beside any other, a plain `x` is declared.
 * - `inList`: it stands in parentheses after the class's name, and not in the body.
 * - `besideList`: it stands in the body of a class that has such a list.
 */
export const MEMBERS = [
  { start: "field x", takes: "field", endings: INITIALIZERS, isX: true },
  { start: "common x", takes: "common", endings: INITIALIZERS, isX: true },
  { start: "field w, x", takes: "field", endings: [{ end: " = 2;" }], isX: true },
  { start: "field x", takes: "field", endings: endingIn(";", " = 2;", " ||= two();"), isX: true, inList: true },
  { start: "method m(n)", takes: "method", endings: BODIES },
  { start: "method m(n, :by = 1)", takes: "method", endings: BODIES },
  { start: "method #m(n)", takes: "method", endings: BODIES },
  { start: 'method ["m"](n)', takes: "method", endings: BODIES },
  { start: "async method m(n)", takes: "method", endings: BODIES },
  { start: "method *m(n)", takes: "method", endings: BODIES },
  { start: "multi method m(n)", takes: "method", endings: BODIES },
  { start: "common method m(n)", takes: "method", endings: BODIES },
  { start: "common multi method m(n)", takes: "method", endings: BODIES },
  { start: "default inherited", takes: "default", endings: [{ end: " = 5;" }, { end: " = two();" }] },
  { start: "trust #secret;" },
  { start: "ADJUST { log(x); }" },
  { start: "async ADJUST (:half = 1) { await null; log(x, half); }" },
  { start: "ADJUST (:half = 1, ...rest) { log(half, rest); }" },
  { start: "DESTRUCT { log(x); }" },
  { start: "async DESTRUCT { log(await x); }" },
  { start: "NEWARGS (x, { ... });" },
  { start: "NEWARGS (given?: number) { return { x: given }; }" },
  { start: "SUPERARGS (:inherited = 5);" },
  { start: "SUPERARGS (:half = 1) { return [{ inherited: half }]; }" },
  {
    start: "field x",
    takes: "field",
    endings: endingIn(" = 2;", " = two();", " { const half = 1; half * 2 }"),
    isX: true,
    besideList: true,
  },
  { start: "method m(n)", takes: "method", endings: BODIES, besideList: true },
  { start: "ADJUST { log(x); }", besideList: true },
  { start: "DESTRUCT { log(x); }", besideList: true },
  { start: "count() { field calls = 0; return ++calls; }" },
  { start: "plain = 2;" },
  { start: "static plain = 2;" },
  { start: "get plain() { return x; }" },
];

/** Where a member stands. `Parent` and `Root` are in `PRELUDE`. */
export const PLACES = [
  { takes: "class", write: (list, attributes, body) => `class Subject${list} ${attributes} ${body}` },
  { takes: "class", write: (list, attributes, body) => `class Subject${list} extends Parent ${attributes} ${body}` },
  {
    takes: "role",
    write: (list, attributes, body) =>
      `role Part${list} ${attributes} ${body}\nclass Subject extends Root :does(Part) {}`,
  },
];

/** Compiled once, and shared by all cases. */
export const PRELUDE = `
  role Helper { field help :reader = 7; }
  class Root {
    m(n) { log("inherited m", n); return n; }
    static m(n) { log("inherited common m", n); return n; }
  }
  class Parent extends Root {
    field inherited :param :reader = 1;
    method #secret() :trusted { return 1; }
    ADJUST { log("parent"); }
  }
  return { Helper, Root, Parent };`;

// Programs in which a careless conversion changes something. They are read as those of cases.js are.

export const HAZARDS = {
  "the neighbours of a moved statement do not join": {
    source: `
class Range {
  constructor(from, to) {
    const ends = [from, to]
    this.kind = "range";
    [this.low, this.high] = ends
  }
  name() { return this.kind + this.kind }
}
log(new Range(1, 2))`,
    has: ['field kind :public = "range"', "const ends = [from, to];"],
  },
  "a semicolon at the start of a line stays with the code after it": {
    source: `
class Range {
  constructor(from, to) {
    this.from = from
    ;[this.low, this.high] = [to, to]
  }
}
log(new Range(1, 2))`,
  },
  "a brand check while the parent builds": {
    source: `
class View { constructor() { this.render(); } }
class Label extends View {
  #text;
  constructor(text) { super(); this.#text = text; this.render(); }
  render() { if (#text in this) log(this.#text); }
}
new Label("a");`,
    has: ["class Label(field text) extends View"],
    says: [/View is left alone/],
  },
  "a brand check between two declarations": {
    source: `
class A { #a = this.has(); #b; constructor(b) { this.#b = b; } has() { return #b in this; } a() { return this.#a; } }
log(new A(1).a());`,
  },
  "a comment that looks like Corinna decides nothing": {
    source: `
class Base { #x; constructor({ x = 1 } = {}) { this.#x = x; } get x() { return this.#x; } }
class Kid extends Base {
  // no SUPERARGS needed here
  field x2 :param(x) :reader;
}
log(new Kid({ x: 2 }).x2, new Kid({ x: 2 }).x);`,
    has: ["class Base({ x = 1 } = {})"],
  },
  "a default runs before a subclass's property": {
    source: `
let last = 0;
class Part { constructor(id = ++last) { this.id = id; } }
class Wheel extends Part { #serial = ++last; get serial() { return this.#serial; } }
log(new Wheel(), new Wheel().serial);`,
    has: ["class Part(field id :public = ++last) {}"],
    says: [/Wheel is left alone/],
  },
  "a property of a class with no parent is set before the defaults": {
    source: `
class A { #first = log("property"); #n; constructor(n = log("default")) { this.#n = n; } n() { return this.#first + this.#n; } }
new A();`,
    has: ['#first = log("property");'],
  },
  "a variable from outside is no constant": {
    source: `
class Ticket { constructor(a) { this.a = a; advance(); this.number = current; } }
function advance() { globalThis.current = 1; }
log(new Ticket());
delete globalThis.current;`,
    has: ["advance(); this.number = current;"],
  },
  "a parent that returns another object": {
    source: `
let only;
class Single { constructor() { if (only) return only; only = this; } }
class Logger extends Single { constructor(level) { super(); log(level); } }
log(new Logger("info") === new Logger("warn"));`,
    has: ["class Logger(level) extends Single"],
    says: [/Single is left alone: its constructor returns a value/],
  },
  "a parent that seals the instance": {
    source: `
class Sealed { constructor() { this["i" + "d"] = 0; Object.seal(this); } }
class Row extends Sealed { constructor(id) { super(); this.id = id; } }
log(new Row(1));`,
    has: ["class Row(field id :public) extends Sealed {}"],
    says: [/Sealed is left alone/],
  },
  "a declared property hides a setter": {
    language: "ts",
    source: `
class Sized { set width(value: number) { log("set", value); } }
class Box { constructor(public width: number, public height: number) {} }
class Crate extends Sized { constructor(public width: number, public depth: number) { super(); } }
const mixIn = (target: any) => Object.defineProperties(target.prototype, Object.getOwnPropertyDescriptors(Sized.prototype));
mixIn(Box);
log(new Box(1, 2), new Crate(1, 2));`,
    says: [/Sized is left alone/, /Box is left alone: a setter might run/, /Crate is left alone: a setter might run/],
  },
  "a declared message is enumerable": {
    language: "ts",
    source: `
class Failure extends Error { constructor(public message: string, public code: number) { super(message); } }
log(Object.keys(new Failure("a", 1)));`,
    says: [/Failure is left alone/],
  },
  "a setter sees the argument, and the code after it too": {
    source: `
class A { constructor(n) { this.n = n; this.twice = n * 2; } }
class B extends A { set n(value) {} get n() { return 0; } }
log(new B(2));`,
    has: ["class A(n) :public { field n = n; field twice = n * 2; }"],
    says: [/B is left alone/],
  },
  "a stack trace": {
    source: `
class AppError extends Error { constructor(message, code) { super(message); this.code = code; Error.captureStackTrace(this, AppError); } }
class NotFound extends AppError { constructor(path) { super("not found"); this.path = path; } }
function lookUp() { return new NotFound("/a"); }
log(lookUp().stack.split("\\n").slice(1, 3).map((line) => /at (new \\w+|\\w+)/.exec(line)[1]));`,
    lacks: ["constructor"],
  },
  "a function that is sent as text": {
    source: `
function inWorker() {
  class Sum { constructor(a, b) { this.total = a + b; } }
  return new Sum(1, 2).total;
}
log(new Function(\`return (\${inWorker})()\`)());`,
    has: ["class Sum(a, b)"],
  },
  "a stored function gets no name": {
    source: `class A { #g; constructor(n) { this.n = n; this.f = () => 1; this.#g = () => 2; log(this.#g.name); } }\nlog(new A(1).f.name);`,
    has: ["g = () => 2;"],
  },
  "a parameter named like a variable that a method uses": {
    source: `const path = "outer";\nclass A { constructor(path) { this.own = path; } outer() { return path; } }\nlog(new A("inner").outer());`,
    says: [/a parameter would hide a variable from the rest of the class \(path\)/],
  },
  "a comment for the checker stays above its statement": {
    language: "ts",
    source: `
class A {
  #a: number;
  #b: number;
  constructor(a: number, b: string) {
    this.#a = a;
    // @ts-ignore
    this.#b = b;
  }
}
class B extends A {
  constructor(public n: string) {
    // @ts-ignore
    super(n, n);
  }
}
log(new B("1"));`,
    has: ["// @ts-ignore\n    this.#b = b;"],
    says: [/B is left alone: a comment for the checker or linter/],
  },
  "a comment for the linter that covers two on a line": {
    source: `
class A {
  constructor(a, b, c) {
    this.a = a; this.b = b; // eslint-disable-line
    this.c = c;
  }
}
class B {
  // eslint-disable-next-line
  #a = 1; #b = 2;
  sum() { return this.#a + this.#b * this.#b; }
}
log(new A(1, 2, 3), new B().sum());`,
    says: [
      /A is left alone: a comment for the checker or linter/,
      /B is left alone: a comment for the checker or linter/,
    ],
  },
  "a guard before super()": {
    language: "ts",
    source: `
class Failure extends Error {
  size: number;
  constructor(text: string | undefined) { if (!text) throw new TypeError("text"); super(text); this.size = text.length; }
}
log(new Failure("ab").size);`,
    says: [/code runs before super/],
  },
  "a value stays behind the guard that narrows it": {
    language: "ts",
    source: `
class A {
  #id: number;
  #text: string;
  constructor(id: number, text?: string) { this.#id = id; if (!text) throw new Error(); this.#text = text; }
}
log(new A(1, "a"));`,
    has: ["throw new Error(); this.#text = text;"],
  },
  "an optional property stays optional where its argument is used again": {
    language: "ts",
    source: `
class A {
  id: number;
  label?: string;
  constructor(id: number, label?: string) { this.id = id; this.label = label; log(label); }
}
class B { constructor(public id: number, public label?: string) { log(label); } all() { return [this.id, this.label]; } }
log(new A(1), new B(1));`,
    has: ["label?: string", "label = label; log(label);"],
    lacks: ["undefined"],
    says: [/B is left alone/],
  },
  "a comment beside the brace stays there": {
    source: `class A { // eslint-disable-line\n  constructor(n) { this.n = n; }\n}\nlog(new A(1));`,
    has: ["class A(field n :public) { // eslint-disable-line\n}"],
  },
  "a comment above super() stays above :super": {
    source: `class A extends Error {\n  constructor(code) {\n    // No message.\n    super("");\n    this.code = code;\n  }\n}\nlog({ ...new A(1) });`,
    has: ['class A(field code :public) extends Error\n  // No message.\n  :super("")\n{}'],
  },
  "a head keeps to the file's width": {
    source: `
class Connection {
  constructor(primaryHostName, secondaryHostName, timeoutInSeconds = 30) {
    this.primaryHostName = primaryHostName;
    this.secondaryHostName = secondaryHostName;
  }
}
log(new Connection(1, 2));`,
    has: [
      "class Connection(\n  field primaryHostName,\n  field secondaryHostName,\n  timeoutInSeconds = 30\n) :public {}",
    ],
  },
  "the constructor's JSDoc joins the class's": {
    source: `
/**
 * A box.
 * @template T
 */
class Box {
  /**
   * Wraps a value.
   * @param {T} value
   */
  constructor(value) { this.value = value; }
}
log(new Box(1));`,
    has: [
      "/**\n * A box.\n *\n * Wraps a value.\n * @template T\n * @param {T} value\n */\nclass Box(field value :public) {}",
    ],
  },
  "a property whose type is inferred keeps its initializer": {
    language: "assigning",
    source: `
class A { private seen = new Date(0); constructor(private a: number, private b: number) {} all() { return [this.a, this.b, this.seen]; } }
log(new A(1, 2));`,
    says: [/would need its type written/],
  },
  "a private static member is still not inherited": {
    source: `
class A { static #n = 1; #m = 0; static n() { return this.#n; } m() { return this.#m + this.#m; } }
class B extends A {}
try { log(B.n()); } catch (error) { log(error.name); }`,
    has: ["static #n = 1; field m = 0;"],
    says: [/B is left alone/],
  },
};

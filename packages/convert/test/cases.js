// Programs that must log the same before and after. `has` is what the result must contain, and `says` its reasons.

export const CASES = {
  "a call that is shorter than its types allow": {
    language: "ts",
    source: `class A { constructor(public n: number, m: number) { log(m); } }\nlog(new (A as any)());`,
    says: [/no shorter/],
  },
  "a required option that is missing or undefined": {
    language: "ts",
    source: `
class A // the head ends in a comment
{
  a: string;
  b: number | undefined;
  constructor({ a, b }: { a: string; b: number | undefined }) { this.a = a; this.b = b; }
}
log(new A({ a: "a", b: undefined }), new A({} as any));`,
    has: ["field b: number | undefined = b;"],
  },
  "a constructor on one line": {
    source: `class A {\n  constructor(n) { log(n) }\n  *[Symbol.iterator]() {}\n}\nlog([...new A(1)])`,
    says: [/no shorter/],
  },
  "options that are known by their default": {
    options: { strict: true },
    source: `class A { constructor(given = {}) { this.n = given.n ?? 1; } }\nlog(new A(), new A({ n: 2 }));`,
    has: ["field n :param :public ??= 1;"],
    lacks: ["NEWARGS"],
  },
  "a default and a choice on one argument": {
    source: `class A { constructor(n = 4) { this.n = n ?? 5; } }\nlog(new A(), new A(null));`,
    has: ["class A(n = 4) { field n :public = n ?? 5; }"],
  },
  "@private leaves with the property": {
    options: { private: true },
    source: `
class A {
  /** @private */
  _a = 1;
  constructor() {
    /**
     * The second.
     * @private
     */
    this._b = 2;
    /** @private @type {number} */
    this._c = 3;
  }
  sum() { return this._a + this._b + this._c; }
}
log(new A().sum());`,
    has: ["{\n  field a = 1;", "   * The second.\n   */\n  field b = 2;", "/** @type {number} */\n  field c = 3;"],
    lacks: ["@private"],
  },
  "private data and its accessors": {
    source: `
class Account {
  static #opened = 0;
  #owner;
  #balance;
  constructor(owner, balance = 0) {
    if (owner === 1) throw new TypeError("no");
    this.#owner = owner;
    this.#balance = balance;
    Account.#opened++;
  }
  static get opened() { return Account.#opened; }
  get owner() { return this.#owner; }
  get balance() { return this.#balance; }
  set balance(value) { this.#balance = value; }
  rename(owner) { this.#owner = owner; return { balance: this.#balance }; }
}
const account = new Account("Ada", 5, "extra");
account.balance++;
log(account.rename("Bo"), account.owner, new Account().owner, new Account(undefined, undefined).balance, Account.opened);`,
    has: ["common opened :reader = 0;", "field balance :writer = 0", "this.#owner = owner; return { balance };"],
  },
  "a field that would capture a variable": {
    source: `
const path = { join: (...parts) => parts.join("/") };
const name = "outer";
class File {
  #path;
  constructor(given) { this.#path = given; this.name = "inner"; }
  get path() { return this.#path; }
  child() { return [path.join(this.#path, name), #path in this]; }
}
log(new File("a").child(), new File("a").path, new File("a"));`,
    says: [/no shorter/],
  },
  "a stored function keeps its this": {
    source: `
class Hook { #run; constructor(run) { this.#run = run; } go() { return this.#run() === this; } }
log(new Hook(function () { return this; }).go());`,
    has: ["this.#run() === this"],
  },
  "options with each kind of default": {
    source: `
class Pool {
  constructor(url, options = {}) {
    this.url = url;
    this.size = options.size ?? 4;
    this.name = options.label || "pool";
    this.raw = options.raw;
  }
}
class Taken { #n; constructor({ n = 1, m: other } = {}) { this.#n = n; log(other, this.#n); } }
class Unpacked { constructor(options) { const { n = 2 } = options; this.n = n; } }
class Loose { constructor(opts) { this.n = opts?.n; } }
for (const given of [undefined, {}, { size: 0, label: "", n: null, m: 1, unknown: 1 }, "text", []]) {
  log(new Pool("u", given, 3), new Taken(given), new Unpacked(given ?? {}), new Loose(given), new Loose(null));
}`,
    has: ["class Pool(field url, options = {}) :public {", "field size = options.size ?? 4;"],
    says: [/Unpacked is left alone/],
  },
  "--strict takes the options as they are": {
    options: { strict: true },
    source: `
class Call { constructor(url, { verb = "GET" } = {}) { this.url = url; this.verb = verb; } }
log(new Call("/a"), new Call("/a", { verb: "PUT" }));`,
    has: ["NEWARGS (url, { ... });"],
  },
  "parents, built in and converted": {
    source: `
class HttpError extends Error {
  constructor(status, message) { super(message); this.name = "HttpError"; this.status = status; }
}
class Gone extends HttpError { constructor(what) { const text = what + " is gone"; super(410, text); this.what = what; } }
class Relayed extends Gone { #seen = 1; constructor(...args) { super(...args); log(this.#seen); } }
class Plain extends Gone {}
for (const error of [new HttpError(), new Gone("it"), new Relayed("a"), new Plain("b")]) log(error.message, { ...error });`,
    has: ["class HttpError(status, message) extends Error :super(message)", "extends Gone :super(...args)"],
    says: [/Gone is left alone: code runs before super/, /Plain is left alone: it inherits its constructor/],
  },
  "a default is evaluated once, and in its turn": {
    source: `
class Shared { constructor(list = []) { this.a = list; this.b = list; } }
class Timed { constructor(a = log("a"), b = log("b") + a) { this.b = b; this.a = a; } }
log(new Shared().a === new Shared().a, (({ a, b }) => a === b)(new Shared()), new Timed());`,
    lacks: ["constructor"],
  },
  "a subclass's setter still runs": {
    source: `
class Base { constructor(n) { this.n = n; } }
class Watched extends Base { set n(value) { log("set", value); } }
log(new Watched(1), new Base(2));`,
    has: ["class Base(field n :public) {}"],
    says: [/Watched is left alone/],
  },
  "a class with no constructor still ignores arguments": {
    source: `class Counter { #n = 0; next() { return ++this.#n; } peek() { return this.#n; } }\nlog([1].map((...args) => new Counter(...args).next()));`,
    has: ["class Counter() { field n = 0; next() { return ++n; } peek() { return n; } }"],
  },
  "comments and strings survive the move": {
    source: `
class Noted {
  /** The class's own. */
  constructor(/* inline */ a) {
    // Above.
    this.a = a; // Beside.
    this.text = \`one
    two\`;
    // At the end.
  }
}
log(new Noted(1));`,
    has: ["/** The class's own. */\nclass Noted(", "/* inline */", "// Above.\n  field a // Beside.", "// At the end."],
  },
  "a class inside a constructor": {
    source: `
class Outer {
  #n;
  constructor(n) {
    this.#n = n;
    const self = this;
    this.inner = new (class Inner { #m; constructor(m) { this.#m = m; } sum() { return this.#m + self.twice(); } })(2);
    this.peer = new (class Peer { constructor(m) { this.m = m + self.#n; } })(2);
  }
  twice() { return this.#n * 2; }
}
log(new Outer(1).inner.sum(), new Outer(1).peer);`,
    has: ["class Outer(field n)", "class Inner(field m) { sum() { return m + self.twice(); } }"],
    says: [/Peer is left alone/],
  },
  "parameter properties": {
    language: "ts",
    source: `
class Point {
  label = "p";
  protected constructor(public readonly x: number, public y = 0, private secret?: string) {}
  all() { return [this.x, this.y, this.secret, this.label]; }
  static at(x: number) { return new Point(x); }
}
log(Point.at(1));`,
    has: ["class Point protected (", "field x: number :readonly,", "field secret?: string :public(private)"],
  },
  "an optional property stays optional, and in its turn": {
    language: "ts",
    source: `class A { #a = log("a"); b?: number = log("b"); #c = log("c"); }\nnew A();`,
    says: [/no shorter/],
  },
  "a definite assignment stays asserted": {
    language: "ts",
    source: `class A { #a!: number; b!: number; constructor() { this.set(); } set() { this.b = this.#a = 1; } }\nlog(new A());`,
    has: ["field a!: number; b!: number;"],
  },
  "a private readonly property": {
    language: "ts",
    source: `class A { constructor(private readonly n: number) {} }\nlog(new A(1));`,
    says: [/no shorter/],
  },
  "a call in parentheses keeps its this, beside a class that is converted already": {
    language: "ts",
    source: `class A { #f = function () { return this; }; b() { return [(this.#f as Function)(), ((this.#f))()]; } }
      class G { field x = 1; }
      log(new A().b());`,
    says: [/no shorter/],
  },
  "a chained assignment keeps the order of keys": {
    source: `class A { constructor() { this.head = this.tail = null; this.size = 0; } }
      class B { a = 1; b = (this.c = 2); constructor(a) { this.z = a; } }
      log(new A(), new B(1));`,
    has: ["field head = this.tail = null;"],
  },
  "a readonly literal keeps its type": {
    language: "ts",
    source: `class A { readonly kind = "a"; static readonly #MAX = 5; constructor(public n: number) {} }\nlog(new A(1));`,
    says: [/another order/],
  },
  "an assignment stays behind the test that narrows its value": {
    language: "ts",
    source: `class A { n: number; constructor(n: unknown) { if (typeof n !== "number") throw new Error(); this.n = n; } }\nlog(new A(1));`,
    has: ["this.n = n"],
    says: [/no shorter/],
  },
  "a generator after a field without a semicolon": {
    source: `class A {\n  #a = [1]\n  get a() { return this.#a }\n  *[Symbol.iterator]() { yield this.#a }\n  z = 2\n  constructor(n) { this.n = n }\n  ["g"]() {}\n}\nlog([...new A(1)], new A(2).g)`,
    has: ['z = 2;\n  ["g'],
  },
  overloads: {
    language: "ts",
    source: `
class Note {
  /** Of a value. */
  constructor(kind: "value", value: number);
  public constructor(kind: "end");
  constructor(public kind: "value" | "end", public value?: number) {}
}
log(new Note("value", 1), new Note("end"));`,
    says: [/its constructor has overloads/],
  },
  "the order of assigned properties": {
    language: "assigning",
    source: `
class Point { never: number; label = "p"; constructor(public x: number) {} }
class Late { b: number; a: number; constructor() { this.a = 1; this.b = 2; } }
log(new Point(1), new Late());`,
    says: [/Point is left alone/],
  },
  "--private": {
    language: "ts",
    options: { private: true },
    source: `
class Stack {
  private items: number[] = [];
  _peeked = 0;
  constructor(private readonly _limit: number) {}
  get limit(): number { return this._limit; }
  push(item: number) { return this.items.push(item) <= this._limit; }
}
const stack = new Stack(1);
log(stack.push(1), stack.push(2), stack.limit, stack._peeked);`,
    has: ["field limit: number :readonly :reader", "items.push(item) <= limit"],
    says: [/_peeked stays public: program.cts:10 may reach it/],
  },
  "--private and this[key]": {
    options: { private: true },
    source: `class Bag { constructor() { this._n = 1; } read(key) { return this[key]; } }\nlog(new Bag().read("_" + "n"));`,
    says: [/may reach them without naming them/],
  },
  "a returned object": {
    source: `class A { #n = 1; constructor() { return { n: this.#n }; } }\nlog(new A());`,
    says: [/A is left alone: its constructor returns a value/],
  },
  arguments: {
    source: `class A { constructor() { this.n = arguments.length; } }\nlog(new A(1, 2));`,
    says: [/no "arguments" here/],
  },
  eval: {
    source: `class A { #n = 1; read(n) { return eval("n"); } }\nlog(new A().read(2));`,
    says: [/A is left alone: it calls eval/],
  },
  "a parent's constructor sets a property of its subclass": {
    source: `
class A { constructor() { this.setUp(); } setUp() { this.n = 1; } }
class B extends A { n = 2; #m = 3; constructor() { super(); log(this.#m); } }
log(new B());`,
    has: ["field m = 3;"],
    says: [/A is left alone: it would be no shorter/],
  },
  "an ordinary constructor between two classes": {
    source: `
class A { constructor() { log("a"); } }
class B extends A { constructor() { super(); log("b", arguments.length); } }
class C extends B { constructor() { super(); log("c"); } }
new C();`,
    has: ["class B() extends A", "class C() extends B"],
    says: [/A is left alone/],
  },
  "a Corinna subclass that hands its parent one object": {
    source: `
class A { constructor(point) { this.point = point; } }
class B extends A { SUPERARGS (:x) { return [{ x }]; } }
log(new B({ x: 1 }));`,
    has: ["class A(field point :public) {}"],
  },
  "a parent that cannot be told": {
    source: `
class A { constructor() { log(Object.keys(this)); } }
const mix = (Base) => class extends Base { constructor() { super(); this.n = 1; } };
log({ ...new (mix(A))() });`,
    says: [/A is left alone/, /it has no name/],
  },
  "a default that shares a parameter with the body": {
    source: `class A { constructor(n, get = () => n) { n *= 2; this.get = get; } }\nlog(new A(1).get());`,
  },
  "a class that another implements": {
    language: "ts",
    source: `
class Clock { start: number; constructor(start: number) { log(start); this.start = start + 1; log(this); } }
class Fake implements Clock { start = 0; }
log(new Clock(1), new Fake());`,
    says: [/Clock is left alone/, /Fake is left alone/],
  },
};

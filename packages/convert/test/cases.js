// Programs that must log the same before and after. `has` is what the result must contain, and `says` its reasons.

export const CONVERTED = {
  "a call that is shorter than its types allow": {
    language: "ts",
    source: `class A { constructor(public n: number, m: number) { log(m); } }\nlog(new (A as any)());`,
    has: ["class A :lenient {", "field n: number :param :public;", "ADJUST (:m: number)"],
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
    has: [":lenient {", "field b: number | undefined :param :public;"],
  },
  "a constructor on one line": {
    source: `class A {\n  constructor(n) { log(n) }\n  *[Symbol.iterator]() {}\n}\nlog([...new A(1)])`,
    has: ["ADJUST (:n?) { log(n) }\n  *[Symbol"],
  },
  "options that are known by their default": {
    options: { strict: true },
    source: `class A { constructor(given = {}) { this.n = given.n ?? 1; } }\nlog(new A(), new A({ n: 2 }));`,
    has: ["field n :param :public ??= 1;"],
    lacks: ["NEWARGS"],
  },
  "a default and a choice on one argument": {
    source: `class A { constructor(n = 4) { this.n = n ?? 5; } }\nlog(new A(), new A(null));`,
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
    has: [
      "common opened :reader = 0;",
      "field owner? :param :reader;",
      "field balance :param :reader :writer = 0;",
      "NEWARGS (owner, balance);",
      "this.#owner = owner; return { balance };",
    ],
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
    has: ["field ownPath? :param(given) :reader(path);", "path.join(ownPath, name)", 'this.name = "inner"'],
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
    has: ["field size :param :public ??= 4;", 'field name :param(label) :public ||= "pool";', "ADJUST (:m as other?)"],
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
    has: ["SUPERARGS (:message?);", "return [410, text];"],
    lacks: ["constructor", "args"],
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
    has: ["this.n = n;"],
  },
  "a class with no constructor still ignores arguments": {
    source: `class Counter { #n = 0; next() { return ++this.#n; } }\nlog([1].map((...args) => new Counter(...args).next()));`,
    has: ["NEWARGS ();"],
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
    has: [
      "// Above.\n  field a? :param :public; // Beside.",
      "/** The class's own. */\n  NEWARGS",
      "/* inline */",
      "// At the end.",
    ],
  },
  "a class inside a constructor": {
    source: `
class Outer {
  #n;
  constructor(n) {
    this.#n = n;
    const self = this;
    this.inner = new (class { #m; constructor(m) { this.#m = m; } sum() { return this.#m + self.#n; } })(2);
  }
}
log(new Outer(1).inner.sum());`,
    lacks: ["constructor"],
  },
  "parameter properties": {
    language: "ts",
    source: `
class Point {
  label = "p";
  protected constructor(public readonly x: number, public y = 0, private secret?: string) {}
  static at(x: number) { return new Point(x); }
}
log(Point.at(1));`,
    has: [
      "field x: number :param :public :readonly;",
      "field secret?: string :param :public(private);",
      "protected NEWARGS (x, y, secret);",
    ],
  },
  "an optional property stays optional, and in its turn": {
    language: "ts",
    source: `class A { #a = log("a"); b?: number = log("b"); #c = log("c"); }\nnew A();`,
    has: ['#a = log("a"); b?: number = log("b"); field c'],
  },
  "a definite assignment stays asserted": {
    language: "ts",
    source: `class A { #a!: number; b!: number; constructor() { this.set(); } set() { this.b = this.#a = 1; } }\nlog(new A());`,
    has: ["{ field a!: number; field b!: number :public;", "ADJUST"],
  },
  "a private readonly property": {
    language: "ts",
    source: `class A { constructor(private readonly n: number) {} }\nlog(new A(1));`,
    has: ["field n: number :param :public(private) :readonly;"],
  },
  "a call in parentheses keeps its this, beside a class that is converted already": {
    language: "ts",
    source: `class A { #f = function () { return this; }; b() { return [(this.#f as Function)(), ((this.#f))()]; } }
      class G { field x = 1; }
      log(new A().b());`,
    has: ["field f", "(this.#f as Function)()"],
  },
  "a chained assignment keeps the order of keys": {
    source: `class A { constructor() { this.head = this.tail = null; this.size = 0; } }
      class B { a = 1; b = (this.c = 2); constructor(a) { this.z = a; } }
      log(new A(), new B(1));`,
    has: ["ADJUST"],
  },
  "a readonly literal keeps its type": {
    language: "ts",
    source: `class A { readonly kind = "a"; static readonly #MAX = 5; constructor(public n: number) {} }\nlog(new A(1));`,
    has: ['readonly kind = "a";', "static readonly #MAX = 5;", "field n"],
  },
  "an assignment stays behind the test that narrows its value": {
    language: "ts",
    source: `class A { n: number; constructor(n: unknown) { if (typeof n !== "number") throw new Error(); this.n = n; } }\nlog(new A(1));`,
    has: ["this.n = n"],
  },
  "a generator after a field without a semicolon": {
    source: `class A {\n  #a = [1]\n  get a() { return this.#a }\n  *[Symbol.iterator]() { yield this.#a }\n  z = 2\n  constructor(n) { this.n = n }\n  ["g"]() {}\n}\nlog([...new A(1)], new A(2).g)`,
    has: ["field a :reader", "NEWARGS"],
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
    has: ['/** Of a value. */\n  NEWARGS (kind: "value", value: number);\n  NEWARGS (kind: "end");\n  NEWARGS (kind:'],
  },
  "the order of assigned properties": {
    language: "assigning",
    source: `
class Point { never: number; label = "p"; constructor(public x: number) {} }
class Late { b: number; a: number; constructor() { this.a = 1; this.b = 2; } }
log(new Point(1), new Late());`,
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
    has: [
      "field limit: number :param(_limit) :readonly :reader;",
      "items.push(item) <= limit",
      "field _peeked :public = 0;",
    ],
    says: [/_peeked stays public: program.cts:10 may reach it/],
  },
  "--private and this[key]": {
    options: { private: true },
    source: `class Bag { constructor() { this._n = 1; } read(key) { return this[key]; } }\nlog(new Bag().read("_" + "n"));`,
    says: [/reaches properties without naming them/],
  },
};

export const HELD_BACK = {
  "a returned object": {
    source: `class A { #n = 1; constructor() { return { n: this.#n }; } }\nlog(new A());`,
    has: ["field n = 1;", "return { n };"],
    says: [/A keeps its constructor: it returns a value/],
  },
  arguments: {
    source: `class A { constructor() { this.n = arguments.length; } }\nlog(new A(1, 2));`,
    says: [/it uses arguments/],
  },
  eval: {
    source: `class A { #n = 1; read(n) { return eval("n"); } }\nlog(new A().read(2));`,
    says: [/A is left alone: eval/],
  },
  "a property that would overtake its parent's ADJUST": {
    source: `
class A { constructor() { this.setUp(); } setUp() { this.n = 1; } }
class B extends A { n = 2; #m = 3; constructor() { super(); log(this.#m); } }
log(new B());`,
    has: ["field m = 3;"],
    says: [/B keeps its constructor: this property would be set before the ADJUST of A/],
  },
  "an ordinary constructor between two classes": {
    source: `
class A { constructor() { log("a"); } }
class B extends A { constructor() { super(); log("b", arguments.length); } }
class C extends B { constructor() { super(); log("c"); } }
new C();`,
    says: [/it uses arguments/, /B would be set up before the ADJUST of A/],
  },
  "a Corinna subclass that hands its parent one object": {
    source: `
class A { constructor(point) { this.point = point; } }
class B extends A { SUPERARGS (:x) { return [{ x }]; } }
log(new B({ x: 1 }));`,
    says: [/it would take the SUPERARGS of B for named arguments/],
  },
  "a parent that cannot be told": {
    source: `
class A { constructor() { log(Object.keys(this)); } }
const mix = (Base) => class extends Base { constructor() { super(); this.n = 1; } };
log({ ...new (mix(A))() });`,
    says: [/its parent is not among the files/],
  },
  "a default that shares a parameter with the body": {
    source: `class A { constructor(n, get = () => n) { n *= 2; this.get = get; } }\nlog(new A(1).get());`,
    says: [/a default closes over n/],
  },
  "a class that another implements": {
    language: "ts",
    source: `
class Clock { start: number; constructor(start: number) { log(start); this.start = start + 1; log(this); } }
class Fake implements Clock { start = 0; }
log(new Clock(1), new Fake());`,
    says: [/another class may stand for Clock by its shape alone/],
  },
};

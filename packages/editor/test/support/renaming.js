// Programs to rename something in.

/** Every "it" is a place of one argument. A rename that starts at any of them must reach them all. */
export const ARGUMENT_PLACES = {
  "a field": `class A { field it: number :param; m() { return it; } }
class B extends A { default it = 1; }
class C extends B { field c = 1; }
new A({ it: 1 }), new B({ it: 1 }), new C({ it: 1 });`,
  "a name in :param": `class A { field x: number :param(it); }
class B extends A { default it = 1; }
new A({ it: 1 }), new B({ it: 1 });`,
  "a name in :name": `class A { field x: number :name(it) :param :reader; }
new A({ it: 1 }).it;`,
  "a name with an alias": `class A { field x: number :param(it, other); }
class B extends A { field b = 1; }
new A({ it: 1 }), new B({ it: 1 });`,
  "a position": `class A { field it: number :param :reader; NEWARGS (it); }
class B extends A { field b: number :param; NEWARGS (b, it); }
new A(1).it;`,
  "a position named in :param": `class A { field x: number :param(it); NEWARGS (it); }
class B extends A { default it = 1; NEWARGS ({ ... }); }
new B({ it: 1 });`,
  "an argument beside positions": `class A { field x: number :param; field it: number :param = 1; NEWARGS (x, { ... }); m() { return it; } }
class B extends A { default it = 2; }
new A(1, { it: 1 }), new B(1, { it: 1 });`,
  "a rest of positions": `class A { field it: number[] :param; NEWARGS (...it); m() { return it; } }`,
  "an entry that is a position": `class A extends Error { field x: number :param; NEWARGS (x, it); SUPERARGS (:it: string); }`,
  "an entry of ADJUST": `class A { NEWARGS (it); ADJUST (:it: number) { it; } }
class B extends A { default it = 1; NEWARGS ({ ... }); }
new B({ it: 1 });`,
  "an entry with its own variable": `class A { field x (:it as n: number) = n; }
new A({ it: 1 });`,
  "an entry in two signatures": `class A { field x (:it: number) = it; ADJUST (:it: number) { it; } }
new A({ it: 1 });`,
  "an entry that a subclass reads too": `class A { ADJUST (:it: number) { it; } }
class B extends A { ADJUST (:it: number) { it; } }
new A({ it: 1 }), new B({ it: 1 });`,
  "a key that NEWARGS returns": `class A { field it: number :param; NEWARGS (n: number) { return { it: n }; } m() { return it; } }
class B extends A { field b: number :param; NEWARGS (n: number) { if (n) return { it: n, b: 1 }; return { ...super.NEWARGS(n), b: 2 }; } }`,
  "a key for a parent with named arguments": `class A { field it: number :param :reader; }
class B extends A { NEWARGS (n: number) { return { it: n }; } }
class C extends A { SUPERARGS (:n: number) { return [{ it: n }]; } }
new A({ it: 1 }).it;`,
  "a role's": `role R { field it: number :param :reader; }
class A :does(R) { default it = 1; }
class B :does(R) { NEWARGS (it); }
class C :does(R) { NEWARGS (n: number) { return { it: n }; } }
new A({ it: 1 }).it;`,
  "a role's with parameters": `role R (n: number) { field it: number :param :reader = n; }
class A :does(R(1)) { default it = 1; }
new A({ it: 1 }).it;`,
  "a data class's": `class A :data { field it: number :param; m() { return it; } }
class B extends A :data { field b: number :param = 1; }
new A({ it: 1 }).with({ it: 2 }).toJSON().it, new B({ it: 1 }).with({ it: 2 }).toJSON().it;`,
  "a public field": `class A :public { field it: number :param; }
class B extends A { default it = 1; m() { return this.it; } }
new B({ it: 1 }).it;`,
  "a shorthand that is both": `class A { field it: number :param; copy() { return new A({ it }); } }`,
  "a name in quotes": `class A { field x: number :param("it"); NEWARGS ("it"); }`,
  "one behind an ordinary class": `class A { field it: number :param; }
class B extends A {}
class C extends B { NEWARGS (n: number) { return { it: n }; } }`,
  "one that create takes": `class A { field it: number :param; async ADJUST { await it; } }
class B extends A { default it = 1; }
A.create({ it: 1 }), B.create({ it: 1 });`,
  "a generic class's": `class A<T> { field it: T :param :reader; }
class B extends A<number> { default it = 1; }
new A({ it: 1 }).it, new B({ it: 1 }).it;`,
  "a field in a class's list": `class A(field it: number :reader, n = it) extends Error :super(String(it + n)) { field b = it; m() { return it + this.#it; } }
new A(1).it;`,
  "a public one": `class A(field it: number :isa(Number) ??= 1) :public { ADJUST { it++; } }
new A().it;`,
  "a plain parameter of a class": `class A(it: number, field b = it) extends Error :super(String(it)) { field c = it; ADJUST { b += it; } }`,
  "an item of a data class": `class A(field it: number) :data { m() { return it; } }
new A(1).with({ it: 2 }).toJSON().it;`,
  "a schema's": `class A :schema { field it: number; }
new A({ it: 1 }).with({ it: 2 }).toJSON().it, A.from({}).it;`,
  "a method's": `class A { method send(:it = 1) { return it; } }
new A().send({ it: 1 });`,
  "a method's that is wrapped and replaced": `class A { method send(:it = 1) { return it; } method send(:it = 1) :before { it; } }
class B extends A { method send(:it = 1) :override { return super.send({ it: it }); } }
new A().send({ it: 1 }), new B().send({ it: 1 });`,
  "a required method's": `role R { method send(:it: number): number; m() { return this.send({ it: 1 }); } }
class A :does(R) { method send(:it: number) { return it; } }
new A().send({ it: 1 });`,
  "a variant's": `class A { multi method send(:it: number) { return it; } multi method send(n: number, :it: number) { return it + n; } }
new A().send({ it: 1 }), new A().send(1, { it: 1 });`,
};

/** A class's body with ¦ at the name to rename, the new name, and the body that keeps its meaning. */
export const CAPTURES = [
  ["field ¦a = 1; m(b: number) { return a + b; } n() { return a; }", "b", "field b = 1; m(b: number) { return this.#b + b; } n() { return b; }"],
  ["field a = 1; m(¦b: number) { return a + b + a; } n() { return a; }", "a", "field a = 1; m(a: number) { return this.#a + a + this.#a; } n() { return a; }"],
  ["field a = 1; m() { a++; a--; { var ¦b = 2; } }", "a", "field a = 1; m() { this.#a++; this.#a--; { var a = 2; } }"],
  ["field a = 1; m() { return [a].map((¦b) => ({ a, b })); }", "a", "field a = 1; m() { return [a].map((a) => ({ a: this.#a, b: a })); }"],
  ["field ¦a :public = 1; m(b: number) { return { a }; }", "b", "field b :public = 1; m(b: number) { return { a: this.b }; }"],
  ["common ¦a = 1; static m(b: number) { return a + b; }", "b", "common b = 1; static m(b: number) { return A.#b + b; }"],
  ["field ¦a = () => 1; m(b: number) { return a() + b; }", "b", "field b = () => 1; m(b: number) { return (0, this.#b)() + b; }"],
  ["field a = 1; ADJUST (:¦b = 2) { a += b; }", "a", "field a = 1; ADJUST (:a = 2) { this.#a += a; }"],
  ["field ¦a = 1; m() { field b = 2; return a + b; }", "b", "field b = 1; m() { field b = 2; return this.#b + b; }"],
  ["field ¦a: number :param; m(b: number) { return new A({ a }); }", "b", "field b: number :param; m(b: number) { return new A({ b: this.#b }); }"],
  ["field ¦a = 1; multi method m(b: number) :when(a > b) {}", "b", "field b = 1; multi method m(b: number) :when(this.#b > b) {}"],
  ["field ¦a?: number :writer :trigger(() => { a; }) :predicate;", "b", "field b?: number :writer :trigger(() => { b; }) :predicate(hasA);"],
  ["field ¦a: number :param; NEWARGS (a: number) { return { a }; }", "b", "field b: number :param; NEWARGS (a: number) { return { b: a }; }"],
  ["field a: number :param; NEWARGS (¦a: number) { return { a }; }", "b", "field a: number :param; NEWARGS (b: number) { return { a: b }; }"],
]; // prettier-ignore

/** The same, where no spelling would keep the meaning. The file has the variable `outer`. */
export const REFUSED_RENAMES = [
  ["field ¦a = 1; m() { return a + outer; }", "outer"],
  ["field a = 1; m() { return a + ¦outer; }", "a"],
  ["field ¦a = 1; m() { return function (b: number) { return a + b; }; }", "b"],
  ["m() { field ¦a = 1; return (b: number) => a + b; }", "b"],
];

// A parent's construction calls a method before the subclass has its private members. These are no fixtures, because
// ejected TypeScript keeps modifiers and variants as private instance methods, for the type checker's sake.
import { expect, test } from "vitest";
import { define, evaluate } from "./evaluate.js";

const PARENT = `class Parent { field size :reader = this.measure(1); measure() { return 1; } }`;

test("a parent's initializer calls a method that a subclass and its role wrap", () => {
  const Child = evaluate(`${PARENT}
    role Doubled { method measure(next) :around { return next() * 2; } }
    module.exports = class extends Parent :does(Doubled) { method measure(next) :around { return next() + 1; } };`);
  expect(new Child().size).toBe(3);
});

test("a parent's initializer calls a subclass's multi method", () => {
  const Child = define(`class Child extends (${PARENT}) {
    multi method measure(n) :when(n > 0) { return this.constructor.name; }
  }`);
  expect(new Child().size).toBe("Child");
});

test("an ordinary parent's constructor calls a wrapped method", () => {
  const log = [];
  const Logged = define("class extends Map { method set(key) :before { log.push(key); } }", { given: { log } });
  expect(new Logged([["a", 1]]).get("a")).toBe(1);
  expect(log).toEqual(["a"]);
});

test("super in a modifier is still the parent's instance side", () => {
  const Child = define(`class extends (${PARENT}) {
    total() { return 10; }
    method total(next) :around { return next() + super.measure(); }
  }`);
  expect(new Child().total()).toBe(11);
});

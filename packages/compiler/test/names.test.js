// Fields whose names mean something else too.
import { expect, test } from "vitest";
import { run } from "./support.js";

test("a function's own arguments hide a field of that name", () => {
  const source = `
    class Call { field arguments :param; both() { return [arguments.length, this.#arguments]; } }
    return new Call({ arguments: "given" }).both(1, 2);`;
  expect(run(source)).toEqual([2, "given"]);
});

test.each(["field", "common", "method", "role", "async", "get", "readonly", "is", "of"])("a field named %s", (name) => {
  const source = `
    class A {
      field ${name} = 1
      outer() { return ++${name} }
    }
    class B {
      inner() { field ${name} = 10
        return ++${name} }
    }
    return [new A().outer(), new B().inner()]`;
  expect(run(source)).toEqual([2, 11]);
});

test.each(["$beforeGo", String.raw`\u0024beforeGo`])("a modifier leaves the method %s in place", (name) => {
  const source = `const log = [];
    class A { go() {} method go() :before { log.push("before"); } ${name}() { log.push("own"); } }
    const a = new A();
    a.go();
    a.${name}();
    return log;`;
  expect(run(source)).toEqual(["before", "own"]);
});

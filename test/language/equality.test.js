import { createRequire } from "node:module";
import { equality } from "corinna/testing";
import { expect, test } from "vitest";
import { define, evaluate } from "./evaluate.js";

expect.addEqualityTesters([equality]);

const { Money, Log, Tagged, Link, Clock } = evaluate(`
  class Money :data { field amount :param; }
  class Log { field frames :param :reader(frames, "all frames"); field hidden :param = 0; field level :param :public = 0; }
  role Tag { field tag :param :reader; }
  class Tagged extends Log :does(Tag) {}
  class Link { field value :param :reader; field next :reader :writer = this; }
  let ticks = 0;
  class Clock { field zone :param :reader; get now() { return ++ticks; } }
  module.exports = { Money, Log, Tagged, Link, Clock };`);

test.each([
  [":data values", (n) => new Money({ amount: n })],
  ["readers", (n) => new Log({ frames: [n] })],
  ["public fields", (n) => new Log({ frames: [], level: n })],
  ["a role's readers", (n) => new Tagged({ frames: [], tag: n })],
  ["a parent's readers", (n) => new Tagged({ frames: n, tag: 0 })],
  ["instances inside others", (n) => ({ list: [new Log({ frames: new Money({ amount: n }) })] })],
  ["readers that lead in a circle", (n) => new Link({ value: n })],
  ["readers, and not other getters", (n) => new Clock({ zone: n })],
])("instances are compared by their %s", (_, make) => {
  expect(make(1)).toEqual(make(1));
  expect(make(1)).toStrictEqual(make(1));
  expect(make(1)).not.toEqual(make(2));
});

test("what has no reader stays private, and other values are left to the usual comparison", () => {
  expect(new Log({ frames: 1, hidden: 1 })).toEqual(new Log({ frames: 1, hidden: 2 }));
  expect(new Log({ frames: 1 })).toEqual({ level: 0 });
  expect([Log, Log.prototype, null]).toEqual([Log, Log.prototype, null]);
});

test("it knows classes of another runtime, and those of 0.1.0 by their getters", () => {
  const Inline = define("class { field x :param :reader; }", { runtime: "inline" });
  const released = createRequire(import.meta.url)("../../fixtures/mixing/0.1.0-inline.cjs");
  for (const Class of [Inline, released.parents([], released.roles([])).Plain]) {
    expect(new Class({ x: 1 })).toEqual(new Class({ x: 1 }));
    expect(new Class({ x: 1 })).not.toEqual(new Class({ x: 2 }));
  }
});

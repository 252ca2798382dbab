import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.mjs";
import { copyOfRuntime, define, evaluate, withCode } from "./evaluate.js";

const POINT = "class Point { field x :param :reader; }";

describe("runtime", () => {
  test.each(["./vendor/runtime.js", 'a "quoted" \\ name'])("is loaded from %s", (runtime) => {
    const Point = define(POINT, { runtime, modules: { [runtime]: copyOfRuntime() } });
    expect(new Point({ x: 1 }).x).toBe(1);
    expect(() => new Point()).toThrow(withCode("missing_argument"));
  });

  test("inline loads nothing", () => {
    const Point = define(POINT, { runtime: "inline", modules: {} });
    expect(() => new Point({ y: 1 })).toThrow(withCode("unknown_argument"));
  });

  test("inline keeps clear of the file's own names", () => {
    const names = ["Object", "Symbol", "TypeError", "Array", "Map", "Set", "fail", ...Object.keys(copyOfRuntime())];
    const source = `const ${names.map((name) => `${name} = 1, _${name} = 1`).join(", ")};
      module.exports = [${POINT}, ${names.join(" + ")}];`;
    const [Point, sum] = evaluate(source, { runtime: "inline", modules: {} });
    expect([new Point({ x: 1 }).x, sum]).toEqual([1, names.length]);
    expect(() => new Point({ y: 1 })).toThrow(TypeError);
    expect(() => new Point({ y: 1 })).toThrow(withCode("unknown_argument"));
  });
});

describe("unknownArguments", () => {
  const ignore = { unknownArguments: "ignore" };

  test("ignore leaves out that one check", () => {
    const Paint = define("class { field colour :param(colour, color) :reader :isa(String); }", ignore);
    expect(new Paint({ colour: "red", extra: 1 }).colour).toBe("red");
    expect(() => new Paint({ extra: 1 })).toThrow(withCode("missing_argument"));
    expect(() => new Paint({ colour: "a", color: "b", extra: 1 })).toThrow(withCode("conflicting_arguments"));
    expect(() => new Paint({ colour: 1 })).toThrow(withCode("invalid_value"));
    expect(() => new Paint("red")).toThrow(withCode("bad_arguments"));
    expect(copyOfRuntime().checkArgs(Paint, { colour: "red", extra: 1 })).toEqual([]);
  });

  test.each([
    ["throw", "ignore"],
    ["ignore", "throw"],
  ])("with a parent and role set to %s, a child set to %s decides", (above, below) => {
    const given = evaluate(`${POINT} role Tagged { field tag :param = 0; } module.exports = { Point, Tagged };`, {
      unknownArguments: above,
    });
    const Child = define("class extends Point :does(Tagged) { field y :param; }", { given, unknownArguments: below });
    const outcome = (Class) => {
      try {
        return new Class({ x: 1, y: 2, extra: 3 }).x;
      } catch (error) {
        return error.code;
      }
    };
    const expected = { ignore: 1, throw: "unknown_argument" };
    expect([given.Point, Child, class extends Child {}].map(outcome)).toEqual(
      [above, below, below].map((setting) => expected[setting]),
    );
  });

  test("ignore does not let a caller change a fixed argument", () => {
    const Origin = evaluate(`${POINT} module.exports = class extends Point { default x :fixed = 0; };`, ignore);
    expect(new Origin({ x: 1 }).x).toBe(0);
  });
});

describe("a bad option", () => {
  test.each([
    [{ runtme: "inline" }, /"runtme".*"runtime"/],
    [{ toString: 1 }, /"toString"/],
    [{ runtime: "" }, /"runtime"/],
    [{ runtime: true }, /"runtime"/],
    [{ unknownArguments: "warn" }, /"throw" or "ignore"/],
    [{ handlers: [] }, /"handlers"/],
    [{ handlers: { Money: "() => 1" } }, /"handlers"/],
  ])("%j is refused, whether or not the file has Corinna syntax", (options, message) => {
    for (const source of [POINT, "let plain;"]) {
      const run = () => compile(source, { filename: "a.js", ...options });
      expect(run).toThrow(expect.objectContaining({ name: "OptionError", code: "invalid_option" }));
      expect(run).toThrow(message);
    }
  });
});

import { WITH_ADVICE } from "../advice.ts";
import type { Arguments, Class } from "../class/record.ts";
import { fail, titleOf, typeOf } from "../errors.ts";

export function isArguments(value: unknown): value is Arguments {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function requireArguments(target: Class, given: ArrayLike<unknown>): Arguments {
  const { 0: args = {} } = given;
  return given.length < 2 && isArguments(args) ? args : fail("bad_arguments", badArgumentsMessage(target, given));
}

export function badArgumentsMessage(target: Class, given: ArrayLike<unknown>): string {
  return `${titleOf(target)} takes one object of named arguments${WITH_ADVICE ? shapeAdvice(target, given) : "."}`;
}

function shapeAdvice(target: Class, given: ArrayLike<unknown>): string {
  const advice = `, not ${given.length > 1 ? `${given.length} arguments` : typeOf(given[0])}. To take others, add NEWARGS; to pass some to a parent, add SUPERARGS.`;
  const { prototype } = target;
  const constructsItself = "then" in prototype || "slice" in prototype || "exec" in prototype;
  return constructsItself && (target as { [Symbol.species]?: unknown })[Symbol.species] === target
    ? `${advice} If an inherited method such as map or then made this call, add "static get [Symbol.species]()" and return the built-in parent.`
    : advice;
}

/**
 * A quick test that a value is an object with no key but `names`. False only means "check in full". The first names
 * stand in variables, which the engine turns into constants, and are taken from an object so that it can compare them
 * by address.
 */
export function keyTest(names: string[]): (args: unknown) => boolean {
  const known = Object.fromEntries(names.map((name) => [name, true]));
  const [a = "\0", b = a, c = a, d = a, e = a, f = a] = Object.keys(known);
  return (args) => {
    if (!isArguments(args)) return false;
    for (const key in args) {
      if (key !== a && key !== b && key !== c && key !== d && key !== e && key !== f && known[key] !== true)
        return false;
    }
    return true;
  };
}

import { fail, nameOf, typeOf } from "../errors.ts";

export function refuseDelegate(subject: object, field: string, delegate: unknown, method: string): never {
  fail(
    "missing_method",
    `${nameOf(subject)} delegates to "${method}" of the field "${field}", but its ${typeOf(delegate)} value has none. Check the name and the value.`,
  );
}

/** Keeps a delegate that returns itself from leaking out of its private field. */
export function hideDelegate(result: unknown, delegate: unknown, subject: object): unknown {
  return result === delegate && Object(delegate) === delegate ? subject : result;
}

export function refuseTooFew(subject: object, method: string, needed: number): never {
  fail("bad_arguments", `${nameOf(subject)}.${method}() got too few arguments. Pass ${needed}.`);
}

/** A `:via` operation got an argument of the wrong type. `kind` is what it needs, as in "an index". */
export function refuseOperand(subject: object, method: string, value: unknown, kind: string): never {
  const given = Number.isNaN(value) ? "NaN" : typeOf(value);
  fail("bad_arguments", `${nameOf(subject)}.${method}() takes ${kind}, not ${given}. Convert the value first.`);
}

export function isIndex(value: unknown): boolean {
  return typeof value === "number" && !Number.isNaN(value);
}

/** How inlined operations reach `Math` or `Object` in a file that has its own. */
export const globals: typeof globalThis = globalThis;

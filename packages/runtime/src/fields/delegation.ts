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

/**
 * The copy that a changing operation works on. An instance of some other class cannot be copied
 * faithfully, so it is copied only when the field is declared to be a bag of properties.
 */
export function shallowCopy<T>(value: T, isPropertyBag?: boolean): T {
  if (Array.isArray(value)) return value.slice() as T;
  if (value instanceof Map || value instanceof Set) return new (value.constructor as new (source: T) => T)(value);
  if (Object(value) !== value) return value;
  const prototype = Object.getPrototypeOf(value);
  const isPlain = !prototype || !Object.getPrototypeOf(prototype);
  return isPlain || isPropertyBag ? Object.setPrototypeOf({ ...value }, prototype) : value;
}

/** How inlined operations reach `Math` or `Object` in a file that has its own. */
export const globals: typeof globalThis = globalThis;

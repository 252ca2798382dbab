import type { Class } from "./class/record.ts";

export function fail(code: string, message: string, options?: ErrorOptions): never {
  throw Object.assign(new TypeError(message, options), { code });
}

/** The name of a class, or of an instance's class. */
export function nameOf(subject: object): string {
  return (typeof subject === "function" ? subject : (subject.constructor as Class)).name || "An anonymous class";
}

/** Messages give a value's type and never the value, which may be a secret. */
export function typeOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

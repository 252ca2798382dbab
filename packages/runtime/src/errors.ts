export function fail(code: string, message: string, options?: ErrorOptions): never {
  throw Object.assign(new TypeError(message, options), { code });
}

/** One error with a line for each message, if there are any. */
export function failWithAll(code: string, messages: string[]): void {
  if (messages.length) fail(code, messages.join("\n"));
}

/** What was called: a class, or anything else that has a name. */
export interface Callee {
  name: string;
}

export function titleOf(callee: Callee): string {
  return callee.name || "An anonymous class";
}

/** The name of a class, or of an instance's class. */
export function nameOf(subject: object): string {
  return titleOf(typeof subject === "function" ? subject : subject.constructor);
}

/** Messages give a value's type and never the value, which may be a secret. */
export function typeOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

import type { Callback } from "../class/record.ts";
import { fail, nameOf, typeOf } from "../errors.ts";

interface SchemaResult {
  value?: unknown;
  issues?: unknown;
}

interface StandardSchema {
  "~standard"?: { validate(value: unknown): SchemaResult; vendor?: string };
}

/** A field's name, and with it the argument's if that is another. */
export type FieldLabel = string | [field: string, argument: string];

/** Judges what a `:where` test returned. */
export function requirePass(
  subject: object,
  field: FieldLabel,
  value: unknown,
  verdict: unknown,
  demand?: string,
): void {
  if (verdict === true) return;
  refusePromise(subject, field, value, verdict);
  if (!verdict) refuseValue(subject, field, value, demand ?? "must pass its :where test");
}

export function refusePromise(subject: object, field: FieldLabel, value: unknown, result: unknown): void {
  if (typeof (result as Promise<unknown> | undefined)?.then !== "function") return;
  // Nobody awaits it, so a rejection would end the process.
  (result as Promise<unknown>).then(undefined, () => {});
  refuseValue(subject, field, value, "its check is asynchronous. Run that in an async common method");
}

export function refuseValue(
  subject: object,
  field: FieldLabel,
  value: unknown,
  demand: string,
  cause?: unknown,
): never {
  const label = typeof field === "string" ? `"${field}"` : `"${field[0]}" (the argument "${field[1]}")`;
  const message = `${nameOf(subject)} refused a value of type ${typeOf(value)} for ${label}: ${demand}`;
  fail("invalid_value", /[.!?]$/.test(message) ? message : `${message}.`, cause ? { cause } : undefined);
}

/** Checks a value against the arguments of `:isa`, and gives what to store. */
export function matchType(subject: object, field: FieldLabel, value: unknown, types: readonly unknown[]): unknown {
  let issues: unknown;
  for (const type of types) {
    const schema = foreignSchemaOf(type);
    if (schema) {
      const result = schema.validate(value);
      refusePromise(subject, field, value, result);
      if (!result.issues) return result.value;
      issues ??= result.issues;
    } else if (isInstance(value, type)) return value;
  }
  refuseValue(subject, field, value, describeTypes(types), issues);
}

/** A schema class is a Standard Schema too, but to `:isa` it is a class. */
function foreignSchemaOf(type: unknown): StandardSchema["~standard"] {
  const schema = (type as StandardSchema | undefined)?.["~standard"];
  return typeof type === "function" && schema?.vendor === "corinna" ? undefined : schema;
}

function isInstance(value: unknown, type: unknown): boolean {
  switch (type) {
    case String:
    case Number:
    case Boolean:
    case BigInt:
    case Symbol:
    case Function:
      return typeof value === (type as Callback).name.toLowerCase();
    case Array:
      return Array.isArray(value);
    default:
      return type == null ? value === type : isClass(type) && value instanceof type;
  }
}

export function isClass(type: unknown): type is Callback {
  return !!(type as Callback).prototype || Object.hasOwn(type as object, Symbol.hasInstance);
}

function describeTypes(types: readonly unknown[]): string {
  const names = types.map(describeType);
  if (!names.includes(undefined)) return `must be ${names.join(" or ")}`;
  const kind = typeof types[names.indexOf(undefined)];
  return `:isa takes a class or schema, but got ${kind === "object" ? "an" : "a"} ${kind}. Use :where for that`;
}

/** Undefined for what `:isa` cannot test by. */
function describeType(type: unknown): string | undefined {
  if (type == null) return `${type}`;
  if (foreignSchemaOf(type)) return "valid by its schema (see cause)";
  return isClass(type) ? type.name || "an instance of the unnamed class in :isa (for a test, use :where)" : undefined;
}

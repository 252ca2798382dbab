// A name that is a value says at run time what it accepts.
import { WITH_ADVICE } from "../advice.ts";
import { isPlainObject } from "../class/equals.ts";
import type { Class } from "../class/record.ts";
import { fail, titleOf } from "../errors.ts";
import { isClass } from "../fields/checks.ts";
import { mapType, setType } from "./collections.ts";
import { REFUSED, reportIssue, reportMismatch } from "./reading.ts";
import type { PathKey } from "./reading.ts";
import { bigintType, dateType, parsedType, scalarType } from "./scalars.ts";
import { laterType, makeType } from "./type.ts";
import type { CheckedType, JsonSchema } from "./type.ts";

interface ForeignResult {
  value?: unknown;
  issues?: { message: string; path?: (PathKey | { key: PathKey })[] }[];
  then?(fulfilled: undefined, rejected: () => void): unknown;
}

interface ForeignStandard {
  vendor: string;
  validate(value: unknown): ForeignResult;
  jsonSchema?: Record<string, (options: { target: string }) => JsonSchema>;
  /** Only a schema class has it. */
  "~type"?: CheckedType;
}

export function namedType(name: string, getValue: () => unknown): CheckedType {
  return laterType(() => {
    let value;
    try {
      value = getValue();
    } catch {
      // There is no such global, or its declaration has not run.
    }
    return value === undefined ? refuseName(name) : typeOfValue(name, value);
  });
}

/** An argument of `:isa`. */
export function isaType(value: unknown): CheckedType {
  if (value == null) return scalarType([], [value]);
  if (value === BigInt) return bigintType();
  // `toJSON` gives an array for these, so `from` has to take one.
  const anything = scalarType(["unknown"]);
  if (value === Set) return setType(anything);
  if (value === Map) return mapType(anything, anything);
  const isKnown = (value as { "~standard"?: unknown })["~standard"] || isClass(value);
  return isKnown ? typeOfValue((value as Class).name || "its schema", value) : refuseName("in :isa");
}

function refuseName(name: string): never {
  const advice = " Check for a circular import, or give the field :isa.";
  fail("uncheckable_type", `The type ${name} is no class, enum or schema at run time.${WITH_ADVICE ? advice : ""}`);
}

function typeOfValue(name: string, value: unknown): CheckedType {
  const standard = (value as { "~standard"?: ForeignStandard } | null)?.["~standard"];
  if (standard) return standard["~type"] ?? standardType(name, standard);
  if (typeof value === "function") return isClass(value) ? instanceType(value) : refuseName(name);
  // A value with no parts is one member of an enum.
  if (Object(value) !== value) return scalarType([], [value]);
  const values = Array.isArray(value) || isPlainObject(value) ? enumValues(value as Record<string, unknown>) : [];
  return values.length ? scalarType([], values) : refuseName(name);
}

/** Leaves out the way back that TypeScript adds for a number, as the `0: "A"` of `{ A: 0, 0: "A" }`. */
function enumValues(members: Record<string, unknown>): unknown[] {
  const isWayBack = (key: string, value: unknown): boolean => typeof value === "string" && members[value] === +key;
  const entries = Object.entries(members).filter(([key, value]) => Object(value) !== value && !isWayBack(key, value));
  return Array.from(new Set(entries.map(([, value]) => value)));
}

function instanceType(target: Class): CheckedType {
  const fits = (value: unknown): boolean => (target === Array ? Array.isArray(value) : value instanceof target);
  const { name } = target;
  if (target === Date) return dateType();
  if (target === (globalThis as { URL?: unknown }).URL) {
    return parsedType(name, fits, undefined, (text) => Reflect.construct(target, [text]));
  }
  const isPrimitive = ([String, Number, Boolean, Symbol, Function] as Class[]).includes(target);
  return isPrimitive ? scalarType([name.toLowerCase()]) : makeType(titleOf(target), fits, () => ({}));
}

function standardType(name: string, standard: ForeignStandard): CheckedType {
  const label = `what ${name} accepts`;
  const read: CheckedType["read"] = (value, reading, key) => {
    const result = standard.validate(value);
    if (result.then) {
      // Nobody awaits it, so a rejection would end the process.
      result.then(undefined, () => {});
      fail("invalid_value", `The check by ${name} is asynchronous.`);
    }
    if (!result.issues) return result.value;
    if (!result.issues.length) return reportMismatch(reading, label, value, key);
    for (const { message, path = [] } of result.issues) {
      const keys = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
      // Zod's messages are known not to repeat the value. Valibot's and ArkType's do.
      reportIssue(reading, standard.vendor === "zod" ? message : `expected ${label}`, key, ...keys);
    }
    return REFUSED;
  };
  const json: CheckedType["json"] = ({ isOutput, target }) => {
    try {
      const { $schema: _, ...schema } = standard.jsonSchema![isOutput ? "output" : "input"]!({ target });
      // A reference would lead to the wrong place from inside another document.
      return JSON.stringify(schema).includes('"$ref"') ? {} : schema;
    } catch {
      return {};
    }
  };
  return makeType(label, (value) => value !== undefined, json, read);
}

// Walks a value beside its type, and collects what is wrong.
import { typeOf } from "../errors.ts";
import { resolveType } from "./type.ts";
import type { CheckedType, PathKey, Reading, TypeReference } from "./type.ts";

const MAX_NESTING: number = 200;
const MAX_ISSUES: number = 100;

/** Reading a smaller object again costs less than remembering it. */
const STEPS_WORTH_REMEMBERING: number = 200;

/** What reading gives in place of a value that it has reported. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol.for("corinna.refused");

export function startReading(converts: boolean, refusesUnknown: boolean): Reading {
  return { converts, refusesUnknown, path: [], issues: [], failures: 0, trials: 0, steps: 0, results: undefined };
}

/** Reads a whole value. It is good if `reading.issues` is then empty. */
export function readRoot(type: TypeReference, value: unknown, reading: Reading): unknown {
  try {
    return readType(type, value, reading, "");
  } catch (error) {
    if (error !== reading) throw error;
    return REFUSED;
  }
}

/** Adds an issue below the object that is being read. At the limit, it ends the reading by throwing it. */
export function reportIssue(reading: Reading, message: string, ...keys: PathKey[]): typeof REFUSED {
  const { issues, path } = reading;
  reading.failures++;
  if (reading.trials) return REFUSED;
  if (issues.push({ path: path.concat(keys).slice(1), message }) === MAX_ISSUES) throw reading;
  return REFUSED;
}

export function reportMismatch(reading: Reading, label: string, value: unknown, ...keys: PathKey[]): typeof REFUSED {
  const message = value === undefined ? `is missing: expected ${label}` : `expected ${label}, got ${typeOf(value)}`;
  return reportIssue(reading, message, ...keys);
}

export function readType(reference: TypeReference, value: unknown, reading: Reading, key: PathKey): unknown {
  const type = resolveType(reference);
  reading.steps++;
  if (type.readParts && typeof value === "object" && value) return readNested(type, value, reading, key);
  if (type.read) return type.read(value, reading, key);
  return type.fits(value, reading.converts) ? value : reportMismatch(reading, type.label(), value, key);
}

/**
 * Results are remembered, or time would double with each level where the members of a union read the same object, or
 * two keys hold it.
 */
function readNested(type: CheckedType, value: object, reading: Reading, key: PathKey): unknown {
  const { path, failures, steps } = reading;
  let result = reading.results?.get(value)?.get(type);
  if (result === REFUSED ? reading.trials && ++reading.failures : result) return result;
  if (path.push(key) > MAX_NESTING) {
    reading.trials = 0;
    reportIssue(reading, `is nested more than ${MAX_NESTING} deep, or in a cycle`);
    throw reading;
  }
  result = type.readParts!(value, reading);
  path.pop();
  if (reading.failures > failures) result = REFUSED;
  if (reading.trials || reading.steps - steps > STEPS_WORTH_REMEMBERING) {
    const results = (reading.results ??= new Map());
    results.set(value, (results.get(value) ?? new Map()).set(type, result));
  }
  return result;
}

/** A getter's own error is left out, since it may quote the value. */
export function reportUnreadable(reading: Reading, key: PathKey): typeof REFUSED {
  return reportIssue(reading, "could not be read: its getter threw", key);
}

/** `["lines", 1, "unit price"]` is spelt `lines[1]["unit price"]`. */
export function spellPath(path: PathKey[]): string {
  const spell = (key: PathKey): string => (/^[a-z_$][\w$]*$/i.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`);
  return path.map(spell).join("").replace(/^\./, "");
}

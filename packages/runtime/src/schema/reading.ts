// Walks a value beside its type, and collects what is wrong. No path is kept on the way down, since most data is good:
// an issue gains its keys on the way back.
import { typeOf } from "../errors.ts";
import type { CheckedType } from "./type.ts";

export type PathKey = string | number;

/** One problem with the data. */
export interface DataIssue {
  /** The keys that lead to it from the top. */
  path: PathKey[];
  message: string;
}

/** The state of one `from`, or of the check of one write. */
export interface Reading {
  /** Whether JSON's forms are converted, as a string is to a `Date`. Only `from` does that. */
  converts: boolean;
  refusesUnknown: boolean;
  issues: DataIssue[];
  /** With this many issues, no more objects are read. Any that come after it are dropped. */
  limit: number;
  depth: number;
  /** How many unions are trying a member. */
  trials: number;
  /** Roughly how many values have been read. */
  steps: number;
  /** What some objects were read as, by the function that read them. */
  results: Map<unknown, Map<unknown, unknown>> | undefined;
}

const MAX_NESTING: number = 200;
export const MAX_ISSUES: number = 100;

/** Reading a smaller object again costs less than remembering it. */
const STEPS_WORTH_REMEMBERING: number = 200;

/** What reading gives in place of a value that it has reported. */
export const REFUSED: unique symbol = /* @__PURE__ */ Symbol.for("corinna.refused");

/** Reads a whole value, and gives the result as a Standard Schema does. */
export function readRoot(
  type: CheckedType,
  data: unknown,
  converts: boolean,
  refusesUnknown: boolean,
): { value?: unknown; issues?: DataIssue[] } {
  const issues: DataIssue[] = [];
  const reading = {
    converts,
    refusesUnknown,
    issues,
    limit: MAX_ISSUES,
    depth: 0,
    trials: 0,
    steps: 0,
    results: undefined,
  };
  const value = type.read(data, reading, 0);
  // The root has no key.
  for (const { path } of issues) path.shift();
  return issues.length ? { issues: issues.slice(0, reading.limit) } : { value };
}

export function reportIssue(reading: Reading, message: string, ...path: PathKey[]): typeof REFUSED {
  reading.issues.push({ path, message });
  return REFUSED;
}

export function reportMismatch(reading: Reading, label: string, value: unknown, ...path: PathKey[]): typeof REFUSED {
  const message = value === undefined ? `is missing: expected ${label}` : `expected ${label}, got ${typeOf(value)}`;
  return reportIssue(reading, message, ...path);
}

/** Puts `key` before the path of each issue after the first `count`. */
export function reportBelow({ issues }: Reading, count: number, key: PathKey): typeof REFUSED {
  for (const { path } of issues.slice(count)) path.unshift(key);
  return REFUSED;
}

export function isFull({ issues, limit }: Reading): boolean {
  return issues.length >= limit;
}

/**
 * Makes the `read` of a type with parts, from a function that reports paths inside the value. Results are remembered,
 * or time would double with each level where two members of a union read the same object, or two keys hold it.
 */
export function nestedReader(readParts: (value: unknown, reading: Reading) => unknown): CheckedType["read"] {
  return (value, reading, key) => {
    const { issues, steps, trials } = reading;
    const count = issues.length;
    let result = reading.results?.get(value)?.get(readParts);
    if (result && result !== REFUSED) return result;
    // Nobody will see this issue, which only tells the caller that the value failed.
    if ((result && trials) || isFull(reading)) return reportIssue(reading, "", key);

    reading.steps++;
    if (reading.depth++ < MAX_NESTING || typeof value !== "object" || !value) result = readParts(value, reading);
    else {
      reportIssue(reading, `is nested more than ${MAX_NESTING} deep, or in a cycle`);
      reading.limit = issues.length;
    }
    reading.depth--;
    if (issues.length > count) result = reportBelow(reading, count, key);
    if (trials || reading.steps - steps > STEPS_WORTH_REMEMBERING) {
      const results = (reading.results ??= new Map());
      results.set(value, (results.get(value) ?? new Map()).set(readParts, result));
    }
    return result;
  };
}

/** A getter's own error is left out, since it may quote the value. */
export function reportUnreadable(reading: Reading, key: PathKey): typeof REFUSED {
  return reportIssue(reading, "could not be read: its getter threw", key);
}

/** `lines[1]["unit price"]: must be positive` */
export function spellIssue({ path, message }: DataIssue): string {
  const spell = (key: PathKey): string => (/^[a-z_$][\w$]*$/i.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`);
  return `${path.map(spell).join("")}: `.replace(/^\.|^: /, "") + message;
}

// The copy of the arguments that a hierarchy reads when the caller's object is not enough.
import type { Arguments, ClassRecord } from "../class/record.ts";
import { yieldsToSignature } from "./claims.ts";
import { isFixed, throwProblems, unknownProblems, valueProblems } from "./problems.ts";
import { passedSpelling, readArgument, writeArgument } from "./read.ts";
import { keyTest } from "./shape.ts";

/** On a prepared copy: the canonical names whose values are defaults. */
const DEFAULTED: unique symbol = /* @__PURE__ */ Symbol.for("corinna.defaulted");

type Prepared = Arguments & { [DEFAULTED]?: string[] };

/** Makes a class's constructors read a copy, which has the defaults, and each value under all of its spellings. */
export function prepareArguments(record: ClassRecord): void {
  const { spellings, claims, spec } = record;
  const open = [...spellings.keys()].filter((name) => !isFixed(record, name));
  const hasKnownKeys = keyTest(open);
  const required = claims
    .filter((claim) => claim.required && !record.defaults?.has(claim.name))
    .map(({ name }) => name);
  const aliased = [...new Set(spellings.values())].filter((names) => names.length > 1);
  const defaults = [...spellings.keys()].flatMap((name) => {
    const fallback = record.defaults?.get(name);
    return fallback
      ? [{ ...fallback, name, hasSignature: claims.some((claim) => claim.name === name && claim.signature) }]
      : [];
  });
  // Marking is slow. It matters to a trigger, and to a parent that would run an empty default again.
  const isWatched = record.lineage.some((part) => part.spec.watches);

  record.direct = false;
  record.prepare = (_record, target, given: Prepared, fromCaller) => {
    const isPlain = fromCaller && hasKnownKeys(given);
    if (fromCaller && !isPlain) throwProblems(unknownProblems(record, target, given));
    // Each value is read once, so that what is checked is what is used.
    const copy: Arguments = !isPlain && (record.rest || spec.ignoreUnknown || !fromCaller) ? { ...given } : {};
    for (const name of fromCaller ? open : spellings.keys()) {
      if (!isPlain && Object.hasOwn(copy, name)) continue;
      const value = readArgument(given, name);
      if (value !== undefined || Object.hasOwn(given, name)) writeArgument(copy, name, value);
    }
    if (fromCaller && (record.moreProblems || required.some((name) => readArgument(copy, name) === undefined))) {
      throwProblems(valueProblems(record, target, copy));
    }

    const defaulted = [...((!fromCaller && given[DEFAULTED]) || [])];
    let needsMark = isWatched;
    for (const { name, fixed, value, hasSignature } of defaults) {
      if (!(fixed && fromCaller)) {
        if (passedSpelling(record, copy, name) !== undefined || defaulted.includes(name)) continue;
        if (hasSignature && yieldsToSignature(record, copy, name)) continue;
      }
      const result = value.call(target);
      for (const spelling of spellings.get(name)!) writeArgument(copy, spelling, result);
      defaulted.push(name);
      needsMark ||= result === undefined;
    }
    for (const names of aliased) {
      const passed = passedSpelling(record, copy, names[0]!);
      for (const name of passed === undefined ? [] : names) writeArgument(copy, name, copy[passed!]);
    }
    return needsMark || (!fromCaller && given[DEFAULTED])
      ? Object.defineProperty(copy, DEFAULTED, { value: defaulted })
      : copy;
  };
}

/** Whether a value came from `default`, which fires no trigger. */
export function isDefaulted(args: Prepared, name: string): boolean {
  return !!args[DEFAULTED]?.includes(name);
}

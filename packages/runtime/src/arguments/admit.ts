// The slow paths of a generated constructor. The passing path is inline and calls none of this.
import { BUILDER, recordOf } from "../class/record.ts";
import type { Arguments, Class, ClassRecord } from "../class/record.ts";
import { fail, nameOf, typeOf } from "../errors.ts";
import { argumentProblems, throwProblems } from "./problems.ts";
import { isArguments } from "./read.ts";

function isLastBuilder(record: ClassRecord, target: Class): boolean {
  return (recordOf(target, BUILDER) ?? record) === record;
}

/** The most derived class that shares its object of arguments with `record`. */
export function entryOf(record: ClassRecord, target: Class): ClassRecord {
  let entry = recordOf(target, BUILDER) ?? record;
  while (entry.fedBySuperArgs?.lineage?.includes(record)) entry = entry.fedBySuperArgs;
  return entry;
}

export function badArgumentsMessage(target: Class, given: ArrayLike<unknown>): string {
  return `${nameOf(target)} takes one object of named arguments, not (${Array.from(given, typeOf).join(", ")}). To take others, add NEWARGS; to pass some to a parent, add SUPERARGS.`;
}

export function requireArguments(target: Class, given: ArrayLike<unknown>): Arguments {
  const { 0: args = {} } = given;
  return given.length < 2 && isArguments(args) ? args : fail("bad_arguments", badArgumentsMessage(target, given));
}

/** Turns what a constructor was called with into its object of named arguments. */
export function namedArguments(record: ClassRecord, target: Class, given: ArrayLike<unknown>): Arguments {
  if (entryOf(record, target).forwards) return {};
  const isLast = isLastBuilder(record, target);
  const { newArgs } = record;
  const args = requireArguments(
    target,
    !isLast ? [given[0]] : newArgs ? [Reflect.apply(newArgs, target, given)] : given,
  );
  return record.prepare?.(record, target, args, isLast) ?? args;
}

/** Runs when a constructor's inline tests have doubts. It throws if they are founded. */
export function checkArguments(record: ClassRecord, target: Class, args: Arguments): void {
  const entry = entryOf(record, target);
  const problems = argumentProblems(entry, target, args);
  if (isLastBuilder(record, target) && !entry.prepare) return throwProblems(problems);

  // The keys are past their check, and a copy from `prepare` has each value under all of its spellings.
  const canStillBe = (code: string): boolean =>
    code === "missing_argument" || (code === "conflicting_arguments" && !entry.prepare);
  throwProblems(problems.filter(({ code, argument }) => canStillBe(code) && record.spellings.has(argument!)));
}

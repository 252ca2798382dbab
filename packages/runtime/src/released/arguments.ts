import { refuseValues, throwProblems, unknownProblems } from "../arguments/problems.ts";
import { claimantOf, isBuilder } from "../class/record.ts";
import type { Arguments, Class, ClassRecord } from "../class/record.ts";
import { readCall, takeHanded } from "../construction/admit.ts";

/** Turns what a constructor was called with into its object of named arguments. */
export function namedArguments(record: ClassRecord, target: Class, given: ArrayLike<unknown>): Arguments {
  if (claimantOf(record, target).forwards) return {};
  if (!isBuilder(record, target)) return takeHanded(record, target, given);
  const args = readCall(record, target, given);
  return record.prepare?.(record, target, args, true) ?? args;
}

/** Runs when a constructor's own tests find a name that may be unknown or missing, and throws if it is. */
export function checkArguments(record: ClassRecord, target: Class, args: Arguments): void {
  if (isBuilder(record, target) && !record.prepare) throwProblems(unknownProblems(record, target, args));
  refuseValues(record, target, args);
}

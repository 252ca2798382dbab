// How a call becomes an object of named arguments.
import { throwProblems, unknownProblems } from "../arguments/problems.ts";
import { requireArguments } from "../arguments/shape.ts";
import type { Arguments, Class, ClassRecord } from "../class/record.ts";

/** Runs `NEWARGS`, if there is one. */
export function readCall({ newArgs }: ClassRecord, target: Class, given: ArrayLike<unknown>): Arguments {
  return requireArguments(target, newArgs ? [newArgs.apply(target, given as unknown[])] : given);
}

/** Refuses unknown names and adds the defaults. Each constructor looks for its own missing values. */
export function checkNames(record: ClassRecord, target: Class, args: Arguments): Arguments {
  if (record.prepare) return record.prepare(record, target, args, true);
  throwProblems(unknownProblems(record, target, args));
  return args;
}

/** Takes an object that a class further down has admitted, and so may have names that only that class knows. */
export function takeHanded(record: ClassRecord, target: Class, given: ArrayLike<unknown>): Arguments {
  const args = requireArguments(record.owner, [given[0]]);
  return record.prepare?.(record, target, args, false) ?? args;
}

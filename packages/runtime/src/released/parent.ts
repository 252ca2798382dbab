import { claimantOf } from "../class/record.ts";
import type { Arguments, Class, ClassRecord } from "../class/record.ts";

/** The parent's argument list, for a class that may be forwarding the caller's. */
export function parentArguments(
  record: ClassRecord,
  target: Class,
  args: Arguments,
  given: ArrayLike<unknown>,
): unknown[] {
  if (claimantOf(record, target).forwards) return given as unknown[];
  return record.parts[0]!.above.owner ? [args] : [];
}

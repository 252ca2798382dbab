import type { Arguments, Class, ClassRecord } from "../class/record.ts";
import { fail, nameOf, typeOf } from "../errors.ts";
import { entryOf } from "./admit.ts";

/** The parent's argument list, for a class that may be forwarding the caller's. */
export function parentArguments(
  record: ClassRecord,
  target: Class,
  args: Arguments,
  given: ArrayLike<unknown>,
): unknown[] {
  if (entryOf(record, target).forwards) return given as unknown[];
  return record.parts[0]!.above.owner ? [args] : [];
}

export function superArguments(target: Class, list: unknown): unknown[] {
  return Array.isArray(list)
    ? list
    : fail("bad_arguments", `SUPERARGS gave ${typeOf(list)} for ${nameOf(target)}. Return an array.`);
}

// Calls between today's constructors and those of earlier releases.
import { isArguments } from "../arguments/shape.ts";
import { builderOf, claimantOf } from "../class/record.ts";
import type { Class, ClassRecord } from "../class/record.ts";
import { isFirstRelease } from "./records.ts";

/** A subclass from 0.1.0 announces nothing, so any object from it is taken as admitted. */
export function isCalledByFirstRelease(record: ClassRecord, target: Class, given: ArrayLike<unknown>): boolean {
  let below = builderOf(target)!;
  while (below.owner && below.parts[0]!.above !== record) below = below.parts[0]!.above;
  const isObject = given.length === 0 || isArguments(given[0]);
  return isFirstRelease(below) && isObject && !claimantOf(record, target).forwards;
}

/** A parent from 0.1.0 never runs its `NEWARGS` for a subclass, so a constructor that does is put in between. */
export function runNewArgsFor(base: ClassRecord, child: Class, isNamed: (list: unknown[]) => boolean): void {
  if (!base.newArgs || !isFirstRelease(base) || Object.getPrototypeOf(child) !== base.owner) return;
  class Between extends (base.owner as new (args: unknown) => object) {
    constructor(...list: unknown[]) {
      super(isNamed(list) ? list[0] : base.newArgs!.apply(new.target, list));
    }
  }
  Object.setPrototypeOf(child, Between);
}

import { isArguments } from "../arguments/shape.ts";
import type { Class, ClassRecord, Feature } from "../class/record.ts";
import { STEP_SUPER_ARGS } from "../class/steps.ts";
import { fail, nameOf, typeOf } from "../errors.ts";
import { classBelowParent } from "../roles/layers.ts";
import { announce, isReleased } from "./hand-up.ts";

export const superArgsFeature: Feature = {
  step: STEP_SUPER_ARGS,
  apply(record) {
    if (!record.spec.superArgs || isReleased(record)) return;
    const base = record.parts[0]!.above;
    const isNamed = (list: unknown[]): boolean => !record.spec.callsParent && list.length === 1 && isArguments(list[0]);
    record.handList = (target, given) => {
      const list = superArguments(target, given);
      if (isNamed(list) && !base.forwards) announce(base, list[0] as never);
      return list as never;
    };
    if (base.newArgs && isReleased(base)) runNewArgsFor(base, classBelowParent(record), isNamed);
  },
};

export function superArguments(target: Class, list: unknown): unknown[] {
  return Array.isArray(list)
    ? list
    : fail("bad_arguments", `SUPERARGS gave ${typeOf(list)} for ${nameOf(target)}. Return an array.`);
}

/** A parent from 0.1.0 never runs its `NEWARGS` for a subclass, so a constructor that does is put in between. */
function runNewArgsFor(base: ClassRecord, child: Class, isNamed: (list: unknown[]) => boolean): void {
  if (Object.getPrototypeOf(child) !== base.owner) return;
  class Between extends (base.owner as new (args: unknown) => object) {
    constructor(...list: unknown[]) {
      super(isNamed(list) ? list[0] : base.newArgs!.apply(new.target, list));
    }
  }
  Object.setPrototypeOf(child, Between);
}

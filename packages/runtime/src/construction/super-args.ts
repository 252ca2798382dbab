import { isArguments } from "../arguments/shape.ts";
import type { Class, Feature } from "../class/record.ts";
import { STEP_SUPER_ARGS } from "../class/steps.ts";
import { fail, nameOf, typeOf } from "../errors.ts";
import { runNewArgsFor } from "../released/calls.ts";
import { isFirstRelease } from "../released/records.ts";
import { classBelowParent } from "../roles/layers.ts";
import { announce } from "./hand-up.ts";

export const superArgsFeature: Feature = {
  step: STEP_SUPER_ARGS,
  apply(record) {
    if (!record.spec.superArgs || isFirstRelease(record)) return;
    const base = record.parts[0]!.above;
    const isNamed = (list: unknown[]): boolean => !record.spec.callsParent && list.length === 1 && isArguments(list[0]);
    record.handList = (target, given) => {
      const list = superArguments(target, given);
      if (isNamed(list) && !base.forwards) announce(base, list[0] as never);
      return list as never;
    };
    runNewArgsFor(base, classBelowParent(record), isNamed);
  },
};

export function superArguments(target: Class, list: unknown): unknown[] {
  return Array.isArray(list)
    ? list
    : fail("bad_arguments", `SUPERARGS gave ${typeOf(list)} for ${nameOf(target)}. Return an array.`);
}

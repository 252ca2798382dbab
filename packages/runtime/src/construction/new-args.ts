import { keyTest, requireArguments } from "../arguments/shape.ts";
import type { Class, Feature } from "../class/record.ts";
import { STEP_NEW_ARGS } from "../class/steps.ts";
import { checkNames } from "./admit.ts";

/** The way through `NEWARGS` that `admit` takes anyway, in a form that the engine can inline. */
export const newArgsFeature: Feature = {
  step: STEP_NEW_ARGS,
  apply(record) {
    const { owner, newArgs, admit } = record;
    if (!newArgs || !admit || record.relays) return;
    const hasKnownKeys = keyTest(record.spellings.keys(), record.rest || record.spec.ignoreUnknown);
    const isPrepared = !!record.prepare;
    record.admit = (target: Class, ...given: unknown[]) => {
      // A constructor that reads positions has not asked `fits`.
      if (target !== owner) return given.length === 2 && given[1] === record ? given[0] : admit(target, ...given);
      const args = newArgs.apply(target, given);
      return !isPrepared && hasKnownKeys(args) ? args : checkNames(record, target, requireArguments(target, [args]));
    };
  },
};

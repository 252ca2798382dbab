import { requireArguments } from "../arguments/shape.ts";
import type { Class, ClassRecord, Feature } from "../class/record.ts";
import { STEP_NEW_ARGS } from "../class/steps.ts";
import { checkNames } from "./admit.ts";
import { keyTestOf } from "./full.ts";

/** The class whose `NEWARGS` a record has. */
export function newArgsSource({ newArgs, lineage }: ClassRecord): ClassRecord | undefined {
  return newArgs && lineage.filter(({ spec }) => spec.newArgs).pop();
}

/** The way through `NEWARGS` that `admit` takes anyway, in a form that the engine can inline. */
export const newArgsFeature: Feature = {
  step: STEP_NEW_ARGS,
  apply(record) {
    const { owner, newArgs, admit, spellings } = record;
    if (!newArgs || !admit || record.relays) return;
    const isPrepared = !!record.prepare;
    const hasKnownKeys = keyTestOf(record);
    // If no loop looks at its keys, the engine need not make the object at all.
    const { returnedNames, positions } = newArgsSource(record)!.spec;
    const alwaysFits = positions ? !positions.named : !!returnedNames?.every((name) => spellings.has(name));

    record.admit = (target: Class, ...given: unknown[]) => {
      // A constructor that reads positions has not asked `fits`.
      if (target !== owner) return given.length === 2 && given[1] === record ? given[0] : admit(target, ...given);
      const args = newArgs.call(target, ...given);
      const isReady = !isPrepared && (alwaysFits || hasKnownKeys(args));
      return isReady ? args : checkNames(record, target, requireArguments(target, [args]));
    };
  },
};

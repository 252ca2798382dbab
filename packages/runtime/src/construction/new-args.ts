import type { Class, ClassRecord, Feature } from "../class/record.ts";
import { STEP_NEW_ARGS } from "../class/steps.ts";
import { keyTestOf } from "./register-full.ts";
import { addShortcut, newArgsShortcut } from "./shortcuts.ts";

/** The class whose `NEWARGS` a record has. */
export function newArgsSource({ newArgs, lineage }: ClassRecord): ClassRecord | undefined {
  return newArgs && lineage.filter(({ spec }) => spec.newArgs).pop();
}

export const newArgsFeature: Feature = {
  step: STEP_NEW_ARGS,
  apply(record) {
    const { newArgs, admit, relays } = record;
    if (!newArgs || !admit || relays) return;
    // A constructor that reads positions has not asked `fits`, which is what knows a handed object.
    record.admit = (target: Class, ...given: unknown[]) => (given[1] === record ? given[0] : admit(target, ...given));
    const { returnedNames, positions } = newArgsSource(record)!.spec;
    const alwaysFits = positions ? !positions.named : !!returnedNames?.every((name) => record.spellings.has(name));
    addShortcut(record, newArgsShortcut(record, alwaysFits ? () => true : keyTestOf(record)));
  },
};

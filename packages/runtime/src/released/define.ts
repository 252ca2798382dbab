// This folder serves output of 0.1.0, whose constructors bring their own tests and call these functions on a doubt.
import { applyFeatures, createRecord } from "../class/create.ts";
import { inheritance, refuseDuplicateParams } from "../class/inherit.ts";
import type { Class, ClassRecord, ClassSpec } from "../class/record.ts";

export function defineClass(getOwner: () => Class, spec: ClassSpec, inherited?: Partial<ClassRecord>): ClassRecord {
  const record = createRecord(getOwner(), spec, inherited);
  record.takes = spec.takes ?? record.above.takes;
  record.finish = spec.finish ?? record.above.finish;
  return applyFeatures(record);
}

export function defineSubclass(getOwner: () => Class, spec: ClassSpec): ClassRecord {
  const record = defineClass(getOwner, spec, inheritance(getOwner(), spec));
  refuseDuplicateParams(record);
  return record;
}

// What output of 0.1.0 calls to register a class.
import { applyFeatures, createRecord } from "../class/create.ts";
import { inheritance, refuseDuplicateParams } from "../class/inherit.ts";
import type { Class, ClassRecord } from "../class/record.ts";
import type { FirstReleaseRecord, FirstReleaseSpec } from "./records.ts";

export function defineClass(
  getOwner: () => Class,
  spec: FirstReleaseSpec,
  inherited?: Partial<ClassRecord>,
): ClassRecord {
  const record = createRecord(getOwner(), spec, inherited) as FirstReleaseRecord;
  const { above, parts, forwards } = record;
  record.takes = spec.takes ?? above.takes;
  record.finish = spec.finish ?? above.finish;
  record.passesArgs = spec.role ? parts.length > 1 : !!parts[0]!.above.owner && !forwards;
  return applyFeatures(record);
}

export function defineSubclass(getOwner: () => Class, spec: FirstReleaseSpec): ClassRecord {
  const record = defineClass(getOwner, spec, inheritance(getOwner(), spec));
  refuseDuplicateParams(record);
  return record;
}

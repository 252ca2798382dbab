import { takesNothing } from "../released/records.ts";
import { nameFeature } from "./name.ts";
import { BUILDER, RECORD } from "./record.ts";
import type { Callback, Class, ClassRecord, ClassSpec } from "./record.ts";

/** Stands above the top of every hierarchy, so that nothing needs a test for a missing parent. */
export const TOP = { takes: takesNothing, finish() {} } as unknown as ClassRecord;

/** Makes a class's record and leaves it on the class. `inherited` is what its parent and roles add. */
export function createRecord(owner: Class, spec: ClassSpec, inherited?: Partial<ClassRecord>): ClassRecord {
  const record = {
    owner,
    spec,
    lineage: [],
    parts: [],
    claims: [],
    features: [],
    spellings: new Map(),
    above: TOP,
    forwards: false,
    ...inherited,
  } as ClassRecord;
  const { claims, spellings } = record;
  record.lineage.push(record);
  record.parts.push(record);
  for (const claim of spec.args ?? []) claims.push({ ...claim, owner });
  for (const claim of claims) {
    for (const { name, aliases } of [claim, ...(claim.signature ?? [])]) {
      const names = [name, ...(aliases ?? [])];
      for (const spelling of names) if (aliases || !spellings.has(spelling)) spellings.set(spelling, names);
    }
  }
  for (const feature of spec.features ?? []) record.features[feature.step] = feature;
  if (spec.newArgs) record.newArgs = (owner as Class & { NEWARGS: Callback }).NEWARGS;
  record.rest ||= !!spec.rest;
  record.direct = !record.newArgs && !record.forwards;

  nameFeature.apply(record);
  for (const key of spec.ownConstructor ? [RECORD] : [RECORD, BUILDER]) {
    Object.defineProperty(owner, key, { value: record });
  }
  return record;
}

export function applyFeatures(record: ClassRecord): ClassRecord {
  // A role is checked with its consumer, whose name the errors need.
  if (!record.spec.role) record.features.forEach((feature) => feature.apply(record));
  return record;
}

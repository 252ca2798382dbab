import { BUILDER, RECORD } from "./record.ts";
import type { Callback, Class, ClassRecord, ClassSpec, OwnedClaim } from "./record.ts";

/** Stands above the top of every hierarchy, so that generated constructors need no test for a missing parent. */
export const TOP = { takes: () => false, finish() {} } as unknown as ClassRecord;

/**
 * Registers a class. It runs as the first static initializer, so methods exist and static data does not.
 * The class comes from a function, because bundlers keep an unused class that passes itself as an argument.
 * `inherited` is what `defineSubclass` works out, which a bundle with no subclass does without.
 */
export function defineClass(getOwner: () => Class, spec: ClassSpec, inherited: Partial<ClassRecord> = {}): ClassRecord {
  const owner = getOwner();
  const { lineage = [], parts = [], above = TOP, claims = [], features = [], forwards = false } = inherited;
  for (const claim of spec.args ?? []) claims.push({ ...claim, owner });
  for (const feature of spec.features ?? []) features[feature.step] = feature;
  const newArgs = spec.newArgs ? (owner as Class & { NEWARGS: Callback }).NEWARGS : inherited.newArgs;

  // One literal for every class, so that the engine sees one shape whose fields never change.
  const record: ClassRecord = {
    owner,
    spec,
    lineage,
    parts,
    above,
    claims,
    features,
    forwards,
    newArgs,
    fedBySuperArgs: inherited.fedBySuperArgs,
    passesArgs: !!inherited.passesArgs,
    spellings: spellingsOf(claims),
    rest: !!(spec.rest || inherited.rest),
    direct: !newArgs && !forwards,
    takes: spec.takes ?? above.takes,
    finish: spec.finish ?? above.finish,
  };
  lineage.push(record);
  parts.push(record);

  if (spec.name !== undefined) Object.defineProperty(owner, "name", { value: spec.name });
  Object.defineProperty(owner, RECORD, { value: record });
  if (!spec.ownConstructor) Object.defineProperty(owner, BUILDER, { value: record });
  // A role is checked with its consumer, whose name the errors need.
  if (!spec.role) features.forEach((feature) => feature.apply(record));
  return record;
}

function spellingsOf(claims: OwnedClaim[]): Map<string, string[]> {
  const spellings = new Map<string, string[]>();
  for (const claim of claims.flatMap((claim) => [claim, ...(claim.signature ?? [])])) {
    const names = [claim.name, ...(claim.aliases ?? [])];
    for (const name of names) if (claim.aliases || !spellings.has(name)) spellings.set(name, names);
  }
  return spellings;
}

import { fail, nameOf } from "../errors.ts";
import { BUILDER, RECORD, recordOf } from "./record.ts";
import type { Callback, Class, ClassRecord, ClassSpec, OwnedClaim } from "./record.ts";

/** Stands above the top of every hierarchy, so that generated constructors need no test for a missing parent. */
const TOP = { takes: () => false, satisfied: () => true, finish() {} } as unknown as ClassRecord;

/** Registers a class. It runs as the first static initializer, so methods exist and static data does not. */
export function defineClass(owner: Class, spec: ClassSpec = {}): ClassRecord {
  if (spec.name !== undefined) Object.defineProperty(owner, "name", { value: spec.name });
  const parent = recordOf(owner);
  const above = recordOf(owner, BUILDER) ?? TOP;
  const roles = parent?.spec.role ? parent.parts : [];
  const base = roles[0]?.above ?? above;
  const inherited = spec.superArgs ? TOP : base;

  const claims = [...(inherited.claims ?? [])];
  let rest = inherited.rest ?? false;
  for (const part of [...roles, { owner, spec }]) {
    for (const claim of part.spec.args ?? []) claims.push({ ...claim, owner: part.owner });
    rest ||= !!part.spec.rest;
  }
  const newArgs = spec.newArgs ? (owner as Class & { NEWARGS: Callback }).NEWARGS : base.newArgs;
  const forwards = !(claims.length || rest || newArgs || spec.superArgs) && (base.forwards ?? !!spec.extends);

  const record: ClassRecord = {
    owner,
    spec,
    lineage: [...(parent?.lineage ?? [])],
    parts: [...roles],
    above,
    fedBySuperArgs: spec.superArgs ? base : base.fedBySuperArgs,
    claims,
    spellings: spellingsOf(claims),
    rest,
    newArgs,
    forwards,
    direct: !newArgs && !forwards,
    passesArgs: spec.role ? roles.length > 0 : !!base.owner && !forwards,
    takes: spec.takes ?? above.takes,
    satisfied: spec.satisfied ?? above.satisfied,
    finish: spec.finish ?? above.finish,
    features: parent?.features.slice() ?? [],
  };
  record.lineage.push(record);
  record.parts.push(record);
  for (const feature of spec.features ?? []) record.features[feature.step] = feature;

  Object.defineProperty(owner, RECORD, { value: record });
  if (!spec.ownConstructor) Object.defineProperty(owner, BUILDER, { value: record });
  // A role is checked with its consumer, whose name the errors need.
  if (!spec.role) {
    refuseDuplicateParams(record);
    record.features.forEach((feature) => feature.apply(record));
  }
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

function refuseDuplicateParams(record: ClassRecord): void {
  const owners = new Map<string, Class>();
  for (const { spec, owner } of record.lineage) {
    for (const claim of spec.args ?? []) {
      for (const name of claim.entry ? [] : [claim.name, ...(claim.aliases ?? [])]) {
        const first = owners.get(name);
        if (first) {
          fail(
            "duplicate_param",
            `${nameOf(record.owner)} has the argument "${name}" from both ${nameOf(first)} and ${nameOf(owner)}. Rename one, or use "default".`,
          );
        }
        owners.set(name, owner);
      }
    }
  }
}

import { fail, nameOf } from "../errors.ts";
import { TOP, defineClass } from "./define.ts";
import { BUILDER, recordOf } from "./record.ts";
import type { Class, ClassRecord, ClassSpec } from "./record.ts";

/** Registers a class that has a parent or roles, or a role as applied to one consumer. */
export function defineSubclass(getOwner: () => Class, spec: ClassSpec): ClassRecord {
  const owner = getOwner();
  const parent = recordOf(owner);
  const above = recordOf(owner, BUILDER) ?? TOP;
  const roles = parent?.spec.role ? parent.parts : [];
  const base = roles[0]?.above ?? above;

  // SUPERARGS cuts off the claims of the parent, but not those of the roles.
  const claims = (above.claims ?? []).slice(spec.superArgs ? base.claims?.length : 0);
  const rest = spec.superArgs ? roles.some((role) => role.spec.rest) : above.rest;
  const takesNamed = claims.length || rest || spec.args || spec.rest || spec.newArgs || spec.superArgs;
  const forwards = !takesNamed && (base.forwards ?? !!spec.extends);

  const record = defineClass(getOwner, spec, {
    lineage: parent?.lineage.slice(),
    parts: roles.slice(),
    features: parent?.features.slice(),
    above,
    claims,
    rest,
    forwards,
    newArgs: base.newArgs,
    fedBySuperArgs: spec.superArgs ? base : base.fedBySuperArgs,
    passesArgs: spec.role ? roles.length > 0 : !!base.owner && !forwards,
  });
  if (!spec.role) refuseDuplicateParams(record);
  return record;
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

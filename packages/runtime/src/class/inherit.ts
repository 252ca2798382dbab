import { fail, nameOf } from "../errors.ts";
import { TOP } from "./create.ts";
import { builderOf, recordOf } from "./record.ts";
import type { Class, ClassRecord, ClassSpec } from "./record.ts";

export function namesArguments(spec: ClassSpec): boolean {
  return !!(spec.args?.length || spec.rest || spec.newArgs || spec.takesNamed || spec.superArgs || spec.defaults);
}

/** What a record starts from if its class has a parent or roles, or is a role as applied to one consumer. */
export function inheritance(owner: Class, spec: ClassSpec): Partial<ClassRecord> {
  const parent = recordOf(owner);
  const above = builderOf(owner) ?? TOP;
  const roles = parent?.spec.role ? parent.parts : [];
  const base = roles[0]?.above ?? above;

  // SUPERARGS cuts off the claims of the parent, but not those of the roles.
  const claims = (above.claims ?? []).slice(spec.superArgs ? base.claims?.length : 0);
  const rest = spec.superArgs ? roles.some((role) => role.spec.rest) : above.rest;
  const takesNamed = claims.length || rest || namesArguments(spec);
  const forwards = !takesNamed && (base.forwards ?? !!spec.extends);
  // Behind SUPERARGS, a NEWARGS that reads the call to the parent says nothing of the call to this class.
  const inheritsNewArgs = !spec.takesNamed && !(spec.superArgs && (spec.callsParent || base.positions));

  return {
    lineage: parent?.lineage.slice() ?? [],
    parts: roles.slice(),
    features: parent?.features.slice() ?? [],
    above,
    claims,
    rest,
    forwards,
    newArgs: inheritsNewArgs ? base.newArgs : undefined,
    fedBySuperArgs: spec.superArgs ? base : base.fedBySuperArgs,
  };
}

/** Only the claims on one object of arguments can clash: a parent behind `SUPERARGS` gets another. */
export function refuseDuplicateParams({ claims, owner, spec }: ClassRecord): void {
  const owners = new Map<string, Class>();
  for (const claim of spec.role ? [] : claims) {
    for (const name of claim.entry ? [] : [claim.name, ...(claim.aliases ?? [])]) {
      const first = owners.get(name);
      if (first) {
        fail(
          "duplicate_param",
          `${nameOf(owner)} has the argument "${name}" from both ${nameOf(first)} and ${nameOf(claim.owner)}. Rename one, or use "default".`,
        );
      }
      owners.set(name, claim.owner);
    }
  }
}

import { labelOf } from "../class/members.ts";
import { BUILDER, RECORD, recordOf } from "../class/record.ts";
import type { Class, ClassRecord, Feature, RoleInfo } from "../class/record.ts";
import { STEP_ROLE_CONFLICTS } from "../class/steps.ts";
import { fail, nameOf } from "../errors.ts";
import { isFirstRelease } from "../released/records.ts";

export const rolesFeature: Feature = {
  step: STEP_ROLE_CONFLICTS,
  apply(record) {
    refuseConflicts(record, false);
    refuseConflicts(record, true);
  },
};

/** The public names that a class or role defines on one of its sides. */
function namesOf({ owner, spec, role }: ClassRecord, isCommon: boolean, withProperties: boolean): PropertyKey[] {
  const side: object = isCommon ? owner : owner.prototype;
  const builtIn: PropertyKey[] = isCommon ? ["length", "name", "prototype", RECORD, BUILDER] : ["constructor"];
  const members = Reflect.ownKeys(side).filter(
    (key) =>
      !builtIn.includes(key) && !role?.brands.includes(key as symbol) && !Object.propertyIsEnumerable.call(side, key),
  );
  const properties = (withProperties && spec.properties) || [];
  return [...members, ...properties.filter(({ common }) => !!common === isCommon).map(({ key }) => key)];
}

function refuseConflicts(record: ClassRecord, isCommon: boolean): void {
  // A class from 0.1.0 does not list its properties, and so could not be seen to settle a conflict with one.
  const withProperties = !isFirstRelease(record);
  const own = namesOf(record, isCommon, withProperties);
  const providers = new Map<PropertyKey, RoleInfo>();
  // From the last role to the first, so a role is seen before the roles of its own that it overrides.
  for (const part of record.parts.slice(0, -1).reverse()) {
    const role = part.role!;
    for (const key of namesOf(part, isCommon, withProperties)) {
      const winner = providers.get(key) ?? role;
      providers.set(key, winner);
      if (winner === role || own.includes(key) || doesRole(winner, role)) continue;
      const cause =
        role.name === winner.name
          ? `two roles named ${role.name}. Each call of a role with parameters makes a new one, so call it once and share the result, or define the name in the class`
          : `both ${role.name} and ${winner.name}. Define it in the class`;
      fail("role_conflict", `${nameOf(record.owner)} gets "${labelOf(key)}" from ${cause}.`);
    }
  }
}

function doesRole(role: RoleInfo, other: RoleInfo): boolean {
  return role.roles.some((own) => own === other || doesRole(own, other));
}

/** A role's property would hide the method that the consumer, or a later role, has put in its place. */
export function yieldProperties(record: ClassRecord, target: Class, instance: object): void {
  const consumer = recordOf(target)?.lineage.find(({ parts, spec }) => !spec.role && parts.includes(record));
  const later = consumer?.parts.slice(consumer.parts.indexOf(record) + 1) ?? [];
  for (const { key, common } of record.spec.properties!) {
    if (!common && later.some(({ owner }) => Object.hasOwn(owner.prototype, key))) {
      delete (instance as Record<PropertyKey, unknown>)[key];
    }
  }
}

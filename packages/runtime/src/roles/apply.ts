import { labelOf } from "../class/members.ts";
import { BUILDER, RECORD, recordOf } from "../class/record.ts";
import type { Class, ClassRecord, Feature, RoleInfo } from "../class/record.ts";
import { STEP_ROLE_CONFLICTS } from "../class/steps.ts";
import { fail, nameOf } from "../errors.ts";
import type { RoleChain } from "../types/classes.ts";
import { roleInfo } from "./define.ts";

/**
 * The class that a consumer extends: its parent, with one subclass on top for each role. These take
 * the named arguments and, beside them, the argument list for the parent.
 */
export function withRoles<Roles extends unknown[], Parent extends Class = new () => object>(
  roles: [...Roles],
  ...extended: [parent?: Parent]
): RoleChain<Parent, Roles> {
  // A default would also stand in for a parent that a circular import left undefined.
  const parent = extended.length ? extended[0]! : class {};
  let chain: Class = parent;
  const apply = (role: RoleInfo): void => {
    if (role.brands[0]! in chain.prototype) return;
    role.roles.forEach(apply);
    chain = role.extend(chain);
    recordOf(chain)!.role = role;
    for (const brand of role.brands) Object.defineProperty(chain.prototype, brand, { value: true });
  };
  roles.map(roleInfo).forEach(apply);
  if (chain !== parent) return chain as never;

  // The parent has every role already, but the consumer still calls up in the same way.
  return class extends (chain as new (...args: unknown[]) => object) {
    constructor(_args: unknown, parentArguments: unknown[]) {
      super(...parentArguments);
    }
  } as never;
}

export const rolesFeature: Feature = {
  step: STEP_ROLE_CONFLICTS,
  apply(record) {
    refuseConflicts(record, (owner) => owner.prototype, ["constructor"]);
    refuseConflicts(record, (owner) => owner, ["length", "name", "prototype", RECORD, BUILDER]);
  },
};

function refuseConflicts(record: ClassRecord, side: (owner: Class) => object, builtIn: PropertyKey[]): void {
  const providers = new Map<PropertyKey, RoleInfo>();
  // From the last role to the first, so a role is seen before the roles of its own that it overrides.
  for (const { owner, role } of record.parts.slice(0, -1).reverse()) {
    for (const key of Reflect.ownKeys(side(owner))) {
      if (builtIn.includes(key) || role!.brands.includes(key as symbol)) continue;
      // Static data is not defined on the class yet, so it could not resolve a conflict.
      if (Object.hasOwn(side(record.owner), key) || Object.propertyIsEnumerable.call(side(owner), key)) continue;
      const winner = providers.get(key);
      if (!winner) providers.set(key, role!);
      else if (!doesRole(winner, role!)) {
        fail(
          "role_conflict",
          `${nameOf(record.owner)} gets "${labelOf(key)}" from both ${role!.name} and ${winner.name}. Define it in the class.`,
        );
      }
    }
  }
}

function doesRole(role: RoleInfo, other: RoleInfo): boolean {
  return role.roles.some((own) => own === other || doesRole(own, other));
}

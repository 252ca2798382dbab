import { recordOf } from "../class/record.ts";
import type { Class, RoleInfo } from "../class/record.ts";
import { fail, typeOf } from "../errors.ts";
import type { RoleChain } from "../types/classes.ts";
import { roleInfo } from "./define.ts";
import { callableAsLayer, emptyParent } from "./layers.ts";

/** The class that a consumer extends: its parent, with one layer on top for each role. */
export function withRoles<Roles extends unknown[], Parent extends Class = new () => object>(
  roles: [...Roles],
  ...extended: [parent?: Parent]
): RoleChain<Parent, Roles> {
  // A default would also stand in for a parent that a circular import left undefined.
  let chain: Class = extended.length ? extended[0]! : emptyParent();
  if (typeof chain !== "function" || !chain.prototype) {
    fail(
      "bad_arguments",
      `A class that says :does extends ${typeOf(chain)}, which is no class. Check the name, and for a circular import.`,
    );
  }
  const apply = (role: RoleInfo): void => {
    if (role.brands[0]! in chain.prototype) return;
    role.roles.forEach(apply);
    chain = role.extend(chain);
    recordOf(chain)!.role = role;
    for (const brand of role.brands) Object.defineProperty(chain.prototype, brand, { value: true });
  };
  roles.map(roleInfo).forEach(apply);
  // Even if the parent has every role already, the consumer calls up in the same way.
  return callableAsLayer(chain) as never;
}

import type { Callback, Class, RoleInfo } from "../class/record.ts";
import { fail, typeOf } from "../errors.ts";
import type { AnyClass, RoleFamily } from "../types/classes.ts";
import { callableAsLayer } from "./layers.ts";

/** On a role: a function that gives its `RoleInfo`. */
const ROLE: unique symbol = /* @__PURE__ */ Symbol.for("corinna.role");

/** Makes a role. `extend` builds its part of a consumer's prototype chain, once for each consumer. */
export function defineRole<Role extends AnyClass>(
  name: string,
  roles: unknown[],
  extend: (parent: never) => Role,
): Role {
  const brand = Symbol(name);
  const info: RoleInfo = { name, roles: roles.map(roleInfo), brands: [brand], extend: extend as Callback };
  return roleValue(name, brand, () => info);
}

/** The same, for a layer that always calls up as to another layer. Those of 0.1.0 call a parent by themselves. */
export function registerRole<Role extends AnyClass>(
  name: string,
  roles: unknown[],
  extend: (parent: never) => Role,
): Role {
  return defineRole(name, roles, (parent: Class) => extend(callableAsLayer(parent) as never));
}

/** Makes a role with parameters. Each call is a role of its own, and an instance of the uncalled one. */
export function defineRoleFamily<Create extends Callback>(name: string, create: Create): RoleFamily<Create> {
  const brand = Symbol(name);
  const call = (...args: unknown[]): Class => {
    const role: Class = create(...args);
    roleInfo(role).brands.push(brand);
    return role;
  };
  let withDefaults: Class | undefined;
  const uncalled = (): RoleInfo =>
    create.length
      ? fail("bad_arguments", `The role ${name} has parameters. Write :does(${name}(...)).`)
      : roleInfo((withDefaults ??= call()));
  return roleValue(name, brand, uncalled, call);
}

function roleValue<Role>(name: string, brand: symbol, info: () => RoleInfo, call?: Callback): Role {
  function role(this: object, ...args: unknown[]): unknown {
    // At ES5, `new.target` would become `instanceof`, which a role answers for itself.
    if (role.prototype.isPrototypeOf(this))
      fail("abstract_class", `${name} is a role. Construct a class that says :does(${name}).`);
    return call ? call(...args) : fail("bad_arguments", `The role ${name} has no parameters. Write :does(${name}).`);
  }
  return Object.defineProperties(role, {
    name: { value: name },
    [ROLE]: { value: info },
    [Symbol.hasInstance]: { value: (value: unknown) => brand in Object(value) },
  }) as Role;
}

export function roleInfo(role: unknown): RoleInfo {
  return (
    (role as { [ROLE]?: () => RoleInfo } | undefined)?.[ROLE]?.() ??
    fail(
      "bad_arguments",
      `:does takes roles, not ${(role as Class | undefined)?.name ?? typeOf(role)}. Use "extends" for a class, and check for a circular import.`,
    )
  );
}

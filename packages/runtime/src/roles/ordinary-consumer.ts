// A class with parameters that does roles. It builds their layers itself, and to other classes they are not there.
import { createRecord } from "../class/create.ts";
import { adjustOrCleanUp } from "../class/destruct-blocks.ts";
import { registerOrdinaryClass } from "../class/ordinary.ts";
import { BUILDER } from "../class/record.ts";
import type { Arguments, Class, ClassRecord, ClassSpec } from "../class/record.ts";
import { STEP_DEFAULTS } from "../class/steps.ts";
import { fail, nameOf } from "../errors.ts";

export interface OrdinaryConsumer {
  /** The named arguments for the roles' layers: none, apart from what one role gives another by `default`. */
  roleArguments(target: Class): Arguments;
  /** Runs the roles' triggers and `ADJUST` blocks. */
  adjustRoles(instance: object): void;
}

export function registerOrdinaryConsumer(getOwner: () => Class, spec?: ClassSpec): OrdinaryConsumer {
  const record = registerOrdinaryClass(getOwner, spec);
  const roles = record.parts.slice(0, -1);
  const base = record.parts[0]!.above;
  // Each layer has called itself the builder. A Corinna parent must still finish its own construction.
  Object.defineProperty(record.owner, BUILDER, { value: base.owner && base });

  const caller = callerOf(record, roles, base);
  for (const claim of caller.claims) {
    for (const { name, required } of [claim, ...(claim.signature ?? [])]) {
      if (!required || caller.defaults?.has(caller.spellings.get(name)![0]!)) continue;
      fail(
        "missing_argument",
        `${nameOf(record.owner)} has a list of parameters, so its role ${nameOf(claim.owner)} cannot get "${name}". Give that a default, or take named arguments in place of the list.`,
      );
    }
  }
  const waiting = roles.find((role) => role.spec.waits);
  if (waiting) {
    fail(
      "async_construction",
      `${nameOf(record.owner)} has a list of parameters, so it cannot wait for the async ADJUST of ${nameOf(waiting.owner)}. Take named arguments in place of the list.`,
    );
  }
  const data = spec?.data ? undefined : roles.find((role) => role.spec.data);
  if (data) {
    fail(
      "not_data",
      `${nameOf(record.owner)} has a list of parameters, which ${nameOf(data.owner)} cannot copy. Say :data on the class.`,
    );
  }
  const blocks = roles.flatMap((role) => adjustOrCleanUp(role) ?? []);
  return {
    roleArguments: (target) => caller.prepare?.(caller, target, {}, false) ?? {},
    adjustRoles: (instance) => blocks.forEach((adjust) => adjust(instance)),
  };
}

/** The record of a class that has the same roles, and hides its parent's arguments as `SUPERARGS` does. */
function callerOf({ owner, above, features }: ClassRecord, roles: ClassRecord[], base: ClassRecord): ClassRecord {
  const claims = roles.length > 0 ? above.claims.slice(base.claims?.length) : [];
  const inherited = { claims, above, parts: roles.slice(), lineage: roles.slice() };
  const caller = createRecord(class {}, { name: owner.name, superArgs: true }, inherited);
  if (roles.some(({ spec }) => spec.defaults)) features[STEP_DEFAULTS]!.apply(caller);
  return caller;
}

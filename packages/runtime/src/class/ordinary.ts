// A class with parameters. It is called as an ordinary class is, so none of the rules for named arguments comes along.
import { TOP, createRecord } from "./create.ts";
import { builderOf, recordOf } from "./record.ts";
import type { Class, ClassRecord, ClassSpec } from "./record.ts";
import { STEP_ROLE_CONFLICTS } from "./steps.ts";

/** Registers one that has work to do when it is defined: roles, modifiers, trust, `DESTRUCT`, `:data` or `:sealed`. */
export function registerOrdinaryClass(getOwner: () => Class, spec?: ClassSpec): ClassRecord {
  const owner = getOwner();
  const parent = recordOf(owner);
  const record = createRecord(
    owner,
    { ...spec, ownConstructor: true },
    {
      lineage: parent?.lineage.slice() ?? [],
      parts: parent?.spec.role ? parent.parts.slice() : [],
      features: parent?.features.slice() ?? [],
      above: builderOf(owner) ?? TOP,
      // A record without this step passes for one of 0.1.0.
      fits: () => false,
    },
  );
  // The earlier features are about named arguments, and are only handed on to subclasses.
  record.features.slice(STEP_ROLE_CONFLICTS).forEach((feature) => feature.apply(record));
  return record;
}

import { TRUSTED_PREFIX, labelOf } from "../class/members.ts";
import type { Feature } from "../class/record.ts";
import { STEP_TRUST } from "../class/steps.ts";
import { fail, nameOf } from "../errors.ts";
import { inherits } from "./contracts.ts";

/**
 * The key of the trusted member `#name`, the same in every copy of the runtime. It is typed as a string, because
 * symbols from two files would be two keys to the type checker.
 */
export function trustedKey<Name extends string>(name: Name): `#${Name}` {
  return Symbol.for(TRUSTED_PREFIX + name) as never;
}

export const trustFeature: Feature = {
  step: STEP_TRUST,
  apply({ owner, parts, lineage }) {
    for (const part of parts) {
      for (const member of part.spec.offers ?? []) {
        // Two unrelated roles may clash only if the class leaves the conflict unresolved.
        if (inherits(part.role ? parts[0]! : part, member)) {
          fail(
            "name_clash",
            `${nameOf(owner)} replaces the trusted "${labelOf(member.key)}". Say :override, or rename it.`,
          );
        }
        refuseOtherHalf(part.owner, member.key);
        refuseOtherHalf(part.owner.prototype, member.key);
      }
      for (const key of part.spec.trusts ?? []) {
        const isAbstract = lineage.some(({ spec }) => spec.requires?.some((member) => member.key === key));
        if (!(key in owner.prototype || key in owner || isAbstract)) {
          fail(
            "not_trusted",
            `${nameOf(owner)} trusts "${labelOf(key)}", which no parent or role offers. Mark it :trusted there.`,
          );
        }
      }
    }
  },
};

/** A field may be offered only for reading or only for writing. */
function refuseOtherHalf(holder: object, key: PropertyKey): void {
  const { get, set } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
  if (!get === !set) return;
  function refuse(this: object): never {
    fail(
      "not_trusted",
      `${nameOf(this)} uses "${labelOf(key)}" in a way that is not offered. Add :${get ? "writer" : "reader"}(:trusted) to it.`,
    );
  }
  Object.defineProperty(holder, key, { get: get ?? refuse, set: set ?? refuse });
}

import type { Feature } from "./record.ts";
import { STEP_SEAL } from "./steps.ts";

export const sealedFeature: Feature = {
  step: STEP_SEAL,
  apply({ spec, parts }) {
    for (const { owner } of spec.sealed ? parts : []) {
      Object.freeze(owner.prototype);
      for (const key of Reflect.ownKeys(owner)) {
        const member = Object.getOwnPropertyDescriptor(owner, key)!;
        // Static data stays writable. It is not there yet, and may be about to replace `name` or `length`.
        const isMethod = !member.enumerable && (typeof member.value === "function" || !("value" in member));
        if (!isMethod) continue;
        if (member.writable) member.writable = false;
        Object.defineProperty(owner, key, { ...member, configurable: false });
      }
    }
  },
};

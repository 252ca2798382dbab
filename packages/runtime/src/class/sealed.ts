import type { Feature } from "./record.ts";
import { STEP_SEAL } from "./steps.ts";

export const sealedFeature: Feature = {
  step: STEP_SEAL,
  apply({ spec, parts }) {
    for (const { owner } of spec.sealed ? parts : []) {
      Object.freeze(owner.prototype);
      for (const key of Reflect.ownKeys(owner)) {
        const member = Object.getOwnPropertyDescriptor(owner, key)!;
        // Static data is enumerable and stays writable.
        if (member.enumerable) continue;
        if (member.writable) member.writable = false;
        Object.defineProperty(owner, key, { ...member, configurable: false });
      }
    }
  },
};

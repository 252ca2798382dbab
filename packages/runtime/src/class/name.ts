import type { Feature } from "./record.ts";
import { STEP_NAME } from "./steps.ts";

/** Puts back the name of a plain class that the compiler had to give one of its own. `createRecord` does it for others. */
export const nameFeature: Feature = {
  step: STEP_NAME,
  apply({ owner, spec }) {
    if (spec.name !== undefined) Object.defineProperty(owner, "name", { value: spec.name });
  },
};

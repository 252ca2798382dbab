// `:data` on a class with a list of parameters, which is copied by position.
import { fail, nameOf } from "../errors.ts";
import type { Feature } from "./record.ts";
import { STEP_LIST_DATA } from "./steps.ts";

export const listDataFeature: Feature = {
  step: STEP_LIST_DATA,
  apply({ owner, lineage }) {
    const named = lineage.find(({ spec }) => spec.args?.length);
    if (!named) return;
    const problem = `${nameOf(named.owner)} has a :param, which a list of parameters cannot pass`;
    fail("not_data", `${nameOf(owner)} cannot be :data: ${problem}. Take named arguments in place of the list.`);
  },
};

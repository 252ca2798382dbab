// What a class promises about its methods: `:override`, and the abstract or required ones.
import { findMember, holderOf, labelOf } from "../class/members.ts";
import type { ClassRecord, Feature, MemberName } from "../class/record.ts";
import { STEP_CONTRACTS } from "../class/steps.ts";
import { fail, nameOf } from "../errors.ts";

export const contractsFeature: Feature = {
  step: STEP_CONTRACTS,
  apply(record) {
    const name = nameOf(record.owner);
    for (const part of record.parts) {
      for (const member of part.spec.overrides ?? []) {
        if (!inherits(part, member) && !part.lineage.some((other) => other !== part && requires(other, member))) {
          fail(
            "nothing_to_override",
            `${name} overrides "${labelOf(member.key)}", which no parent or role has as a method or getter. Check the name, or remove :override.`,
          );
        }
      }
    }
    for (const { spec, owner } of record.spec.abstract ? [] : record.lineage) {
      for (const member of spec.requires ?? []) {
        if (!implementsMember(record, member) && !(member.value && holdsProperty(record, member.key))) {
          fail(
            "missing_method",
            `${name} lacks the method "${labelOf(member.key)}", which ${nameOf(owner)} requires. Add it as ${member.value ? "a :public field, a getter or a method" : "a method or getter (a property does not count)"}, or say :abstract.`,
          );
        }
      }
    }
  },
};

export function inherits(record: ClassRecord, member: MemberName): boolean {
  return member.key in Object.getPrototypeOf(holderOf(record.owner, member));
}

function requires(record: ClassRecord, { key, common }: MemberName): boolean | undefined {
  return record.spec.requires?.some((required) => required.key === key && required.common === common);
}

/** What every object has, such as `toString`, fulfils no requirement. */
function implementsMember(record: ClassRecord, member: MemberName): boolean {
  const found = findMember(holderOf(record.owner, member), member.key);
  return !!found && (!found.value || found.value !== holderOf(Object, member)[member.key]);
}

function holdsProperty({ lineage }: ClassRecord, name: PropertyKey): boolean {
  return lineage.some(
    ({ spec }) =>
      spec.fields?.split(" ").includes(name as string) ||
      spec.properties?.some(({ key, common }) => key === name && !common),
  );
}

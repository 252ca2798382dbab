import { arityOf } from "../analyze/arity.ts";
import { holdsUndefined, isGuarded } from "../analyze/model.ts";
import type { DelegatedMember, Field } from "../analyze/model.ts";
import { OPERANDS } from "../handlers/operands.ts";
import type { Template } from "../handlers/template.ts";
import { bareAccess } from "./access.ts";
import type { Planning } from "./context.ts";
import { isEntityName } from "../analyze/expressions.ts";
import type { DelegationPlan, Operand, OperationPlan } from "./plan.ts";

export function planDelegation({ names }: Planning, field: Field, member: DelegatedMember): DelegationPlan {
  const { local, remote } = member.syntax;
  let remoteKey: DelegationPlan["remoteKey"];
  // A name can stand twice, and must stand as it is for the type checker to know the member.
  if (remote.computed && remote === local && !isEntityName(remote.computed)) {
    remoteKey = { variable: names.outerVariable("key") };
  } else if (remote.computed) remoteKey = { holder: names.private(field.name.text, "key") };
  return { remoteKey, operation: member.operation && planOperation(field, member, member.operation) };
}

function planOperation(field: Field, { syntax }: DelegatedMember, template: Template): OperationPlan {
  const { curried, isGetter, isSetter } = syntax;
  const { params } = template.arrow;
  const usesDraft = template.changesInPlace && isGuarded(field);
  const hasSpread = curried?.some(({ type }) => type === "SpreadElement");
  return {
    usesDraft,
    accesses: new Map(usesDraft ? [] : template.values.map((use) => [use, bareAccess(field, use.usage)])),
    needed: hasSpread ? 0 : arityOf(params).required - (curried?.length ?? 0),
    needsValue: needsValue(field, template),
    refusesEmpty: mayBeEmpty(field) && needsValue(field, template),
    operands: operandsOf(field, template),
    isApplied: !!curried?.length || isSetter || (isGetter && params.length > 0),
  };
}

function mayBeEmpty(field: Field): boolean {
  return holdsUndefined(field) || field.isWeak || (!field.syntax.initializer && field.paramNames.length === 0);
}

function needsValue({ via }: Field, { isBuiltIn, values }: Template): boolean {
  return isBuiltIn && via !== "Bool" && values.some(({ usage }) => usage.kind === "read");
}

function operandsOf(field: Field, { isBuiltIn, kind, name }: Template): Operand[] {
  const operands = (isBuiltIn && OPERANDS.get(`${kind}.${name}`)) || [];
  if (name !== "set" || kind === "Array") return operands;
  // The whole value is the business of the field's own checks, if it has them.
  if (field.coerce || field.isa) return [];
  return operands.map((operand) => ({ ...operand, isOptional: field.syntax.isOptional }));
}

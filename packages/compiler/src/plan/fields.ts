// The members that serve each field.
import { isAssignedOnly } from "../analyze/class-parameters.ts";
import { hasChecks, isReadFromData, isWrittenDirectly, newTargetsIn } from "../analyze/model.ts";
import type { ClassModel, Field } from "../analyze/model.ts";
import type { Argument } from "../parse/syntax.ts";
import { contains } from "../text/range.ts";
import type { Planning } from "./context.ts";
import { planDelegation } from "./delegation.ts";
import { isAnonymousDefinition, isPrimitiveLiteral } from "../analyze/expressions.ts";
import {
  infersOwnType,
  isConstant,
  isStoredOnce,
  isTyped,
  isTypedByInitializer,
  isTypedByMethod,
} from "./inference.ts";
import { startsOfFields } from "./initialization.ts";
import type { Access, Body, ChecksPlan, FieldPlan } from "./plan.ts";

const TYPEOF_NAMES = new Set(["String", "Number", "Boolean", "BigInt", "Symbol", "Function"]);

export function planFields(planning: Planning): Map<Field, FieldPlan> {
  const { model, uses, accesses } = planning;
  const used = new Map<object, Set<Access | undefined>>(model.fields.map((field) => [field, new Set()]));
  for (const use of uses) used.get(use.field)?.add(accesses.get(use));
  const starts = startsOfFields(planning);
  return new Map(
    model.fields.map((field) => [field, planField(planning, field, starts.get(field)!, used.get(field)!)]),
  );
}

function planField(
  planning: Planning,
  field: Field,
  start: FieldPlan["start"],
  used: Set<Access | undefined>,
): FieldPlan {
  const memberIf = (isNeeded: unknown, purpose: string): string | undefined =>
    isNeeded ? planning.names.private(purpose, field.name.text) : undefined;
  const delegated = new Map(field.delegated.map((member) => [member, planDelegation(planning, field, member)]));
  for (const { operation } of delegated.values()) {
    if (operation?.usesDraft) used.add("expand");
    for (const access of operation?.accesses.values() ?? []) used.add(access);
  }
  const isWritten =
    used.has("expand") || used.has("accessor") || field.accessors.some(({ kind }) => kind.startsWith("writer"));
  const initializer = planInitializer(planning, field, start);
  const isInPlace = start === "declaration" && !initializer && !hasChecks(field) && !field.isWeak;
  // A hand-written constructor's assignment names no function either.
  const isByHand = start === "constructor" && planning.model.call.kind === "parameters";
  return {
    start,
    isTypedByInitializer: isTypedByInitializer(field),
    infersOwnType: infersOwnType(field),
    isStoredOnce: isStoredOnce(planning, field),
    isConstant: isConstant(planning, field),
    keepsInherited: field.isPublic && start === "constructor" && !isAssignedOnly(field) && readsItself(planning, field),
    initializer,
    functionName: isInPlace || isByHand ? undefined : functionNameOf(field),
    checks: hasChecks(field) ? planChecks(planning, field) : undefined,
    write: memberIf(isWritten && !isWrittenDirectly(field), "write"),
    accessor: memberIf(used.has("accessor"), "access"),
    lazyRead: memberIf(field.isLazy, "read"),
    trigger: memberIf(field.trigger, "trigger"),
    delegated,
  };
}

function readsItself({ uses }: Planning, field: Field): boolean {
  return uses.some((use) => use.field === field && contains(field.syntax, use.node));
}

/** As JavaScript names the value of a field, or the default of a parameter. */
export function functionNameOf({ syntax: { initializer }, name, isPublic, paramNames }: Field): string | undefined {
  if (!initializer || !isAnonymousDefinition(initializer.value)) return undefined;
  return isPublic || paramNames.length > 0 ? name.text : `#${name.text}`;
}

/** An initializer is a method if it has statements or parameters, or if more than one place runs it. */
function planInitializer(planning: Planning, field: Field, start: FieldPlan["start"]): Body | undefined {
  const { model, names } = planning;
  const { initializer, signature } = field.syntax;
  if (!initializer) return undefined;
  const isRerun =
    !isPrimitiveLiteral(initializer.value) && field.delegated.some(({ operation }) => operation?.defaults.length);
  const isInlined = model.call.kind === "parameters" && start === "constructor";
  const isMethod = (initializer.value.type === "BlockStatement" && !isInlined) || !!signature || isRerun;
  if (!isMethod && !(isTyped(planning) && isTypedByMethod(field))) return undefined;

  const words = ["init", field.name.text];
  const body =
    field.isPublic && isRerun ? names.unbranded(field.isCommon, ...words) : names.method(field.isCommon, ...words);
  return { ...body, takesNewTarget: newTargetsIn(model, field).length > 0 };
}

function planChecks(planning: Planning, field: Field): ChecksPlan {
  const { name, coerce, isa, where } = field;
  const { names } = planning;
  const known = isa?.map((type) => primitiveTypeOf(planning, type));
  const primitives = known?.every((type) => type !== undefined) ? known : undefined;
  const hasTypes = !!isa && !primitives;
  return {
    method: names.private("check", name.text),
    cache:
      coerce || (hasTypes && !isReadFromData(field)) || where.length > 0
        ? names.private(name.text, "rules")
        : undefined,
    primitives,
    coercion: coerce && isTyped(planning) ? names.private("coercion", name.text) : undefined,
    types: hasTypes && isTyped(planning) ? names.private("types", name.text) : undefined,
  };
}

function primitiveTypeOf({ file, model }: Planning, type: Argument): string | undefined {
  if (type.type === "NullLiteral") return "null";
  if (type.type !== "Identifier" || !TYPEOF_NAMES.has(type.name)) return undefined;
  if (file.boundNames.has(type.name) || isFieldName(model, type.name)) return undefined;
  return type.name === "Function" ? type.name : type.name.toLowerCase();
}

function isFieldName(model: ClassModel | undefined, name: string): boolean {
  return !!model && (!model.outerNames.has(name) || isFieldName(model.enclosing, name));
}

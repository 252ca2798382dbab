import { hasNewArgs } from "../../analyze/call.ts";
import { isInert } from "../../analyze/expressions.ts";
import { propertiesOf } from "../../analyze/members.ts";
import { waits } from "../../analyze/model.ts";
import { isDecorated } from "../../analyze/decorators.ts";
import type { ClassModel, Field } from "../../analyze/model.ts";
import { claimedNames } from "../claims.ts";
import { isDerived } from "../context.ts";
import type { Planning } from "../context.ts";
import { isTyped } from "../inference.ts";
import type { Names } from "../names.ts";
import type { ClassPlan, FieldPlan } from "../plan.ts";
import { argumentSteps, defaultsInPattern } from "./arguments.ts";
import { planListConstruction } from "./class-parameters.ts";
import { planParameters } from "./parameters.ts";
import type { Adjustment, Construction, Parameters, ParentCall, Step } from "./plan.ts";

type Planned = Pick<ClassPlan, "claims" | "fields" | "hooks">;

export function planConstruction(planning: Planning, planned: Planned): Construction {
  const { model } = planning;
  const { claims, fields } = planned;
  if (model.call.kind === "parameters") return planListConstruction(planning, model.call, fields);
  const locals = planning.names.locals();
  const variables = new Map([...new Set(claimedNames(claims))].map((name) => [name, locals.variable(name)]));
  const hasMetadata = isTyped(planning) && isDecorated(model);
  const parameters = planParameters(model, claims, variables, locals, hasMetadata);
  const args = locals.fresh("args");
  const adjustment = planAdjustment(planning, planned, locals);
  const parentCall = planParentCall(model, planned, parameters);
  const makesNoObject = parameters.kind === "positions" && !parameters.takesNamed;

  const steps: (Step | false | undefined)[] = [
    model.isAbstract && { kind: "refuseAbstract" },
    waits(model) && { kind: "requireCreate" },
    ...argumentSteps(planning, claims, { parameters, args, variables }),
    { kind: "callParent", call: parentCall, object: makesNoObject ? "args or positions" : "args" },
    ...fieldSteps(model, fields),
    model.syntax.isRole && propertiesOf(model).some(({ isCommon }) => !isCommon) && { kind: "yieldProperties" },
    !!adjustment?.pending && { kind: "keepForAdjust", adjustment },
    !model.syntax.isRole && (isDerived(model) || !!adjustment) && { kind: "finish" },
  ];
  return {
    parameters,
    steps: steps.filter((step) => !!step),
    args,
    variables,
    defaultedInPattern: new Set(parameters.kind === "positions" ? [] : defaultsInPattern(planning, planned, variables)),
    adjustment,
    inheritsMetadata: hasMetadata && !hasNewArgs(model),
  };
}

/** A lazy field's argument goes first, since any initializer may read the field. */
function fieldSteps({ fields }: ClassModel, plans: Map<Field, FieldPlan>): Step[] {
  const startingIn = (start: FieldPlan["start"]): Field[] =>
    fields.filter((field) => plans.get(field)!.start === start);
  const lazy = startingIn("first read").filter(({ paramNames }) => paramNames.length > 0);
  return [
    ...lazy.map((field): Step => ({ kind: "setIfPassed", field })),
    ...startingIn("constructor").map((field): Step => ({ kind: "setField", field })),
  ];
}

function planParentCall(model: ClassModel, { hooks }: Planned, parameters: Parameters): ParentCall {
  const { roles, parentArguments } = model;
  if (parameters.kind === "layer") return parameters;
  if (parentArguments.kind === "none") return { kind: roles.length > 0 ? "empty" : "none" };
  if (parentArguments.kind === "list") {
    const { signature } = parentArguments.syntax;
    const method = hooks.get(parentArguments.syntax);
    return method ? { kind: "method", name: method.name, signature } : { kind: "entries", signature: signature! };
  }
  if (roles.length === 0 && parentTakesObject(model)) return { kind: "handToParent" };
  return { kind: "handUp", mayRelay: parentArguments.kind === "relay" };
}

/** A class that names no argument passes its call on untouched if its parent does. */
function parentTakesObject({ knownParent: parent, call }: ClassModel): boolean {
  if (parent?.call.kind === "relay") return call.kind !== "relay" || parentTakesObject(parent);
  return !!parent && !parent.syntax.isRole && ["named", "positions", "body"].includes(parent.call.kind);
}

function planAdjustment(planning: Planning, { hooks }: Planned, locals: Names): Adjustment | undefined {
  const { model, names } = planning;
  const { adjusts, fields } = model;
  const watched = fields.filter((field) => field.trigger && field.paramNames.length > 0);
  if (adjusts.length === 0 && watched.length === 0) return undefined;
  const entries = adjusts.flatMap(({ signature }) => signature?.entries ?? []);
  const withRest = adjusts.filter(({ signature }) => signature?.rest);
  const needsNewTarget = adjusts.some((hook) => hooks.get(hook)!.takesNewTarget);
  const count = watched.length + entries.length + withRest.length + +needsNewTarget;
  return {
    pending: count > 0 ? names.private("pending") : undefined,
    holdsOneArgument: count === 1 && entries.length === 1,
    isAsync: waits(model),
    created: waits(model) && initializesBeforeConstructor(planning) ? names.private("created") : undefined,
    triggers: new Map(watched.map((field) => [field, locals.variable(field.name.text, "passed")])),
    rests: new Map(withRest.map((hook) => [hook, locals.fresh("rest")])),
    names: [...new Set(entries.map(({ name }) => name.text))],
    needsNewTarget,
    instance: locals.fresh("instance"),
  };
}

/** In a base class, native initializers and those of decorators run before the constructor's first statement. */
function initializesBeforeConstructor({ model, file }: Planning): boolean {
  const { members, ordinaryMembers } = model.syntax;
  const hasEffect = ordinaryMembers.some(
    (member) =>
      ("decorators" in member && member.decorators?.length) ||
      ("value" in member && !member.static && member.value && !isInert(member.value, file.boundNames)),
  );
  return !isDerived(model) && (hasEffect || members.some(({ decorators }) => decorators.length > 0));
}

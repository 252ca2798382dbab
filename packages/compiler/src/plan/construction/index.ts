import { hasNewArgs } from "../../analyze/call.ts";
import type { ClassModel, Field } from "../../analyze/model.ts";
import { claimedNames } from "../claims.ts";
import { isDerived } from "../context.ts";
import type { Planning } from "../context.ts";
import { isDecorated } from "../decorators.ts";
import { isTyped } from "../inference.ts";
import type { Names } from "../names.ts";
import type { ClassPlan, FieldPlan } from "../plan.ts";
import { propertiesOf } from "../properties.ts";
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
    ...argumentSteps(model, claims, { parameters, args, variables }),
    { kind: "callParent", call: parentCall, object: makesNoObject ? "args or positions" : "args" },
    ...fieldSteps(model, fields),
    model.syntax.isRole && propertiesOf(model).some(({ isCommon }) => !isCommon) && { kind: "yieldProperties" },
    adjustment && { kind: "keepForAdjust", adjustment },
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

function planParentCall(
  { roles, parentArguments }: ClassModel,
  { hooks }: Planned,
  parameters: Parameters,
): ParentCall {
  if (parameters.kind === "layer") return parameters;
  if (parentArguments.kind === "none") return { kind: roles.length > 0 ? "empty" : "none" };
  if (parentArguments.kind !== "list") return { kind: "handUp", mayRelay: parentArguments.kind === "relay" };
  const { signature } = parentArguments.syntax;
  const method = hooks.get(parentArguments.syntax);
  return method ? { kind: "method", name: method.name, signature } : { kind: "entries", signature: signature! };
}

function planAdjustment({ model, names }: Planning, { hooks }: Planned, locals: Names): Adjustment | undefined {
  const { adjusts, fields } = model;
  const watched = fields.filter((field) => field.trigger && field.paramNames.length > 0);
  if (adjusts.length === 0 && watched.length === 0) return undefined;
  const entries = adjusts.flatMap(({ signature }) => signature?.entries ?? []);
  return {
    pending: names.private("pending"),
    triggers: new Map(watched.map((field) => [field, locals.variable(field.name.text, "passed")])),
    rests: new Map(adjusts.filter(({ signature }) => signature?.rest).map((hook) => [hook, locals.fresh("rest")])),
    names: [...new Set(entries.map(({ name }) => name.text))],
    needsNewTarget: adjusts.some((hook) => hooks.get(hook)!.takesNewTarget),
    instance: locals.fresh("instance"),
  };
}

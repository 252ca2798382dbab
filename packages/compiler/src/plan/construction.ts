// The generated constructor.
import type { ClassModel, Field } from "../analyze/model.ts";
import { claimedNames, hasAlternatives, isEnforced, isOnEveryObject, takesPositions, takesRest } from "./claims.ts";
import { isDerived } from "./context.ts";
import type { Planning } from "./context.ts";
import { isInert } from "./expressions.ts";
import { isTyped } from "./inference.ts";
import type { Names } from "./names.ts";
import type { Adjustment, ClassPlan, Construction, Parameters, ParentCall } from "./plan.ts";
import { propertiesOf } from "./properties.ts";
import { neverReturnsNamed } from "./results.ts";

type Planned = Pick<ClassPlan, "claims" | "fields" | "hooks" | "forwardingMethod">;

export function planConstruction(planning: Planning, planned: Planned): Construction {
  const { model } = planning;
  const locals = planning.names.locals();
  const variables = new Map([...new Set(claimedNames(planned.claims))].map((name) => [name, locals.variable(name)]));
  const isDecorated = isTyped(planning) && !!model.syntax.node.decorators?.length;
  const hasNewArgs = !!model.newArgs || takesPositions(model);
  const parameters = planParameters(model, planned, variables, locals, isDecorated && hasNewArgs);
  const startingIn = (start: string): Field[] =>
    model.fields.filter((field) => planned.fields.get(field)!.start === start);
  const initialized = startingIn("constructor");
  const args = locals.fresh("args");
  const adjustment = planAdjustment(planning, planned, locals);
  return {
    parameters,
    args,
    variables,
    defaultedInPattern: new Set(
      parameters.kind === "positions" ? [] : defaultsInPattern(planning, planned, initialized, variables),
    ),
    alwaysChecks: !!(model.superArgs || model.forwarding) && model.roles.length > 0,
    parentCall: planParentCall(model, planned),
    yieldsProperties: model.syntax.isRole && propertiesOf(model).some(({ isCommon }) => !isCommon),
    lazyArguments: startingIn("first read").filter(({ paramNames }) => paramNames.length > 0),
    initialized,
    adjustment,
    mayFinish: !model.syntax.isRole && (isDerived(model) || !!adjustment),
    inheritsMetadata: isDecorated && !hasNewArgs,
  };
}

function planParameters(
  model: ClassModel,
  planned: Planned,
  variables: Map<string, string>,
  locals: Names,
  isMirrored: boolean,
): Parameters {
  const { positions, newArgs, syntax } = model;
  if (syntax.isRole) return { kind: "layer", parentList: locals.fresh("parentArguments") };
  if (isMirrored) {
    const count = newArgs?.parameters.length ?? positions!.names.length + +!!(positions!.options ?? positions!.rest);
    return { kind: "mirrored", variables: Array.from({ length: count }, () => locals.fresh("_given")) };
  }
  if (!positions || !canReadPositions(model, planned)) return { kind: "named", handedTo: locals.fresh("handedTo") };
  const variableOf = (name: string): string => variables.get(name) ?? locals.variable(name);
  return {
    kind: "positions",
    variables: new Map(positions.names.map(({ text }) => [text, variableOf(text)])),
    rest: positions.rest && variableOf(positions.rest.name.text),
    takesNamed: !!positions.options,
  };
}

/** Whether the constructor can do without an object of named arguments, in a call that is long enough. */
function canReadPositions(model: ClassModel, { claims }: Planned): boolean {
  const { positions, roles, defaults, fields, syntax, superArgs, forwarding } = model;
  const needsObject =
    !takesPositions(model) ||
    roles.length > 0 ||
    defaults.length > 0 ||
    hasAlternatives(claims) ||
    takesRest(claims) ||
    claimedNames(claims).some(isOnEveryObject) ||
    fields.some(({ trigger, paramNames }) => trigger && paramNames.length > 0);
  if (needsObject) return false;
  // A parent might take some of the other names.
  if (positions!.options) return !syntax.node.superClass || !!superArgs || !!forwarding;
  const passed = new Set([...positions!.names, positions!.rest?.name].map((name) => name?.text));
  return claims.every(({ field, signature }) =>
    field
      ? !isEnforced(model, field) || passed.has(field.paramNames[0]!.text)
      : signature.entries.every((entry) => !isEnforced(model, entry) || passed.has(entry.name.text)),
  );
}

/** An inert default can run early, as `{ size = 1 }`, if nothing else needs to know that the argument was left out. */
function defaultsInPattern(
  planning: Planning,
  planned: Planned,
  fields: Field[],
  variables: Map<string, string>,
): Field[] {
  const counts = new Map<string, number>();
  for (const name of claimedNames(planned.claims)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return fields.filter((field) => {
    const { initializer, functionName } = planned.fields.get(field)!;
    const { operator, value } = field.syntax.initializer ?? {};
    const [name, alias] = field.paramNames.map(({ text }) => text);
    const isAlone = name !== undefined && alias === undefined && counts.get(name) === 1 && !isOnEveryObject(name);
    if (!isAlone || operator !== "=" || initializer || field.trigger) return false;
    return isInert(value!, planning.file.boundNames) && (functionName ?? variables.get(name)) === variables.get(name);
  });
}

function planParentCall(model: ClassModel, { claims, hooks, forwardingMethod }: Planned): ParentCall | undefined {
  const { syntax, roles, superArgs, forwarding, newArgs, positions, defaults } = model;
  if (syntax.isRole) return { kind: "layer" };
  if (!syntax.node.superClass) return roles.length > 0 ? { kind: "empty" } : undefined;
  if (superArgs) {
    const { name } = hooks.get(superArgs)!;
    return { kind: "method", name, signature: superArgs.signature, callsParent: neverReturnsNamed(superArgs.body) };
  }
  if (forwarding) {
    const { signature } = forwarding;
    return forwardingMethod
      ? { kind: "method", name: forwardingMethod, signature, callsParent: true }
      : { kind: "entries", signature };
  }
  const namesArguments =
    newArgs || positions || defaults.length > 0 || claimedNames(claims).length > 0 || takesRest(claims);
  return { kind: "handUp", mayRelay: !namesArguments };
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

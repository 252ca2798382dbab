import { contextUsesIn } from "../analyze/model.ts";
import type { DefaultSyntax, HookSyntax } from "../parse/syntax.ts";
import { claimsOf } from "./claims.ts";
import { planConstruction } from "./construction.ts";
import { isDerived } from "./context.ts";
import type { Planning } from "./context.ts";
import { planFields } from "./fields.ts";
import { isTyped } from "./inference.ts";
import { planLocalFields } from "./local-fields.ts";
import { planMethods } from "./methods.ts";
import type { Body, ClassPlan } from "./plan.ts";
import { planRegistration } from "./registration.ts";

export function planClass(planning: Planning): ClassPlan {
  const { model, names } = planning;
  const claims = claimsOf(model);
  const hooks = planHooks(planning);
  const hasDefaults = model.forwarding?.signature.entries.some(({ value }) => value);
  const forwardingMethod = hasDefaults ? names.private("superArgs") : undefined;
  const fields = planFields(planning);
  const methods = planMethods(planning);
  const construction = model.ownConstructor
    ? undefined
    : planConstruction(planning, { claims, fields, hooks, forwardingMethod });
  return {
    model,
    isDerived: isDerived(model),
    self: names.self,
    reserved: names.reserved,
    outerVariables: names.outerVariables,
    instanceAlias: names.shared("self"),
    newTarget: names.shared("newTarget"),
    parentVariable: model.syntax.isRole ? names.shared("Parent") : undefined,
    registration: planRegistration(planning, claims, construction),
    claims,
    construction,
    fields,
    uses: planning.uses,
    ...planLocalFields(planning),
    methods,
    hooks,
    forwardingMethod,
  };
}

function planHooks(planning: Planning): ClassPlan["hooks"] {
  const { model, names } = planning;
  const hooks = new Map<HookSyntax | DefaultSyntax, Body>();
  for (const hook of model.adjusts) {
    const takesNewTarget = contextUsesIn(model, hook, "new.target").length > 0;
    hooks.set(hook, { ...names.method(false, "adjust"), takesNewTarget });
  }
  for (const hook of model.destructs) hooks.set(hook, names.unbranded(false, "destruct"));
  for (const { syntax } of model.defaults) hooks.set(syntax, names.method(true, "default", syntax.name.text));
  if (model.superArgs) hooks.set(model.superArgs, names.method(true, "superArgs"));
  // A subclass's NEWARGS may have other parameters, which TypeScript allows a getter to say, but not a method.
  if (model.newArgs && isTyped(planning)) hooks.set(model.newArgs, names.method(true, "newArgs"));
  return hooks;
}

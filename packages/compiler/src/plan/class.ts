import { contextUsesIn } from "../analyze/model.ts";
import { claimsOf } from "./claims.ts";
import { planConstruction } from "./construction/index.ts";
import { isDerived } from "./context.ts";
import type { Planning } from "./context.ts";
import { planFields } from "./fields.ts";
import { isTyped } from "./inference.ts";
import { planLocalFields } from "./local-fields.ts";
import { planMethods } from "./methods.ts";
import type { ClassPlan } from "./plan.ts";
import { planPublicSignature } from "./public-signature/index.ts";
import { planRegistration } from "./registration.ts";
import { planSchema, planTypeTable } from "./schema.ts";

export function planClass(planning: Planning): ClassPlan {
  const { model, names } = planning;
  const claims = claimsOf(model);
  const hooks = planHooks(planning);
  const fields = planFields(planning);
  const methods = planMethods(planning);
  const construction = model.ownConstructor ? undefined : planConstruction(planning, { claims, fields, hooks });
  return {
    model,
    isDerived: isDerived(model),
    self: names.self,
    locals: (alsoTaken) => names.locals(alsoTaken),
    outerVariables: names.outerVariables,
    instanceAlias: names.shared("self"),
    newTarget: names.shared("newTarget"),
    parentVariable: model.syntax.isRole ? names.shared("Parent") : undefined,
    registration: planRegistration(planning, claims, construction),
    claims,
    signature: planPublicSignature(planning, claims),
    construction,
    fields,
    typeTable: planTypeTable(planning),
    schema: planSchema(planning),
    uses: planning.uses,
    ...planLocalFields(planning),
    methods,
    hooks,
    mayHavePrivateStatics:
      names.hasPrivateNames ||
      model.fields.some(({ isCommon, isPublic }) => isCommon && !isPublic) ||
      model.methods.some(({ syntax, key }) => syntax.isCommon && key.kind === "private"),
  };
}

function planHooks(planning: Planning): ClassPlan["hooks"] {
  const { model, names } = planning;
  const hooks: ClassPlan["hooks"] = new Map();
  for (const hook of model.adjusts) {
    const takesNewTarget = contextUsesIn(model, hook, "new.target").length > 0;
    hooks.set(hook, { ...names.method(false, "adjust"), takesNewTarget });
  }
  for (const hook of model.destructs) hooks.set(hook, names.unbranded(false, "destruct"));
  for (const { syntax } of model.defaults) hooks.set(syntax, names.method(true, "default", syntax.name.text));
  const superArgs = model.parentArguments.syntax;
  if (superArgs && (superArgs.kind === "hook" || superArgs.signature.entries.some(({ value }) => value))) {
    hooks.set(superArgs, names.method(true, "superArgs"));
  }
  // A subclass's NEWARGS may have other parameters, which TypeScript allows a getter to say, but not a method.
  if (model.call.kind === "body" && isTyped(planning)) hooks.set(model.call.syntax, names.method(true, "newArgs"));
  return hooks;
}

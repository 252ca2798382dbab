// What the class's first static initializer tells the runtime.
import { isOrdinary } from "../analyze/class-parameters.ts";
import { hasNewArgs } from "../analyze/call.ts";
import { isNewlyTrusted, propertiesOf } from "../analyze/members.ts";
import { isModifier, waits } from "../analyze/model.ts";
import type { ClassModel } from "../analyze/model.ts";
import { returnedNames } from "../analyze/results.ts";
import { claimedNames, hasAlternatives, isOnEveryObject, takesRest } from "./claims.ts";
import type { Construction } from "./construction/plan.ts";
import { isDerived } from "./context.ts";
import type { Planning } from "./context.ts";
import { planCopyWithDefaults } from "./defaults.ts";
import type { Claim, Helper, Registration } from "./plan.ts";

export function planRegistration(
  planning: Planning,
  claims: Claim[],
  construction: Construction | undefined,
): Registration {
  const { model, names } = planning;
  const features = featuresOf(model, claims);
  const properties = model.syntax.isRole || model.roles.length > 0 ? propertiesOf(model) : [];
  const publicFields =
    properties.length > 0
      ? []
      : model.fields.filter(({ isPublic, isCommon }) => isPublic && !isCommon).map(({ name }) => name.text);
  const readers = readersOf(model);
  const worksBehindProxy =
    model.destructs.length > 0 && model.fields.every((field) => field.isPublic || field.isCommon);
  if (model.call.kind === "parameters") {
    const hasRoles = model.roles.length > 0;
    const helper = hasRoles ? "registerOrdinaryConsumer" : "registerOrdinaryClass";
    // Beside a standard decorator, SWC runs a static block late, and may drop it. It keeps a field in its place.
    const needsField = hasRoles || (!isOrdinary(model) && !!model.syntax.node.decorators?.length);
    const record = needsField ? names.private(hasRoles ? "roles" : "class") : undefined;
    return {
      helper,
      record,
      isPure: false,
      features,
      ignoresUnknown: false,
      worksBehindProxy,
      readers,
      properties,
      publicFields,
    };
  }
  const isLone = !isDerived(model);
  // A subclass inside a function may be there to see whether its definition throws.
  const isDroppable = isLone || (!model.isInFunction && !model.syntax.isRole && model.roles.length === 0);
  const isPure = isDroppable && (!!construction || (features.length === 0 && names.self.kind === "own"));
  const isRead = isPure || (!!construction && (!model.syntax.isRole || roleReadsRecord(claims, construction)));
  const ignoresUnknown = model.ignoresUnknown && !!construction;
  const isPlain = !hasNewArgs(model) && model.defaults.length === 0 && !ignoresUnknown && arePlain(claims);
  return {
    helper: !isLone ? "registerSubclass" : isPlain ? "registerClass" : "registerFullClass",
    record: isRead ? names.private("class") : undefined,
    isPure,
    features: isLone && isPlain && names.self.lostName !== undefined ? ["nameFeature", ...features] : features,
    ignoresUnknown,
    worksBehindProxy,
    returnedNames: model.call.kind === "body" ? returnedNames(model.call.syntax.body) : undefined,
    copiedArguments: planCopyWithDefaults(planning),
    readers,
    properties,
    publicFields,
  };
}

function readersOf({ fields }: ClassModel): string[] {
  return fields.flatMap(({ accessors, isCommon }) =>
    accessors
      .filter(({ kind, key }) => kind === "reader" && key.kind === "public" && !isCommon)
      .map(({ key }) => key.text),
  );
}

function arePlain(claims: Claim[]): boolean {
  const names = claimedNames(claims);
  const isUnusual = new Set(names).size < names.length || names.some(isOnEveryObject);
  return !isUnusual && !takesRest(claims) && !hasAlternatives(claims);
}

function roleReadsRecord(claims: Claim[], { steps }: Construction): boolean {
  return takesRest(claims) || steps.some(({ kind }) => ["requireCreate", "check", "yieldProperties"].includes(kind));
}

/** In the order of their steps. */
function featuresOf(model: ClassModel, claims: Claim[]): Helper[] {
  const { methods, fields, destructs } = model;
  const offersTrust =
    methods.some(isNewlyTrusted) || fields.some(({ accessors }) => accessors.some(({ key }) => key.kind === "trusted"));
  const needs: Partial<Record<Helper, unknown>> = {
    alternativesFeature: hasAlternatives(claims),
    defaultsFeature: model.defaults.length,
    positionsFeature: model.call.kind === "positions",
    newArgsFeature: hasNewArgs(model),
    superArgsFeature: model.parentArguments.kind === "list",
    rolesFeature: model.roles.length > 0 && !model.syntax.isRole,
    trustFeature: offersTrust || model.trusts.length,
    listDataFeature: model.isData && model.call.kind === "parameters",
    schemaFeature: model.isSchema,
    dataFeature: model.isData,
    destructFeature: destructs.length,
    // Only a parent can bring an asynchronous dispose method to a class whose own blocks are synchronous.
    asyncDestructFeature: destructs.length > 0 && (isDerived(model) || destructs.some(({ isAsync }) => isAsync)),
    contractsFeature: methods.some(({ form, overrides }) => form === "abstract" || overrides),
    modifiersFeature: methods.some(isModifier),
    asyncAdjustFeature: waits(model),
    sealedFeature: model.isSealed,
  };
  return (Object.keys(needs) as Helper[]).filter((feature) => needs[feature]);
}

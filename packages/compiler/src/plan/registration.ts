// What the class's first static initializer tells the runtime.
import { isModifier, isRequired } from "../analyze/model.ts";
import type { Accessor, ClassModel, Field, Method } from "../analyze/model.ts";
import {
  claimedNames,
  hasAlternatives,
  isEntryRequired,
  isOnEveryObject,
  takesPositions,
  takesRest,
} from "./claims.ts";
import { isDerived } from "./context.ts";
import type { Planning } from "./context.ts";
import type { Claim, Construction, Helper, Registration } from "./plan.ts";
import { propertiesOf } from "./properties.ts";
import { returnedNames } from "./results.ts";

export function planRegistration(
  { model, names, options }: Planning,
  claims: Claim[],
  construction: Construction | undefined,
): Registration {
  const features = featuresOf(model, claims, construction);
  const isLone = !isDerived(model);
  const isPure = isLone && (!!construction || (features.length === 0 && names.self.kind === "own"));
  const isRead = isPure || (!!construction && (!model.syntax.isRole || roleReadsRecord(claims, construction)));
  const ignoresUnknown = options.unknownArguments === "ignore" && !!construction;
  const isPlain =
    !model.newArgs &&
    model.defaults.length === 0 &&
    !takesPositions(model) &&
    !ignoresUnknown &&
    names.self.lostName === undefined &&
    arePlain(claims);
  return {
    helper: !isLone ? "registerSubclass" : isPlain ? "registerClass" : "registerFullClass",
    record: isRead ? names.private("class") : undefined,
    isPure,
    features,
    ignoresUnknown,
    returnedNames: returnedNames(model),
    readers: model.fields.flatMap(({ accessors, isCommon }) =>
      accessors
        .filter(({ kind, key }) => kind === "reader" && key.kind === "public" && !isCommon)
        .map(({ key }) => key.text),
    ),
    properties: model.syntax.isRole || model.roles.length > 0 ? propertiesOf(model) : [],
  };
}

function arePlain(claims: Claim[]): boolean {
  const names = claimedNames(claims);
  const isUnusual = new Set(names).size < names.length || names.some(isOnEveryObject);
  return !isUnusual && !takesRest(claims) && !hasAlternatives(claims);
}

function roleReadsRecord(claims: Claim[], { yieldsProperties }: Construction): boolean {
  const mayRefuse = claims.some(({ field, signature }) =>
    field
      ? isRequired(field) || field.paramNames.length > 1 || !!signature?.entries.length
      : signature.entries.some(isEntryRequired),
  );
  return mayRefuse || yieldsProperties || takesRest(claims);
}

/** In the order of their steps. */
function featuresOf(model: ClassModel, claims: Claim[], construction: Construction | undefined): Helper[] {
  const { methods, fields, destructs } = model;
  const offersTrust =
    methods.some(isNewlyTrusted) || fields.some(({ accessors }) => accessors.some(({ key }) => key.kind === "trusted"));
  const parentCall = construction?.parentCall?.kind;
  const needs: Partial<Record<Helper, unknown>> = {
    alternativesFeature: hasAlternatives(claims),
    defaultsFeature: model.defaults.length,
    positionsFeature: takesPositions(model),
    newArgsFeature: model.newArgs ?? takesPositions(model),
    superArgsFeature: parentCall === "entries" || parentCall === "method",
    rolesFeature: model.roles.length > 0 && !model.syntax.isRole,
    trustFeature: offersTrust || model.trusts.length,
    dataFeature: model.isData,
    destructFeature: destructs.length,
    // Only a parent can bring an asynchronous dispose method to a class whose own blocks are synchronous.
    asyncDestructFeature: destructs.length > 0 && (isDerived(model) || destructs.some(({ isAsync }) => isAsync)),
    contractsFeature: methods.some(({ form, overrides }) => form === "abstract" || overrides),
    modifiersFeature: methods.some(isModifier),
    sealedFeature: model.isSealed,
  };
  return (Object.keys(needs) as Helper[]).filter((feature) => needs[feature]);
}

/** A trusted method that is declared without `:override`. */
export function isNewlyTrusted(method: Method): boolean {
  const { key, form, variants } = method;
  if (key.kind !== "trusted") return false;
  if (form === "variant") return variants![0] === method && !variants!.some(({ overrides }) => overrides);
  return form === "plain" && !method.overrides;
}

/** The accessor by which a field is trusted, unless the field says `:override`. */
export function offeredAccessor({ accessors, overrides }: Field): Accessor | undefined {
  return overrides ? undefined : accessors.find(({ key }) => key.kind === "trusted");
}

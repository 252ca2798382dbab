// The parameters of a generated constructor.
import { positionNames } from "../../analyze/call.ts";
import type { ClassModel } from "../../analyze/model.ts";
import { isEnforced } from "../../analyze/model.ts";
import type { PositionsSyntax } from "../../parse/syntax.ts";
import { claimedNames, hasAlternatives, isOnEveryObject, takesRest } from "../claims.ts";
import type { Names } from "../names.ts";
import type { Claim } from "../plan.ts";
import type { Parameters } from "./plan.ts";

/** `variables` has the variable of each named argument. */
export function planParameters(
  model: ClassModel,
  claims: Claim[],
  variables: Map<string, string>,
  locals: Names,
  isDecorated: boolean,
): Parameters {
  const { call, syntax } = model;
  if (syntax.isRole) return { kind: "layer", parentList: locals.fresh("parentArguments") };
  if (isDecorated && (call.kind === "body" || call.kind === "positions")) {
    const count =
      call.kind === "body" ? call.syntax.parameters.length : positionNames(model).length + +!!call.syntax.options;
    return { kind: "mirrored", variables: Array.from({ length: count }, () => locals.fresh("_given")) };
  }
  if (call.kind !== "positions" || !needsNoObject(model, call.syntax, claims)) {
    return { kind: "named", handedTo: locals.fresh("handedTo") };
  }
  const { names, rest, options } = call.syntax;
  const variableOf = (name: string): string => variables.get(name) ?? locals.variable(name);
  return {
    kind: "positions",
    variables: new Map(names.map(({ text }) => [text, variableOf(text)])),
    rest: rest && variableOf(rest.name.text),
    takesNamed: !!options,
  };
}

/** Whether the constructor can do without an object of named arguments, in a call that is long enough. */
function needsNoObject(model: ClassModel, { options }: PositionsSyntax, claims: Claim[]): boolean {
  const { roles, defaults, fields, parentArguments } = model;
  const needsObject =
    roles.length > 0 ||
    defaults.length > 0 ||
    hasAlternatives(claims) ||
    takesRest(claims) ||
    claimedNames(claims).some(isOnEveryObject) ||
    fields.some(({ trigger, paramNames }) => trigger && paramNames.length > 0);
  if (needsObject) return false;
  // A parent might take some of the other names.
  if (options) return parentArguments.kind !== "named";
  const passed = new Set(positionNames(model).map(({ text }) => text));
  return claims.every(({ field, signature }) =>
    field
      ? !isEnforced(model, field) || passed.has(field.paramNames[0]!.text)
      : signature.entries.every((entry) => !isEnforced(model, entry) || passed.has(entry.name.text)),
  );
}

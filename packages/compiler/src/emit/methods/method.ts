import { labelOf } from "../../analyze/methods.ts";
import type { Method } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { js, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { staticPrefix } from "../fields/storage.ts";
import { annotation, typed } from "../type-only.ts";
import { bodyName } from "./bodies.ts";
import { memberKey, visibility } from "./keys.ts";
import { variantMembers, variantParameters } from "./multi.ts";
import { parameterList, readEntriesInBody } from "./named.ts";

export function emitMethod(owner: ClassContext, method: Method): Code[] {
  const { form, key, syntax } = method;
  if (form === "abstract") {
    return owner.types?.ofMethod(method).requirement() ?? [`/* required: ${labelOf(key).replaceAll("*/", "* /")} */`];
  }
  const { node, typeParameters, returnType, isCommon } = syntax;
  const { body } = owner.plan.methods.get(method)!;
  const isVariant = form === "variant";
  const prefix = js`${node.async && "async "}${node.generator && "*"}`;
  const override = method.overrides && typed(owner, ({ ofClass }) => ofClass.override);
  const name = body
    ? bodyName(owner, body, key, { prefix, isReferred: isVariant })
    : js`${visibility(owner, key)}${staticPrefix(isCommon)}${override}${prefix}${memberKey(owner, method)}`;
  if (body && !isVariant) owner.types?.ofMethod(method).annotateParameters();
  readEntriesInBody(owner, method);

  const parameters = isVariant ? variantParameters(owner, method) : parameterList(owner, method);
  const result = returnType
    ? js`: ${slice(returnType)}`
    : annotation(owner, (types) => types.ofMethod(method).result?.());
  const ending = syntax.body ? js` ${slice(syntax.body)}` : ";";
  const declaration = js`${name}${typeParameters && slice(typeParameters)}${parameters}${result}${ending}`;
  return isVariant ? [declaration, ...variantMembers(owner, method)] : [declaration];
}

import { labelOf } from "../../analyze/methods.ts";
import { isModifier } from "../../analyze/model.ts";
import type { Method } from "../../analyze/model.ts";
import type { MethodSyntax } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { js, named, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { staticPrefix } from "../fields/storage.ts";
import { annotateModifier, requirementMembers } from "../types/methods.ts";
import { memberKey, visibility } from "./keys.ts";
import { modifierName } from "./modifiers.ts";
import { variantMembers, variantName } from "./multi.ts";

export function emitMethod(owner: ClassContext, method: Method): Code[] {
  const { form, key, syntax } = method;
  const { typing } = owner.file;
  if (form === "abstract") {
    return typing ? requirementMembers(owner, method) : [`/* required: ${labelOf(key).replaceAll("*/", "* /")} */`];
  }
  if (form === "variant") {
    return [declareMethod(syntax, named(key, variantName(owner, method))), ...variantMembers(owner, method)];
  }
  if (isModifier(method)) {
    if (typing) annotateModifier(owner, method);
    return [declareMethod(syntax, named(key, modifierName(owner, method)))];
  }
  const override = typing?.explicitOverrides && method.overrides && "override ";
  return [[visibility(owner, key), declareMethod(syntax, memberKey(owner, key), override)]];
}

function declareMethod(syntax: MethodSyntax, name: Code, override?: Code): Code {
  const { node, body, typeParameters, parameters, returnType } = syntax;
  const prefix = js`${staticPrefix(syntax.isCommon)}${override}${node.async && "async "}${node.generator && "*"}`;
  const result = returnType && js`: ${slice(returnType)}`;
  const ending = body ? js` ${slice(body)}` : ";";
  return js`${prefix}${name}${typeParameters && slice(typeParameters)}${slice(parameters!)}${result}${ending}`;
}

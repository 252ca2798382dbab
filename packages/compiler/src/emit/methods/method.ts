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
import { hasStaticBody } from "./private-call.ts";

export function emitMethod(owner: ClassContext, method: Method): Code[] {
  const { form, key, syntax } = method;
  const { typing } = owner.file;
  if (form === "abstract") {
    return typing ? requirementMembers(owner, method) : [`/* required: ${labelOf(key).replaceAll("*/", "* /")} */`];
  }
  const declareBody = (name: string): Code =>
    declareMethod(syntax, named(key, name), staticPrefix(hasStaticBody(owner, syntax)));
  if (form === "variant") return [declareBody(variantName(owner, method)), ...variantMembers(owner, method)];
  if (isModifier(method)) {
    if (typing) annotateModifier(owner, method);
    return [declareBody(modifierName(owner, method))];
  }
  const override = typing?.explicitOverrides && method.overrides && "override ";
  return [
    declareMethod(syntax, memberKey(owner, key), [visibility(owner, key), staticPrefix(syntax.isCommon), override]),
  ];
}

function declareMethod(syntax: MethodSyntax, name: Code, keywords: Code): Code {
  const { node, body, typeParameters, parameters, returnType } = syntax;
  const prefix = js`${keywords}${node.async && "async "}${node.generator && "*"}`;
  const result = returnType && js`: ${slice(returnType)}`;
  const ending = body ? js` ${slice(body)}` : ";";
  return js`${prefix}${name}${typeParameters && slice(typeParameters)}${slice(parameters!)}${result}${ending}`;
}

import { labelOf } from "../../analyze/methods.ts";
import { isModifier } from "../../analyze/model.ts";
import type { Method } from "../../analyze/model.ts";
import type { MethodSyntax } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { js, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { staticPrefix } from "../fields/storage.ts";
import { memberKey } from "./keys.ts";
import { modifierName } from "./modifiers.ts";
import { variantMembers, variantName } from "./multi.ts";

export function emitMethod(owner: ClassContext, method: Method): Code[] {
  const { form, key, syntax } = method;
  if (form === "abstract") return [`/* required: ${labelOf(key).replaceAll("*/", "* /")} */`];
  if (form === "variant") return [declareMethod(syntax, variantName(owner, method)), ...variantMembers(owner, method)];
  return [declareMethod(syntax, isModifier(method) ? modifierName(owner, method) : memberKey(owner, key))];
}

function declareMethod(syntax: MethodSyntax, name: Code): Code {
  const { node, body, typeParameters, parameters, returnType } = syntax;
  const prefix = js`${staticPrefix(syntax.isCommon)}${node.async && "async "}${node.generator && "*"}`;
  const signature = js`${typeParameters && slice(typeParameters)}${slice(parameters!)}${returnType && js`: ${slice(returnType)}`}`;
  return js`${prefix}${name}${signature}${body ? js` ${slice(body)}` : ";"}`;
}

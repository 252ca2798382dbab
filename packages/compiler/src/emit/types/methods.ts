import type * as t from "@babel/types";
import type { Method } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import { js, named, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { keyValue, memberKey, visibility } from "../methods/keys.ts";
import { parameterList } from "../methods/named.ts";
import type { TypedClass } from "./context.ts";
import { baseStaticsType, baseType } from "./heritage.ts";
import { typeOfBody } from "./type-getters.ts";
import { generic, quotedName, selfType } from "./syntax.ts";

/** A method with no body, as the type checker should see it. */
export function requirementMembers(owner: TypedClass, method: Method): Code[] {
  const { key, syntax } = method;
  const { typeParameters, parameters, returnType, isCommon } = syntax;
  const name = memberKey(owner, method);
  const result = returnType ? slice(returnType) : "any";
  const list = js`${typeParameters && slice(typeParameters)}${parameters ? parameterList(owner, method, true) : "(...args: any[])"}`;
  if (isCommon) {
    return [js`declare ${visibility(owner, key)}static ${name}: ${parameters ? js`${list} => ${result}` : result};`];
  }

  const prefix = js`${visibility(owner, key)}${owner.isAbstractInTypes && "abstract "}`;
  if (!owner.isAbstractInTypes) return [js`declare ${prefix}${name}: any;`];
  if (parameters || key.kind !== "public") return [js`${prefix}${name}${list}: ${result};`];
  if (returnType) return [js`${prefix}readonly ${name}: ${result};`];
  // Either a method or a getter may fulfil it, and TypeScript lets no declared member be overridden by both.
  const pattern = quote(key.text).slice(1, -1).replace(/[`$]/g, "\\$&");
  return [js`[key: \`${pattern}\${string}\`]: any;`, js`declare static ${quote(`~requires ${key.text}`)}: true;`];
}

/** The type of the key itself. */
function keyType(owner: TypedClass, method: Method): Code {
  const { key } = method;
  if (key.kind === "public") return quotedName(key, owner.file);
  return key.kind === "trusted" ? named(key, quote(`#${key.text}`)) : js`typeof ${keyValue(owner, method)}`;
}

/** Gives a modifier's bare parameters the types of the method that it wraps, `next` included. */
export function annotateModifier(owner: TypedClass, method: Method): void {
  const { form, syntax } = method;
  const holder = js`(${selfType(owner, syntax.isCommon)})`;
  const isSureToExist = !owner.model.syntax.isRole;
  const wrapped = (): Code =>
    isSureToExist
      ? js`${holder}[${keyType(owner, method)}]`
      : generic(owner.file.type("MethodOf"), holder, keyType(owner, method));
  const parameters = (): Code => generic(owner.file.type("Remaining"), wrapped(), "[]");

  syntax.node.params.forEach((parameter, index) => {
    const position = form === "around" ? index - 1 : index;
    if ("typeAnnotation" in parameter && parameter.typeAnnotation) return;
    if (parameter.type === "AssignmentPattern" || parameter.type === "TSParameterProperty") return;
    let type: Code = "any[]";
    if (parameter.type !== "RestElement") type = position < 0 ? wrapped() : js`${parameters()}[${String(position)}]`;
    else if (position === 0) type = parameters();
    owner.file.edits.wrap(ranged(parameter), "", js`: ${type}`);
  });
}

/** One overload for each variant, and one for the calls that go on to the inherited method. */
export function multiOverloads(owner: TypedClass, variants: Method[], head: Code): Code[] {
  const { file } = owner;
  const { key, syntax: first } = variants[0]!;
  const own = variants.map((variant) => {
    const { typeParameters, returnType, node, signature } = variant.syntax;
    const type = (): Code => typeOfBody(owner, owner.plan.methods.get(variant)!.body!);
    // Read off the variant's own type, `this` would be the class, and no longer a subclass.
    const isFluent = owner.plan.methods.get(variant)!.returnsThis && !first.isCommon;
    const written = returnType ? slice(returnType) : isFluent && "this";
    const result = written || js`ReturnType<${type()}>`;
    if (!(returnType || signature) || !node.params.every(isPlainParameter)) {
      return js`${head}(...args: Parameters<${type()}>): ${typeParameters ? js`ReturnType<${type()}>` : result};`;
    }
    return js`${head}${typeParameters && slice(typeParameters)}${parameterList(owner, variant, true)}: ${result};`;
  });
  if (!owner.plan.isDerived || key.kind === "private") return own;

  const about = [first.isCommon ? baseStaticsType(owner) : baseType(owner), keyType(owner, variants[0]!)];
  const list = owner.file.plan.names.fresh("_List");
  const result = generic(file.type("InheritedResult"), ...about, list);
  return [
    ...own,
    js`${head}<${list} extends ${generic(file.type("InheritedCall"), ...about)}>(...args: ${list}): ${result};`,
  ];
}

function isPlainParameter(node: t.Node): boolean {
  return (node.type === "RestElement" ? node.argument : node).type === "Identifier";
}

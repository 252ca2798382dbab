import type { DelegatedMember, Field } from "../../analyze/model.ts";
import { BUILT_IN } from "../../handlers/table.ts";
import { isEntityName } from "../../analyze/expressions.ts";
import type { HeadParts } from "../annotations.ts";
import { js, lines, list, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { valueType } from "./fields.ts";
import { generic, quotedName, selfType, withoutTypeParameters } from "./syntax.ts";

type DelegatedType =
  /** The delegate's own signatures, overloads and type parameters included. Only a property can have them. */
  | { form: "property"; type: Code }
  | { form: "signature"; parameters: Code; result: Code }
  /** TypeScript infers the result from the body. */
  | { form: "inferred" };

/** These have one signature and no type parameters, so they can be typed as methods, which a subclass may override. */
const COLLECTION_METHODS = /^(?:get|set|add|has|delete|clear|keys|values|entries|forEach)$/;

function isCollection({ file }: TypedClass, { syntax: { type, initializer } }: Field): boolean {
  const { start, end } = type ?? initializer?.value ?? { start: 0, end: 0 };
  const [, name] = /^(?:new )?((?:Weak|Readonly)?(?:Map|Set))[<(]/.exec(file.source.slice(start, end)) ?? [];
  const isWhole = type ? file.source[end - 1] === ">" : initializer?.value.type === "NewExpression";
  return name !== undefined && isWhole && !file.model.boundNames.has(name);
}

/** The head of a delegated member, from its parts as they are at run time. */
export function delegatedHead(owner: TypedClass, field: Field, member: DelegatedMember, parts: HeadParts): Code {
  const { prefix, name, parameters } = parts;
  const { isGetter, isSetter, local } = member.syntax;
  const head = js`${prefix}${name}(${parameters})`;
  const type = delegatedType(owner, field, member);
  if (type.form === "inferred") return head;
  if (type.form === "property") {
    const key = local.computed ? slice(local.computed) : quote(local.text);
    const keywords = field.isCommon && "static ";
    return lines([js`declare ${keywords}${name}: ${type.type};`, js`${keywords}[${key} as never](${parameters})`]);
  }
  const signature = js`${prefix}${name}(${type.parameters})${!isSetter && js`: ${type.result}`}`;
  return isGetter || isSetter ? signature : lines([js`${signature};`, js`${head}: any`]);
}

/** An operation from the option `handlers`, or a key that no type can name. */
export function isInferred({ operation, syntax: { local, remote } }: DelegatedMember): boolean {
  if (operation) return !operation.isBuiltIn || !Object.hasOwn(BUILT_IN, operation.kind);
  return [local, remote].some(({ computed }) => computed && !isEntityName(computed));
}

function delegatedType(owner: TypedClass, field: Field, member: DelegatedMember): DelegatedType {
  const { file } = owner;
  const { operation, returnsThis } = member;
  const { remote, curried, isGetter, isSetter } = member.syntax;
  if (isInferred(member)) return { form: "inferred" };

  const self = field.isCommon ? selfType(owner, true) : "this";
  const delegate = generic("NonNullable", valueType(owner, field));
  const holder = operation
    ? js`${generic(file.type("Operations"), delegate, self)}[${quote(operation.kind)}]`
    : delegate;
  const key = remote.computed && js`typeof ${slice(remote.computed)}`;
  const target = js`${holder}[${key || quotedName(remote, file)}]`;
  const remaining = (): Code => generic(file.type("Remaining"), target, js`[${list((curried ?? []).map(() => "0"))}]`);
  if (isSetter) {
    const parameters = js`${owner.locals().fresh("value")}: ${curried ? js`${remaining()}[0]` : target}`;
    return { form: "signature", parameters, result: undefined };
  }
  const sample = !field.isCommon && !operation && withoutTypeParameters(owner, delegate);
  const sampleTarget = sample && js`${sample}[${key || quote(remote.text)}]`;
  const isOfCollection = !operation && isCollection(owner, field) && COLLECTION_METHODS.test(remote.text);
  if (key && !isGetter && !curried && !returnsThis) {
    return {
      form: "signature",
      parameters: js`...args: ${remaining()}`,
      result: generic(file.type("ResultOf"), target),
    };
  }
  if (!operation && !isOfCollection && !isGetter && !returnsThis && !curried?.length) {
    return { form: "property", type: generic(file.type("Delegated"), target, sample || delegate, self, sampleTarget) };
  }

  const isCalled = operation || !isGetter || curried;
  const given = isCalled ? generic(file.type("ResultOf"), target) : target;
  const hidden = (): Code => {
    const sampleResult = sampleTarget && (isCalled ? generic(file.type("ResultOf"), sampleTarget) : sampleTarget);
    return generic(file.type("Hidden"), given, sample || delegate, self, sampleResult);
  };
  const givesSelf = returnsThis || (isOfCollection && (remote.text === "set" || remote.text === "add"));
  const result = givesSelf ? self : operation || isOfCollection ? given : hidden();
  const hasSpread = curried?.some(({ type }) => type === "SpreadElement");
  return { form: "signature", parameters: !isGetter && js`...args: ${hasSpread ? "any[]" : remaining()}`, result };
}

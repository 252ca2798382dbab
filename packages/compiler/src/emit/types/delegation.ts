import type { DelegatedMember, Field } from "../../analyze/model.ts";
import { BUILT_IN } from "../../handlers/table.ts";
import type { ClassContext } from "../class/context.ts";
import { js, list, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { valueType } from "./fields.ts";
import { generic, quotedName, selfType, withoutTypeParameters } from "./syntax.ts";

export type DelegatedType =
  /** The delegate's own signatures, overloads and type parameters included. Only a property can have them. */
  | { form: "property"; type: Code }
  | { form: "signature"; parameters: Code; result: Code }
  /** An operation from the option `handlers`, whose result TypeScript infers from its body. */
  | { form: "inferred" };

/** These have one signature and no type parameters, so they can be typed as methods, which a subclass may override. */
const COLLECTION_METHODS = /^(?:get|set|add|has|delete|clear|keys|values|entries|forEach)$/;

function isCollection({ file }: ClassContext, { syntax: { type, initializer } }: Field): boolean {
  const { start, end } = type ?? initializer?.value ?? { start: 0, end: 0 };
  const [, name] = /^(?:new )?((?:Weak|Readonly)?(?:Map|Set))[<(]/.exec(file.source.slice(start, end)) ?? [];
  const isWhole = type ? file.source[end - 1] === ">" : initializer?.value.type === "NewExpression";
  return name !== undefined && isWhole && !file.model.boundNames.has(name);
}

export function delegatedType(owner: ClassContext, field: Field, member: DelegatedMember): DelegatedType {
  const { file } = owner;
  const { operation, returnsThis } = member;
  const { remote, curried, isGetter } = member.syntax;
  const isOfBuiltInKind = operation?.isBuiltIn && Object.hasOwn(BUILT_IN, operation.kind);
  if (operation && !isOfBuiltInKind) return { form: "inferred" };

  const self = field.isCommon ? selfType(owner, true) : "this";
  const delegate = generic("NonNullable", valueType(owner, field));
  const holder = operation
    ? js`${generic(file.type("Operations"), delegate, self)}[${quote(operation.kind)}]`
    : delegate;
  const target = js`${holder}[${quotedName(remote, file)}]`;
  const sample = !field.isCommon && !operation && withoutTypeParameters(owner, delegate);
  const sampleTarget = sample && js`${sample}[${quote(remote.text)}]`;
  const isOfCollection = !operation && isCollection(owner, field) && COLLECTION_METHODS.test(remote.text);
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
  const remaining = (): Code => generic(file.type("Remaining"), target, js`[${list((curried ?? []).map(() => "0"))}]`);
  return { form: "signature", parameters: !isGetter && js`...args: ${hasSpread ? "any[]" : remaining()}`, result };
}

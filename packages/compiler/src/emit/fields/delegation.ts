// :handles and :chains, for names that are looked up on the value.
import type { DelegatedMember, Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, dot, js, moved, quote, slice, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { memberKey } from "../methods/keys.ts";
import { annotation, asNever } from "../type-only.ts";
import { read } from "./access.ts";
import { fieldMemberName, overrideKeyword } from "./accessors.ts";
import { operationMethod } from "./operations.ts";
import type { MethodParts } from "./operations.ts";
import { holderOf, staticPrefix } from "./storage.ts";

export function emitDelegation(owner: ClassContext, field: Field): Code[] {
  return [...owner.planOf(field).delegated].map(([member, { operation, remoteKey }]) => {
    const { isGetter, isSetter, local } = member.syntax;
    const { parameters, statements } = operation
      ? operationMethod(owner, field, member, operation)
      : forwardingMethod(owner, field, member);
    const prefix = js`${staticPrefix(field.isCommon)}${overrideKeyword(owner, field)}${isGetter ? "get " : isSetter && "set "}`;
    const name =
      remoteKey && "variable" in remoteKey
        ? js`[${remoteKey.variable} = ${slice(local.computed!)}]`
        : fieldMemberName(owner, field, memberKey(owner, member));
    const types = owner.types?.ofField(field);
    const head = types?.delegatedHead(member, { prefix, name, parameters }) ?? js`${prefix}${name}(${parameters})`;
    return at(
      member.syntax,
      js`${head} ${types?.isUnchecked(member) ? unchecked(block(statements)) : block(statements)}`,
    );
  });
}

/** Computed keys are evaluated when the class is defined. */
export function keyHolders(owner: ClassContext, field: Field): Code[] {
  return [...owner.planOf(field).delegated].map(
    ([{ syntax }, { remoteKey }]) =>
      remoteKey &&
      "holder" in remoteKey &&
      js`static ${remoteKey.holder}${annotation(owner, "any")} = ${moved(syntax.remote.computed!)};`,
  );
}

function forwardingMethod(owner: ClassContext, field: Field, member: DelegatedMember): MethodParts {
  const { remote, curried, isGetter, isSetter } = member.syntax;
  const { remoteKey } = owner.planOf(field).delegated.get(member)!;
  const locals = owner.locals();
  const delegate = locals.fresh("delegate");
  const args = isGetter ? undefined : isSetter ? locals.fresh("value") : `...${locals.fresh("args")}`;
  const parameters = args && js`${args}${annotation(owner, isSetter ? "any" : "any[]")}`;
  const isCalled = !(isGetter || isSetter) || curried !== undefined;

  const key = remoteKey && ("variable" in remoteKey ? remoteKey.variable : `${owner.self}.${remoteKey.holder}`);
  const property = key ? `[${key}]` : dot(remote.text);
  const optional = `?.${property.replace(/^\./, "")}`;
  const isMissing = isCalled ? `typeof ${delegate}${optional} !== "function"` : `${delegate} == null`;
  const label = quote(key ? `[${remote.text}]` : remote.text);
  const refuse = call(owner.helper("refuseDelegate"), "this", quote(field.name.text), delegate, label);
  const result = isCalled ? call(delegate + property, ...(curried ?? []).map(moved), args) : delegate + property;

  let ending = [js`${result};`, "return this;"];
  if (isSetter) ending = [js`${result}${!isCalled && ` = ${args}`};`];
  else if (!member.returnsThis) {
    // An iterator may be the value itself, and the caller needs it.
    const isIterator = /^Symbol\.(?:asyncI|i)terator$/.test(remote.computed ? remote.text : "");
    ending = [
      js`return ${asNever(owner, isIterator ? result : call(owner.helper("hideDelegate"), result, delegate, "this"))};`,
    ];
  }
  const start = js`const ${delegate}${annotation(owner, "any")} = ${read(owner, field, holderOf(owner, field))};`;
  return { parameters, statements: [start, js`if (${isMissing}) ${refuse};`, ...ending] };
}

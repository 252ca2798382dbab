// :handles and :chains, for names that are looked up on the value.
import type { DelegatedMember, Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, dot, js, moved, named, propertyKey, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { read } from "./access.ts";
import { operationMethod } from "./operations.ts";
import { holderOf, staticPrefix } from "./storage.ts";

/** What follows a method's name. */
export interface MethodParts {
  parameters: Code;
  statements: Code[];
}

export function emitDelegation(owner: ClassContext, field: Field): Code[] {
  return field.delegated.map((member) => {
    const { local, isGetter } = member.syntax;
    const { parameters, statements } = (member.operation ? operationMethod : forwardingMethod)(owner, field, member);
    const head = js`${staticPrefix(field.isCommon)}${isGetter && "get "}${named(local, propertyKey(local.text))}`;
    return at(member.syntax, js`${head}(${parameters}) ${block(statements)}`);
  });
}

function forwardingMethod(owner: ClassContext, field: Field, { syntax, returnsThis }: DelegatedMember): MethodParts {
  const { remote, curried, isGetter } = syntax;
  const locals = owner.locals();
  const delegate = locals.fresh("delegate");
  const parameters = isGetter ? undefined : `...${locals.fresh("args")}`;
  const isCalled = !isGetter || curried !== undefined;

  const property = dot(remote.text);
  const optional = `?.${property.replace(/^\./, "")}`;
  const isMissing = isCalled ? `typeof ${delegate}${optional} !== "function"` : `${delegate} == null`;
  const refuse = call(owner.helper("refuseDelegate"), "this", quote(field.name.text), delegate, quote(remote.text));
  const result = isCalled ? call(delegate + property, ...(curried ?? []).map(moved), parameters) : delegate + property;
  const ending = returnsThis
    ? [js`${result};`, "return this;"]
    : [js`return ${call(owner.helper("hideDelegate"), result, delegate, "this")};`];

  const start = js`const ${delegate} = ${read(owner, field, holderOf(owner, field))};`;
  return { parameters, statements: [start, js`if (${isMissing}) ${refuse};`, ...ending] };
}

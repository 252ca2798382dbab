// :handles and :chains, for names that are looked up on the value.
import type { DelegatedMember, Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, dot, js, lines, moved, named, propertyKey, quote, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { delegatedType } from "../types/delegation.ts";
import { annotation, asNever } from "../types/syntax.ts";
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
    const prefix = js`${staticPrefix(field.isCommon)}${isGetter && "get "}`;
    const name = named(local, propertyKey(local.text));
    const definition = js`(${parameters})`;
    const type = owner.file.typing && delegatedType(owner, field, member);
    let head: Code = js`${prefix}${name}${definition}`;
    if (type?.form === "property") {
      head = lines([
        js`declare ${prefix}${name}: ${type.type};`,
        js`${prefix}[${quote(local.text)} as never]${definition}`,
      ]);
    } else if (type?.form === "signature") {
      const signature = js`${prefix}${name}(${type.parameters}): ${type.result}`;
      head = isGetter ? signature : lines([js`${signature};`, js`${head}: any`]);
    }
    return at(
      member.syntax,
      js`${head} ${type?.form === "inferred" ? unchecked(block(statements)) : block(statements)}`,
    );
  });
}

function forwardingMethod(owner: ClassContext, field: Field, { syntax, returnsThis }: DelegatedMember): MethodParts {
  const { remote, curried, isGetter } = syntax;
  const locals = owner.locals();
  const delegate = locals.fresh("delegate");
  const args = isGetter ? undefined : `...${locals.fresh("args")}`;
  const parameters = args && js`${args}${annotation(owner, "any[]")}`;
  const isCalled = !isGetter || curried !== undefined;

  const property = dot(remote.text);
  const optional = `?.${property.replace(/^\./, "")}`;
  const isMissing = isCalled ? `typeof ${delegate}${optional} !== "function"` : `${delegate} == null`;
  const refuse = call(owner.helper("refuseDelegate"), "this", quote(field.name.text), delegate, quote(remote.text));
  const result = isCalled ? call(delegate + property, ...(curried ?? []).map(moved), args) : delegate + property;
  const ending = returnsThis
    ? [js`${result};`, "return this;"]
    : [js`return ${asNever(owner, call(owner.helper("hideDelegate"), result, delegate, "this"))};`];

  const start = js`const ${delegate}${annotation(owner, "any")} = ${read(owner, field, holderOf(owner, field))};`;
  return { parameters, statements: [start, js`if (${isMissing}) ${refuse};`, ...ending] };
}

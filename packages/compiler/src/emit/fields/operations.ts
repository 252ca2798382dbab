// :via operations, compiled inline from their templates.
import type { DelegatedMember, Field } from "../../analyze/model.ts";
import type { Template } from "../../handlers/template.ts";
import { ranged } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { block, call, js, list, moved, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { arity } from "../methods/arity.ts";
import { annotation, asAny } from "../types/syntax.ts";
import { read } from "./access.ts";
import type { MethodParts } from "./delegation.ts";
import { InlinedTemplate } from "./inlined-template.ts";
import { holderOf } from "./storage.ts";

export function operationMethod(owner: ClassContext, field: Field, member: DelegatedMember): MethodParts {
  const template = member.operation!;
  const { curried, isGetter, local } = member.syntax;
  const inlined = new InlinedTemplate(owner, field, template);
  const parameters = list(template.arrow.params.map((parameter) => inlined.text(ranged(parameter))));
  const statements = [refuseEmpty(owner, field, template), ...inlined.statements(member.returnsThis)];

  const hasSpread = curried?.some(({ type }) => type === "SpreadElement");
  const needed = hasSpread ? 0 : arity(template.arrow.params).required - (curried?.length ?? 0);
  const refuse = (): Code => call(owner.helper("refuseTooFew"), "this", quote(local.text), String(needed));
  const guard = needed > 0 && js`if (arguments.length < ${String(needed)}) ${refuse()};`;
  if (!curried?.length && !(isGetter && template.arrow.params.length > 0)) {
    return { parameters, statements: [guard, ...statements] };
  }

  // The template keeps a scope of its own, so that its names and those in the curried arguments stay apart.
  const rest = isGetter ? undefined : `...${owner.locals().fresh("args")}`;
  const applied = call(
    asAny(owner, js`((${parameters}) => ${block(statements)})`),
    ...(curried ?? []).map(moved),
    rest,
  );
  return { parameters: rest && js`${rest}${annotation(owner, "any[]")}`, statements: [guard, js`return ${applied};`] };
}

/** A built-in operation that uses a member of the value needs one, which some fields may be without. */
function refuseEmpty(owner: ClassContext, field: Field, { isBuiltIn, name, values }: Template): Code {
  const { syntax, paramNames, accessors, isWeak, via } = field;
  const startsEmpty = syntax.isOptional || (!syntax.initializer && paramNames.length === 0);
  const mayBeEmpty = startsEmpty || isWeak || (!field.isLazy && accessors.some(({ kind }) => kind === "clearer"));
  const needsValue = isBuiltIn && via !== "Bool" && values.some(({ usage }) => usage.kind === "read");
  if (!mayBeEmpty || !needsValue) return undefined;
  const value = read(owner, field, holderOf(owner, field));
  const refuse = call(owner.helper("refuseDelegate"), "this", quote(field.name.text), value, quote(name));
  return js`if (${value} == null) ${refuse};`;
}

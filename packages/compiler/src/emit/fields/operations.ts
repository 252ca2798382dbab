// :via operations, compiled inline from their templates.
import type { DelegatedMember, Field } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Operand, OperationPlan } from "../../plan/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { block, call, js, list, moved, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, asAny } from "../type-only.ts";
import { read } from "./access.ts";
import { InlinedTemplate } from "./inlined-template.ts";
import { holderOf } from "./storage.ts";

const NEEDED = { index: "an index", count: "a number", text: "a string" };

/** What follows a method's name. */
export interface MethodParts {
  parameters: Code;
  statements: Code[];
}

export function operationMethod(
  owner: ClassContext,
  field: Field,
  member: DelegatedMember,
  plan: OperationPlan,
): MethodParts {
  const template = member.operation!;
  const { curried, isGetter, isSetter, local } = member.syntax;
  const inlined = new InlinedTemplate(owner, field, template, plan);
  const parameters = list(template.arrow.params.map((parameter) => inlined.text(ranged(parameter))));
  const statements = [
    plan.refusesEmpty && refuseEmpty(owner, field, template.name),
    ...plan.operands.map((operand) => checkOperand(owner, local.text, operand)),
    ...inlined.statements(member.returnsThis),
  ];
  const needed = String(plan.needed);
  const refuse = (): Code => call(owner.helper("refuseTooFew"), "this", quote(local.text), needed);
  const guard = plan.needed > 0 && js`if (arguments.length < ${needed}) ${refuse()};`;
  if (!plan.isApplied) return { parameters, statements: [guard, ...statements] };

  const given = isGetter ? undefined : isSetter ? owner.locals().fresh("value") : `...${owner.locals().fresh("args")}`;
  const applied = call(
    asAny(owner, js`((${parameters}) => ${block(statements)})`),
    ...(curried ?? []).map(moved),
    given,
  );
  return {
    parameters: given && js`${given}${annotation(owner, isSetter ? "any" : "any[]")}`,
    statements: [guard, js`${isSetter ? "void" : "return"} ${applied};`],
  };
}

function refuseEmpty(owner: ClassContext, field: Field, operation: string): Code {
  const value = read(owner, field, holderOf(owner, field));
  const refuse = call(owner.helper("refuseDelegate"), "this", quote(field.name.text), value, quote(operation));
  return js`if (${value} == null) ${refuse};`;
}

function checkOperand(owner: ClassContext, method: string, { expression, kind, isOptional }: Operand): Code {
  // The assertion keeps the test from narrowing the parameter, whose type the operation's signature gives.
  const type = js`typeof ${asAny(owner, expression)}`;
  const isWrong =
    kind === "index"
      ? js`!${owner.helper("isIndex")}(${expression})`
      : js`${type} !== ${kind === "text" ? '"string"' : js`"number" && ${type} !== "bigint"`}`;
  const refuse = call(owner.helper("refuseOperand"), "this", quote(method), expression, quote(NEEDED[kind]));
  return js`if (${isOptional && `${expression} !== ${owner.file.undefined} && `}${isWrong}) ${refuse};`;
}

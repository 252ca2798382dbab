// The code that `:checked` and `:schema` put in and around a field's check method.
import { ofKinds, ofLiterals, unionOf } from "../../analyze/checked/type-check.ts";
import type { TypeCheck } from "../../analyze/checked/type-check.ts";
import type { Field } from "../../analyze/model.ts";
import { dataKeyOf } from "../../analyze/class-parameters.ts";
import type { ClassContext } from "../class/context.ts";
import { at, call, dot, js, lines, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { ConstructorScope } from "../construction/scope.ts";
import { asNever } from "../type-only.ts";
import { doubtsAbout, tableEntry } from "./types.ts";

export interface CheckVariables {
  value: string;
  /** The first arguments of each helper: the subject, the field's label and the value. */
  about: string[];
  /** The parameter that is set while `from` reads, if it reads this field. */
  reading: string | undefined;
}

/** Lets the constructor store what `from` has just checked, so that a coercion or a test runs once. */
export function skipIfChecked(owner: ClassContext, field: Field, { value, reading }: CheckVariables): Code {
  if (!owner.plan.schema?.checkedOnce.includes(field)) return undefined;
  const take = call(
    owner.helper("takeChecked"),
    `${owner.self}.${owner.plan.schema.part}`,
    quote(dataKeyOf(field)),
    value,
  );
  return js`if (!${reading} && ${take}) return ${value};`;
}

/** `from` may hand the constructor its record, as a subclass does. The arguments are then checked already. */
export function takeUnlessRead({ owner, plan }: ConstructorScope, take: Code): Code {
  const { schema } = owner.plan;
  if (!schema?.readsQuickly || plan.parameters.kind !== "named") return take;
  return lines([
    `const ${schema.isRead} = ${plan.parameters.handedTo} === ${owner.record} && new.target === ${owner.self};`,
    js`if (!${schema.isRead}) ${take}`,
  ]);
}

/** `_isRead ? lines : checked` */
export function checkUnlessRead(scope: ConstructorScope, field: Field, checked: Code): Code {
  const { owner, plan } = scope;
  const { schema } = owner.plan;
  if (!schema?.readsQuickly || !schema.checkedOnce.includes(field)) return checked;
  const isGiven = field.syntax.initializer && ` && ${plan.args}${dot(dataKeyOf(field))} !== ${owner.file.undefined}`;
  return js`${schema.isRead}${isGiven} ? ${asNever(owner, scope.paramValue(field))} : ${checked}`;
}

export function typeSteps(owner: ClassContext, field: Field, { value, about, reading }: CheckVariables): Code[] {
  const known = field.typeCheck ?? primitivesCheck(owner.planOf(field).checks!.primitives);
  const { doubts, isExact } = known ? doubtsAbout(owner, known, value) : { doubts: [], isExact: false };
  const check = call(owner.helper("checkType"), ...about, tableEntry(owner, field.name.text), reading);
  const condition = doubts.length > 0 && `if (${doubts.join(" && ")}) `;
  const mayGoOnRefused = !isExact && !!reading && field.where.length > 0;
  return [
    at(field.name, js`${condition}${isExact ? "return" : `${value} =`} ${check};`),
    mayGoOnRefused && js`if (${value} === ${owner.helper("REFUSED")}) return ${value};`,
  ];
}

/** `from` converts a string to a bigint, so that one is no matter for `typeof` alone. */
function primitivesCheck(primitives: string[] | undefined): TypeCheck | undefined {
  if (!primitives || primitives.includes("bigint")) return undefined;
  return unionOf(primitives.map((type) => (type === "null" ? ofLiterals(null) : ofKinds(type.toLowerCase()))));
}

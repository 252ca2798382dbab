// The statements that `:checked` and `:schema` put in a field's check method.
import { ofKinds, ofLiterals, unionOf } from "../../analyze/checked/type-check.ts";
import type { TypeCheck } from "../../analyze/checked/type-check.ts";
import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, call, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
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
  const index = owner.plan.schema?.checkedOnce.indexOf(field) ?? -1;
  if (index < 0) return undefined;
  const take = call(owner.helper("takeChecked"), `${owner.self}.${owner.plan.schema!.part}`, `${index}`, value);
  return js`if (!${reading} && ${take}) return ${value};`;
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

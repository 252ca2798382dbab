// The types of a class's parameters. What is written stays, unless the constructor takes more than the field holds.
import { partsOf } from "../../analyze/class-parameters.ts";
import type { Field } from "../../analyze/model.ts";
import type { ClassParameter } from "../../parse/syntax.ts";
import type { StepOf } from "../../plan/construction/plan.ts";
import type { ParameterTypes } from "../annotations.ts";
import { echo, js, moved, named, object, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { userType } from "../expressions.ts";
import type { TypedClass } from "./context.ts";
import { inputType } from "./fields.ts";
import { evidentType } from "./literals.ts";
import { REPLACED } from "./signature-printer.ts";

/** `step` is set if the default, or the pattern, is a statement of the constructor. */
export function parameterType(
  owner: TypedClass,
  item: ClassParameter,
  field: Field | undefined,
  step: StepOf<"applyDefault"> | undefined,
): ParameterTypes {
  const { type: written, value } = partsOf(item);
  const replaced = REPLACED[item.default?.operator ?? "="];
  // As `never`, it makes the parameter optional without adding to its type.
  const standIn = step?.standIn && (replaced ? step.standIn : `${step.standIn} as never`);
  const typed = (type: Code): ParameterTypes => ({ type: js`${type}${replaced}`, standIn });

  if (field && isTypedByChecks(owner, field)) return typed(item.isRest && !written ? "any[]" : inputType(owner, field));
  if (written && replaced) return { ...typed(userType(owner.file, written)), held: echo(slice(written)) };
  if (written) return typed(slice(written));
  if (!value || !step) return { type: undefined };
  const evident = evidentType(value);
  // The view hides the errors of a second copy. Ejected code cannot.
  if (evident || (step.seesEarlierSteps && !owner.types!.ofClass.neverRuns)) return typed(evident || "any");
  // Only the expression itself can give the type, so it stands here again where it never runs.
  return { type: undefined, standIn: js`false ? ${echo(moved(value))} : ${standIn ?? "null"}` };
}

function isTypedByChecks(owner: TypedClass, field: Field): boolean {
  return !!field.coerce || (!!field.isa && !(field.syntax.type && owner.planOf(field).checks!.primitives));
}

/** The items of a `:data` class, as the object that `with` takes parts of. */
export function itemsType(owner: TypedClass): Code {
  const items = owner.model.fields.filter(({ syntax }) => syntax.item);
  return object(
    items.map((field) => {
      const { isOptional, item } = field.syntax;
      const mayLack = isOptional || !!item!.default;
      const replaced = REPLACED[item!.default?.operator ?? "="];
      return js`${named(field.name, field.name.text)}${mayLack && "?"}: ${echo(inputType(owner, field))}${replaced}${mayLack && " | undefined"}`;
    }),
  );
}

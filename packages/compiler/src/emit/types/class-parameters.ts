// The types of a class's parameters. What is written stays, unless the constructor takes more than the field holds.
import type * as t from "@babel/types";
import type { Field } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { ClassParameter } from "../../parse/syntax.ts";
import type { ClassTypes } from "../annotations.ts";
import { echo, js, object, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { userType } from "../expressions.ts";
import type { TypedClass } from "./context.ts";
import { inputType } from "./fields.ts";
import { evidentType } from "./literals.ts";
import { REPLACED } from "./signature-printer.ts";

/** `isMoved` says that the default, or the pattern, is a statement of the constructor. */
export function parameterType(
  owner: TypedClass,
  item: ClassParameter,
  field: Field | undefined,
  isMoved: boolean,
): ReturnType<ClassTypes["parameter"]> {
  const { node } = item;
  const value = node.type === "AssignmentPattern" ? node.right : undefined;
  const annotation = ((node.type === "AssignmentPattern" ? node.left : node) as t.Identifier).typeAnnotation;
  const written = field ? field.syntax.type : annotation && ranged((annotation as t.TSTypeAnnotation).typeAnnotation);
  const isChecked =
    !!field &&
    (!!field.coerce || !!field.isa) &&
    (!written || !owner.planOf(field).checks!.primitives || !!field.coerce);
  const replaced = REPLACED[item.default?.operator ?? "="];
  if (!isChecked && !replaced && !(isMoved && value)) return { type: !!written && slice(written) };

  const own: Code = isChecked
    ? inputType(owner, field)
    : written
      ? userType(owner.file, written)
      : value && evidentType(value);
  if (isChecked && item.isRest && !written) return { type: "any[]" };
  // The stand-in for a default has every type, so that the parameter is optional and its variable is not.
  return {
    type: own ? js`${own}${replaced}` : "any",
    fallback: isMoved ? `${owner.file.undefined} as never` : undefined,
  };
}

/** The items of a `:data` class, as the object that `with` takes parts of. */
export function itemsType(owner: TypedClass): Code {
  const items = owner.model.fields.filter(({ syntax }) => syntax.item);
  return object(
    items.map((field) => {
      const { isOptional, item } = field.syntax;
      const mayLack = isOptional || !!item!.default;
      const replaced = REPLACED[item!.default?.operator ?? "="];
      return js`${field.name.text}${mayLack && "?"}: ${echo(inputType(owner, field))}${replaced}${mayLack && " | undefined"}`;
    }),
  );
}

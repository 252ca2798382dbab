// The members that `:checked` and `:schema` add to a class.
import { dataKeyOf } from "../analyze/class-parameters.ts";
import { hasTypeValue, isReadFromData } from "../analyze/model.ts";
import type { Field } from "../analyze/model.ts";
import { isOnEveryObject } from "./claims.ts";
import { isDerived } from "./context.ts";
import type { Planning } from "./context.ts";

/** The private method that gives the types of some fields, and where it keeps them. */
export interface TypeTable {
  method: string;
  cache: string;
  fields: Field[];
}

export interface SchemaPlan {
  /** The private name of the class's `SchemaPart`. */
  part: string;
  /** Those that `from` reads. */
  fields: Field[];
  /** Those whose checks the constructor does not repeat after `from`. Any other has one `typeof` or so. */
  checkedOnce: Field[];
  /** Plain property reads can stand in for the runtime's search for own properties. */
  readsDirectly: boolean;
  /** The runtime may call the constructor itself, and vouch for all the values at once. */
  readsQuickly: boolean;
  /** The constructor's variable that says whether it did. */
  isRead: string;
}

export function planTypeTable({ model, names }: Planning): TypeTable | undefined {
  const fields = model.fields.filter(hasTypeValue);
  return fields.length > 0 ? { method: names.private("types"), cache: names.private("typeCache"), fields } : undefined;
}

export function planSchema({ model, names }: Planning): SchemaPlan | undefined {
  if (!model.isSchema) return undefined;
  // An editor's model may have a field whose type was refused.
  const fields = model.fields.filter((field) => isReadFromData(field) && hasTypeValue(field));
  const readsDirectly =
    fields.length > 0 && fields.every((field) => field.paramNames.length < 2 && !isOnEveryObject(dataKeyOf(field)));
  return {
    part: names.private("schema"),
    fields,
    checkedOnce: fields.filter(
      ({ typeCheck, coerce, where }) => typeCheck?.kind !== "scalar" || coerce || where.length > 0,
    ),
    readsDirectly,
    isRead: names.shared("isRead"),
    readsQuickly: readsDirectly && !isDerived(model) && model.call.kind === "named",
  };
}

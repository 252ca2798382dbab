// The private field itself, with no check, trigger or lazy build.
import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { js, named } from "../code/code.ts";
import type { Code } from "../code/code.ts";

/** What holds the field, in a member of its own side of the class. */
export function holderOf(owner: ClassContext, field: Field): string {
  return field.isCommon ? owner.self : "this";
}

export function staticPrefix(isCommon: boolean): string {
  return isCommon ? "static " : "";
}

export function slot(field: Field, holder: Code): Code {
  return js`${holder}.#${field.name.text}`;
}

/** The field's name where it is declared. */
export function declaredName(field: Field): Code {
  return named(field.name, `#${field.name.text}`);
}

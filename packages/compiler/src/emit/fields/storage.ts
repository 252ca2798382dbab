// The field itself, with no check, trigger or lazy build.
import { isAssignedOnly } from "../../analyze/class-parameters.ts";
import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { asserted } from "../type-only.ts";

/** What holds the field, in a member of its own side of the class. */
export function holderOf(owner: ClassContext, field: Field): string {
  return field.isCommon ? owner.self : "this";
}

export function staticPrefix(isCommon: boolean): string {
  return isCommon ? "static " : "";
}

export function storageName({ isPublic, name }: Field): string {
  return isPublic ? name.text : `#${name.text}`;
}

/** Typed output says `declare` for a field that is only assigned. */
export function isDeclared(owner: ClassContext, field: Field): boolean {
  return !isAssignedOnly(field) || !!owner.types;
}

/** The view declares a public field that has no value as any other, so that TypeScript asks for one. */
export function isLeftUnset({ types }: ClassContext, field: Field): boolean {
  return !!types?.ofClass.neverRuns && isAssignedOnly(field) && !field.syntax.item && !field.syntax.initializer;
}

export function slot(field: Field, holder: Code): Code {
  return js`${holder}.${storageName(field)}`;
}

/** TypeScript lets only a constructor write a `readonly` property. Analysis has allowed the other places. */
export function writableHolder(owner: ClassContext, field: Field, holder: Code): Code {
  if (!field.isPublic || !field.isReadonly) return holder;
  // No cast goes straight from a hidden property to a visible one.
  return asserted(
    owner,
    holder,
    ({ ofClass, ofField }) =>
      js`${field.visibility && "unknown as "}{ ${field.name.text}: ${ofClass.withoutThis(ofField(field).held())} }`,
  );
}

export function writableSlot(owner: ClassContext, field: Field, holder: Code, isInConstructor = false): Code {
  return slot(field, isInConstructor ? holder : writableHolder(owner, field, holder));
}

// `:readonly` is enforced here alone: nothing at run time knows of it.
import * as errors from "../diagnostics/catalogue.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Delegation } from "../parse/syntax.ts";
import type { ValidAttributes } from "./attributes.ts";
import { isGuarded } from "./model.ts";
import type { Field } from "./model.ts";
import type { Place } from "./scope/place.ts";
import { isWrite } from "./scope/usage.ts";

/** Refuses the generated members that would write the field. */
export function checkReadonlyAttributes(field: Field, attributes: ValidAttributes, reporter: Reporter): void {
  if (!field.isReadonly) return;
  for (const attribute of attributes.all("writer", "clearer")) {
    reporter.report(attribute, errors.readonlyMember(`":${attribute.name.text}"`));
  }
  for (const { syntax, isCopied } of delegatedWrites(field)) {
    reporter.report(syntax, errors.readonlyMember(`"${syntax.remote.text}"`, isCopied));
  }
}

/** The `:via` operations that store a new value, or a changed copy. */
export function delegatedWrites(field: Field): { syntax: Delegation; isCopied: boolean }[] {
  return field.delegated.flatMap(({ syntax, operation }) => {
    const assigns = operation?.values.some(({ usage }) => isWrite(usage));
    return assigns || (operation?.changesInPlace && isGuarded(field)) ? [{ syntax, isCopied: !assigns }] : [];
  });
}

/** Whether code may write a read-only field of its own instance. A nested function could run at any time. */
export function mayWriteReadonly(field: Field, place: Place | undefined): boolean {
  if (!place || place.isNested) return false;
  const { initializes, isConstructor, hook } = place.member;
  return initializes === field.syntax || (!field.isCommon && (!!isConstructor || hook === "ADJUST"));
}

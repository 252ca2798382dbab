// A type cannot mention an expression. So in TypeScript, code whose type has to be inferred gets a member of its own.
// That follows from the source alone: compiled, ejected and checked output have the same members.
import { firstValueOf, initializesLater, usesParameters } from "../analyze/class-parameters.ts";
import { hasChecks, holdsUndefined, isWrittenDirectly } from "../analyze/model.ts";
import type { ClassModel, Field, FieldUse } from "../analyze/model.ts";
import { isWrite } from "../analyze/scope/usage.ts";
import { contains } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import type { Planning } from "./context.ts";
import { hasEvidentType, isEntityName, isPlaceholder, isPrimitiveLiteral } from "../analyze/expressions.ts";

export function isTyped({ file }: Planning): boolean {
  return file.syntax.dialect.typescript;
}

/** A conversion outranks the initializer, which is only its input. */
export function isTypedByInitializer(field: Field): boolean {
  const value = firstValueOf(field);
  if (field.syntax.type || field.coerce || !value || isPlaceholder(value)) return false;
  return hasEvidentType(value) || isPlainlyAssigned(field) || canBeMethod(field);
}

/** The default of a class's parameter cannot, nor what needs the constructor's own frame. */
function canBeMethod(field: Field): boolean {
  const { initializer } = field.syntax;
  if (field.owner.call.kind !== "parameters" || initializesLater(field)) return true;
  return !!initializer && initializer.value.type !== "BlockStatement" && !usesParameters(field);
}

function isPlainlyStored(field: Field): boolean {
  return isPlainlyAssigned(field) && !field.trigger;
}

/** A trigger does not run for the first value. It matters only where no method could give the type. */
function isPlainlyAssigned(field: Field): boolean {
  if (hasChecks(field) || field.isLazy || field.isWeak || holdsUndefined(field)) return false;
  return !field.trigger || !canBeMethod(field);
}

/** TypeScript infers the type by itself, from the plain assignment in the declaration or the constructor. */
export function infersOwnType(field: Field): boolean {
  return isPlainlyAssigned(field) && isTypedByInitializer(field) && !hasEvidentType(firstValueOf(field)!);
}

/** It is `:readonly`, and nothing but its declaration or the constructor's own store gives it a value. */
export function isStoredOnce({ uses }: Planning, field: Field): boolean {
  if (!field.isReadonly || field.isLazy || !isWrittenDirectly(field)) return false;
  return !uses.some((use) => use.field === field && isWrite(use.usage));
}

/** It only ever holds the literal or the name that initializes it, so its type is as narrow as a `readonly` property's. */
export function isConstant(planning: Planning, field: Field): boolean {
  const { model, uses } = planning;
  const { initializer, signature, item } = field.syntax;
  if (!isStoredOnce(planning, field) || item || field.paramNames.length > 0 || signature) return false;
  if (!isPlainlyStored(field) || !isTypedByInitializer(field)) return false;
  const { value } = initializer!;
  if (value.type === "TemplateLiteral") return value.expressions.length === 0;
  return isPrimitiveLiteral(value) || (isEntityName(value) && isOuterName(model, uses, value));
}

function isOuterName(model: ClassModel, uses: FieldUse[], name: Range): boolean {
  return !uses.some(({ node }) => contains(name, node)) && !model.parameterUses.some((use) => contains(name, use));
}

/** The type has to be taken from a method that holds the initializer. */
export function isTypedByMethod(field: Field): boolean {
  return isTypedByInitializer(field) && !infersOwnType(field) && !hasEvidentType(firstValueOf(field)!);
}

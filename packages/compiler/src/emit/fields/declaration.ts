import { hasChecks } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, js, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { isInert, isPrimitiveLiteral } from "../expressions.ts";
import { heldType, infersOwnType } from "../types/fields.ts";
import { userType } from "../types/syntax.ts";
import { emitAccessors } from "./accessors.ts";
import { emitDelegation } from "./delegation.ts";
import { initialValue, prepared } from "./initializer.ts";
import { emptyValue } from "./lazy.ts";
import { declaredName, staticPrefix } from "./storage.ts";

/**
 * The fields that keep a native initializer. Beside a generated constructor that is only a constant with nothing
 * above it that could tell the difference; it reads as one would write it, and lets the engine keep a number unboxed.
 */
export function nativelyInitialized({ model, isDerived }: ClassContext): Set<Field> {
  const { fields, ownConstructor, syntax } = model;
  const native = new Set<Field>();
  // See `canBranch` for why a derived class keeps its initializers in the constructor.
  let isUnobserved =
    !isDerived &&
    syntax.ordinaryMembers.every((member) => {
      return !("value" in member) || member.static || !member.value || isInert(member.value);
    });
  for (const field of fields) {
    const { initializer, signature } = field.syntax;
    if (field.isCommon || ownConstructor) {
      native.add(field);
      continue;
    }
    isUnobserved &&= !hasChecks(field) && !signature && (field.isLazy || !initializer || isInert(initializer.value));
    const isConstant = initializer && isPrimitiveLiteral(initializer.value) && field.paramNames.length === 0;
    if (isUnobserved && isConstant) native.add(field);
  }
  return native;
}

/** A field's declaration and its public members. */
export function emitField(owner: ClassContext, field: Field, isNative: boolean): Code[] {
  const { initializer } = field.syntax;
  const value = field.isLazy
    ? emptyValue(owner, field)
    : isNative && initializer && prepared(owner, field, initialValue(owner, field));
  const type = declaredType(owner, field, !!value);
  const declaration = at(
    field.name,
    js`${staticPrefix(field.isCommon)}${declaredName(field)}${type}${value && js` = ${value}`};`,
  );

  // Any initializer may read a lazy field, even one declared below it.
  if (field.isLazy) owner.hoisted.push(declaration);
  return [!field.isLazy && declaration, ...emitAccessors(owner, field), ...emitDelegation(owner, field)];
}

function declaredType(owner: ClassContext, field: Field, hasValue: boolean): Code {
  const { file } = owner;
  const { type, isOptional } = field.syntax;
  // Without a value here, it gets one in the constructor or in ADJUST, which the type checker cannot follow.
  if (file.typing) {
    return !infersOwnType(field) && js`${!hasValue && !field.isCommon && "!"}: ${heldType(owner, field)}`;
  }
  if (!type || !isOptional) return type && js`: ${slice(type)}`;
  return js`: ${userType(file, type)} | ${file.model.syntax.dialect.flow ? "void" : "undefined"}`;
}

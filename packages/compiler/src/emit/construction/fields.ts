// The steps that give the fields their first values.
import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { checked } from "../fields/checks.ts";
import { initialOperand, initialValue } from "../fields/initializer.ts";
import { isLeftUnset, writableSlot } from "../fields/storage.ts";
import { toStored } from "../fields/weak.ts";
import { checkUnlessRead } from "../schema/steps.ts";
import { asserted, typed } from "../type-only.ts";
import type { ConstructorScope } from "./scope.ts";

export function setField(scope: ConstructorScope, field: Field): Code {
  const { owner } = scope;
  const { initializer, item, isOptional } = field.syntax;
  if (isLeftUnset(owner, field)) return undefined;
  if (item || initializer || field.paramNames.length > 0)
    return store(owner, field, incomingValue(scope, field), scope);
  // This stands for a declaration with no value, which no check sees.
  const nothing = js`${owner.file.undefined}${!isOptional && typed(owner, " as never")}`;
  return at(field.name, js`${writableSlot(owner, field, "this", true)} = ${nothing};`);
}

/** `scope` is given if the value may be a named argument. */
export function store(owner: ClassContext, field: Field, value: Code, scope?: ConstructorScope): Code {
  const check = checked(owner, field, value, "this");
  const accepted = scope ? checkUnlessRead(scope, field, check) : check;
  return at(field.name, js`${writableSlot(owner, field, "this", true)} = ${toStored(owner, field, accepted)};`);
}

export function setIfPassed(scope: ConstructorScope, field: Field): Code {
  return at(field.name, js`if (${scope.isStored(field)}) ${store(scope.owner, field, scope.paramValue(field), scope)}`);
}

function incomingValue(scope: ConstructorScope, field: Field): Code {
  const { owner, plan } = scope;
  const { initializer, signature, item } = field.syntax;
  if (item) return field.name.text;
  const argument = field.paramNames.length > 0 && scope.paramValue(field);
  const value = argument && (owner.jsDoc?.passedValue(field, argument) ?? argument);
  if (!initializer || plan.defaultedInPattern.has(field)) return value;
  // As `any`, a position would hide the initializer's type.
  const isPosition = plan.parameters.kind === "positions";
  const passed = value && (isPosition ? asserted(owner, value, "never") : value);
  const values = scope.valuesFor(signature);
  if (!passed) return initialValue(owner, field, "new.target", values);
  if (initializer.operator === "=") {
    return js`${scope.isStored(field)} ? ${passed} : ${initialValue(owner, field, "new.target", values)}`;
  }
  // So would `never` here, since that is the type of `never ?? 1`.
  const left = isPosition || owner.types?.ofClass.arguments() ? asserted(owner, value, "undefined") : value;
  return js`${left} ${initializer.operator.slice(0, 2)} ${initialOperand(owner, field, values)}`;
}

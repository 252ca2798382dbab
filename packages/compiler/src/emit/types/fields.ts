// A field's type comes from its annotation, else its initializer, else its :isa. A conversion outranks the initializer,
// which is only its input.
import { hasChecks } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import { contains } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { call, join, js, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { coercionMethod, primitiveTypeOf, typesMethod } from "../fields/checks.ts";
import { initializerName } from "../fields/initializer.ts";
import { holderOf } from "../fields/storage.ts";
import { evidentType, placeholderType } from "./literals.ts";
import { inferredType, typeOfPrivate } from "./phantoms.ts";
import { annotation, generic, userType } from "./syntax.ts";

export function isTypedByInitializer({ syntax: { type, initializer }, coerce }: Field): boolean {
  return !type && !coerce && !!initializer && !placeholderType(initializer.value);
}

/** TypeScript infers the type by itself, from the plain assignment in the declaration or the constructor. */
export function infersOwnType(field: Field): boolean {
  const isPlain = field.paramNames.length === 0 && !hasChecks(field) && !field.isLazy && !field.isWeak;
  const { initializer, isOptional } = field.syntax;
  return isTypedByInitializer(field) && isPlain && !isOptional && !field.trigger && !evidentType(initializer!.value);
}

/** The type has to be taken from a method that holds the initializer. */
export function isTypedByMethod(field: Field): boolean {
  return isTypedByInitializer(field) && !infersOwnType(field) && !evidentType(field.syntax.initializer!.value);
}

/** The type of the field's values, apart from the `undefined` of `?`. */
export function valueType(owner: ClassContext, field: Field): Code {
  const { type, initializer } = field.syntax;
  if (type) return userType(owner.file, type);
  const match = schemaMatch(owner, field);
  if (isTypedByInitializer(field)) {
    const own = evidentType(initializer!.value) || initializerType(owner, field);
    return match ? generic(owner.file.type("Converted"), match, '"output"', own) : own;
  }
  if (match) return js`${match}["output"]`;
  if (field.isa) {
    return js`(${join(
      field.isa.map((each) => primitiveTypeOf(owner, each)),
      " | ",
    )})`;
  }
  if (field.coerce) return generic(owner.file.type("ResultOf"), coercionType(owner, field));
  return (initializer && placeholderType(initializer.value)) ?? "any";
}

export function heldType(owner: ClassContext, field: Field): Code {
  return orUndefined(valueType(owner, field), field.syntax.isOptional);
}

/** A getter's annotation. Without one it would take its setter's type, which is the input's. */
export function getterType(owner: ClassContext, field: Field): Code {
  return (
    !infersOwnType(field) &&
    annotation(owner, () => orUndefined(valueType(owner, field), field.syntax.isOptional || field.isWeak))
  );
}

/** What an argument or a write may be, apart from the `undefined` of `?`. */
export function inputType(owner: ClassContext, field: Field): Code {
  if (field.coerce) return js`${generic(owner.file.type("Remaining"), coercionType(owner, field), "[]")}[0]`;
  const match = schemaMatch(owner, field);
  const own = valueType(owner, field);
  if (!match) return own;
  return field.syntax.type || isTypedByInitializer(field)
    ? generic(owner.file.type("Converted"), match, '"input"', own)
    : js`${match}["input"]`;
}

export function incomingType(owner: ClassContext, field: Field): Code {
  return orUndefined(inputType(owner, field), field.syntax.isOptional);
}

export function orUndefined(type: Code, isOptional: boolean): Code {
  return isOptional ? js`${type} | undefined` : type;
}

function initializerType(owner: ClassContext, field: Field): Code {
  const holder = holderOf(owner, field);
  return inferredType(owner, field.name.text, field.isCommon, () => {
    const source = infersOwnType(field)
      ? `() => ${holder}.#${field.name.text}`
      : `${holder}.${initializerName(owner, field)}`;
    return call(owner.helper("resultOf"), source);
  });
}

function coercionType(owner: ClassContext, field: Field): Code {
  return generic(owner.file.type("ResultOf"), typeOfPrivate(owner, coercionMethod(owner, field), true));
}

/** The input and output of an `:isa` that names more than primitives. */
function schemaMatch(owner: ClassContext, field: Field): Code {
  if (!field.isa || field.isa.every((type) => primitiveTypeOf(owner, type))) return undefined;
  const match = (): Code => call(owner.helper("matchOf"), `${owner.self}.${typesMethod(owner, field)}`);
  return inferredType(owner, `${field.name.text}:isa`, true, match);
}

/** Rewrites `typeof x.a` in a type. TypeScript 5 cannot parse a private name there, nor can a declaration file hold one. */
export function rewriteTypeQuery(owner: ClassContext, field: Field, name: Range): void {
  const { tokens } = owner.file.model.syntax;
  const first = tokens.indexAt(name.start);
  // A field's own type cannot be spelled in terms of itself.
  if (field.syntax.type && contains(field.syntax.type, name)) return;
  let type: Code = js`(${heldType(owner, field)})`;
  let last = first;
  for (; tokens.is(last + 1, "."); last += 2) type = js`${type}[${quote(tokens.text(last + 2))}]`;
  owner.file.edits.replace(tokens.range(first - 1, last), type);
}

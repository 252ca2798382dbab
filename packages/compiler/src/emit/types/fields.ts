// A field's type comes from its annotation, else its initializer, else its :isa. A conversion outranks the initializer,
// which is only its input.
import type * as t from "@babel/types";
import { firstValueOf, isAssignedOnly } from "../../analyze/class-parameters.ts";
import { hasChecks, holdsUndefined } from "../../analyze/model.ts";
import type { Field, LocalFieldStatement } from "../../analyze/model.ts";
import { boundIdentifiers, someNode } from "../../parse/tree.ts";
import { contains } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import { call, echo, js, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { userType } from "../expressions.ts";
import { holderOf, isLeftUnset, slot } from "../fields/storage.ts";
import type { TypedClass } from "./context.ts";
import { evidentType, placeholderType } from "./literals.ts";
import { inferredType, typeOfBody } from "./type-getters.ts";
import { generic, selfType } from "./syntax.ts";

/** The type of the field's values, apart from the `undefined` of `?`. */
export function valueType(owner: TypedClass, field: Field): Code {
  const { type } = field.syntax;
  const value = firstValueOf(field);
  if (type) return userType(owner.file, type);
  const match = schemaMatch(owner, field);
  if (owner.planOf(field).isTypedByInitializer) {
    if (owner.planOf(field).isConstant && !owner.planOf(field).infersOwnType) return echo(slice(value!));
    const own = evidentType(value!) || initializerType(owner, field);
    return match ? generic(owner.file.type("Checked"), match, own) : own;
  }
  if (match) return js`${match}["output"]`;
  if (field.isa) return `(${owner.planOf(field).checks!.primitives!.join(" | ")})`;
  if (field.coerce) return generic(owner.file.type("ResultOf"), coercionType(owner, field));
  const otherwise = field.syntax.item?.isRest ? "any[]" : "any";
  return (value && placeholderType(value)) ?? parameterValueType(owner, field) ?? otherwise;
}

/**
 * For `field at? = now()` in a list. From the assignment TypeScript would infer no `undefined`, so the type is read off
 * the constructor, where that can be done and gives the default's own type.
 */
function parameterValueType(owner: TypedClass, field: Field): Code {
  const { classParameters: list, typeParameters } = owner.model.syntax;
  const { item } = field.syntax;
  if (!item?.default || !holdsUndefined(field) || hasChecks(field) || field.isWeak) return undefined;
  const isHidden = !!list!.visibility || !!typeParameters || !owner.typeName;
  if (isHidden || item.default.operator !== "=") return undefined;
  return `Exclude<ConstructorParameters<typeof ${owner.typeName}>[${list!.items.indexOf(item)}], undefined>`;
}

export function heldType(owner: TypedClass, field: Field): Code {
  return orUndefined(valueType(owner, field), holdsUndefined(field));
}

/** Without an annotation a getter would take its setter's type, which is the input's. */
export function getterType(owner: TypedClass, field: Field): Code {
  const hasSetter = field.accessors.some(({ kind }) => kind === "writer");
  if (owner.model.call.kind === "parameters" && !hasSetter && !field.isWeak && !field.isLazy) return undefined;
  return (
    !owner.planOf(field).infersOwnType && orUndefined(valueType(owner, field), holdsUndefined(field) || field.isWeak)
  );
}

/** `isFollowed` says that the checker can see whether it gets a value. */
export function declarationType(owner: TypedClass, field: Field, isFollowed: boolean): Code {
  const { isConstant, infersOwnType, isTypedByInitializer, start } = owner.planOf(field);
  if (isConstant && start === "declaration") return undefined;
  // From an assignment, TypeScript would infer a wider type.
  if (isConstant && infersOwnType) return js`: typeof ${echo(slice(field.syntax.initializer!.value))}`;
  const { type, item, isOptional } = field.syntax;
  const hasList = owner.model.call.kind === "parameters";
  const isSet = isFollowed || field.isCommon || isAssignedOnly(field) || (hasList && start === "constructor");
  const mark =
    field.isPublic && isOptional ? "?" : (!isSet || (isLeftUnset(owner, field) && field.syntax.isAsserted)) && "!";
  if (infersOwnType || (item && queriesParameter(owner, field))) return undefined;
  if (field.syntax.decorators.length > 0 && !field.accessors.some(({ kind }) => kind === "clearer")) {
    // Its metadata comes from the annotation, so that stays as it was written.
    if (type) return js`${mark}: ${slice(type)}`;
    if (isFollowed && !hasChecks(field) && !isOptional && isTypedByInitializer) return undefined;
  }
  const held = hasList && type && !holdsUndefined(field) ? slice(type) : heldType(owner, field);
  // An item's type is checked where it stands, in the list.
  return js`${mark}: ${item && !field.coerce && !field.isa ? echo(held) : held}`;
}

/** As in `class A(field x: string, field y: typeof x)`. TypeScript then infers the field's from the constructor. */
function queriesParameter({ model }: TypedClass, { syntax: { typeNode } }: Field): boolean {
  const isParameter = (name: string): boolean =>
    model.syntax.classParameters!.items.some(({ node }) => boundIdentifiers(node).some((id) => id.name === name));
  const isQuery = (node: t.Node): boolean =>
    node.type === "TSTypeQuery" &&
    someNode(node.exprName, (part) => part.type === "Identifier" && isParameter(part.name));
  return !!typeNode && someNode(typeNode, isQuery);
}

export function triggerType(owner: TypedClass, field: Field): Code {
  const value = heldType(owner, field);
  const alwaysHadValue =
    (field.syntax.initializer ?? field.syntax.item) && field.paramNames.length === 0 && !field.isLazy && !field.isWeak;
  const old = orUndefined(value, !alwaysHadValue);
  return js`((this: ${selfType(owner, field.isCommon)}, value: ${value}, old: ${old}) => unknown)`;
}

/** Undefined if it has to be inferred from the initializer. */
export function localFieldType({ file }: TypedClass, { syntax, value }: LocalFieldStatement): Code {
  const type = syntax.type ? userType(file, syntax.type) : value ? evidentType(value) || placeholderType(value) : "any";
  return type && orUndefined(type, syntax.isOptional);
}

/** What an argument or a write may be, apart from the `undefined` of `?`. */
export function inputType(owner: TypedClass, field: Field): Code {
  if (field.coerce) return js`${generic(owner.file.type("Remaining"), coercionType(owner, field), "[]")}[0]`;
  const match = schemaMatch(owner, field);
  const own = valueType(owner, field);
  if (!match) return own;
  return field.syntax.type || owner.planOf(field).isTypedByInitializer
    ? generic(owner.file.type("Converted"), match, '"input"', own)
    : js`${match}["input"]`;
}

export function incomingType(owner: TypedClass, field: Field): Code {
  return orUndefined(inputType(owner, field), field.syntax.isOptional);
}

export function orUndefined(type: Code, isOptional: boolean): Code {
  return isOptional ? js`${type} | undefined` : type;
}

function initializerType(owner: TypedClass, field: Field): Code {
  const holder = holderOf(owner, field);
  const { initializer } = owner.planOf(field);
  if (owner.planOf(field).infersOwnType && field.isPublic)
    return js`(${selfType(owner, field.isCommon)})[${quote(field.name.text)}]`;
  if (initializer?.detachedFrom) return generic(owner.file.type("ResultOf"), typeOfBody(owner, initializer));
  return inferredType(owner, field.name.text, field.isCommon, () =>
    call(
      owner.helper("resultOf"),
      owner.planOf(field).infersOwnType ? js`() => ${slot(field, holder)}` : `${holder}.${initializer!.name}`,
    ),
  );
}

export function coercionType(owner: TypedClass, field: Field): Code {
  const name = owner.planOf(field).checks!.coercion!;
  return generic(owner.file.type("ResultOf"), typeOfBody(owner, { name, isStatic: true }));
}

/** The input and output of an `:isa` that names more than primitives. */
export function schemaMatch(owner: TypedClass, field: Field): Code {
  const method = owner.planOf(field).checks?.types;
  return (
    method &&
    inferredType(owner, `${field.name.text}:isa`, true, () => call(owner.helper("matchOf"), `${owner.self}.${method}`))
  );
}

/** Rewrites `typeof x.a` in a type. TypeScript 5 cannot parse a private name there, nor can a declaration file hold one. */
export function rewriteTypeQuery(owner: TypedClass, field: Field, name: Range): void {
  const { tokens } = owner.file.model.syntax;
  const first = tokens.indexAt(name.start);
  // A field's own type cannot be spelled in terms of itself.
  if (field.syntax.type && contains(field.syntax.type, name)) return;
  let type: Code = js`(${heldType(owner, field)})`;
  let last = first;
  for (; tokens.is(last + 1, "."); last += 2) type = js`${type}[${quote(tokens.text(last + 2))}]`;
  owner.file.edits.replace(tokens.range(first - 1, last), type);
}

// Checks that modifiers, checks and coercions agree with the types that callers are told.
import { labelOf } from "../../analyze/methods.ts";
import { isModifier } from "../../analyze/model.ts";
import type { Field, Method } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";
import { at, echo, js, quote, slice, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "../types/context.ts";
import { coercionType, schemaMatch, valueType } from "../types/fields.ts";
import { baseStaticsType, baseType } from "../types/heritage.ts";
import { anySelfType, generic, selfType } from "../types/syntax.ts";

/** As with the parameters of an override, it is enough that one type is narrower than the other. */
export function overlap(place: Range, given: Code, wanted: Code): Code {
  return at(place, js`null! as (${echo(given)}) as (${echo(wanted)});`);
}

function fit(place: Range, given: Code, wanted: Code): Code {
  return at(place, js`((): ${echo(wanted)} => null! as (${echo(given)}));`);
}

export function fieldAgreement(owner: TypedClass, field: Field): Code[] {
  const { isa, coerce, syntax } = field;
  const isTyped = !!syntax.type || owner.planOf(field).isTypedByInitializer;
  if (!isa?.length) {
    const result = coerce && isTyped && generic(owner.file.type("ResultOf"), coercionType(owner, field));
    return [result && overlap(coerce!, result, valueType(owner, field))];
  }
  const match = schemaMatch(owner, field);
  const side = (name: string): Code =>
    match ? js`${match}[${quote(name)}]` : owner.planOf(field).checks!.primitives!.join(" | ");
  const value = syntax.initializer?.value;
  return [
    isTyped && overlap(isa[0]!, side("output"), valueType(owner, field)),
    value?.type === "NullLiteral" && !coerce && fit(value, "null", side("input")),
  ];
}

/** A role does not know the method that it will wrap. */
function wrappedType(owner: TypedClass, method: Method, self = selfType): Code {
  const { key, syntax } = method;
  if (!isModifier(method) || owner.model.syntax.isRole || key.kind === "computed") return undefined;
  return js`(${self(owner, syntax.isCommon)})[${quote(labelOf(key))}]`;
}

function outcomeType(owner: TypedClass, method: Method): Code {
  const wrapped = wrappedType(owner, method);
  return wrapped && unchecked(generic(owner.file.type("Outcome"), wrapped, wrappedType(owner, method, anySelfType)));
}

export function aroundResult(owner: TypedClass, method: Method): Code {
  const { async, generator } = method.syntax.node;
  const outcome = method.form === "around" && !generator && outcomeType(owner, method);
  return outcome && at(method.key, async ? js`Promise<Awaited<${outcome}>>` : outcome);
}

export function modifierAgreement(owner: TypedClass, method: Method): Code[] {
  const wrapped = wrappedType(owner, method);
  if (!wrapped) return [];
  const { form, key, syntax } = method;
  const { node, returnType, typeParameters } = syntax;
  const parameters = node.params.map((parameter, index) => {
    const written = parameter.type === "Identifier" && !parameter.optional && parameter.typeAnnotation;
    if (typeParameters || !written || written.type !== "TSTypeAnnotation") return undefined;
    const position = form === "around" ? index - 1 : index;
    const given = generic(owner.file.type("ParameterAt"), wrapped, String(position));
    const type = ranged(written.typeAnnotation);
    return position >= 0 && overlap(type, given, slice(type));
  });
  return [
    at(key, js`((): Function | undefined => null! as ${wrapped});`),
    ...parameters,
    form === "around" && returnType && !typeParameters
      ? fit(returnType, slice(returnType), outcomeType(owner, method))
      : node.async && !node.generator && fit(key, "Promise<never>", outcomeType(owner, method)),
  ];
}

function publicNames({ name, isPublic, accessors, delegated }: Field): Set<string> {
  const keys = [...accessors, ...delegated].map(({ key }) => key).filter(({ kind }) => kind !== "private");
  return new Set([...(isPublic ? [name] : []), ...keys].map(({ text }) => text));
}

/** `:override` on a field with several members says only that some of them override. */
export function overridesInPart(field: Field): boolean {
  return field.overrides && publicNames(field).size > 1;
}

/** TypeScript's own errors at those members are hidden, so this compares them with the parent's instead. */
export function partialOverrides(owner: TypedClass, field: Field): Code[] {
  if (!overridesInPart(field) || !owner.types!.ofClass.override) return [];
  const base = field.isCommon ? baseStaticsType(owner) : baseType(owner);
  return [...publicNames(field)].map((name) => {
    const own = js`(${selfType(owner, field.isCommon)})[${quote(name)}]`;
    return fit(field.name, own, generic(owner.file.type("MemberOf"), base, quote(name)));
  });
}

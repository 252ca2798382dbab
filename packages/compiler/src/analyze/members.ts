// What a class offers to others, apart from plain methods.
import type { Accessor, ClassModel, Field, Method } from "./model.ts";

/** The public data that a class or role gives a value. A property with none may be only a type. */
export function propertiesOf({ syntax, fields }: ClassModel): { key: string; isCommon: boolean }[] {
  const ordinary = syntax.ordinaryMembers.flatMap((member) => {
    if (member.type !== "ClassProperty" || !member.value) return [];
    const { key, computed } = member;
    if (key.type === "Identifier") return computed ? [] : [{ key: key.name, isCommon: member.static }];
    return key.type === "StringLiteral" || key.type === "NumericLiteral"
      ? [{ key: `${key.value}`, isCommon: member.static }]
      : [];
  });
  return [
    ...ordinary,
    ...fields.filter(({ isPublic }) => isPublic).map(({ name, isCommon }) => ({ key: name.text, isCommon })),
  ];
}

/** A trusted method that is declared without `:override`. */
export function isNewlyTrusted(method: Method): boolean {
  const { key, form, variants } = method;
  if (key.kind !== "trusted") return false;
  if (form === "variant") return variants![0] === method && !variants!.some(({ overrides }) => overrides);
  return form === "plain" && !method.overrides;
}

/** The accessor by which a field is trusted, unless the field says `:override`. */
export function offeredAccessor({ accessors, overrides }: Field): Accessor | undefined {
  return overrides ? undefined : accessors.find(({ key }) => key.kind === "trusted");
}

/** `method name: string;` has no parameter list, so a property may meet it, as a getter may. */
export function requiresValue({ form, key, syntax }: Method): boolean {
  return form === "abstract" && key.kind === "public" && !syntax.parameters && !syntax.isCommon;
}

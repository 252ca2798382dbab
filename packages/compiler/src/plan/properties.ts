import type { ClassModel } from "../analyze/model.ts";
import type { Registration } from "./plan.ts";

/** The public data that a class or role gives a value. A property with none may be only a type. */
export function propertiesOf({ syntax, fields }: ClassModel): Registration["properties"] {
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

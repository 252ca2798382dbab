// Types that are one value, or a list of them.
import type * as t from "@babel/types";
import { ofKinds, ofLiterals } from "./type-check.ts";
import type { TypeCheck } from "./type-check.ts";

/** The value of a literal, with its sign. Undefined for any other expression. */
function literalValue(node: t.Node): string | number | boolean | bigint | undefined {
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "BigIntLiteral":
      return BigInt(node.value);
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0]!.value.cooked : undefined;
    case "UnaryExpression": {
      const operand = node.operator === "-" && literalValue(node.argument);
      return typeof operand === "number" || typeof operand === "bigint" ? -operand : undefined;
    }
    default:
      return undefined;
  }
}

/** The check for a literal as a type, which accepts only itself. */
export function literalCheck(node: t.Node): TypeCheck | undefined {
  const value = literalValue(node);
  if (value === undefined) return undefined;
  return typeof value === "bigint" ? { kind: "bigint", digits: `${value}` } : ofLiterals(value);
}

/** The check for a literal as an initializer: `= 0` accepts any number. */
export function initializerCheck(node: t.Node): TypeCheck | undefined {
  const kind = node.type === "TemplateLiteral" ? "string" : typeof literalValue(node);
  if (kind === "undefined") return undefined;
  return kind === "bigint" ? { kind } : ofKinds(kind);
}

/** The type that an initializer asserts, which is then the field's: `Line[]` for `[] as Line[]`. */
export function assertedType(node: t.Node): t.TSType | undefined {
  if (node.type === "TSAsExpression" || node.type === "TSTypeAssertion") return node.typeAnnotation;
  const keepsType = node.type === "ParenthesizedExpression" || node.type === "TSSatisfiesExpression";
  return keepsType ? assertedType(node.expression) : undefined;
}

export function isConstAssertion(type: t.TSType): boolean {
  return type.type === "TSTypeReference" && type.typeName.type === "Identifier" && type.typeName.name === "const";
}

/** Each member's check, by its name. A `const enum` has no object at run time, so the members are taken one by one. */
export function enumChecks(expression: string, parts: t.TSEnumDeclaration[]): Map<string, TypeCheck> {
  const checks = new Map<string, TypeCheck>();
  for (const { members } of parts) {
    let next: number | undefined = 0;
    for (const { id, initializer } of members) {
      const name = id.type === "Identifier" ? id.name : id.value;
      const value: unknown = initializer ? literalValue(initializer) : next;
      next = typeof value === "number" ? value + 1 : undefined;
      const isKnown = typeof value === "number" || typeof value === "string";
      checks.set(name, isKnown ? ofLiterals(value) : { kind: "value", name: `${expression}[${JSON.stringify(name)}]` });
    }
  }
  return checks;
}

import type * as t from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import { js, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";

const KEYWORDS: Record<string, string> = {
  StringLiteral: "string",
  TemplateLiteral: "string",
  NumericLiteral: "number",
  BooleanLiteral: "boolean",
  BigIntLiteral: "bigint",
};

/** The type of an expression, if its syntax alone gives it. */
export function evidentType(node: t.Node): Code {
  if (node.type === "UnaryExpression" && node.operator === "-") {
    return node.argument.type === "NumericLiteral" && "number";
  }
  if (node.type === "NewExpression" && node.typeParameters && node.callee.type === "Identifier") {
    return (
      ["Map", "Set", "WeakMap", "WeakSet", "Array"].includes(node.callee.name) &&
      js`${node.callee.name}${slice(ranged(node.typeParameters))}`
    );
  }
  return KEYWORDS[node.type];
}

/** `null`, `undefined` and `[]` say nothing of what a field will hold. */
export function placeholderType(node: t.Node): string | undefined {
  if (node.type === "ArrayExpression") return node.elements.length === 0 ? "any[]" : undefined;
  return node.type === "NullLiteral" || (node.type === "Identifier" && node.name === "undefined") ? "any" : undefined;
}

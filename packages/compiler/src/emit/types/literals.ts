import type * as t from "@babel/types";
import { hasEvidentType, isPlaceholder } from "../../analyze/expressions.ts";
import { ranged } from "../../parse/syntax.ts";
import { js, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";

const KEYWORDS: Record<string, string> = {
  StringLiteral: "string",
  TemplateLiteral: "string",
  NumericLiteral: "number",
  UnaryExpression: "number",
  BooleanLiteral: "boolean",
  BigIntLiteral: "bigint",
};

/** The type of an expression, if its syntax alone gives it. */
export function evidentType(node: t.Node): Code {
  if (!hasEvidentType(node)) return undefined;
  if (node.type !== "NewExpression") return KEYWORDS[node.type];
  return js`${(node.callee as t.Identifier).name}${slice(ranged(node.typeParameters!))}`;
}

export function placeholderType(node: t.Node): string | undefined {
  return !isPlaceholder(node) ? undefined : node.type === "ArrayExpression" ? "any[]" : "any";
}

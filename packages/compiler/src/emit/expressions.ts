import type * as t from "@babel/types";
import type { Ranged } from "../parse/syntax.ts";
import { js, moved } from "./code/code.ts";
import type { Code } from "./code/code.ts";

const TIGHT = /Literal$|^(?:Identifier|(?:This|Member|Call|New|Parenthesized|Array|Object)Expression)$/;

/** The user's expression, safe beside any operator. */
export function operand(node: Ranged, code: Code = moved(node)): Code {
  return TIGHT.test(node.type) ? code : js`(${code})`;
}

export function isPrimitiveLiteral(node: t.Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "-" && node.argument.type === "NumericLiteral";
  return /^(?:String|Numeric|Boolean|Null|BigInt)Literal$/.test(node.type);
}

/** It can neither see nor change anything, so when it runs makes no difference. */
export function isInert(node: t.Node): boolean {
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  return node.type === "ObjectExpression" ? node.properties.length === 0 : isPrimitiveLiteral(node);
}

import type * as t from "@babel/types";
import type { Ranged } from "../parse/syntax.ts";
import { forEachChild } from "../parse/unmask.ts";
import { js, list, moved } from "./code/code.ts";
import type { Code } from "./code/code.ts";

const TIGHT = /Literal$|^(?:Identifier|(?:This|Member|Call|New|Parenthesized|Array|Object)Expression)$/;

/** The user's expression, safe beside any operator. */
export function operand(node: Ranged, code: Code = moved(node)): Code {
  return TIGHT.test(node.type) ? code : js`(${code})`;
}

/** `code` with a variable of its own. `parts` are the user's nodes in it, which may pause the function around. */
export function withVariable(code: Code, parts: t.Node[], variable: Code, value?: Code): Code {
  const pauses = new Set<string>();
  const visit = (node: t.Node): void => {
    if (node.type === "YieldExpression" || node.type === "AwaitExpression") pauses.add(node.type);
    if (node.type.endsWith("Method")) visit((node as t.ObjectMethod).key);
    else if (!node.type.includes("Function")) forEachChild(node, visit);
  };
  parts.forEach(visit);

  const async = pauses.has("AwaitExpression") && "async ";
  if (pauses.has("YieldExpression")) {
    return js`(yield* ${async}function* (${variable}) { return ${code}; }.call(${list(["this", value])}))`;
  }
  const applied = js`(${async}(${variable}) => ${code})(${value})`;
  return async ? js`(await ${applied})` : applied;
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

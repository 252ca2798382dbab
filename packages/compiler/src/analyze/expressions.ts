// What can be told of an expression from its tree.
import type * as t from "@babel/types";
import { unwrap } from "./scope/usage.ts";
import { forEachChild } from "../parse/tree.ts";

export function isPrimitiveLiteral(node: t.Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "-" && node.argument.type === "NumericLiteral";
  return /^(?:String|Numeric|Boolean|Null|BigInt)Literal$/.test(node.type);
}

const COLLECTIONS = new Set(["Map", "Set", "WeakMap", "WeakSet"]);

/** It can neither see nor change anything, so when it runs makes no difference. */
export function isInert(expression: t.Node, boundNames: Set<string>): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case "Identifier":
      return node.name === "undefined" && !boundNames.has(node.name);
    case "ArrayExpression":
      return node.elements.length === 0;
    case "ObjectExpression":
      return node.properties.length === 0;
    case "NewExpression": {
      const { callee } = node;
      const isCollection = callee.type === "Identifier" && COLLECTIONS.has(callee.name) && !boundNames.has(callee.name);
      return isCollection && node.arguments.length === 0;
    }
    default:
      return isFunctionExpression(node) || isPrimitiveLiteral(node);
  }
}

export function isFunctionExpression(node: t.Node): boolean {
  return node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";
}

/** JavaScript names such a value after the place where it is declared. */
export function isAnonymousDefinition(expression: t.Node): boolean {
  const node = unwrap(expression);
  const canHaveName = node.type === "FunctionExpression" || node.type === "ClassExpression";
  return node.type === "ArrowFunctionExpression" || (canHaveName && !node.id);
}

/** `a` or `a.b.c`. */
export function isEntityName(node: t.Node): boolean {
  if (node.type !== "MemberExpression") return node.type === "Identifier";
  return !node.computed && node.property.type === "Identifier" && isEntityName(node.object);
}

/** The ways in which some nodes may pause the function that they stand in. */
export function pausesIn(nodes: t.Node[]): { awaits: boolean; yields: boolean } {
  const found = { awaits: false, yields: false };
  const visit = (node: t.Node): void => {
    found.awaits ||= node.type === "AwaitExpression";
    found.yields ||= node.type === "YieldExpression";
    if (node.type.endsWith("Method")) visit((node as t.ObjectMethod).key);
    else if (!node.type.includes("Function")) forEachChild(node, visit);
  };
  nodes.forEach(visit);
  return found;
}

/** Whether the expression's syntax alone gives its type. */
export function hasEvidentType(node: t.Node): boolean {
  if (node.type === "UnaryExpression") return node.operator === "-" && node.argument.type === "NumericLiteral";
  if (node.type !== "NewExpression") return /^(?:String|Template|Numeric|Boolean|BigInt)Literal$/.test(node.type);
  return (
    !!node.typeParameters &&
    node.callee.type === "Identifier" &&
    /^(?:(?:Weak)?(?:Map|Set)|Array)$/.test(node.callee.name)
  );
}

/** `null`, `undefined` and `[]` say nothing of what a field will hold. */
export function isPlaceholder(node: t.Node): boolean {
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  return node.type === "NullLiteral" || (node.type === "Identifier" && node.name === "undefined");
}

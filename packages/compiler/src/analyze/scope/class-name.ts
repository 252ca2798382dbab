import type * as t from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";
import { unwrap } from "./usage.ts";

/** The name that JavaScript gives an anonymous class, the last of `ancestors`, from where it stands. */
export function inferredNameOf(ancestors: Ranged[]): string | Range {
  const node = ancestors.at(-1)!;
  const parent = ancestors.findLast((ancestor) => unwrap(ancestor) !== node)!;
  const isNode = (value: t.Node | null | undefined): boolean => !!value && unwrap(value) === node;
  switch (parent.type) {
    case "ExportDefaultDeclaration":
      return "default";
    case "VariableDeclarator":
      return parent.id.type === "Identifier" ? parent.id.name : "";
    case "AssignmentExpression":
    case "AssignmentPattern":
      return parent.left.type === "Identifier" ? parent.left.name : "";
    case "ObjectProperty":
    case "ClassProperty":
    case "ClassPrivateProperty":
    case "ClassAccessorProperty":
      return isNode(parent.value) ? nameOfKey(ranged(parent.key), "computed" in parent && !!parent.computed) : "";
    default:
      return "";
  }
}

/** A computed key is read a second time, so only one that is free of effects names the class. */
function nameOfKey(key: Ranged, isComputed: boolean): string | Range {
  if (key.type === "PrivateName") return `#${key.id.name}`;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  if (key.type === "Identifier" && !isComputed) return key.name;
  return isPlainRead(key) ? key : "";
}

function isPlainRead(node: t.Node): boolean {
  if (node.type === "TemplateLiteral") return node.expressions.every(isPlainRead);
  if (node.type === "MemberExpression") return !node.computed && isPlainRead(node.object);
  if (node.type === "BinaryExpression") return isPlainRead(node.left) && isPlainRead(node.right);
  return ["Identifier", "StringLiteral", "NumericLiteral"].includes(node.type);
}

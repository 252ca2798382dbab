// Walking Babel's nodes. `@babel/types` could do it, but takes five times as long to load as the parser.
import type * as t from "@babel/types";
import { ranged } from "./syntax.ts";
import type { Ranged } from "./syntax.ts";

/** In the order that the parser made them, which is nearly that of the source. */
export function forEachChild(node: t.Node, visit: (child: Ranged) => void): void {
  for (const value of Object.values(node) as (Ranged | (Ranged | null)[] | null)[]) {
    if (typeof value !== "object" || value === null) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (item) visit(item);
    } else if (value.type) visit(value);
  }
}

/** Whether `root` or any node below it passes the test. It does not recurse, so any depth will do. */
export function someNode(root: t.Node, test: (node: t.Node) => boolean): boolean {
  const pending = [root];
  const add = (child: t.Node): unknown => pending.push(child);
  for (let node; (node = pending.pop());) {
    if (test(node)) return true;
    forEachChild(node, add);
  }
  return false;
}

/** The variables that a parameter or the left side of a declaration declares. */
export function boundIdentifiers(node: t.Node | null): Ranged<t.Identifier>[] {
  switch (node?.type) {
    case "Identifier":
      return [ranged(node)];
    case "ArrayPattern":
      return node.elements.flatMap(boundIdentifiers);
    case "ObjectPattern":
      return node.properties.flatMap(boundIdentifiers);
    case "ObjectProperty":
      return boundIdentifiers(node.value);
    case "AssignmentPattern":
      return boundIdentifiers(node.left);
    case "RestElement":
      return boundIdentifiers(node.argument);
    case "TSParameterProperty":
      return boundIdentifiers(node.parameter);
    default:
      return [];
  }
}

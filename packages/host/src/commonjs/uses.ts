// Edits at one place where a variable is named.
import type * as t from "@babel/types";
import type MagicString from "magic-string";
import type { Occurrence } from "./top-level-names.ts";

/** Puts an expression in the place of the name, so that the code around it means what it did. */
export function replaceName(text: MagicString, { node, ancestors }: Occurrence, expression: string): void {
  const parent = ancestors.at(-1)!;
  const property = ancestors.at(parent.type === "AssignmentPattern" ? -2 : -1);
  const isShorthand = property?.type === "ObjectProperty" && property.shorthand && property.start === node.start;
  const callee = parent.type === "TaggedTemplateExpression" ? parent.tag : isCall(parent) && parent.callee;
  // `m.f()` would get `m` as its `this`.
  if (callee === node && /[.[]/.test(expression)) expression = `${separatorBefore(node, ancestors)}(0, ${expression})`;
  text.update(node.start, node.end, isShorthand ? `${node.name}: ${expression}` : expression, { storeName: true });
}

/** If the variable is assigned here, has `update` run straight afterwards. */
export function afterWrite(text: MagicString, { node, ancestors }: Occurrence, update: string): void {
  let target: t.Node = node;
  let index = ancestors.length - 1;
  while (isPatternAround(ancestors[index]!, target, ancestors[index - 1])) target = ancestors[index--]!;
  const write = ancestors[index]!;
  if (write.type === "UpdateExpression" || (write.type === "AssignmentExpression" && write.left === target)) {
    const outer = ancestors[index - 1]!;
    const isUnused = outer.type === "ExpressionStatement";
    if (!isUnused) text.appendRight(write.start, `${separatorBefore(write, ancestors.slice(0, index))}[`);
    text.prependLeft(write.end, isUnused ? `, ${update}` : `, ${update}][0]`);
  } else if ((write.type === "ForInStatement" || write.type === "ForOfStatement") && write.left === target) {
    text.appendLeft(write.body.start!, `{ ${update}; `);
    text.appendLeft(write.body.end!, " }");
  }
}

function isCall(node: t.Node): node is t.CallExpression | t.OptionalCallExpression {
  return node.type === "CallExpression" || node.type === "OptionalCallExpression";
}

function isPatternAround(node: t.Node, child: t.Node, parent: t.Node | undefined): boolean {
  if (node.type === "AssignmentPattern") return node.left === child;
  if (node.type === "ObjectProperty") return node.value === child && parent?.type === "ObjectPattern";
  return node.type === "ArrayPattern" || node.type === "ObjectPattern" || node.type === "RestElement";
}

/** In code without semicolons, a bracket at the start of a statement would continue the one before. */
function separatorBefore(node: t.Node, ancestors: t.Node[]): string {
  const index = ancestors.findLastIndex(({ type, start }) => type === "ExpressionStatement" && start === node.start);
  if (index < 0) return "";
  const holder = ancestors[index - 1]?.type ?? "Program";
  return ["Program", "BlockStatement", "StaticBlock", "SwitchCase"].includes(holder) ? ";" : "";
}

import type * as t from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import { partitionPoint } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";

/** What the code around a reference does with it. */
export type Use =
  | { kind: "read" }
  /** The callee or tag. */
  | { kind: "call"; call: Ranged }
  /** At the head of what follows `new`, where a call would take the arguments away. */
  | { kind: "construct" }
  | { kind: "assign"; operation: Ranged<t.AssignmentExpression> }
  | { kind: "update"; operation: Ranged<t.UpdateExpression>; isValueUsed: boolean }
  /** Written by destructuring or by the head of a loop. */
  | { kind: "target" }
  | { kind: "tag"; element: Ranged<t.JSXElement>; needsBraces: boolean }
  /** After `typeof` in a type. */
  | { kind: "type" };

export type Usage = Use & {
  isShorthand: boolean;
  /** It starts a statement below one with no semicolon, so it must not come to start with a bracket. */
  startsAfterOpenStatement: boolean;
  /** A statement with no semicolon that this write ends. A rewritten write might run on into the next line. */
  openStatement?: Range;
};

export function isWrite(usage: Usage): boolean {
  return usage.kind === "assign" || usage.kind === "update" || usage.kind === "target";
}

/** A write that does not read the old value. */
export function isPureWrite(usage: Usage): boolean {
  return usage.kind === "target" || (usage.kind === "assign" && usage.operation.operator === "=");
}

const TRANSPARENT = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TypeCastExpression",
]);

/** Looks through parentheses and type assertions. */
export function unwrap(node: t.Node): Ranged {
  return TRANSPARENT.has(node.type) ? unwrap((node as t.ParenthesizedExpression).expression) : ranged(node);
}

/** `ancestors` runs from the root to the parent of `node`. */
export function usageOf(node: Ranged, ancestors: Ranged[], source: string): Usage {
  let depth = ancestors.length - 1;
  while (depth >= 0 && TRANSPARENT.has(ancestors[depth]!.type)) depth--;
  const use = useOf(ancestors[depth + 1] ?? node, ancestors, depth);

  const holder = ancestors.at(ancestors.at(-1)?.type === "AssignmentPattern" ? -2 : -1);
  const start = use.kind === "tag" ? use.element.start : node.start;
  return Object.assign(use, {
    isShorthand: holder?.type === "ObjectProperty" && holder.shorthand && holder.start === node.start,
    startsAfterOpenStatement: startsAfterOpenStatement(start, ancestors, source),
    openStatement: "operation" in use ? openStatementEndingAt(use.operation.end, ancestors, source) : undefined,
  });
}

function useOf(node: Ranged, ancestors: Ranged[], depth: number): Use {
  const parent = ancestors[depth];
  const grandparent = ancestors[depth - 1];
  switch (parent?.type) {
    case "CallExpression":
    case "OptionalCallExpression":
      if (parent.callee === node) return { kind: "call", call: parent };
      break;
    case "TaggedTemplateExpression":
      if (parent.tag === node) return { kind: "call", call: parent };
      break;
    case "AssignmentExpression":
      if (parent.left === node) return { kind: "assign", operation: parent };
      break;
    case "UpdateExpression":
      return { kind: "update", operation: parent, isValueUsed: !isDiscarded(parent, grandparent) };
    case "ArrayPattern":
    case "RestElement":
      return { kind: "target" };
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      if (parent.left === node) return { kind: "target" };
      break;
    case "ObjectProperty":
      if (grandparent?.type === "ObjectPattern" && parent.value === node) return { kind: "target" };
      break;
    case "JSXOpeningElement":
      return tagUse(ancestors, depth - 1);
    case "TSTypeQuery":
      return { kind: "type" };
  }
  for (let child: t.Node = node, at = depth; at >= 0; child = ancestors[at--]!) {
    const above = ancestors[at]!;
    if (above.type === "NewExpression" && above.callee === child) return { kind: "construct" };
    const continues = above.type === "MemberExpression" ? above.object === child : above.type === "TSNonNullExpression";
    if (!continues) break;
  }
  return { kind: "read" };
}

function isDiscarded(node: t.Node, parent: t.Node | undefined): boolean {
  return parent?.type === "ExpressionStatement" || (parent?.type === "ForStatement" && parent.update === node);
}

function tagUse(ancestors: Ranged[], depth: number): Use {
  const element = ancestors[depth] as Ranged<t.JSXElement>;
  const needsBraces = ["JSXElement", "JSXFragment", "JSXAttribute"].includes(ancestors[depth - 1]?.type ?? "");
  return { kind: "tag", element, needsBraces };
}

const ENDS_IN_SEMICOLON = new Set([
  "ExpressionStatement",
  "VariableDeclaration",
  "ReturnStatement",
  "ThrowStatement",
  "TSTypeAliasDeclaration",
  "ClassProperty",
  "ClassPrivateProperty",
  "ClassAccessorProperty",
]);

function openStatementEndingAt(end: number, ancestors: Ranged[], source: string): Range | undefined {
  for (let at = ancestors.length - 1; ancestors[at]?.end === end && source[end - 1] !== ";"; at--) {
    const node = ancestors[at]!;
    if (ENDS_IN_SEMICOLON.has(node.type)) {
      return ancestors[at - 1]?.type === "ForStatement" && node.type === "VariableDeclaration" ? undefined : node;
    }
  }
  return undefined;
}

function startsAfterOpenStatement(start: number, ancestors: Ranged[], source: string): boolean {
  for (let at = ancestors.length - 1; ancestors[at]?.start === start; at--) {
    if (ancestors[at]!.type !== "ExpressionStatement") continue;
    const previous = statementBefore(start, ancestors[at - 1]!);
    return previous !== undefined && isOpen(previous, source);
  }
  return false;
}

function statementBefore(start: number, parent: t.Node): Ranged | undefined {
  const list = parent.type === "SwitchCase" ? parent.consequent : "body" in parent ? parent.body : undefined;
  if (!Array.isArray(list)) return undefined;
  const index = partitionPoint(list as Ranged[], (statement) => statement.start < start);
  return (list[index - 1] ?? ("directives" in parent ? parent.directives.at(-1) : undefined)) as Ranged | undefined;
}

/** Whether the statement lacks its semicolon, so that what follows could continue it. */
export function isOpen(statement: Ranged, source: string): boolean {
  if (source[statement.end - 1] === ";") return false;
  if (statement.type === "IfStatement") return isOpen(ranged(statement.alternate ?? statement.consequent), source);
  if (/^(?:For|While|Labeled)/.test(statement.type)) {
    return isOpen(ranged((statement as t.WhileStatement).body), source);
  }
  return ENDS_IN_SEMICOLON.has(statement.type) || source[statement.end - 1] !== "}";
}

// A field's block gives what it returns, or its last statement if that is an expression. Any other end gives `undefined`.
import type * as t from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import type { FieldSyntax } from "../../parse/syntax.ts";
import { forEachChild } from "../../parse/tree.ts";
import type { Range } from "../../text/range.ts";

const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;

/** The last statement of a field's block, or the empty block, if running may pass it with no value. */
export function endWithoutValue({ initializer, isOptional }: FieldSyntax): Range | undefined {
  if (initializer?.value.type !== "BlockStatement") return undefined;
  const block = initializer.value;
  const last = lastOf(block.body);
  if (!last) return block.directives.length > 0 ? undefined : block;
  if (last.type === "ExpressionStatement" || !mayComplete(block)) return undefined;
  // `field x? { if (a) return 1; }` says that it may give nothing.
  const isMeant =
    isOptional && !endsInExpression(last) && someStatement(block, ({ type }) => type === "ReturnStatement");
  return isMeant ? undefined : ranged(last);
}

function lastOf(statements: t.Statement[]): t.Statement | undefined {
  return statements.findLast(({ type }) => type !== "EmptyStatement" && type !== "BreakStatement");
}

/** Whether some branch ends in an expression, which its writer may take for the value. */
function endsInExpression(node: t.Statement | null | undefined): boolean {
  switch (node?.type) {
    case "BlockStatement":
      return endsInExpression(lastOf(node.body));
    case "IfStatement":
      return endsInExpression(node.consequent) || endsInExpression(node.alternate);
    case "TryStatement":
      return endsInExpression(node.block) || endsInExpression(node.handler?.body);
    case "SwitchStatement":
      return node.cases.some(({ consequent }) => endsInExpression(lastOf(consequent)));
    default:
      return node?.type === "ExpressionStatement";
  }
}

/** Whether running may go on after a statement. A `switch` is trusted to have a case for every value. */
function mayComplete(node: t.Statement): boolean {
  switch (node.type) {
    case "ReturnStatement":
    case "ThrowStatement":
    case "BreakStatement":
    case "ContinueStatement":
      return false;
    case "BlockStatement":
      return node.body.every(mayComplete);
    case "IfStatement":
      return !node.alternate || mayComplete(node.consequent) || mayComplete(node.alternate);
    case "TryStatement": {
      const isPassed = mayComplete(node.block) || (!!node.handler && mayComplete(node.handler.body));
      return isPassed && (!node.finalizer || mayComplete(node.finalizer));
    }
    case "SwitchStatement":
      return (node.cases.at(-1)?.consequent ?? []).every(mayComplete) || breaksOut(node);
    case "LabeledStatement":
      return (
        mayComplete(node.body) ||
        someStatement(node, (each) => each.type === "BreakStatement" && each.label?.name === node.label.name)
      );
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return (!!node.test && !(node.test.type === "BooleanLiteral" && node.test.value)) || breaksOut(node);
    default:
      return true;
  }
}

/** Whether a loop or `switch` has a plain `break` of its own. */
function breaksOut(node: t.Node): boolean {
  const takesBreak = ({ type }: t.Node): boolean => type === "SwitchStatement" || LOOP.test(type);
  return someStatement(node, (each) => each.type === "BreakStatement" && !each.label, takesBreak);
}

/** Looks below `root`, but not into functions, nor into what `skips` says. */
function someStatement(root: t.Node, test: (node: t.Node) => boolean, skips?: (node: t.Node) => boolean): boolean {
  let isFound = false;
  forEachChild(root, (node) => {
    const isEntered = /Statement$|^(?:SwitchCase|CatchClause)$/.test(node.type) && !skips?.(node);
    isFound ||= test(node) || (isEntered && someStatement(node, test, skips));
  });
  return isFound;
}

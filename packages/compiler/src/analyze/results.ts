// What can be told of the results of a body without running it.
import type * as t from "@babel/types";
import type { Block, Ranged } from "../parse/syntax.ts";
import { ranged } from "../parse/syntax.ts";
import { forEachChild } from "../parse/tree.ts";
import { isPrimitiveLiteral } from "./expressions.ts";
import { unwrap } from "./scope/usage.ts";

/** Undefined stands for a bare `return`, or for reaching the end. */
export function resultsOf(body: Block): (t.Node | undefined)[] {
  const results: (t.Node | undefined)[] = [];
  const visit = (node: t.Node): void => {
    if (node.type === "ReturnStatement") results.push(node.argument ? unwrap(node.argument) : undefined);
    else if (!/Function|Method/.test(node.type)) forEachChild(node, visit);
  };
  visit(body);
  return body.body.at(-1)?.type === "ReturnStatement" ? results : [...results, undefined];
}

export function alwaysReturnsThis(body: Block): boolean {
  return resultsOf(body).every((result) => result?.type === "ThisExpression");
}

/** Whether every list that `SUPERARGS` returns is plainly neither one object nor empty. */
export function neverReturnsNamed(body: Block): boolean {
  return resultsOf(body).every((list) => {
    const [first, second] = list?.type === "ArrayExpression" ? list.elements : [];
    if (!first || first.type === "ObjectExpression" || first.type === "SpreadElement") return false;
    return (
      (!!second && second.type !== "SpreadElement") || isPrimitiveLiteral(first) || first.type === "TemplateLiteral"
    );
  });
}

/** The keys of the objects that `NEWARGS` returns, if each is a literal that spells them out. */
export function returnedNames(body: Block): string[] | undefined {
  const keys = resultsOf(body).flatMap((result) =>
    result?.type === "ObjectExpression" ? result.properties.map(keyOf) : [undefined],
  );
  return keys.every((key) => key !== undefined) ? [...new Set(keys)] : undefined;
}

function keyOf(property: t.ObjectExpression["properties"][number]): string | undefined {
  if (property.type === "SpreadElement" || property.computed) return undefined;
  const { key } = property;
  return key.type === "Identifier" ? key.name : key.type === "StringLiteral" ? key.value : undefined;
}

/** The last statement of an initializer's block, and its value, if it gives one. */
export function finalValueOf({ body, directives }: Block): { statement: Ranged; value: Ranged } | undefined {
  // A block that is only a string parses as a directive.
  const last = body.findLast(({ type }) => type !== "EmptyStatement") ?? directives.at(-1);
  const value =
    last?.type === "ExpressionStatement"
      ? last.expression
      : last?.type === "ReturnStatement"
        ? last.argument
        : last?.type === "Directive" && last.value;
  return value ? { statement: ranged(last!), value: ranged(value) } : undefined;
}

// The call to `super()`, as `SUPERARGS`.
import * as t from "@babel/types";
import { isCast } from "../syntax/annotations.ts";
import { boundNames, scopeOf, variableName } from "../syntax/scope.ts";
import { holds, isWritten, nodesIn, uncast } from "../syntax/tree.ts";

import { Refusal } from "./plan.ts";
import type { Context, Passing, SuperCall } from "./plan.ts";
import { isSuperCall } from "./steps.ts";

export function planSuperCall({ owner }: Context, passing: Passing): SuperCall | undefined {
  const { body } = owner.ownConstructor!;
  const statement = body.body.find(isSuperCall);
  if (!statement) return undefined;
  const call = statement.expression;
  const before = body.body.slice(0, body.body.indexOf(statement)).filter((each) => each !== passing.unpacking);
  if (passing.kind === "forward") return { statement, call, before, signature: [], form: "none" };

  const isEarly = (node: t.Node): boolean => [...before, statement].some((each) => holds(each, node));
  const signature = passing.arguments.filter(({ uses }) => uses.some(isEarly));
  for (const { name, uses } of signature) {
    const write = uses.find(isWritten);
    const isCopied =
      before.length === 0 && uses.filter(isEarly).every((use) => call.arguments.includes(use as t.Expression));
    if (write && !isCopied && !uses.every(isEarly))
      throw new Refusal(write, `${name} is changed, and used on both sides of super()`);
  }
  checkLocals(body, passing, isEarly);

  const entries = call.arguments.map((value) =>
    signature.find(({ uses }) => uses.includes(value) && !isCast(owner.file, value)),
  );
  const hasOwnParent = !!owner.parent;
  if (before.length === 0 && entries.every((each) => !!each) && new Set(entries).size === entries.length) {
    // A parent that is converted later gets its arguments only through `SUPERARGS`.
    const form = entries.length === 0 && !hasOwnParent && owner.base.kind === "built-in" ? "none" : "entries";
    return { statement, call, before, signature: entries, form };
  }
  if (hasOwnParent && mayBeOneObject(call.arguments)) {
    throw new Refusal(call, "a Corinna parent would take one object from SUPERARGS for its named arguments");
  }
  return { statement, call, before, signature, form: "body" };
}

/** `SUPERARGS` and `ADJUST` share no variables. */
function checkLocals(body: t.BlockStatement, passing: Passing, isEarly: (node: t.Node) => boolean): void {
  const unpacked = passing.unpacking ? boundNames(passing.unpacking) : [];
  const sides = new Map<string, boolean>();
  for (const node of nodesIn(body)) {
    const isDeclared = t.isVariableDeclaration(node) || t.isFunctionDeclaration(node) || t.isClassDeclaration(node);
    for (const name of isDeclared ? boundNames(node) : [variableName(node)]) {
      if (!name || unpacked.includes(name) || scopeOf(name, node) !== body) continue;
      if (sides.get(name) === !isEarly(node)) throw new Refusal(node, `${name} is used on both sides of super()`);
      sides.set(name, isEarly(node));
    }
  }
}

/** A Corinna parent takes such a list, from the body of `SUPERARGS`, for its named arguments. */
export function mayBeOneObject(list: readonly (t.Node | null)[]): boolean {
  const [first, second] = list.filter((value) => !t.isSpreadElement(value));
  return list.length > 0 && second === undefined && (!first || mayBeObject(first));
}

/** Functions and arrays do not count. */
function mayBeObject(value: t.Node): boolean {
  const node = uncast(value);
  if (t.isConditionalExpression(node)) return mayBeObject(node.consequent) || mayBeObject(node.alternate);
  if (t.isLiteral(node)) return t.isRegExpLiteral(node);
  return !/^(?:Binary|Unary|Array|Function|ArrowFunction)Expression$/.test(node.type);
}

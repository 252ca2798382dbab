// Getters and setters that do no more than `:reader` and `:writer` would.
import * as t from "@babel/types";
import { orUndefined, typeOf } from "../syntax/annotations.ts";
import { textOf } from "../syntax/file.ts";
import { hasDecorators, keyOf } from "../syntax/tree.ts";
import type { Context, Slot } from "./plan.ts";

export function findAccessors({ owner }: Context, slots: Slot[]): void {
  for (const method of owner.members) {
    if (!t.isClassMethod(method) || !t.isIdentifier(method.key) || method.computed) continue;
    const isSpecial = method.override || hasDecorators(method) || (method.accessibility ?? "public") !== "public";
    const access = !isSpecial && trivialAccess(method);
    if (!access || !t.isMemberExpression(access) || access.computed) continue;
    const isOwn =
      t.isThisExpression(access.object) || (method.static && t.isIdentifier(access.object, { name: owner.name }));
    const slot = slots.find(({ key, isStatic }) => key === keyOf(access) && isStatic === method.static);
    if (!isOwn || !slot?.name || !slot.isPrivate) continue;

    const returned = t.isTSTypeAnnotation(method.returnType) ? method.returnType.typeAnnotation : undefined;
    const said =
      method.kind === "get" ? returned && textOf(owner.file, returned) : typeOf(owner.file, method.params[0]!)?.text;
    if (said && said !== typeText(slot)) continue;
    if (method.kind === "get") slot.reader ??= method;
    // Under another name, `:writer` makes a method.
    else if (method.key.name === slot.name && !slot.isReadonly) slot.writer = method;
  }
}

function typeText({ type, value, isOptional, isReadonly }: Slot): string | undefined {
  if (type) return isOptional ? orUndefined(type) : type.text;
  const isLiteral = t.isNumericLiteral(value) || t.isStringLiteral(value) || t.isBooleanLiteral(value);
  return isLiteral && !isReadonly ? typeof value.value : undefined;
}

/** The `this.#x` of `return this.#x` or `this.#x = value`. */
function trivialAccess({ kind, body, params: [parameter] }: t.ClassMethod): t.Node | null | undefined {
  const [statement, more] = body.body;
  if (more) return undefined;
  if (kind === "get") return t.isReturnStatement(statement) ? statement.argument : undefined;
  if (kind !== "set" || !t.isExpressionStatement(statement) || !t.isIdentifier(parameter)) return undefined;
  const { expression } = statement;
  const isStore = t.isAssignmentExpression(expression, { operator: "=" });
  return isStore && t.isIdentifier(expression.right, { name: parameter.name }) ? expression.left : undefined;
}

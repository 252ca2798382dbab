// Getters and setters that do no more than `:reader` and `:writer` would.
import * as t from "@babel/types";
import type { Class } from "../project/classes.ts";
import { commentsOn, DIRECTIVE } from "../syntax/comments.ts";
import { hasDecorators, keyOf, typeOf } from "../syntax/tree.ts";
import type { Slot } from "./plan.ts";
import { typeOfLiteral, typeText } from "./slots.ts";

export function findAccessors(owner: Class, slots: Slot[]): void {
  const { file } = owner;
  for (const method of owner.members) {
    if (!t.isClassMethod(method) || !t.isIdentifier(method.key) || method.computed) continue;
    const isSpecial = method.override || hasDecorators(method) || (method.accessibility ?? "public") !== "public";
    const access = !isSpecial && trivialAccess(method);
    if (!access || !t.isMemberExpression(access) || access.computed) continue;
    const isOwn = method.static
      ? t.isIdentifier(access.object, { name: owner.name })
      : t.isThisExpression(access.object);
    const slot = slots.find(({ key, isStatic }) => key === keyOf(access) && isStatic === method.static);
    if (!isOwn || !slot?.isPrivate) continue;

    // One comment can serve both, unless it has tags, which would then apply to the field.
    const comments = commentsOn(file, method);
    const others = [slot.declaration, slot.store?.statement, slot.reader].flatMap((each) =>
      each ? commentsOn(file, each) : [],
    );
    if (comments.some((comment) => others.length > 0 || /@\w/.test(comment) || DIRECTIVE.test(comment))) continue;

    const returned = t.isTSTypeAnnotation(method.returnType) ? method.returnType.typeAnnotation : undefined;
    const said = typeText(file, method.kind === "get" ? returned : typeOf(method.params[0]!));
    if (said && said !== (typeText(file, slot.type, slot.isOptional) ?? typeOfLiteral(slot.value))) continue;
    if (method.kind === "get") slot.reader ??= method;
    // Under another name, `:writer` makes a method.
    else if (method.key.name === slot.name && !slot.isReadonly) slot.writer = method;
  }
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

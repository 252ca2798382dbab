// What rules out a conversion before any planning.
import * as t from "@babel/types";
import { descendantsOf } from "../project/classes.ts";
import type { Class } from "../project/classes.ts";
import { textOf } from "../syntax/file.ts";
import { scopeOf, variableName } from "../syntax/scope.ts";
import { above, hasDecorators, holds, isDeferred, keyOf, nodesIn, parentOf, thisOwner } from "../syntax/tree.ts";
import { Refusal } from "./plan.ts";
import type { Context, Slot } from "./plan.ts";
import { visibilityOf } from "./slots.ts";
import { isSuperCall } from "./steps.ts";

/** Refuses a class that can have no Corinna syntax at all. */
export function checkClass({ node, members, file }: Class): void {
  if (file.isFlow) throw new Refusal(node, "its file has Flow's types");
  if (file.corinna.some((outer) => holds(outer.node, node))) throw new Refusal(node, "it is inside a Corinna class");
  if (file.corinna.some((inner) => holds(node, inner.node))) throw new Refusal(node, "it has a Corinna class inside");
  const reserved = members.find((member) => /^(?:ADJUST|NEWARGS|SUPERARGS|DESTRUCT)$/.test(keyOf(member) ?? ""));
  if (reserved) throw new Refusal(reserved, `${keyOf(reserved)} is a reserved name`);
  const call = nodesIn(node.body).find(
    (each) => t.isCallExpression(each) && t.isIdentifier(each.callee, { name: "eval" }),
  );
  if (call) throw new Refusal(call, "eval cannot see fields");
}

/** Refuses a constructor that does what no generated one can. */
export function checkConstructor({ node, ownConstructor, file }: Class): void {
  if (!ownConstructor) return;

  const decorated = [node, ...ownConstructor.params].find((each) =>
    nodesIn(each).some((part) => isDecoratorOf(each, part)),
  );
  if (decorated) throw new Refusal(decorated, "a decorator may depend on its parameters");
  if (textOf(file, ownConstructor).includes("@ts-expect-error")) {
    throw new Refusal(ownConstructor, "@ts-expect-error would no longer stand above its error");
  }

  const superCall = ownConstructor.body.body.find(isSuperCall);
  if (node.superClass && !superCall) throw new Refusal(ownConstructor, "super() is not a statement of its own");
  for (const each of nodesIn(ownConstructor)) {
    const isEarly = each.start! < (superCall?.end ?? ownConstructor.body.start!);
    const message = objectionTo(each, ownConstructor, isEarly, superCall?.expression.callee);
    if (message && thisOwner(each) === ownConstructor) throw new Refusal(each, message);
  }
}

function objectionTo(
  node: t.Node,
  method: t.ClassMethod,
  isEarly: boolean,
  callee: t.Node | undefined,
): string | undefined {
  if (variableName(node) === "arguments") return "it uses arguments";
  if (t.isReturnStatement(node) && !isDeferred(node, method.body) && (node.argument || isEarly))
    return "it returns a value";
  if (t.isCallExpression(node) && t.isSuper(node.callee) && node.callee !== callee) return "it calls super() twice";
  const needsInstance = t.isThisExpression(node) || t.isMetaProperty(node) || (t.isSuper(node) && node !== callee);
  if (isEarly && needsInstance) return "its defaults or its call to super() use this or new.target";
  const redeclares =
    t.isIdentifier(node) && scopeOf(node.name, node) === method.body && scopeOf(node.name, method.body) === method;
  return redeclares && !!variableName(node) ? `it declares its parameter ${node.name} again` : undefined;
}

function isDecoratorOf(holder: t.Node, node: t.Node): boolean {
  return (
    hasDecorators(node) &&
    (node === holder || (!t.isClass(holder) && !above(node, holder).some((each) => t.isClass(each))))
  );
}

/** `ADJUST` and signatures compile to private members, and no other class has the type of a class with those. */
export function checkStructure({ owner, project }: Context, slots: Slot[]): void {
  if (slots.some((slot) => !slot.isStatic && (slot.isPrivate || visibilityOf(slot)))) return;
  const imitated = [owner, ...descendantsOf(owner)].find(({ name }) => project.imitated.has(name));
  if (imitated) throw new Refusal(owner.node, `another class may stand for ${imitated.name} by its shape alone`);
}

/** Whether every use of the class is in sight, and none gives it an argument. */
export function isNeverPassedArguments({ node, name, file }: Class): boolean {
  if (!t.isClassDeclaration(node) || t.isExportDeclaration(parentOf(node)) || hasDecorators(node)) return false;
  return file.nodes.every((each) => {
    const parent = parentOf(each);
    if (t.isNewExpression(each) && !t.isIdentifier(each.callee)) return each.arguments.length === 0;
    if (!t.isIdentifier(each, { name }) || each === node.id || t.isTSTypeReference(parent)) return true;
    if (t.isNewExpression(parent) && parent.callee === each) return parent.arguments.length === 0;
    return t.isMemberExpression(parent) || t.isBinaryExpression(parent);
  });
}

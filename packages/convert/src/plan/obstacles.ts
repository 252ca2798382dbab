// What rules out a conversion before any planning.
import * as t from "@babel/types";
import { descendantsOf } from "../project/classes.ts";
import type { Class } from "../project/classes.ts";
import { typeOf } from "../syntax/annotations.ts";
import { textOf } from "../syntax/file.ts";
import { scopeOf, variableName } from "../syntax/scope.ts";
import { above, hasDecorators, holds, isDeferred, keyOf, nodesIn, parentOf, thisOwner } from "../syntax/tree.ts";
import { splitDefault, tagOf, withoutModifiers } from "./parameters.ts";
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
export function checkConstructor(owner: Class): void {
  const { node, ownConstructor, file } = owner;
  if (!ownConstructor) return;
  if (!file.isTypeScript) checkComments(owner, ownConstructor);

  const decorated = ownConstructor.params.find((each) => nodesIn(each).some((part) => isDecoratorOf(each, part)));
  if (decorated) throw new Refusal(decorated, "a parameter has a decorator");
  // `NEWARGS` gives a decorator the metadata of the types that are written.
  const isTyped = (each: t.Node): boolean =>
    !t.isRestElement(each) && !!typeOf(file, splitDefault(withoutModifiers(each))[0]);
  if (hasDecorators(node) && (owner.overloads.length > 0 || !ownConstructor.params.every(isTyped))) {
    throw new Refusal(node, "its decorator may depend on its parameters");
  }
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

/** `NEWARGS` takes its types from one comment with a `@param` for each parameter. */
function checkComments(owner: Class, method: t.ClassMethod): void {
  const { file, members, node } = owner;
  const above = file.text.slice(members[members.indexOf(method) - 1]?.end ?? node.body.start!, method.start!);
  const [tag] = /@(?:overload|template)\b/.exec(above) ?? [];
  if (tag) throw new Refusal(method, `NEWARGS cannot have its ${tag}`);
  const list = file.text.slice(method.key.end!, method.body.start!);
  const isUntagged = method.params.some((parameter) => !tagOf(owner, parameter));
  const hasTypes = /[(,]\s*\/\*\*\s*@type\b/.test(list) || (isUntagged && file.checks && /@type\b/.test(list));
  if (hasTypes) throw new Refusal(method, "the types of its parameters are not in @param tags");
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
  return hasDecorators(node) && (node === holder || !above(node, holder).some((each) => t.isClass(each)));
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

// Rewrites the uses of fields, to the bare name wherever that means the same.
import * as t from "@babel/types";
import { isField } from "../plan/plan.ts";
import type { Plan, Slot } from "../plan/plan.ts";
import { commentsIn } from "../syntax/comments.ts";
import { scopeOf } from "../syntax/scope.ts";
import {
  above,
  classOfThis,
  holds,
  isAccess,
  isCalled,
  isStatic,
  keyOf,
  nodesIn,
  parentOf,
  rangeOf,
  thisOwner,
  withCasts,
} from "../syntax/tree.ts";
import type { Access } from "../syntax/tree.ts";
import type { Printing } from "./layout.ts";
import type { EditedText } from "./text.ts";

export function rewriteReferences({ plan, text }: Printing): void {
  const { node: owner } = plan.owner;
  const fields = new Map(plan.slots.filter(isField).map((slot) => [slot.key, slot]));
  for (const node of nodesIn(owner.body)) {
    const slot = isAccess(node) && !node.computed && fields.get(keyOf(node)!);
    if (!slot || (!slot.key.startsWith("#") && classOfThis(node.object) !== owner)) continue;
    if (canBeBare(plan, slot, node)) replaceWithName(text, node, slot.name);
    else if (slot.isPrivate) text.replace(rangeOf(node.property), `#${slot.name}`);
  }
  for (const { uses, local } of plan.named?.options ?? []) {
    for (const use of uses) if (isAccess(use)) replaceWithName(text, use, local);
  }
}

function replaceWithName(text: EditedText, node: t.Node, name: string): void {
  const parent = parentOf(node);
  const isShorthand = t.isObjectProperty(parent) && t.isIdentifier(parent.key) && keyOf(parent) === name;
  const isWhole =
    isShorthand && parent.value === node && parent.end! - parent.start! <= name.length + 2 + node.end! - node.start!;
  text.replace(rangeOf(isWhole ? parent : node), name);
}

function canBeBare(plan: Plan, slot: Slot, access: Access): boolean {
  const { node: owner, name: className, file } = plan.owner;
  const { name } = slot;
  const path = above(access, owner.body);
  const member = path.at(-1)!;
  // A bare name is called with no `this`, and cannot be deleted.
  const isDeleted = t.isUnaryExpression(parentOf(withCasts(access)), { operator: "delete" });
  if (isCalled(access) || isDeleted || access.optional) return false;
  if (!t.isValidIdentifier(name) || /^(?:arguments|eval|await|async|undefined)$/.test(name)) return false;
  if (path.some((node) => t.isClass(node) || t.isDecorator(node) || plan.verbatim.has(node))) return false;
  if (("key" in member && holds(member.key, access)) || commentsIn(file, rangeOf(access)).length > 0) return false;
  // In its own initializer, the name has the meaning that it has outside the class.
  if ([slot.value, slot.store?.value].some((own) => own && holds(own, access))) return false;

  const { object } = access;
  const isOwn = slot.isStatic
    ? t.isIdentifier(object, { name: className }) && !scopeOf(className, object, owner.body)
    : t.isThisExpression(object) && thisOwner(object) === member && !isStatic(member);
  return isOwn && !isHidden(plan, slot, access, member);
}

function isHidden({ owner, named }: Plan, slot: Slot, access: Access, member: t.Node): boolean {
  const method = owner.ownConstructor;
  const scope = scopeOf(slot.name, access, owner.node.body);
  if (named && member === method) {
    const argument = [...named.positions, ...named.options].find(({ local }) => local === slot.name);
    if (argument && (!scope || scope === method || scope === method.body)) return !argument.slot;
  }
  if (scope) return scope !== method || slot.forms[0] !== "item";
  // A plain parameter is in sight of every initializer.
  const isPlain = slot.forms[0] !== "item" && !!method && scopeOf(slot.name, method.body, owner.node.body) === method;
  return t.isProperty(member) && isPlain;
}

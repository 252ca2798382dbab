// Rewrites the uses of private data, to the bare name wherever that means the same.
import * as t from "@babel/types";
import type { Plan, Slot } from "../plan/plan.ts";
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
} from "../syntax/tree.ts";

import type { Access } from "../syntax/tree.ts";
import type { EditedText } from "./text.ts";

export function rewriteReferences(text: EditedText, plan: Plan): void {
  const { node: owner } = plan.owner;
  const fields = new Map(plan.slots.filter(({ name, isPrivate }) => name && isPrivate).map((slot) => [slot.key, slot]));
  for (const node of nodesIn(owner.body)) {
    if (t.isBinaryExpression(node) && t.isPrivateName(node.left)) {
      const slot = fields.get(`#${node.left.id.name}`);
      if (slot) text.replace(rangeOf(node.left), `#${slot.name}`);
    }
    if (!isAccess(node) || node.computed) continue;
    const slot = fields.get(keyOf(node)!);
    if (!slot || (!slot.key.startsWith("#") && classOfThis(node.object) !== owner)) continue;
    if (canBeBare(plan, slot, node)) replaceWithName(text, node, slot.name!);
    else text.replace(rangeOf(node.property), `#${slot.name}`);
  }
  for (const { uses, local } of plan.construction?.passing.arguments ?? []) {
    for (const use of uses) if (isAccess(use)) replaceWithName(text, use, local);
  }
}

function replaceWithName(text: EditedText, node: t.Node, name: string): void {
  const parent = parentOf(node);
  const isShorthand =
    t.isObjectProperty(parent) && t.isIdentifier(parent.key) && keyOf(parent) === name && name !== "__proto__";
  text.replace(rangeOf(isShorthand && parent.value === node ? parent : node), name);
}

function canBeBare(plan: Plan, slot: Slot, access: Access): boolean {
  const { node: owner, name: className, file } = plan.owner;
  const name = slot.name!;
  const path = [access, ...above(access, owner.body)];
  const member = path.at(-1)!;
  // A bare name is called with no `this`.
  if (
    isCalled(access) ||
    access.optional ||
    !t.isValidIdentifier(name) ||
    /^(?:arguments|eval|await|async)$/.test(name)
  )
    return false;
  if (path.some((node) => t.isClass(node) || t.isDecorator(node)) || ("key" in member && holds(member.key, access)))
    return false;
  if (/\/[/*]/.test(file.text.slice(access.start!, access.end!))) return false;
  // In its own initializer, the name has the meaning that it has outside the class.
  if ([slot.declaration, slot.store?.node].some((own) => own && holds(own, access))) return false;

  const { object } = access;
  const isThis = t.isThisExpression(object) && thisOwner(object) === member && isStatic(member) === slot.isStatic;
  const isClass =
    slot.isStatic &&
    !!owner.id &&
    t.isIdentifier(object, { name: className }) &&
    !scopeOf(className, object, owner.body);
  return (isThis || isClass) && !isHidden(plan, name, access);
}

function isHidden({ owner, construction, slots }: Plan, name: string, node: t.Node): boolean {
  const scope = scopeOf(name, node, owner.node.body);
  const method = owner.ownConstructor;
  if (!construction || !method || !holds(method, node)) return !!scope;
  // The constructor's parameters are gone, and only the signature of the part that the code moves to hides a field.
  const { superCall, signature, passing } = construction;
  const isUnpacked =
    scope === method.body && !!passing.unpacking && passing.arguments.some(({ local }) => local === name);
  if ((scope && scope !== method && !isUnpacked) || node.start! < (superCall?.statement.end ?? method.body.start!))
    return true;
  const store = slots.find((slot) => slot.store && holds(slot.store.node, node))?.store;
  return (store?.signature ?? signature).some(({ local }) => local === name);
}

// Finds a class's data, and names the field that each piece would become.
import * as t from "@babel/types";
import { membersIn } from "../project/members.ts";
import { typeOf, typeOfLiteral } from "../syntax/annotations.ts";
import { freeNames } from "../syntax/scope.ts";
import { above, classOfThis, hasDecorators, isAccess, isDeferred, isStatic, keyOf, nodesIn } from "../syntax/tree.ts";
import { isInherited } from "./knowledge.ts";
import type { Context, Slot } from "./plan.ts";

/** In the order of their keys: parameter properties, declared properties, and those that are only assigned. */
export function findSlots({ owner }: Context): Slot[] {
  const { file, members, ownConstructor } = owner;
  const blank = { name: undefined, isStatic: false, isPrivate: false, isReadonly: false, isOptional: false };
  const slots: Slot[] = [];
  for (const declaration of ownConstructor?.params ?? []) {
    if (!t.isTSParameterProperty(declaration)) continue;
    const { parameter, readonly } = declaration;
    const [id, fallback] = t.isAssignmentPattern(parameter) ? [parameter.left, parameter.right] : [parameter];
    if (!t.isIdentifier(id)) continue;
    const type = typeOf(file, id) ?? typeOfLiteral(fallback);
    const flags = { isReadonly: !!readonly, isOptional: !!id.optional };
    slots.push({ ...blank, ...flags, key: id.name, declaration, type, value: undefined });
  }
  for (const declaration of members) {
    if (!t.isClassProperty(declaration) && !t.isClassPrivateProperty(declaration)) continue;
    const key = keyOf(declaration);
    if (key === undefined || isTypeOnly(declaration) || hasDecorators(declaration)) continue;
    slots.push({
      ...blank,
      key,
      declaration,
      isStatic: declaration.static,
      isPrivate: t.isClassPrivateProperty(declaration),
      isReadonly: !!declaration.readonly,
      isOptional: !!declaration.optional,
      type: typeOf(file, declaration),
      value: declaration.value ?? undefined,
    });
  }
  const { declared, assigned, methods, accessors } = membersIn(owner);
  for (const key of file.isTypeScript ? [] : assigned.keys()) {
    if (key.startsWith("#") || declared.has(key) || methods.has(key) || accessors.has(key)) continue;
    slots.push({ ...blank, key, type: undefined, value: undefined });
  }
  return slots;
}

export function isTypeOnly(member: t.Node): boolean {
  return t.isClassProperty(member) && !!(member.declare || member.abstract);
}

export function visibilityOf({ declaration }: Slot): string | undefined {
  const word = declaration && "accessibility" in declaration ? declaration.accessibility : undefined;
  return word === "private" || word === "protected" ? word : undefined;
}

/** `x!: T` */
export function isAsserted({ declaration }: Slot): boolean {
  return !!declaration && "definite" in declaration && !!declaration.definite;
}

/** `readonly kind = "a"` has the type "a", where a field would have `string`. */
export function hasLiteralType({ isReadonly, type, value }: Slot): boolean {
  const isLiteral = (t.isLiteral(value) && !t.isRegExpLiteral(value)) || t.isUnaryExpression(value);
  return isReadonly && !type && (isLiteral || t.isIdentifier(value) || t.isMemberExpression(value));
}

/** A field's name hides any variable of that name from the class, so it must be one that the class does not use. */
export function nameSlots(context: Context, slots: Slot[], withPublic: boolean): void {
  const { owner } = context;
  const { node, members, file } = owner;
  const nodes = nodesIn(node.body);
  const taken = freeNames(node.body);
  const { methods, accessors } = membersIn(owner);

  for (const slot of slots) {
    if (withPublic && !slot.isPrivate && !taken.has(slot.key) && canBePublic(context, slot)) slot.name = slot.key;
  }
  const privateNames = new Set(nodes.flatMap((each) => (t.isPrivateName(each) ? each.id.name : [])));
  const properties = new Set(slots.filter(({ isPrivate }) => !isPrivate).map(({ key }) => key));
  for (const each of nodes) {
    const key = isAccess(each) && classOfThis(each.object) === node ? keyOf(each) : undefined;
    if (key === undefined || methods.has(key) || accessors.has(key) || node.superClass) continue;
    if (!slots.some((slot) => slot.isPrivate && slot.key === key)) properties.add(key);
  }
  const isInInnerClass = (each: t.Node): boolean => above(each, node.body).some((outer) => t.isClassBody(outer));
  const inner = new Set(nodes.flatMap((each) => (t.isPrivateName(each) && isInInnerClass(each) ? each.id.name : [])));

  for (const slot of slots) {
    if (!slot.isPrivate || hasLiteralType(slot)) continue;
    const own = slot.key.startsWith("#") ? slot.key.slice(1) : undefined;
    // The checker infers such a property from the constructor, and would not do so for a field.
    if (own && !withPublic && file.isTypeScript && !slot.type && !slot.value) continue;
    const wanted = own ?? slot.key.replace(/^_+(?=[a-z])/i, "");
    const isFree = (name: string): boolean =>
      !taken.has(name) && !properties.has(name) && name !== "constructor" && (name === own || !privateNames.has(name));
    if (own && inner.has(own) && !isFree(own)) continue;
    const other = `own${wanted[0]!.toUpperCase()}${wanted.slice(1)}`;
    let name = isFree(wanted) ? wanted : other;
    for (let count = 2; !isFree(name); count++) name = other + count;
    slot.name = name;
    privateNames.add(name);
  }
  // A public field cannot share its name with a private member that keeps its own.
  for (const slot of slots) {
    const keeps = (member: t.Node): boolean =>
      keyOf(member) === `#${slot.key}` && !slots.some((other) => other.declaration === member && other.name);
    if (!slot.isPrivate && members.some(keeps)) slot.name = undefined;
  }
}

function canBePublic({ owner }: Context, slot: Slot): boolean {
  const { key, declaration, isOptional } = slot;
  if (slot.isStatic || hasLiteralType(slot) || !t.isValidIdentifier(key, false) || isInherited(owner, key))
    return false;
  // Every error has a name, so a field for it would have to say `@override`.
  if (owner.file.checks?.overrides && owner.node.superClass && key === "name") return false;
  if (declaration && "override" in declaration && declaration.override) return false;
  if (t.isClassProperty(declaration) && !t.isIdentifier(declaration.key)) return false;
  if (owner.members.filter((member) => keyOf(member) === key && !isStatic(member)).length > 1) return false;
  // `?` cannot go with an initializer.
  return !isOptional || !slot.value;
}

/** An ordinary property's initializer cannot read a field, so what it reads stays ordinary too. */
export function keepWhatPropertiesRead({ owner }: Context, slots: Slot[]): void {
  for (const member of owner.members.toReversed()) {
    if (!t.isProperty(member) || !member.value || isStatic(member)) continue;
    if (slots.some(({ declaration, name }) => declaration === member && name)) continue;
    const { value } = member;
    const reads = nodesIn(value)
      .filter((node) => isAccess(node) && !isDeferred(node, value))
      .map(keyOf);
    for (const slot of slots) {
      if (slot.isStatic || !reads.includes(slot.key)) continue;
      slot.name = undefined;
      slot.isPrivate = slot.key.startsWith("#");
    }
  }
}

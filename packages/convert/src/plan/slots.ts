// Finds a class's data, and the forms that each piece could take without changing its type or parting from its comments.
import * as t from "@babel/types";
import { parameterTags, typeTag } from "@corinna/compiler/tooling";
import type { Class } from "../project/classes.ts";
import { membersIn } from "../project/members.ts";
import { commentsOn, DIRECTIVE, docsOn } from "../syntax/comments.ts";
import { isTyped, textOf } from "../syntax/file.ts";
import type { File } from "../syntax/file.ts";
import { freeNames, scopeOf, variableName } from "../syntax/scope.ts";
import {
  classOfThis,
  hasDecorators,
  identifierOf,
  isAccess,
  isDeferred,
  isProperty,
  isStatic,
  keyOf,
  nodesIn,
  splitDefault,
  storeIn,
  typeOf,
} from "../syntax/tree.ts";
import type { Form, Slot } from "./plan.ts";

/** Parameter properties, then declared properties, then those that are only assigned. None has forms yet. */
export function findSlots(owner: Class): Slot[] {
  const { file, members, ownConstructor } = owner;
  const stores = ownConstructor?.body.body.flatMap((statement) => storeIn(statement) ?? []) ?? [];
  const describe = (key: string, declaration?: Slot["declaration"]): Slot => {
    const typed = declaration && splitDefault(declaration)[0];
    const value = t.isProperty(declaration) ? (declaration.value ?? undefined) : undefined;
    const isCommon = !!declaration && isStatic(declaration);
    const word = declaration && "accessibility" in declaration ? declaration.accessibility : undefined;
    const isSet = value || isCommon || t.isTSParameterProperty(declaration);
    return {
      key,
      name: key.replace(/^#/, ""),
      forms: [],
      declaration,
      store: isSet ? undefined : stores.find((store) => store.key === key),
      isStatic: isCommon,
      isPrivate: key.startsWith("#"),
      isReadonly: !!declaration?.readonly,
      isOptional: !!typed && "optional" in typed && !!typed.optional,
      visibility: word === "private" || word === "protected" ? word : undefined,
      type: typed && typeOf(typed),
      value,
    };
  };

  const parameters = ownConstructor?.params.filter((each) => t.isTSParameterProperty(each)) ?? [];
  const properties = members.filter(isProperty).filter((each) => keyOf(each) !== undefined);
  const { declared, assigned, methods, accessors } = membersIn(owner);
  const isUndeclared = (key: string): boolean => !declared.has(key) && !methods.has(key) && !accessors.has(key);
  // In TypeScript, such a property is a parent's.
  const undeclared = file.dialect.typescript ? [] : [...assigned.keys()].filter(isUndeclared);
  return [
    ...parameters.map((each) => describe(identifierOf(each)!.name, each)),
    ...properties.map((each) => describe(keyOf(each)!, each)),
    ...undeclared.map((key) => describe(key)).sort((a, b) => turnOf(a) - turnOf(b)),
  ];
}

function turnOf({ store }: Slot): number {
  return store?.statement.start ?? 0;
}

export function chooseForms(owner: Class, slots: Slot[]): void {
  for (const slot of slots) {
    const { declaration, store, key, isPrivate } = slot;
    const isParameter = t.isTSParameterProperty(declaration);
    const canMove = isParameter || (!!store && canBeInitializer(owner, slot, slots));
    slot.parameter = isParameter ? declaration : canMove ? storedParameter(owner, slot) : undefined;
    const forms: (Form | false)[] = [
      !!slot.parameter && "item",
      // With an initializer, a property is no longer optional.
      canMove && (isPrivate || !slot.isOptional) && "initializer",
      !isParameter && (!!declaration || isPrivate) && "declaration",
    ];
    const isStillPublic = !isPrivate || key.startsWith("#");
    slot.forms = canBeField(owner, slot) ? forms.filter((form) => !!form) : [];
    if (!isParameter && isStillPublic) slot.forms.push("ordinary");
  }
}

export function canBeField(owner: Class, slot: Slot): boolean {
  const { file, node } = owner;
  const { name, declaration, isPrivate, value, type } = slot;
  // The field would hide the variable from the whole class.
  if (freeNames(node.body).has(name) || !t.isValidIdentifier(name, false) || name in Object.prototype) return false;
  if (!declaration) return true;
  if (commentsOn(file, declaration).some((comment) => DIRECTIVE.test(comment))) return false;
  if (t.isTSParameterProperty(declaration)) return true;
  if (hasDecorators(declaration) || t.isStringLiteral(declaration.key)) return false;
  if (!isPrivate && (slot.isStatic || (slot.isOptional && value))) return false;
  // `readonly kind = "a"` has the type "a", where a field would have `string`.
  const isLiteral = (t.isLiteral(value) && !t.isRegExpLiteral(value)) || t.isUnaryExpression(value);
  if (slot.isReadonly && !type && (isLiteral || t.isIdentifier(value) || t.isMemberExpression(value))) return false;
  // Without any of these, the checker takes the type from all that the constructor assigns.
  return !isTyped(file) || !!type || !!value || !!typeTag(file.text, docsOn(file, declaration));
}

function canBeInitializer(owner: Class, slot: Slot, slots: Slot[]): boolean {
  const { file, node, ownConstructor } = owner;
  const { statement, value } = slot.store!;
  if (commentsOn(file, statement).some((comment) => DIRECTIVE.test(comment))) return false;
  if (slot.declaration && docsOn(file, slot.declaration) && docsOn(file, statement)) return false;
  const later = slots.slice(slots.indexOf(slot)).map(({ key }) => key);
  return nodesIn(value).every((each) => {
    const name = variableName(each);
    if (name) return scopeOf(name, each) !== ownConstructor!.body;
    const isOwn = isAccess(each) && classOfThis(each.object) === node && !isDeferred(each, value);
    return !isOwn || !later.includes(keyOf(each)!);
  });
}

/** The `x` of `this.x = x`, if the two have one type, as an item does. */
function storedParameter({ file, ownConstructor }: Class, slot: Slot): t.Node | undefined {
  const { value } = slot.store!;
  if (!t.isIdentifier(value, { name: slot.name }) || value.extra?.parenthesized) return undefined;
  const parameter = ownConstructor!.params.find((each) => identifierOf(each)?.name === slot.name);
  if (!parameter || t.isTSParameterProperty(parameter)) return undefined;
  // Before an item, these would be the field's.
  if (commentsOn(file, parameter).some((comment) => /@type\b/.test(comment))) return undefined;
  if (!file.dialect.typescript) {
    // With no `@param`, the parameter of an item takes the field's `@type`, and would then refuse calls.
    const hasType = [slot.declaration, slot.store!.statement].some(
      (each) => each && typeTag(file.text, docsOn(file, each)),
    );
    const isTagged = parameterTags(file.text, docsOn(file, ownConstructor!)).some(({ name }) => name === slot.name);
    return isTyped(file) && hasType && !isTagged ? undefined : parameter;
  }

  const [target, fallback] = splitDefault(parameter);
  const isOptional = t.isIdentifier(target) && !!target.optional;
  const given = typeText(file, typeOf(target), isOptional) ?? typeOfLiteral(fallback);
  const isSame = given === typeText(file, slot.type, slot.isOptional);
  return isSame && (slot.isPrivate || isOptional === slot.isOptional) ? parameter : undefined;
}

/** A type as text that is fit to compare. */
export function typeText(file: File, type: t.TSType | undefined, isOptional = false): string | undefined {
  const text = type && textOf(file, type).replace(/\s+/g, " ");
  return text && isOptional && !text.endsWith("| undefined") ? `${text} | undefined` : text;
}

export function typeOfLiteral(value: t.Node | undefined): string | undefined {
  const isLiteral = t.isNumericLiteral(value) || t.isStringLiteral(value) || t.isBooleanLiteral(value);
  return isLiteral ? typeof value.value : undefined;
}

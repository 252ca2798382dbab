// `--strict`: turns a constructor's parameters and options into named arguments.
import * as t from "@babel/types";
import { parameterTags } from "@corinna/compiler/tooling";
import { knowledgeOf } from "../compare/knowledge.ts";
import { effectsOf } from "../compare/effects.ts";
import { ancestorsOf, statementOf } from "../project/classes.ts";
import type { Class } from "../project/classes.ts";
import { docsOn } from "../syntax/comments.ts";
import { isTyped } from "../syntax/file.ts";
import { usesOf } from "../syntax/scope.ts";
import {
  hasDecorators,
  holds,
  isSuperCall,
  isWritten,
  nodesIn,
  parentOf,
  splitDefault,
  typeOf,
} from "../syntax/tree.ts";
import { giveTypes, isEmptyObject, optionsIn } from "./options.ts";
import { isField, isMoved, Refusal } from "./plan.ts";
import type { Argument, Context, Named, Plan, Slot } from "./plan.ts";
import { typeText } from "./slots.ts";

/** Undefined if the constructor takes no object of options. Throws a `Refusal` if they cannot be named arguments. */
export function namedArguments(context: Context): Named | undefined {
  const { owner } = context;
  const method = owner.ownConstructor;
  const last = method?.params.at(-1);
  if (!method || !last || t.isTSParameterProperty(last)) return undefined;
  const [target, fallback] = splitDefault(last);
  const found = optionsIn(last, method);
  if (!found?.options.length) return undefined;

  const refuse = (reason: string): never => {
    throw new Refusal(last, reason);
  };
  // Each of these would make one file's change depend on another's.
  if (owner.children.length > 0) refuse("a subclass may hand it options of its own");
  const isNamed = ({ corinna }: Class): boolean => !!corinna && corinna.call.kind !== "parameters";
  if (owner.base.kind === "unknown" || ancestorsOf(owner).some(isNamed)) refuse("a parent may have named arguments");
  if (!t.isProgram(parentOf(statementOf(owner) ?? owner.node)))
    refuse("it is inside other code, which may be sent elsewhere as text");
  if (hasDecorators(owner.node)) refuse("its decorator may depend on its parameters");
  if (fallback && !isEmptyObject(fallback)) refuse("its options have a default that is not empty");

  const positions = method.params
    .slice(0, -1)
    .map((each) => positionOf(owner, each) ?? refuse("a parameter is not a plain name"));
  const all = [...positions, ...found.options];
  if (new Set(all.map(({ name }) => name)).size < all.length) refuse("an option has the name of a parameter");
  if (all.some(({ uses }) => uses.length === 0 || uses.some(isWritten)))
    refuse("an argument is unused, or is assigned to");
  if (!all.every(hasQuietDefault(context))) refuse("a default would run at another time");
  const [first] = method.body.body;
  const passed = isSuperCall(first) ? first.expression.arguments : [];
  if (!passed.every((value) => all.some(({ uses }) => uses.includes(value))))
    refuse("it computes its parent's arguments");
  if (owner.file.dialect.typescript && !giveTypes(owner, target, found.options))
    refuse("the type of its options is not plain to see, or allows more");
  // With a tag for each parameter, their types say which arguments may be left out.
  const tags = parameterTags(owner.file.text, docsOn(owner.file, method));
  const isTagged = !owner.file.dialect.typescript && tags.length >= method.params.length;
  if (isTagged) all.forEach((each, index) => (each.isOptional = index < positions.length && tags[index]!.isOptional));
  return { ...found, positions, isTagged, isLenient: all.some((each) => !each.isOptional && !each.fallback) };
}

function positionOf({ file, ownConstructor }: Class, parameter: t.Node): Argument | undefined {
  const [id, fallback] = splitDefault(parameter);
  if (!t.isIdentifier(id) || t.isTSParameterProperty(parameter) || hasDecorators(id)) return undefined;
  const { name } = id;
  const isOptional = !file.dialect.typescript || !!id.optional;
  const uses = usesOf(name, ownConstructor!, ownConstructor!.body);
  return { name, local: name, type: typeOf(id), isOptional, fallback, uses };
}

/** A default moves to each part that takes the argument. */
function hasQuietDefault({ owner, project }: Context): (argument: Argument) => boolean {
  const [first] = owner.ownConstructor!.body.body;
  return ({ fallback, uses }) => {
    if (!fallback) return true;
    const [effects] = effectsOf([{ kind: "statement", node: fallback, code: [fallback] }], knowledgeOf(owner, project));
    const isInert =
      effects!.world === "nothing" && effects!.variables.size + effects!.reads.size === 0 && !effects!.leaks;
    const runsOnce = uses.length === 1 || !isSuperCall(first) || !uses.some((use) => holds(first, use));
    return isInert && (runsOnce || t.isImmutable(fallback));
  };
}

/** Takes away the forms that mean something else beside named arguments. */
export function limitToNamed({ owner, project }: Context, { slots }: Plan, named: Named): void {
  const { isSameToAssign } = knowledgeOf(owner, project);
  for (const slot of slots) {
    const { store, isPrivate, key } = slot;
    const used = store && usedBy(slot, named);
    const isDirect = used?.length === 1 && canBeParam(owner, slot, used[0]!);
    const usesInstance = !!store && nodesIn(store.value).some((node) => t.isThisExpression(node));
    // Here a public field is defined, and before any field is set.
    const canMove = (used?.length === 0 || isDirect) && !usesInstance && (isPrivate || isSameToAssign(key));
    slot.forms = slot.forms.filter(
      (form) => form === "ordinary" || (form === "initializer" ? canMove : form === "declaration" && isPrivate),
    );
  }
}

/** Once the forms are settled. */
export function takeParams({ owner, project }: Context, plan: Plan, named: Named): void {
  plan.named = named;
  for (const slot of plan.slots.filter(isMoved)) for (const argument of usedBy(slot, named)) argument.slot = slot;
  const inferred = plan.slots.find((slot) => slot.store && !isMoved(slot) && !slot.type);
  if (inferred && isTyped(owner.file)) {
    throw new Refusal(inferred.store!.statement, "the checker takes a property's type from the constructor");
  }
  const values = plan.slots.filter(isField).flatMap(({ value }) => value ?? []);
  const steps = values.map((node) => ({ kind: "statement" as const, node, code: [node] }));
  if (effectsOf(steps, knowledgeOf(owner, project)).some(({ isOpaque }) => isOpaque)) {
    throw new Refusal(owner.node, "an initializer could see the keys of fields that are not set yet");
  }
}

function usedBy({ store }: Slot, { positions, options }: Named): Argument[] {
  return [...positions, ...options].filter(({ uses }) => uses.some((use) => holds(store!.statement, use)));
}

/** `this.x = x`, `x ?? 1` or `x || 1`, where nothing else uses `x`, and the field has its type. */
function canBeParam({ file }: Class, slot: Slot, { uses, type, isOptional, fallback }: Argument): boolean {
  const { value } = slot.store!;
  const choice = t.isLogicalExpression(value) && value.operator !== "&&" && !fallback ? value : undefined;
  if (uses.length > 1 || uses[0] !== (choice?.left ?? value) || uses[0].extra?.parenthesized) return false;
  if (!file.dialect.typescript) return true;
  const mayBeUndefined = isOptional && !fallback && !choice;
  return (
    (slot.isPrivate || !mayBeUndefined) &&
    (!choice || isOptional) &&
    typeText(file, type, mayBeUndefined) === typeText(file, slot.type, slot.isOptional)
  );
}

// Plans one class: with a generated constructor if that keeps its behaviour, else with its own.
import * as t from "@babel/types";
import { typeTag } from "@corinna/compiler/tooling";
import { descendantsOf } from "../project/classes.ts";
import type { Class } from "../project/classes.ts";
import { docsOn } from "../syntax/annotations.ts";
import { textOf } from "../syntax/file.ts";
import { isAccess, isWritten, keyOf, nodesIn } from "../syntax/tree.ts";
import { findAccessors } from "./accessors.ts";
import { checkDefaults } from "./defaults.ts";
import { isInherited } from "./knowledge.ts";
import { checkConstructor, checkStructure } from "./obstacles.ts";
import { byOptions } from "./options-object.ts";
import { arrange } from "./order.ts";
import type { Waiting } from "./order.ts";
import { byForwarding, byFunction, byPositions, checkClosures } from "./parameters.ts";
import { Refusal } from "./plan.ts";
import type { Context, Passing, Plan, Slot, Step } from "./plan.ts";
import { makePrivate } from "./privacy.ts";
import { shareArguments } from "./signatures.ts";
import { findSlots, keepWhatPropertiesRead, nameSlots } from "./slots.ts";
import { mayBeOneObject, planSuperCall } from "./super-call.ts";

/** Throws a `Refusal` if the constructor cannot be generated. */
export function planGenerated(context: Context, waiting: Waiting | undefined): Plan {
  const { owner } = context;
  const { ownConstructor, node } = owner;
  checkConstructor(owner);
  if (waiting?.objection) throw new Refusal(node, waiting.objection);
  if (!ownConstructor) {
    return attempt(context, { kind: "forward", arguments: [], head: [], result: new Map() }, waiting, true);
  }

  checkClosures(ownConstructor);
  // From the form that reads best to the one that asks least.
  let refusal: Refusal | undefined;
  // Only a `NEWARGS` with a body can have overloads.
  for (const read of owner.overloads.length > 0 ? [byFunction] : [byForwarding, byOptions, byPositions, byFunction]) {
    for (const movesDefaults of [true, false]) {
      try {
        const passing = read(context);
        if (passing) return attempt(context, passing, waiting, movesDefaults);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (read !== byOptions) refusal ??= error;
      }
    }
  }
  throw refusal;
}

/** Only private data changes. Beside a constructor of its own, fields are set just when the properties were. */
export function planKept(context: Context): Plan {
  const slots = findSlots(context).filter(({ declaration }) => !t.isTSParameterProperty(declaration));
  const reasons = context.options.private ? makePrivate(context, slots) : [];
  nameSlots(context, slots, false);
  keepWhatPropertiesRead(context, slots);
  findAccessors(context, slots);
  return { owner: context.owner, slots, reasons };
}

function attempt(context: Context, passing: Passing, waiting: Waiting | undefined, movesDefaults: boolean): Plan {
  const { owner, options } = context;
  const slots = findSlots(context);
  const reasons = options.private ? makePrivate(context, slots) : [];
  nameSlots(context, slots, true);
  const superCall = owner.ownConstructor && planSuperCall(context, passing);
  const withDefaults = passing.arguments.filter(({ fallback }) => fallback).flatMap(({ uses }) => uses);
  const mayMove = (statement: t.Node): boolean =>
    movesDefaults || !nodesIn(statement).some((node) => withDefaults.includes(node));
  const { initializers, rest } = arrange(context, slots, passing, waiting, mayMove);
  for (const slot of slots) settle(context, slot, rest);
  if (owner.file.checks?.nulls) for (const slot of slots) checkInferredType(owner, slot, rest);
  findAccessors(context, slots);

  const signature = shareArguments(context, slots, passing, rest);
  const required = slots.find(({ isOptional, isPrivate, store }) => isOptional && !isPrivate && store && !store.param);
  if (required) throw new Refusal(required.store!.node, `${required.key} would no longer be optional`);
  // Each name in `NEWARGS` must be taken by something.
  signature.push(...passing.arguments.filter(({ uses }) => uses.length === 0));
  const isLenient = passing.arguments.some(({ isOptional, isRest, fallback }) => !isOptional && !isRest && !fallback);
  const construction = { passing, isLenient, superCall, rest, signature };
  if (owner.ownConstructor) checkDefaults(context, slots, construction, initializers);
  const needsMembers = rest.length > 0 || signature.length > 0 || slots.some(({ store }) => store?.signature.length);
  if (needsMembers) checkStructure(context, slots);
  for (const each of descendantsOf(owner)) checkDescendant(owner, each, rest);
  return { owner, slots, construction, reasons };
}

/** Decides what becomes of a slot that got no initializer from the constructor. */
function settle({ owner }: Context, slot: Slot, rest: Step[]): void {
  const { declaration, key, isPrivate } = slot;
  if (slot.store || slot.isStatic) return;
  const isParameter = t.isTSParameterProperty(declaration);
  // To declare it would add its key sooner, or make it no longer optional.
  if (!isPrivate && (!declaration || slot.isOptional)) slot.name = undefined;
  if (!declaration || !owner.file.isTypeScript) return;

  const isSet = isParameter || isAssignedIn(rest, key);
  if (isSet && !slot.type && !slot.value)
    throw new Refusal(declaration, `the type of ${key} comes from the constructor`);
  if (slot.name) return;
  if (isParameter && isInherited(owner, key) && !owner.file.assignsFields) {
    throw new Refusal(declaration, `${key} is also a parent's property`);
  }
}

/** In JavaScript, the checker takes a property's type from all that is assigned to it, and a field's from its first value. */
function checkInferredType(owner: Class, slot: Slot, rest: Step[]): void {
  const { file, node } = owner;
  const { key, name, store, declaration, value } = slot;
  if (slot.isStatic || value || isInherited(owner, key) || (!name && key === "name" && node.superClass)) return;
  const isTyped = [declaration, store?.node].some((each) => each && typeTag(file.text, docsOn(file, each)));
  if (name && isTyped) return;
  const write = rest.find((step) => isAssignedIn([step], key));
  if (!store && write) throw new Refusal(write.node, `the type of ${key} comes from the constructor`);
  const first = store?.assignment?.right;
  const isEmpty = t.isNullLiteral(first) || t.isIdentifier(first, { name: "undefined" });
  const isRewritten = (each: t.Node): boolean => writes(each, key) && each !== store!.assignment!.left;
  if (isEmpty && !declaration && nodesIn(node.body).some(isRewritten)) {
    throw new Refusal(store!.node, `as a field, ${key} would need a @type`);
  }
}

function writes(node: t.Node, key: string): boolean {
  return isAccess(node) && keyOf(node) === key && isWritten(node);
}

function isAssignedIn(steps: Step[], key: string): boolean {
  return steps.some(({ node }) => nodesIn(node).some((each) => writes(each, key)));
}

/** A subclass that is Corinna's already was written for an ordinary parent. */
function checkDescendant(owner: Class, descendant: Class, rest: Step[]): void {
  const { corinna, ownConstructor, file, node, name } = descendant;
  if (!corinna || ownConstructor) return;
  if (rest.length > 0) throw new Refusal(rest[0]!.node, `as ADJUST, this would wait for the fields of ${name}`);
  const returned = corinna.members
    .flatMap((member) =>
      member.kind === "hook" && file.text.startsWith("SUPERARGS", member.start) ? nodesIn(member.body) : [],
    )
    .filter((each) => t.isReturnStatement(each));
  if (returned.some(({ argument }) => !t.isArrayExpression(argument) || mayBeOneObject(argument.elements))) {
    throw new Refusal(owner.node, `it would take the SUPERARGS of ${name} for named arguments`);
  }
  const text = textOf(file, node);
  if (/:param|\(\s*:|:does|NEWARGS/.test(text) && !text.includes("SUPERARGS")) {
    throw new Refusal(owner.node, `it would share the arguments of ${name}, which has no SUPERARGS`);
  }
}

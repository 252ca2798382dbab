// Gives each argument to the parts that use it: a `:param`, or an entry in a signature.
import * as t from "@babel/types";
import { isCast } from "../syntax/annotations.ts";
import type { Type } from "../syntax/annotations.ts";
import { holds, isAccess, isDeferred, isWritten, keyOf, nodesIn } from "../syntax/tree.ts";
import type { Argument, Context, Passing, Slot, Step, Store } from "./plan.ts";

/** Fills in the stores, and returns the signature of `ADJUST`. */
export function shareArguments(context: Context, slots: Slot[], passing: Passing, rest: Step[]): Argument[] {
  const usedIn = ({ node }: Step): Argument[] =>
    passing.arguments.filter(({ uses }) => uses.some((use) => holds(node, use)));
  const stored = slots.filter(({ store }) => store);
  const fields = new Map<Argument, Slot>();
  // Of two fields that store one argument, that of the same name takes it.
  const isNamesake = ({ name, store }: Slot): number => +(usedIn(store!)[0]?.name === name);
  for (const slot of stored.toSorted((a, b) => isNamesake(b) - isNamesake(a))) {
    const store = slot.store!;
    const [only, other] = usedIn(store);
    if (!only || other || fields.has(only) || !takeAsParam(context, slot, store, only)) continue;
    fields.set(only, slot);
  }

  // The name of the argument may now mean the field, where that has the same value.
  const needsEntry = (argument: Argument, user?: Slot): boolean => {
    const slot = fields.get(argument);
    if (!slot || slot.store!.choice || slot.name !== argument.local || argument.uses.some(isWritten)) return true;
    const isSetBefore =
      !user ||
      (user.declaration
        ? slots.indexOf(slot) < slots.indexOf(user)
        : slot.store!.node.start! < user.store!.node.start!);
    return !isSetBefore || !keepsItsValue(context, slot, argument, rest);
  };
  for (const slot of stored) {
    if (!slot.store!.param) slot.store!.signature = usedIn(slot.store!).filter((each) => needsEntry(each, slot));
  }
  const used = new Set(rest.flatMap(usedIn));
  return passing.arguments.filter((each) => used.has(each) && needsEntry(each));
}

function takeAsParam({ owner }: Context, slot: Slot, store: Store, argument: Argument): boolean {
  const value = store.assignment?.right;
  const choice = t.isLogicalExpression(value) && value.operator !== "&&" ? value : undefined;
  if (value) {
    const uses = argument.uses.filter((use) => holds(value, use));
    if (uses.length > 1 || uses[0] !== (choice?.left ?? value) || (choice && argument.fallback)) return false;
    if (isCast(owner.file, uses[0]!) || isCast(owner.file, value)) return false;
    // A default would make a required argument optional.
    const keepsTypes = (!choice || argument.isOptional) && typesAgree(slot, argument, !!choice);
    if (owner.file.isTypeScript && !keepsTypes) return false;
  }
  Object.assign(store, { param: argument, choice });
  return true;
}

/** A `:param` has one type for the field and the argument. */
function typesAgree(slot: Slot, argument: Argument, hasChoice: boolean): boolean {
  if (!slot.type) return !slot.isOptional;
  if (slot.type.defined !== argument.type?.defined) return false;
  const allowsUndefined = (type: Type, isOptional: boolean): boolean => isOptional || type.text !== type.defined;
  const inField = allowsUndefined(slot.type, slot.isOptional);
  return hasChoice || argument.fallback ? !inField : inField === allowsUndefined(argument.type, argument.isOptional);
}

function keepsItsValue({ owner }: Context, slot: Slot, { uses }: Argument, rest: Step[]): boolean {
  if (!slot.isPrivate) return false;
  const isRewritten = (node: t.Node): boolean =>
    isAccess(node) && keyOf(node) === slot.key && isWritten(node) && node !== slot.store!.assignment?.left;
  if (!nodesIn(owner.node.body).some(isRewritten)) return true;
  const { body } = owner.ownConstructor!;
  const isQuiet = rest.every(({ effects }) => !effects.isOpaque) && !nodesIn(body).some(isRewritten);
  return isQuiet && !uses.some((use) => holds(body, use) && isDeferred(use, body));
}

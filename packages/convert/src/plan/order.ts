// Moves what it can of the constructor into initializers, without changing the order of anything that could be seen.
import * as t from "@babel/types";
import { typeTag } from "@corinna/compiler/tooling";
import { docsOn } from "../syntax/annotations.ts";
import { textOf } from "../syntax/file.ts";
import { scopeOf, variableName } from "../syntax/scope.ts";
import { holds, isWritten, keyOf, nodesIn, parentOf } from "../syntax/tree.ts";
import { commute } from "./effects.ts";
import type { Effects } from "./effects.ts";
import { Refusal } from "./plan.ts";
import type { Argument, Context, Passing, Slot, Step } from "./plan.ts";
import { keepWhatPropertiesRead } from "./slots.ts";
import { assignmentIn, isSuperCall, seenFromOutside, stepsOf } from "./steps.ts";

/** The `ADJUST` blocks of ancestors, which wait until a Corinna subclass has set its fields. */
export interface Waiting {
  effects: Effects[];
  /** The name of the nearest class that has one. */
  name: string;
  /** Why no class below may make them wait. */
  objection?: string;
}

export interface Order {
  /** What runs before `ADJUST`. */
  initializers: Step[];
  rest: Step[];
}

/** Ordinary properties come first, then fields by their place, and `ADJUST` last. */
const ORDINARY = -1;
const ADJUST = Infinity;

/** The longest type that is worth saying again in the signature of an initializer. */
const LONGEST_TYPE = 24;

export function privateKeysOf(slots: Slot[]): Set<string> {
  return new Set(slots.filter(({ isPrivate }) => isPrivate).map(({ key }) => key));
}

/** Sets the `store` of slots. `mayMove` is asked about each statement that could become an initializer. */
export function arrange(
  context: Context,
  slots: Slot[],
  passing: Passing,
  waiting: Waiting | undefined,
  mayMove: (statement: t.Node) => boolean,
): Order {
  const privateKeys = privateKeysOf(slots);
  const steps = stepsOf(context, privateKeys).filter(({ node }) => node !== passing.unpacking);
  const properties = steps.filter(({ node }) => t.isProperty(node));
  const slotOf = (node: t.Node): Slot | undefined => slots.find(({ declaration }) => declaration === node);
  keepOrdinary(properties, slots, slotOf);
  keepWhatPropertiesRead(context, slots);
  if (privateKeysOf(slots).size < privateKeys.size) {
    throw new Refusal(context.owner.node, "an ordinary property reads one that would be private");
  }

  const turns = new Map(steps.map((step) => [step, ADJUST]));
  for (const step of properties)
    turns.set(step, slotOf(step.node)?.name ? slots.indexOf(slotOf(step.node)!) : ORDINARY);
  const crossed = (step: Step, turn: number): Step | undefined => {
    const index = steps.indexOf(step);
    const changesPlaces = (other: Step, at: number): boolean =>
      at < index ? turns.get(other)! > turn : turns.get(other)! < turn;
    return steps.find(
      (other, at) => other !== step && changesPlaces(other, at) && !commute(step.effects, other.effects),
    );
  };
  const overtakes = (step: Step): boolean =>
    !!waiting?.effects.some((effects) => !commute(effects, seenFromOutside(step, privateKeys)));

  for (const step of steps) {
    if (t.isProperty(step.node)) continue;
    const assignment = assignmentIn(step.node);
    const slot = assignment
      ? slots.find(({ key, isStatic }) => !isStatic && key === keyOf(assignment.left))
      : slotOf(step.node);
    if (!slot?.name || slot.value || slot.store || step.effects.isOpaque || step.effects.reads.has(slot.key)) continue;
    if (assignment && !(mayMove(step.node) && canStandAlone(context, step.node, slot, passing))) continue;
    if (assignment && t.isTSParameterProperty(slot.declaration)) continue;
    if (assignment && !keepsItsType(context, slot, assignment, passing, steps.slice(steps.indexOf(step) + 1))) continue;
    // In `this.a = this.b = 0`, the key b comes first.
    if (step.effects.addsKey && step.effects.writes.size > 1) continue;
    // A new declaration goes after all others.
    const turn = slot.declaration ? slots.indexOf(slot) : slots.length + steps.indexOf(step);
    if (crossed(step, turn) || overtakes(step)) continue;
    turns.set(step, turn);
    slot.store = { ...step, assignment, signature: [] };
  }

  const rest = steps.filter((step) => turns.get(step) === ADJUST);
  const late = rest.find((step) => t.isTSParameterProperty(step.node) && crossed(step, ADJUST));
  if (late) throw new Refusal(late.node, "this parameter property would be set after the other properties");
  const declared = steps.filter(
    ({ node }) => !t.isStatement(node) && (t.isProperty(node) || !context.owner.file.assignsFields),
  );
  const early = declared.find(overtakes);
  if (early) throw new Refusal(early.node, `this property would be set before the ADJUST of ${waiting!.name}`);
  return { initializers: steps.filter((step) => !rest.includes(step)), rest };
}

/** Ordinary properties run before all fields, so a property that must precede one stays ordinary too. */
function keepOrdinary(properties: Step[], slots: Slot[], slotOf: (node: t.Node) => Slot | undefined): void {
  // The keys of public fields exist before any is set, which an initializer could see.
  const set = new Set<string>();
  for (const { effects } of properties) {
    const readsAhead = slots.some(({ key, isPrivate }) => !isPrivate && effects.reads.has(key) && !set.has(key));
    const writesAhead = effects.writes.size > 1;
    if (effects.isOpaque || readsAhead || writesAhead) {
      for (const slot of slots) if (!slot.isPrivate) slot.name = undefined;
    }
    for (const key of effects.writes) set.add(key);
  }
  const ordinary: Step[] = [];
  for (const step of properties.toReversed()) {
    const slot = slotOf(step.node);
    if (slot?.name && ordinary.every(({ effects }) => commute(effects, step.effects))) continue;
    if (slot?.isPrivate && !slot.key.startsWith("#")) {
      throw new Refusal(step.node, "this property must be set before one that cannot be a field");
    }
    if (slot) slot.name = undefined;
    ordinary.push(step);
  }
}

/** Whether a statement means the same outside the constructor, and reads well there. */
function canStandAlone({ owner }: Context, statement: t.Node, slot: Slot, passing: Passing): boolean {
  const { file, ownConstructor } = owner;
  // Without semicolons, one at the start of a line belongs to the statement before, and guards the next.
  if (/\n\s*;$/.test(textOf(file, statement))) return false;
  const used = passing.arguments.filter(({ uses }) => uses.some((use) => holds(statement, use)));
  if (used.some(({ uses }) => uses.some(isWritten))) return false;
  if (file.isTypeScript && used.some((argument) => mayBeNarrowed(argument, statement, slot))) return false;
  const { right } = assignmentIn(statement)!;
  const stored = t.isLogicalExpression(right) ? right.left : right;
  const isWordy = used.some(({ type, uses }) => !uses.includes(stored) && (type?.text.length ?? 0) > LONGEST_TYPE);
  if (isWordy && (slot.type || !file.isTypeScript)) return false;
  return nodesIn(statement).every((node) => {
    const name = variableName(node);
    return !name || scopeOf(name, node) !== ownConstructor!.body || used.some(({ uses }) => uses.includes(node));
  });
}

/** An initializer cannot leave a public field optional, nor narrow a union for the code after it. */
function keepsItsType(
  { owner: { file } }: Context,
  slot: Slot,
  assignment: t.AssignmentExpression,
  passing: Passing,
  later: Step[],
): boolean {
  const argument = passing.arguments.find(({ uses }) => uses.includes(assignment.right));
  const isAsItIs = !!slot.type && argument?.type?.defined === slot.type.defined && !argument.fallback;
  if (slot.isOptional && !slot.isPrivate) return isAsItIs && argument.isOptional;
  const tag = file.checks && typeTag(file.text, docsOn(file, slot.declaration ?? parentOf(assignment)!));
  const isUnion = slot.isOptional || (slot.type?.members.length ?? 0) > 1 || /[|?]/.test(tag || "");
  return (
    !isUnion ||
    (isAsItIs && argument.type!.text === slot.type!.text) ||
    !later.some(({ effects }) => effects.reads.has(slot.key))
  );
}

/** Whether the statement may pass the type checker only because an earlier one has tested the argument. */
function mayBeNarrowed({ uses, type }: Argument, statement: t.Node, slot: Slot): boolean {
  const isStoredAsItIs = uses.includes(assignmentIn(statement)!.right) && type?.text === slot.type?.text;
  const { body } = parentOf(statement) as t.BlockStatement;
  const guards = body
    .slice(0, body.indexOf(statement as t.Statement))
    .filter((each) => !assignmentIn(each) && !isSuperCall(each));
  return !isStoredAsItIs && guards.some((guard) => uses.some((use) => holds(guard, use)));
}

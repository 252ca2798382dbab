// Compares how two classes build an instance: the original, and what its converted form compiles to.
import * as t from "@babel/types";
import { isMadePrivate } from "../plan/plan.ts";
import type { Context, Plan } from "../plan/plan.ts";
import { isTyped } from "../syntax/file.ts";
import { isStatic, keyOf, nodesIn, splitDefault, typeOf, uncast } from "../syntax/tree.ts";
import { commute, effectsOf } from "./effects.ts";
import type { Effects } from "./effects.ts";
import { fingerprint } from "./fingerprint.ts";
import type { Substitute } from "./fingerprint.ts";
import { knowledgeOf } from "./knowledge.ts";
import { namesItsValue, overheadOf, stepsOf } from "./steps.ts";
import type { Step } from "./steps.ts";

export interface Difference {
  /** The member, parameter or statement of the original. */
  node: t.Node;
  /** Completes "It is left alone:". */
  reason: string;
  /** The output has other code for it. */
  isRewritten?: boolean;
  /** A later step that would come first. */
  overtaker?: t.Node;
}

/** A step of the original, with the step of the output that does the same. */
interface Pair {
  old: Step;
  now: Step;
  /** When it happens in the output. */
  turn: number;
  effects: Effects;
}

export function compareConstruction(
  context: Context,
  plan: Plan,
  output: t.Class,
  substitute: Substitute,
): Difference[] {
  const { owner, slots } = plan;
  const renamed = new Map(slots.filter(isMadePrivate).map(({ key, name }) => [key, `#${name}`]));
  // A property that becomes private is declared in a way that has no counterpart.
  const uncompared = [...renamed].flat();
  const [before, after] = [owner.node, output].map((node) =>
    stepsOf(node, !!owner.file.assignsFields).filter(
      ({ kind, key }) => kind !== "declare" || !uncompared.includes(key!),
    ),
  ) as [Step[], Step[]];
  const knowledge = knowledgeOf(owner, context.project, [...renamed.keys()]);
  const effects = effectsOf(before, knowledge);

  const unmatched = after.map((step) => codeOf(step));
  const pairs = before.map((old, index): Pair => {
    let turn = unmatched.indexOf(codeOf({ ...old, key: renamed.get(old.key!) ?? old.key }, substitute));
    // A public field has no declaration, so its key is made as it is first assigned, if only `undefined`.
    const isImplied = turn < 0 && old.kind === "declare" && !knowledge.isPrivate(old.key!);
    if (isImplied) turn = after.findIndex(({ key }) => key === old.key);
    const now = after[turn]!;
    if (now && (!isImplied || (isEmptied(now) && !before.some((each) => each.key === old.key && isEmptied(each)))))
      unmatched[turn] = "";
    return { old, now, turn: isImplied ? turn - 0.5 : turn, effects: effects[index]! };
  });
  const missing = pairs.filter(({ now }) => !now).map(({ old }) => old.node);
  const reason = "it would compile to other code";
  if (missing.length > 0) return missing.map((node) => ({ node, reason, isRewritten: true }));

  // A field may bring a constructor where there was none, or make its key too soon.
  const needsConstructor = !owner.ownConstructor && after.some(({ node }) => t.isClassMethod(node));
  const added = after.filter(({ node }, index) => unmatched[index] || (needsConstructor && t.isStatement(node)));
  if (added.length > 0 || needsConstructor) {
    const causes = slots.filter(({ key }) => added.some((step) => step.key === (renamed.get(key) ?? key)));
    const nodes = [...causes.flatMap(({ declaration }) => declaration ?? []), owner.node];
    return nodes.map((node) => ({ node, reason: needsConstructor ? "it would need a constructor" : reason }));
  }

  const differences = pairs.flatMap((pair, index) => {
    const { old, now } = pair;
    const later = pairs.slice(index + 1);
    const reasons = [
      old.kind !== now.kind && !knowledge.isSameToAssign(old.key!) && "a setter might run that does not now",
      old.kind !== now.kind &&
        [...pair.effects.variables].some((name) => name.endsWith("Error")) &&
        "a stack trace would change",
      changesType(plan, pair, later, output) &&
        "a property would need its type written, or would be narrowed differently",
    ];
    return [
      ...reasons.flatMap((each) => (each ? { node: old.node, reason: each } : [])),
      ...later
        .filter((other) => other.turn < pair.turn && !mayOvertake(plan, other, pair))
        .map((other) => ({
          node: old.node,
          overtaker: other.old.node,
          reason: "its properties would be set in another order",
        })),
    ];
  });
  if (differences.length > 0 || renamed.size > 0) return differences;

  const empties = pairs.filter(({ old, now }) => old.kind === "declare" && isEmptied(now));
  if (overheadOf(after) + empties.length * "void 0".length <= overheadOf(before)) return [];
  // The first that moves into the constructor may be what makes the others move.
  const moved = pairs.find(({ old, now }) => old.kind === "define" && now.kind === "assign") ?? empties[0];
  return [{ node: moved?.old.node ?? owner.node, reason: "it would compile to more bytes" }];
}

function isEmptied({ kind, code }: Step): boolean {
  return kind === "assign" && t.isIdentifier(uncast(code[0]!), { name: "undefined" });
}

function mayOvertake({ owner, slots }: Plan, { old, effects }: Pair, earlier: Pair): boolean {
  const { variables, reads } = earlier.effects;
  const isShared =
    [...effects.variables].some((name) => variables.has(name)) || [...effects.reads].some((key) => reads.has(key));
  // A test may narrow the value's type. An item has the type of its parameter, and so needs none.
  const isItem =
    !owner.file.isChecked && slots.some(({ forms, store }) => forms[0] === "item" && store?.statement === old.node);
  return commute(effects, earlier.effects) && (earlier.old.kind !== "statement" || !isShared || isItem);
}

/** Whether it matters to the checker that an initializer has become a statement, or the other way round. */
function changesType({ owner: { file }, slots }: Plan, { old, now }: Pair, later: Pair[], output: t.Class): boolean {
  const slot = slots.find(({ key, isStatic }) => key === old.key && !isStatic);
  if (!slot || !isTyped(file) || old.kind === "declare") return false;
  const declaration = output.body.body.find(
    (member) => keyOf(member) === now.key && t.isProperty(member) && !isStatic(member),
  );
  if (
    file.dialect.typescript &&
    slot.declaration &&
    t.isProperty(declaration) &&
    !typeOf(declaration) &&
    !declaration.value
  ) {
    // It is inferred from the constructor then, and only as it was from a call, a `new` or a property.
    const value = slot.value ?? splitDefault(slot.declaration)[1];
    if (value && (!file.infersProperties || !/^(?:New|Call|Member)Expression$/.test(value.type))) return true;
  }
  // Only an assignment in the constructor narrows a property for the code after it.
  const isNarrowed = now.kind === "define" || slot.isOptional || t.isTSUnionType(slot.type);
  const hasMoved = t.isProperty(old.node) !== t.isProperty(now.node);
  return hasMoved && isNarrowed && later.some(({ effects }) => effects.reads.has(slot.key));
}

function codeOf(step: Step, substitute: Substitute = (node) => node): string {
  const { kind, node, key, code } = step;
  if (kind === "parameters") return code.map((parameter) => codeOfParameter(parameter, substitute)).join(";") || "()";
  const head = kind === "define" || kind === "assign" ? `${key}=${namesItsValue(step)}` : `${kind} ${key}`;
  // What a parameter property stores is the bare name, without its type.
  const values = t.isTSParameterProperty(node)
    ? code.map((id) => t.identifier((substitute(id) as t.Identifier).name))
    : code;
  return head + values.map((each) => fingerprint(each, substitute)).join();
}

/** Without its modifiers, and with its decorators first, wherever the parser hangs them. */
function codeOfParameter(parameter: t.Node, substitute: Substitute): string {
  const decorators = new Set(nodesIn(parameter).filter((each) => t.isDecorator(each)));
  const parts = [...decorators, ...splitDefault(parameter).flatMap((part) => part ?? [])];
  return parts.map((part) => fingerprint(part, (node) => ({ ...substitute(node), decorators: [] }) as t.Node)).join();
}

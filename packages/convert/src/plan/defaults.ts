// A default moves from the parameter list to each part that takes the argument. This checks that no one can tell.
import * as t from "@babel/types";
import { holds, nodesIn, uncast } from "../syntax/tree.ts";
import { commute, effectsOf, isInert } from "./effects.ts";
import { knowledgeOf } from "./knowledge.ts";
import { usesParameters } from "./parameters.ts";
import { Refusal } from "./plan.ts";
import type { Argument, Construction, Context, Slot, Step } from "./plan.ts";

export function checkDefaults(context: Context, slots: Slot[], construction: Construction, initializers: Step[]): void {
  const { owner } = context;
  const { passing, superCall, signature } = construction;
  const method = owner.ownConstructor!;
  const knowledge = knowledgeOf(context);
  const stores = slots.flatMap(({ store }) => store ?? []);
  const takers = [signature, superCall?.signature ?? [], ...stores.map((store) => [store.param, ...store.signature])];
  const moved = passing.arguments.filter(({ fallback }) => fallback);
  const effectsFor = ({ fallback }: Argument): Step["effects"] => effectsOf(fallback!, knowledge);

  for (const argument of moved) {
    const fallback = argument.fallback!;
    const refuse = (): never => {
      throw new Refusal(fallback, `the default of ${argument.name} would run at another time`);
    };
    if (usesParameters(fallback, method) || (passing.unpacking && usesLocals(fallback, passing.arguments))) refuse();
    const count = takers.filter((list) => list.includes(argument)).length;
    const effects = effectsFor(argument);
    if (isInert(effects)) {
      if (count > 1 && !isRepeatable(fallback)) refuse();
      continue;
    }
    const others = [
      ...initializers.map((step) => step.effects),
      ...moved.filter((other) => other !== argument).map(effectsFor),
      ...[...(superCall?.before ?? []), ...(superCall?.call.arguments ?? [])].map((node) => effectsOf(node, knowledge)),
    ];
    const hasQuietParent = !owner.parent && (owner.base.kind === "none" || owner.base.kind === "built-in");
    if (count !== 1 || effects.isOpaque || !hasQuietParent || !others.every((other) => commute(effects, other)))
      refuse();
  }

  // Without a parent, properties were set before the defaults ran. `NEWARGS` runs before fields.
  if (passing.kind !== "function" || owner.node.superClass) return;
  const kept = method.params.flatMap(nodesIn).filter((node) => t.isAssignmentPattern(node));
  for (const { right } of kept) {
    if (moved.some(({ fallback }) => holds(fallback!, right))) continue;
    const effects = effectsOf(right, knowledge);
    if (initializers.some((step) => t.isProperty(step.node) && !commute(effects, step.effects))) {
      throw new Refusal(right, "this default would run before the properties' initializers");
    }
  }
}

function usesLocals(node: t.Node, all: Argument[]): boolean {
  return nodesIn(node).some((each) => t.isIdentifier(each) && all.some(({ local }) => local === each.name));
}

/** Whether evaluating it twice gives the very same value. */
function isRepeatable(value: t.Node): boolean {
  const node = uncast(value);
  if (t.isUnaryExpression(node) || t.isBinaryExpression(node) || t.isIdentifier(node)) return true;
  return t.isLiteral(node) && !t.isRegExpLiteral(node);
}

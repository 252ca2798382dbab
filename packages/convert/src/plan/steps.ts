// Construction as a list of steps, in the order in which they run today.
import * as t from "@babel/types";
import type { Class } from "../project/classes.ts";
import { boundNames } from "../syntax/scope.ts";
import { hasDecorators, isStatic, keyOf } from "../syntax/tree.ts";
import { ANYTHING, effectsOf, noEffects } from "./effects.ts";
import type { Effects } from "./effects.ts";
import { knowledgeOf } from "./knowledge.ts";
import type { Context, Step } from "./plan.ts";
import { isTypeOnly } from "./slots.ts";

export function isSuperCall(node: t.Node): node is t.ExpressionStatement & { expression: t.CallExpression } {
  return t.isExpressionStatement(node) && t.isCallExpression(node.expression) && t.isSuper(node.expression.callee);
}

/** The assignment of a statement `this.key = value`. */
export function assignmentIn(node: t.Node): t.AssignmentExpression | undefined {
  const expression = t.isExpressionStatement(node) ? node.expression : undefined;
  if (!t.isAssignmentExpression(expression, { operator: "=" }) || !t.isMemberExpression(expression.left))
    return undefined;
  return t.isThisExpression(expression.left.object) && !expression.left.computed ? expression : undefined;
}

/** What a class does to an instance once its parent has made it. `privateKeys` are those that are no longer public. */
export function stepsOf(context: Context, privateKeys: ReadonlySet<string>): Step[] {
  const { members, ownConstructor, file } = context.owner;
  const knowledge = knowledgeOf(context);
  const storing = (node: t.Node, key: string | undefined, effects: Effects): Step => {
    const isAssigned = file.assignsFields || t.isTSParameterProperty(node);
    if (key === undefined || hasDecorators(node) || (isAssigned && !knowledge.isPlain(key))) effects.isOpaque = true;
    else effects.writes.add(key);
    return { node, effects };
  };

  const parameters = (ownConstructor?.params ?? [])
    .filter((node) => t.isTSParameterProperty(node))
    .map((node) => storing(node, boundNames(node)[0], noEffects()));
  const properties = members.flatMap((node) => {
    if (!t.isProperty(node) || isStatic(node) || isTypeOnly(node)) return [];
    if (!node.value && (file.assignsFields || t.isClassPrivateProperty(node))) return [];
    return storing(node, keyOf(node), node.value ? effectsOf(node.value, knowledge) : noEffects());
  });
  const statements = statementsAfterSuper(context.owner).map((node) => ({ node, effects: effectsOf(node, knowledge) }));
  const declared = file.assignsFields ? [...parameters, ...properties] : [...properties, ...parameters];

  // Defined keys are in the order of their declarations, wherever their values come from.
  const existing = new Set(file.assignsFields ? [] : declared.flatMap(({ effects }) => [...effects.writes]));
  const steps = [...declared, ...statements];
  for (const { node, effects } of steps) {
    const isNew = (key: string): boolean => !key.startsWith("#") && !privateKeys.has(key) && !existing.has(key);
    effects.addsKey = [...effects.writes].some(isNew);
    const assignment = assignmentIn(node);
    const key = assignment ? keyOf(assignment.left) : t.isTSParameterProperty(node) ? boundNames(node)[0] : keyOf(node);
    if (key !== undefined) existing.add(key);
  }
  return steps;
}

/** A step as another class of the hierarchy sees it: without private keys, and with declarations that add keys. */
export function seenFromOutside({ node, effects }: Step, privateKeys: ReadonlySet<string>): Effects {
  const shared = (keys: Set<string>): Set<string> =>
    new Set([...keys].filter((key) => !key.startsWith("#") && !privateKeys.has(key)));
  const writes = shared(effects.writes);
  const addsKey = effects.addsKey || (!t.isStatement(node) && writes.size > 0);
  return { ...effects, reads: shared(effects.reads), writes, addsKey };
}

/** The steps of a class whose constructor is not generated, as other classes see them. */
export function stepsOfOrdinary(context: Context): Step[] {
  const { corinna, node } = context.owner;
  if (corinna) return [{ node, effects: ANYTHING }];
  const none = new Set<string>();
  return stepsOf(context, none).map((step) => ({ ...step, effects: seenFromOutside(step, none) }));
}

function statementsAfterSuper({ ownConstructor }: Class): t.Statement[] {
  const statements = ownConstructor?.body.body ?? [];
  return statements.slice(statements.findIndex(isSuperCall) + 1);
}

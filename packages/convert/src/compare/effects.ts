// What a step of construction does, in enough detail to say whether two steps can change places.
import * as t from "@babel/types";
import { scopeOf, usesOf, variableName } from "../syntax/scope.ts";
import {
  childrenOf,
  isAccess,
  isCalled,
  isWritten,
  keyOf,
  nodesIn,
  parentOf,
  thisOwner,
  uncast,
} from "../syntax/tree.ts";
import type { Step } from "./steps.ts";

export interface Effects {
  /** The instance's keys. */
  reads: Set<string>;
  writes: Set<string>;
  variables: Set<string>;
  /** It may add a public key, so its turn decides the order of keys. */
  addsKey: boolean;
  /** What it does to anything but the instance. To read a property is to act, since a getter may run. */
  world: "nothing" | "reads" | "acts";
  /** Code that is out of sight may get the instance, or construction may end here. */
  isOpaque: boolean;
  /** From here on, code that is out of sight may hold the instance. */
  leaks: boolean;
}

export interface Knowledge {
  /** Whether reading or writing the key runs no code. */
  isPlain(key: string): boolean;
  /** Whether to assign the key does just what defining it does. */
  isSameToAssign(key: string): boolean;
  isPrivate(key: string): boolean;
  /** The parent's constructor may have handed the instance out. */
  startsLeaked: boolean;
}

export function commute(a: Effects, b: Effects): boolean {
  return !disturbs(a, b) && !disturbs(b, a);
}

function disturbs(a: Effects, b: Effects): boolean {
  if (a.isOpaque) return b.isOpaque || b.world !== "nothing" || b.reads.size + b.writes.size > 0;
  if ((a.world === "acts" && b.world !== "nothing") || (a.addsKey && b.addsKey)) return true;
  return [...a.writes].some((key) => b.reads.has(key) || b.writes.has(key));
}

/** The effects of each step of one class. */
export function effectsOf(steps: Step[], knowledge: Knowledge): Effects[] {
  const existing = new Set<string>();
  let isLeaked = knowledge.startsLeaked;
  return steps.map(({ kind, key, code }) => {
    const { calls, ...effects } = effectsOfCode(code, knowledge);
    if (key !== undefined) effects.writes.add(key);
    if (kind === "assign" && !knowledge.isPlain(key!)) effects.isOpaque = true;
    effects.addsKey = [...effects.writes].some((each) => !knowledge.isPrivate(each) && !existing.has(each));
    if (key !== undefined) existing.add(key);
    isLeaked ||= effects.leaks ||= effects.isOpaque;
    effects.isOpaque ||= isLeaked && calls;
    return effects;
  });
}

const HARMLESS =
  /^(?:(?!Template)\w+Literal|TemplateElement|(?:Array|Object|Logical|Conditional|Sequence|TS\w+)Expression|TSTypeAssertion|TSParameterProperty|ObjectProperty|AssignmentPattern|RestElement|MetaProperty|PrivateName|(?:Expression|Block|If|Empty)Statement|VariableDeclarat\w+)$/;
const CALLING = /^(?:(?:Optional)?Call|New|TaggedTemplate|Class)Expression$/;

function effectsOfCode(code: t.Node[], { isPlain }: Knowledge): Effects & { calls: boolean } {
  const [reads, writes, variables] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const found = { reads, writes, variables, addsKey: false, isOpaque: false, leaks: false, calls: false };
  let [readsWorld, acts] = [false, false];
  const pending = [...code];
  for (let node; (node = pending.pop());) {
    if (t.isFunction(node)) {
      found.leaks ||= capturesThis(node);
      acts ||= t.isObjectMethod(node) && node.computed;
      continue;
    }
    if (t.isTSType(node) || t.isTSTypeAnnotation(node) || t.isDecorator(node) || isEmptyCollection(node)) continue;
    if (isAccess(node) && t.isThisExpression(uncast(node.object))) {
      const key = keyOf(node);
      if (key === undefined || !isPlain(key) || isCalled(node)) found.isOpaque = true;
      else (isWritten(node) ? writes : reads).add(key);
      continue;
    }
    if (
      t.isThisExpression(node) ||
      (t.isSuper(node) && isAccess(parentOf(node))) ||
      t.isReturnStatement(node) ||
      t.isClassBody(parentOf(node))
    ) {
      found.isOpaque = true;
    } else if (t.isJSXIdentifier(node, { name: "this" })) found.isOpaque = true;
    else if (t.isIdentifier(node)) {
      const name = variableName(node);
      if (name) variables.add(name);
      readsWorld ||= !!name && !isConstant(node);
    } else if (!isHarmless(node)) acts = true;
    found.calls ||= CALLING.test(node.type);
    pending.push(...childrenOf(node));
  }
  return { ...found, world: acts ? "acts" : readsWorld ? "reads" : "nothing" };
}

/** A parameter that is never assigned to. Any call may change an outer variable, even an imported one. */
function isConstant(use: t.Identifier): boolean {
  const scope = scopeOf(use.name, use);
  if (!scope) return ["undefined", "NaN", "Infinity"].includes(use.name);
  const isParameter = t.isClassMethod(scope, { kind: "constructor" });
  return isParameter && !usesOf(use.name, scope).some(isWritten);
}

/** Whether a function uses the `this` of the code around it. */
function capturesThis(node: t.Function): boolean {
  if (!t.isArrowFunctionExpression(node)) return false;
  const owner = thisOwner(node);
  return nodesIn(node).some((each) => (t.isThisExpression(each) || t.isSuper(each)) && thisOwner(each) === owner);
}

function isHarmless(node: t.Node): boolean {
  if (t.isUnaryExpression(node)) return /^(?:!|typeof|void)$/.test(node.operator) || t.isLiteral(node.argument);
  if (t.isBinaryExpression(node)) return /^[!=]==$/.test(node.operator) || isArithmetic(node);
  if (t.isTemplateLiteral(node)) return node.expressions.length === 0;
  return HARMLESS.test(node.type) && !("computed" in node && node.computed);
}

function isArithmetic(node: t.Node): boolean {
  return (
    t.isNumericLiteral(node) || (t.isBinaryExpression(node) && isArithmetic(node.left) && isArithmetic(node.right))
  );
}

function isEmptyCollection(node: t.Node): boolean {
  if (!t.isNewExpression(node) || !t.isIdentifier(node.callee) || node.arguments.length > 0) return false;
  return /^(?:Weak)?(?:Map|Set)$/.test(node.callee.name) && !scopeOf(node.callee.name, node);
}

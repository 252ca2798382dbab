// What a piece of construction does, in enough detail to say whether two pieces can change places.
import * as t from "@babel/types";
import {
  accessOn,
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

export interface Effects {
  /** The instance's keys. */
  reads: Set<string>;
  writes: Set<string>;
  /** It may add a public key, so its turn decides the order of keys. */
  addsKey: boolean;
  /** What it does to anything but the instance. */
  world: "nothing" | "reads" | "acts";
  /** Code that is out of sight gets the instance, or construction may end here. */
  isOpaque: boolean;
}

export interface Knowledge {
  /** Whether reading or writing the key runs no code. */
  isPlain(key: string): boolean;
  /** Whether a variable always has one value. */
  isConstant(use: t.Identifier): boolean;
  /** Whether construction makes a function that holds `this`, which any property might then lead to. */
  hasClosures: boolean;
}

export function noEffects(): Effects {
  return { reads: new Set(), writes: new Set(), addsKey: false, world: "nothing", isOpaque: false };
}

export const ANYTHING: Effects = { ...noEffects(), world: "acts", isOpaque: true };

export function isInert({ reads, writes, addsKey, world, isOpaque }: Effects): boolean {
  return reads.size + writes.size === 0 && !addsKey && world === "nothing" && !isOpaque;
}

export function commute(a: Effects, b: Effects): boolean {
  return !disturbs(a, b) && !disturbs(b, a);
}

function disturbs(a: Effects, b: Effects): boolean {
  if (a.isOpaque) return !isInert(b);
  if ((a.world === "acts" && b.world !== "nothing") || (a.addsKey && b.addsKey)) return true;
  return [...a.writes].some((key) => b.reads.has(key) || b.writes.has(key));
}

const HARMLESS =
  /^(?:\w+Literal|TemplateElement|(?:Array|Object|Logical|Conditional|Sequence|TS\w+)Expression|TSTypeAssertion|Object(?:Property|Method)|MetaProperty|PrivateName|(?:Expression|Block|If|Empty)Statement|VariableDeclarat\w+)$/;
const READING = /^(?:(?:Optional)?MemberExpression|BinaryExpression|UnaryExpression|ObjectPattern|AssignmentPattern)$/;
const EMPTY_COLLECTION = /^(?:Weak)?(?:Map|Set)$/;

/** The effects of running `root`, which stands in a member of the class. `addsKey` is left to the caller. */
export function effectsOf(root: t.Node, knowledge: Knowledge): Effects {
  const effects = noEffects();
  let holdsThis = false;
  const raise = (world: Effects["world"]): void => {
    if (effects.world !== "acts") effects.world = world;
  };
  const pending = [root];
  for (let node; (node = pending.pop());) {
    if (t.isFunction(node)) {
      holdsThis ||= capturesThis(node);
      if (t.isObjectMethod(node) && node.computed) pending.push(node.key);
      continue;
    }
    if (node.type.startsWith("TS") && !t.isExpression(node) && !t.isTSEnumDeclaration(node)) continue;
    if (t.isNewExpression(node) && isEmptyCollection(node)) continue;

    if (isAccess(node) && t.isThisExpression(uncast(node.object))) {
      const key = keyOf(node);
      const parent = parentOf(node);
      if (key === undefined || !knowledge.isPlain(key) || isCalled(node)) effects.isOpaque = true;
      else {
        if (isWritten(node)) effects.writes.add(key);
        if (!t.isAssignmentExpression(parent, { operator: "=" }) || parent.left !== node) effects.reads.add(key);
      }
      continue;
    }
    if (t.isThisExpression(node) || t.isSuper(node) || t.isReturnStatement(node)) effects.isOpaque = true;
    else if (t.isJSXIdentifier(node, { name: "this" })) effects.isOpaque = true;
    else if (t.isIdentifier(node)) {
      if (!knowledge.isConstant(node)) raise("reads");
    } else if (t.isAssignmentExpression(node)) {
      if (!isAccess(node.left) || !t.isThisExpression(uncast(node.left.object))) raise("acts");
    } else if (t.isUnaryExpression(node, { operator: "delete" })) effects.isOpaque = true;
    else if (t.isTemplateLiteral(node) && node.expressions.length > 0) raise("reads");
    else if (!isHarmless(node)) raise(READING.test(node.type) ? "reads" : "acts");
    pending.push(...childrenOf(node));
  }
  if (effects.world === "acts" && (holdsThis || (knowledge.hasClosures && effects.reads.size > 0))) {
    effects.isOpaque = true;
  }
  return effects;
}

/** Whether a function uses the `this` of the code around it. */
export function capturesThis(node: t.Function): boolean {
  if (!t.isArrowFunctionExpression(node)) return false;
  const owner = thisOwner(node);
  return nodesIn(node).some((each) => (t.isThisExpression(each) || t.isSuper(each)) && thisOwner(each) === owner);
}

/** Whether code uses `this` other than through a named property. */
export function usesWhole(self: t.Node): boolean {
  const access = accessOn(self);
  return !access || keyOf(access) === undefined;
}

function isHarmless(node: t.Node): boolean {
  if (t.isUnaryExpression(node)) return /^(?:!|typeof|void)$/.test(node.operator) || t.isLiteral(node.argument);
  if (t.isBinaryExpression(node)) return /^[!=]==$/.test(node.operator) || isArithmetic(node);
  return HARMLESS.test(node.type);
}

function isArithmetic(node: t.Node): boolean {
  return (
    t.isNumericLiteral(node) || (t.isBinaryExpression(node) && isArithmetic(node.left) && isArithmetic(node.right))
  );
}

function isEmptyCollection({ callee, arguments: given }: t.NewExpression): boolean {
  return t.isIdentifier(callee) && EMPTY_COLLECTION.test(callee.name) && given.length === 0;
}

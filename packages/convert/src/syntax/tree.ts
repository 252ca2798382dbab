// Ways around Babel's tree, in which each node has been given its parent.
import * as t from "@babel/types";
import type { Range, Ranged } from "@corinna/compiler";

type Linked = t.Node & { parent?: t.Node };

export function childrenOf(node: t.Node): t.Node[] {
  const record = node as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>;
  const children: t.Node[] = [];
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    const value = record[key];
    if (!Array.isArray(value)) {
      if (value) children.push(value);
    } else for (const child of value) if (child) children.push(child);
  }
  return children;
}

/** Each attempt at a plan looks through the class again. */
const classContents = new WeakMap<t.Node, t.Node[]>();

/** `root` and all below it, parents first. It does not recurse, so any depth will do. */
export function nodesIn(root: t.Node): readonly t.Node[] {
  if (classContents.has(root)) return classContents.get(root)!;
  const nodes: t.Node[] = [];
  const pending = [root];
  for (let node; (node = pending.pop());) {
    nodes.push(node);
    for (const child of childrenOf(node).reverse()) {
      (child as Linked).parent = node;
      pending.push(child);
    }
  }
  if (root.type === "ClassBody") classContents.set(root, nodes);
  return nodes;
}

/** Gives Corinna's tree the shape of Babel's usual one, which marks an expression in parentheses and has no node for them. */
export function dropParentheses(root: t.Node): void {
  for (const node of nodesIn(root).toReversed()) {
    if (!t.isParenthesizedExpression(node)) continue;
    const { expression, start } = node;
    expression.extra = { ...expression.extra, parenthesized: true, parenStart: start };
    const parent = parentOf(node) as unknown as Record<string, t.Node | t.Node[]>;
    for (const key of t.VISITOR_KEYS[parentOf(node)!.type]!) {
      const child = parent[key];
      if (child === node) parent[key] = expression;
      else if (Array.isArray(child) && child.includes(node)) child[child.indexOf(node)] = expression;
    }
  }
}

export function parentOf(node: t.Node): t.Node | undefined {
  return (node as Linked).parent;
}

/** The nodes above `node`, nearest first, up to but not including `top`. */
export function above(node: t.Node, top?: t.Node): t.Node[] {
  const found: t.Node[] = [];
  for (let each = node; each !== top && parentOf(each);) if ((each = parentOf(each)!) !== top) found.push(each);
  return found;
}

export function rangeOf(node: t.Node): Range {
  return node as Ranged;
}

export function holds(outer: t.Node, inner: t.Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end!;
}

const TYPE_WRAPPERS = new Set(["TSAsExpression", "TSSatisfiesExpression", "TSNonNullExpression", "TSTypeAssertion"]);

/** The expression without its casts. */
export function uncast(node: t.Node): t.Node {
  return TYPE_WRAPPERS.has(node.type) ? uncast((node as t.TSAsExpression).expression) : node;
}

/** The expression with its casts. */
export function withCasts(node: t.Node): t.Node {
  const parent = parentOf(node);
  return parent && (TYPE_WRAPPERS.has(parent.type) || t.isTSInstantiationExpression(parent)) ? withCasts(parent) : node;
}

export type Access = t.MemberExpression | t.OptionalMemberExpression;

export function isAccess(node: t.Node | undefined): node is Access {
  return t.isMemberExpression(node) || t.isOptionalMemberExpression(node);
}

/** The access of which `node` is the object. */
export function accessOn(node: t.Node): Access | undefined {
  const object = withCasts(node);
  const parent = parentOf(object);
  return isAccess(parent) && parent.object === object ? parent : undefined;
}

/** The name that a member declares or an access uses, with `#` if it is private. Undefined if it is computed. */
export function keyOf(node: t.Node): string | undefined {
  const key = isAccess(node) ? node.property : "key" in node ? node.key : undefined;
  if (t.isPrivateName(key)) return `#${key.id.name}`;
  if (t.isStringLiteral(key)) return key.value;
  return t.isIdentifier(key) && !("computed" in node && node.computed) ? key.name : undefined;
}

/** Whether an access is called, so that its object is the callee's `this`. */
export function isCalled(node: t.Node): boolean {
  const callee = withCasts(node);
  const parent = parentOf(callee);
  if (t.isTaggedTemplateExpression(parent)) return parent.tag === callee;
  return (t.isCallExpression(parent) || t.isOptionalCallExpression(parent)) && parent.callee === callee;
}

/** Whether a name or an access is assigned to or deleted. */
export function isWritten(node: t.Node): boolean {
  const target = withCasts(node);
  const parent = parentOf(target);
  switch (parent?.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === target;
    case "UpdateExpression":
      return true;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "AssignmentPattern":
      return parent.left === target && isWritten(parent);
    case "ObjectProperty":
      return parent.value === target && isWritten(parentOf(parent)!);
    case "ArrayPattern":
    case "ObjectPattern":
    case "RestElement":
      return isWritten(parent);
    default:
      return false;
  }
}

/** Whether `node` lies in a function or class within `top`, and so may run at another time. */
export function isDeferred(node: t.Node, top: t.Node): boolean {
  return node !== top && [...above(node, top), top].some((each) => t.isFunction(each) || t.isClassBody(each));
}

/** The function or class member whose `this` is in force at `node`. */
export function thisOwner(node: t.Node): t.Node | undefined {
  for (let child = node, parent; (parent = parentOf(child)); child = parent) {
    if (t.isDecorator(child) || ("key" in parent && parent.key === child)) continue;
    if (t.isClassBody(parentOf(parent)) || (t.isFunction(parent) && !t.isArrowFunctionExpression(parent)))
      return parent;
  }
  return undefined;
}

export function isStatic(member: t.Node): boolean {
  return t.isStaticBlock(member) || ("static" in member && !!member.static);
}

/** The class of which `node` is the instance, if it is such a `this`. */
export function classOfThis(node: t.Node): t.Node | undefined {
  const member = t.isThisExpression(uncast(node)) ? thisOwner(node) : undefined;
  const body = member && !isStatic(member) ? parentOf(member) : undefined;
  return t.isClassBody(body) ? parentOf(body) : undefined;
}

export function hasDecorators(node: t.Node): boolean {
  return "decorators" in node && !!node.decorators?.length;
}

export function withoutModifiers(parameter: t.Node): t.Node {
  return t.isTSParameterProperty(parameter) ? parameter.parameter : parameter;
}

/** Splits a parameter or a part of a pattern, `target = fallback`. */
export function splitDefault(parameter: t.Node): [target: t.Node, fallback: t.Expression | undefined] {
  const node = withoutModifiers(parameter);
  return t.isAssignmentPattern(node) ? [node.left, node.right] : [node, undefined];
}

/** The name of a parameter that is no pattern. */
export function identifierOf(parameter: t.Node): t.Identifier | undefined {
  const [target] = splitDefault(parameter);
  const id = t.isRestElement(target) ? target.argument : target;
  return t.isIdentifier(id) ? id : undefined;
}

export function typeOf(node: t.Node): t.TSType | undefined {
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return t.isTSTypeAnnotation(annotation) ? annotation.typeAnnotation : undefined;
}

export type SuperCall = t.ExpressionStatement & { expression: t.CallExpression };

export function isSuperCall(node: t.Node | undefined): node is SuperCall {
  return t.isExpressionStatement(node) && t.isCallExpression(node.expression) && t.isSuper(node.expression.callee);
}

/** A statement `this.key = value`. */
export interface Store {
  statement: t.Statement;
  target: t.MemberExpression;
  key: string;
  value: t.Expression;
}

export function storeIn(statement: t.Node): Store | undefined {
  if (!t.isExpressionStatement(statement) || !t.isAssignmentExpression(statement.expression, { operator: "=" })) return;
  const { left: target, right: value } = statement.expression;
  if (!t.isMemberExpression(target, { computed: false }) || !t.isThisExpression(target.object)) return;
  return { statement, target, key: keyOf(target)!, value };
}

export type Property = t.ClassProperty | t.ClassPrivateProperty;

/** A property that exists at run time. */
export function isProperty(member: t.Node): member is Property {
  return t.isClassPrivateProperty(member) || (t.isClassProperty(member) && !member.declare && !member.abstract);
}

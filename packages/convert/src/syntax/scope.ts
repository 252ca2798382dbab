// Which declaration a name means.
import * as t from "@babel/types";
import { above, childrenOf, nodesIn, parentOf } from "./tree.ts";

const declarations = new WeakMap<t.Node, Set<string>>();
const freeNamesOf = new WeakMap<t.Node, Set<string>>();

/** The nearest node above `from` that declares the name. A function declares its parameters, and its body the rest. */
export function scopeOf(name: string, from: t.Node, top?: t.Node): t.Node | undefined {
  let child = from;
  for (const scope of above(from, top)) {
    const isOutside = t.isDecorator(child) || ("key" in scope && scope.key === child);
    const isSubject = t.isSwitchStatement(scope) && scope.discriminant === child;
    if (!isOutside && !isSubject && declaredBy(scope).has(name)) return scope;
    child = scope;
  }
  return undefined;
}

/** The name of the variable that a node uses, in code or in a `typeof` type. */
export function variableName(node: t.Node): string | undefined {
  if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return undefined;
  const parent = parentOf(node)!;
  if (t.isJSXIdentifier(node)) {
    const isTag = t.isJSXOpeningElement(parent) && !t.react.isCompatTag(node.name);
    return isTag || (t.isJSXMemberExpression(parent) && parent.object === node) ? node.name : undefined;
  }
  if (t.isTSQualifiedName(parent)) return parent.left === node ? node.name : undefined;
  if (t.isTSTypeQuery(parent)) return node.name;
  if (parent.type.startsWith("TS") && !t.isExpression(parent) && !t.isTSEnumMember(parent)) {
    return "computed" in parent && parent.computed && "key" in parent && parent.key === node ? node.name : undefined;
  }
  if ("key" in parent && parent.key === node) return "computed" in parent && parent.computed ? node.name : undefined;
  if (t.isPrivateName(parent)) return undefined;
  // Babel does not count what is assigned to as a reference.
  const isTarget = /^(?:\w+Pattern|RestElement|ObjectProperty|AssignmentExpression)$/.test(parent.type);
  return isTarget || t.isReferenced(node, parent, parentOf(parent)) ? node.name : undefined;
}

/** The variables that code within `top` takes from outside it. */
export function freeNames(top: t.Node): ReadonlySet<string> {
  if (freeNamesOf.has(top)) return freeNamesOf.get(top)!;
  const names = new Set<string>();
  for (const node of nodesIn(top)) {
    const name = variableName(node);
    if (name && !names.has(name) && !scopeOf(name, node, top)) names.add(name);
  }
  freeNamesOf.set(top, names);
  return names;
}

export function boundNames(node: t.Node): string[] {
  if (t.isTSParameterProperty(node)) return boundNames(node.parameter);
  if (t.isTSEnumDeclaration(node)) return [node.id.name];
  if (t.isExportNamedDeclaration(node) || t.isExportDefaultDeclaration(node)) {
    return t.isDeclaration(node.declaration) ? boundNames(node.declaration) : [];
  }
  return Object.keys(t.getOuterBindingIdentifiers(node));
}

function declaredBy(scope: t.Node): Set<string> {
  let names = declarations.get(scope);
  if (!names) declarations.set(scope, (names = new Set(declarersIn(scope).flatMap(boundNames))));
  return names;
}

function declarersIn(scope: t.Node): t.Node[] {
  if (t.isFunction(scope)) return [...scope.params, ...(t.isFunctionExpression(scope) && scope.id ? [scope.id] : [])];
  switch (scope.type) {
    case "ClassExpression":
      return scope.id ? [scope.id] : [];
    case "CatchClause":
      return scope.param ? [scope.param] : [];
    case "ForStatement":
      return t.isDeclaration(scope.init) ? [scope.init] : [];
    case "ForInStatement":
    case "ForOfStatement":
      return t.isDeclaration(scope.left) ? [scope.left] : [];
    case "SwitchStatement":
      return scope.cases.flatMap(({ consequent }) => consequent).filter((node) => t.isDeclaration(node));
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock": {
      const holdsVars = !t.isBlockStatement(scope) || t.isFunction(parentOf(scope));
      return [...scope.body.filter((node) => t.isDeclaration(node)), ...(holdsVars ? varsIn(scope) : [])];
    }
    default:
      return [];
  }
}

function varsIn(node: t.Node): t.Node[] {
  return childrenOf(node).flatMap((child) => {
    if (t.isVariableDeclaration(child)) return child.kind === "var" ? [child] : [];
    return t.isExpression(child) || t.isFunction(child) || t.isClass(child) ? [] : varsIn(child);
  });
}

/** The uses within `root` of the variable that `scope` declares. */
export function usesOf(name: string, scope: t.Node, root: t.Node = scope): t.Node[] {
  return nodesIn(root).filter((node) => variableName(node) === name && scopeOf(name, node) === scope);
}

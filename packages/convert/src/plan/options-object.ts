// Reads a last parameter that is an object of options as one named argument for each option.
import * as t from "@babel/types";
import { propertiesOfType, typeOf } from "../syntax/annotations.ts";
import { textOf } from "../syntax/file.ts";
import { variableName } from "../syntax/scope.ts";
import { holds, isAccess, isCalled, isDeferred, isWritten, keyOf, nodesIn, parentOf } from "../syntax/tree.ts";
import { filledBy, positionOf, splitDefault, tagOf, usesOf, withoutModifiers } from "./parameters.ts";
import type { Argument, Context, Passing } from "./plan.ts";
import { assignmentIn } from "./steps.ts";

interface Options {
  arguments: Argument[];
  /** The object's name, if it is read as `options?.name`. */
  optionalChain?: string;
  unpacking?: t.Statement;
}

export function byOptions(context: Context): Passing | undefined {
  const { owner, options: settings } = context;
  const { file, children } = owner;
  const method = owner.ownConstructor!;
  const last = method.params.at(-1);
  if (!last || t.isTSParameterProperty(last)) return undefined;
  const [target, fallback] = splitDefault(last);
  const options = t.isObjectPattern(target) ? fromPattern(target, method, method) : fromName(target, method);
  const leading = method.params.slice(0, -1);
  const positions = leading.map((parameter) => positionOf(context, parameter));
  if (!options?.arguments.length || !positions.every((each) => !!each)) return undefined;
  const names = [...positions, ...options.arguments].map(({ name }) => name);
  if (new Set(names).size < names.length || names.some((name) => name in Object.prototype)) return undefined;

  const properties = propertiesOfType(file, typeOf(file, target));
  const isOmissible = !!fallback || (t.isIdentifier(target) && !!target.optional);
  for (const option of file.isTypeScript ? options.arguments : []) {
    const property = properties?.find((each) => keyOf(each) === option.name);
    if (!t.isTSPropertySignature(property)) return undefined;
    option.type = typeOf(file, property);
    option.isOptional &&= !!property.optional || !!options.optionalChain;
  }
  // The tag's type says which may be undefined.
  for (const option of tagOf(owner, last) ? options.arguments : []) option.isOptional = !!options.optionalChain;

  const { unpacking } = options;
  const hasEmptyDefault = !fallback || (t.isObjectExpression(fallback) && fallback.properties.length === 0);
  // A subclass hands up its own options too, and a type may allow some that the constructor does not read.
  const isComplete = children.length === 0 && (properties?.length ?? 0) <= options.arguments.length;
  if (settings.strict && hasEmptyDefault && isComplete) {
    const head = [...positions.map(({ name }) => name), "{ ... }"];
    return { kind: "positions", arguments: [...positions, ...options.arguments], head, result: new Map(), unpacking };
  }
  if (file.isTypeScript && isOmissible && !fallback && !options.optionalChain) return undefined;

  const filled = leading.flatMap((parameter) => filledBy(context, parameter));
  const result = new Map([...filled, ...options.arguments].map((each) => [each, each.name]));
  const head = leading.map((parameter) => textOf(file, withoutModifiers(parameter)));
  if (options.optionalChain || !options.arguments.every(({ name }) => t.isValidIdentifier(name))) {
    if (!t.isIdentifier(target)) return undefined;
    for (const each of options.arguments)
      result.set(each, `${each.name}: ${target.name}${options.optionalChain ? "?." : "."}${each.name}`);
    head.push(textOf(file, last));
  } else {
    const type = typeOf(file, target);
    const pattern = `{ ${options.arguments.map(({ name }) => name).join(", ")} }`;
    head.push(pattern + (type ? `: ${type.text}` : "") + (fallback ? ` = ${textOf(file, fallback)}` : ""));
  }
  return { kind: "function", arguments: [...result.keys()], head, result, unpacking };
}

function fromPattern(pattern: t.ObjectPattern, method: t.ClassMethod, scope: t.Node): Options | undefined {
  const found: Argument[] = [];
  for (const property of pattern.properties) {
    if (!t.isObjectProperty(property) || !t.isIdentifier(property.key) || property.computed) return undefined;
    const [id, fallback] = splitDefault(property.value);
    if (!t.isIdentifier(id)) return undefined;
    const uses = usesOf(id.name, method, scope).filter((use) => use !== id);
    if (uses.some((use) => holds(pattern, use))) return undefined;
    found.push({ name: property.key.name, local: id.name, type: undefined, isOptional: !fallback, fallback, uses });
  }
  return { arguments: found };
}

function fromName(id: t.Node, method: t.ClassMethod): Options | undefined {
  if (!t.isIdentifier(id)) return undefined;
  const uses = usesOf(id.name, method);
  const [first] = method.body.body;
  const [declarator, another] = t.isVariableDeclaration(first) ? first.declarations : [];
  if (uses.length === 1 && declarator && declarator.init === uses[0] && !another && t.isObjectPattern(declarator.id)) {
    const options = fromPattern(declarator.id, method, method.body);
    return options && { ...options, unpacking: first };
  }

  // `list.length` is not an option, so a parameter must look like a set of them, by its name or a default of `{}`.
  const [, fallback] = splitDefault(parentOf(id)!);
  const isEmptyByDefault = t.isObjectExpression(fallback) && fallback.properties.length === 0;
  if (!isEmptyByDefault && !/^_?(?:\w*(?:opt(?:ion)?s|config|settings|params|props)|init|cfg)$/i.test(id.name))
    return undefined;
  const reads = uses.map(parentOf).filter(isAccess);
  const isPlainRead = (read: (typeof reads)[number]): boolean =>
    !read.computed && !isCalled(read) && !isWritten(read) && !isDeferred(read, method.body) && !isChained(read);
  if (reads.length < uses.length || !reads.every(isPlainRead)) return undefined;
  const optionalChain = reads.every((read) => read.optional) ? id.name : undefined;
  // The options are now read first, which must not throw for a call in which none was read before.
  if (!optionalChain && !reads.some((read) => !read.optional && isAlwaysRead(read, method))) return undefined;

  const taken = new Set(nodesIn(method).map(variableName));
  const names = [...new Set(reads.map((read) => keyOf(read)!))];
  if (names.some((name) => taken.has(name) || !t.isValidIdentifier(name))) return undefined;
  const blank = { type: undefined, isOptional: true, fallback: undefined };
  const usesFor = (name: string): t.Node[] => reads.filter((read) => keyOf(read) === name);
  return { optionalChain, arguments: names.map((name) => ({ ...blank, name, local: name, uses: usesFor(name) })) };
}

/** In `options?.a.b`, the `?.` guards `.b` too. */
function isChained(read: t.Node): boolean {
  const parent = parentOf(read);
  return t.isOptionalMemberExpression(read) && t.isOptionalMemberExpression(parent) && !parent.optional;
}

function isAlwaysRead(read: t.Node, method: t.ClassMethod): boolean {
  const statements = method.body.body;
  const index = statements.findIndex((statement) => holds(statement, read));
  const value = assignmentIn(statements[index]!)?.right;
  const mayReturn = statements
    .slice(0, index)
    .flatMap(nodesIn)
    .some((node) => t.isReturnStatement(node));
  return !mayReturn && (value === read || (t.isLogicalExpression(value) && value.left === read));
}

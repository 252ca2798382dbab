// Reads a constructor's parameters as named arguments.
import * as t from "@babel/types";
import { parameterTags } from "@corinna/compiler/tooling";
import type { ParameterTag } from "@corinna/compiler/tooling";
import type { Class } from "../project/classes.ts";
import { docsOn, typeOf, typeOfLiteral } from "../syntax/annotations.ts";
import { textOf } from "../syntax/file.ts";
import { boundNames, scopeOf, variableName } from "../syntax/scope.ts";
import { isWritten, nodesIn } from "../syntax/tree.ts";
import { Refusal } from "./plan.ts";
import type { Argument, Context, Passing } from "./plan.ts";
import { isSuperCall } from "./steps.ts";

export function withoutModifiers(parameter: t.Node): t.Node {
  return t.isTSParameterProperty(parameter) ? parameter.parameter : parameter;
}

/** Splits `target = fallback`. */
export function splitDefault(node: t.Node): [target: t.Node, fallback: t.Expression | undefined] {
  return t.isAssignmentPattern(node) ? [node.left, node.right] : [node, undefined];
}

/** The uses, in the constructor's body, of a variable that `scope` declares. */
export function usesOf(name: string, method: t.ClassMethod, scope: t.Node = method): t.Node[] {
  return nodesIn(method.body).filter((node) => variableName(node) === name && scopeOf(name, node) === scope);
}

export function usesParameters(node: t.Node, method: t.ClassMethod): boolean {
  return nodesIn(node).some((each) => variableName(each) && scopeOf(variableName(each)!, each) === method);
}

/** The parameter's `@param`, if the constructor has one for each. */
export function tagOf({ file, ownConstructor }: Class, parameter: t.Node): ParameterTag | undefined {
  const { params } = ownConstructor!;
  const tags = parameterTags(file.text, docsOn(file, ownConstructor!));
  return tags.length >= params.length ? tags[(params as t.Node[]).indexOf(parameter)] : undefined;
}

/** A parameter that is a plain name. One with no type is optional. */
export function positionOf({ owner }: Context, parameter: t.Node): Argument | undefined {
  const { file, ownConstructor } = owner;
  const [target, written] = splitDefault(withoutModifiers(parameter));
  const fallback = t.isIdentifier(written, { name: "undefined" }) && !file.isTypeScript ? undefined : written;
  const id = t.isRestElement(target) ? target.argument : target;
  if (!t.isIdentifier(id)) return undefined;
  const type = typeOf(file, target) ?? (file.isTypeScript ? typeOfLiteral(fallback) : undefined);
  const isRest = t.isRestElement(target);
  const isMarked = file.isTypeScript ? !!id.optional : (tagOf(owner, parameter)?.isOptional ?? true);
  const isOptional = !fallback && !isRest && (isMarked || !!written);
  const uses = [...(t.isTSParameterProperty(parameter) ? [parameter] : []), ...usesOf(id.name, ownConstructor!)];
  return { name: id.name, local: id.name, type, isOptional, isRest, fallback, uses };
}

/** `constructor(...args) { super(...args); }` needs no word on arguments. */
export function byForwarding({ owner }: Context): Passing | undefined {
  const method = owner.ownConstructor!;
  const [rest, other] = method.params;
  const [first] = method.body.body;
  if (other || !t.isRestElement(rest) || !t.isIdentifier(rest.argument) || !first || !isSuperCall(first))
    return undefined;
  const [spread, more] = first.expression.arguments;
  const [use, again] = usesOf(rest.argument.name, method);
  const forwards = !more && !again && t.isSpreadElement(spread) && spread.argument === use && !method.accessibility;
  return forwards ? { kind: "forward", arguments: [], head: [], result: new Map() } : undefined;
}

/** `NEWARGS (a, b);` */
export function byPositions(context: Context): Passing | undefined {
  const { params } = context.owner.ownConstructor!;
  const positions = params.map((parameter) => positionOf(context, parameter));
  if (!positions.every((each) => !!each)) return undefined;
  const head = positions.map(({ name, isRest }) => (isRest ? `...${name}` : name));
  return { kind: "positions", arguments: positions, head, result: new Map() };
}

/** `NEWARGS (a = f(), { b }) { return { a, b }; }`, which keeps the parameters as they are written. */
export function byFunction(context: Context): Passing {
  const { file, ownConstructor } = context.owner;
  const { params } = ownConstructor!;
  const all = params.flatMap((parameter) => filledBy(context, parameter));
  const head = params.map((parameter) => textOf(file, withoutModifiers(parameter)));
  return { kind: "function", arguments: all, head, result: new Map(all.map((each) => [each, each.name])) };
}

/** The body gets copies of the parameters, so it no longer shares them with a function that a default makes. */
export function checkClosures(method: t.ClassMethod): void {
  const isParameter = (node: t.Node): boolean => !!variableName(node) && scopeOf(variableName(node)!, node) === method;
  const closures = method.params.flatMap(nodesIn).filter((node) => t.isFunction(node) || t.isClass(node));
  const captured = closures.flatMap(nodesIn).filter(isParameter);
  const written = [...captured, ...nodesIn(method.body).filter(isParameter)].filter(isWritten).map(variableName);
  const shared = captured.find((node) => written.includes(variableName(node)));
  if (shared) throw new Refusal(shared, `a default closes over ${variableName(shared)}, which is assigned`);
}

/** The arguments that come of a parameter whose default `NEWARGS` itself applies. */
export function filledBy(context: Context, parameter: t.Node): Argument[] {
  const { file, ownConstructor } = context.owner;
  if (!file.isTypeScript) {
    const blank = { type: undefined, isOptional: !tagOf(context.owner, parameter), fallback: undefined };
    return boundNames(parameter).map((name) => ({ ...blank, name, local: name, uses: usesOf(name, ownConstructor!) }));
  }
  const position = positionOf(context, parameter);
  if (!position?.type) throw new Refusal(parameter, "the type of this parameter's values cannot be told");
  return [{ ...position, fallback: undefined }];
}

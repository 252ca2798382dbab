// Reads a parameter that is an object of options as one argument for each option.
import * as t from "@babel/types";
import type { Class } from "../project/classes.ts";
import { usesOf, variableName } from "../syntax/scope.ts";
import {
  isAccess,
  isCalled,
  isDeferred,
  isSuperCall,
  keyOf,
  nodesIn,
  parentOf,
  splitDefault,
  typeOf,
} from "../syntax/tree.ts";
import type { Argument, Named } from "./plan.ts";

type Options = Pick<Named, "options" | "unpacking">;

function fromPattern(pattern: t.ObjectPattern, method: t.ClassMethod, scope: t.Node): Options | undefined {
  const options: Argument[] = [];
  for (const property of pattern.properties) {
    if (!t.isObjectProperty(property) || !t.isIdentifier(property.key) || property.computed) return undefined;
    const [id, fallback] = splitDefault(property.value);
    if (!t.isIdentifier(id)) return undefined;
    const uses = usesOf(id.name, scope, method.body).filter((use) => use !== id);
    options.push({ name: property.key.name, local: id.name, type: undefined, isOptional: true, fallback, uses });
  }
  return { options };
}

/** `{ size }`, `const { size } = options` or `options.size`. Undefined if the parameter is used in any other way. */
export function optionsIn(parameter: t.Node, method: t.ClassMethod): Options | undefined {
  const [id, fallback] = splitDefault(parameter);
  if (t.isObjectPattern(id)) return fromPattern(id, method, method);
  if (!t.isIdentifier(id)) return undefined;
  const uses = usesOf(id.name, method, method.body);
  const first = method.body.body.find((each) => !isSuperCall(each));
  const [declarator, another] = t.isVariableDeclaration(first) ? first.declarations : [];
  if (uses.length === 1 && declarator && declarator.init === uses[0] && !another && t.isObjectPattern(declarator.id)) {
    const found = fromPattern(declarator.id, method, method.body);
    return found && { ...found, unpacking: first };
  }

  // `list.length` is not an option, so a parameter must look like a set of them, by its name or a default of `{}`.
  if (!isEmptyObject(fallback) && !/^_?(?:\w*(?:opt(?:ion)?s|config|settings|params|props)|init|cfg)$/i.test(id.name))
    return;
  const reads = uses.map(parentOf).filter(isAccess);
  // In `options?.a.b`, the `?.` guards `.b` too.
  const isPlainRead = (read: (typeof reads)[number]): boolean =>
    !read.computed &&
    !isCalled(read) &&
    !isDeferred(read, method.body) &&
    !(read.optional && t.isOptionalMemberExpression(parentOf(read), { optional: false }));
  if (reads.length < uses.length || !reads.every(isPlainRead)) return undefined;
  const names = [...new Set(reads.map((read) => keyOf(read)!))];
  if (nodesIn(method).some((node) => names.includes(variableName(node)!))) return undefined;
  const blank = { type: undefined, isOptional: true, fallback: undefined };
  return {
    options: names.map((name) => ({ ...blank, name, local: name, uses: reads.filter((read) => keyOf(read) === name) })),
  };
}

export function isEmptyObject(node: t.Node | undefined): boolean {
  return t.isObjectExpression(node) && node.properties.length === 0;
}

/** From an object type that is written in place, or declared once in this file, and has these options and no others. */
export function giveTypes({ file }: Class, target: t.Node, options: Argument[]): boolean {
  const written = typeOf(target);
  const name = t.isTSTypeReference(written) && t.isIdentifier(written.typeName) && written.typeName.name;
  const [declared, again] = file.nodes
    .filter((node) => t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node))
    .filter(({ id }) => id.name === name);
  if (again || declared?.typeParameters || (t.isTSInterfaceDeclaration(declared) && declared.extends?.length))
    return false;
  const type = t.isTSTypeAliasDeclaration(declared) ? declared.typeAnnotation : written;
  const properties = t.isTSInterfaceDeclaration(declared)
    ? declared.body.body
    : t.isTSTypeLiteral(type)
      ? type.members
      : [];
  return (
    properties.length === options.length &&
    options.every((option) => {
      const property = properties.find((each) => keyOf(each) === option.name);
      if (t.isTSPropertySignature(property))
        Object.assign(option, { type: typeOf(property), isOptional: !!property.optional });
      return !!option.type;
    })
  );
}

import type * as t from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import { forEachChild } from "../../parse/tree.ts";
import { contains } from "../../text/range.ts";
import type { TypedClass } from "./context.ts";

/**
 * For `class extends Parent` in `function mix<Base extends C>(Parent: Base)`, gives `C`. TypeScript has rules of its
 * own for such a class, and works out no conditional type of `Base`.
 */
export function mixinConstraint({ file, model, isTopLevel }: TypedClass): t.TSType | undefined {
  const { node } = model.syntax;
  if (node.superClass?.type !== "Identifier" || isTopLevel) return undefined;
  const { name } = node.superClass;
  const functions = enclosingNodes(file.model.syntax.program, node).filter(
    (each): each is t.Function => "params" in each && "body" in each,
  );
  const parameter = functions.flatMap(({ params }) => params).findLast((each) => isNamed(each, name));
  const annotation = parameter?.typeAnnotation?.type === "TSTypeAnnotation" && parameter.typeAnnotation.typeAnnotation;
  if (!annotation || annotation.type !== "TSTypeReference") return undefined;
  const declared = functions
    .flatMap(({ typeParameters }) =>
      typeParameters?.type === "TSTypeParameterDeclaration" ? typeParameters.params : [],
    )
    .findLast((each) => isNamed(annotation.typeName, each.name));
  return declared?.constraint ?? undefined;
}

function isNamed(node: t.Node, name: string): node is t.Identifier {
  return node.type === "Identifier" && node.name === name;
}

/** Outermost first. */
/** Types around the class may depend on a type parameter, so that TypeScript decides no conditional type of them. */
export function isInGenericScope({ file, model, isTopLevel }: TypedClass): boolean {
  const { node } = model.syntax;
  const isGeneric = (each: t.Node): boolean =>
    each !== node && "typeParameters" in each && each.typeParameters?.type === "TSTypeParameterDeclaration";
  return !isTopLevel && enclosingNodes(file.model.syntax.program, node).some(isGeneric);
}

function enclosingNodes(root: t.Node, target: t.Node): t.Node[] {
  const path: t.Node[] = [];
  const enter = (node: t.Node): void => {
    if (node === target || !contains(ranged(node), ranged(target))) return;
    path.push(node);
    forEachChild(node, enter);
  };
  forEachChild(root, enter);
  return path;
}

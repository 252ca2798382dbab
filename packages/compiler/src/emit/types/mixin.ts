import type * as t from "@babel/types";
import { VISITOR_KEYS, isFunction } from "@babel/types";
import { ranged } from "../../parse/syntax.ts";
import { contains } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";

/**
 * For `class extends Parent` in `function mix<Base extends C>(Parent: Base)`, gives `C`. TypeScript has rules of its
 * own for such a class, and works out no conditional type of `Base`.
 */
export function mixinConstraint({ file, model }: ClassContext): t.TSType | undefined {
  const { node } = model.syntax;
  if (node.superClass?.type !== "Identifier" || file.isTopLevel(model.statement)) return undefined;
  const { name } = node.superClass;
  const functions = enclosingNodes(file.model.syntax.program, node).filter((each) => isFunction(each));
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
function enclosingNodes(root: t.Node, target: t.Node): t.Node[] {
  const path: t.Node[] = [];
  for (let node: t.Node | undefined = root; node && node !== target;) {
    path.push(node);
    const fields = node as unknown as Record<string, t.Node | t.Node[] | null>;
    const children: (t.Node | null | undefined)[] = VISITOR_KEYS[node.type]?.flatMap((key) => fields[key]) ?? [];
    node = children.find((child) => child && contains(ranged(child), ranged(target))) ?? undefined;
  }
  return path;
}

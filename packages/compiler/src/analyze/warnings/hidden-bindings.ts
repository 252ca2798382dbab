import type * as t from "@babel/types";
import { boundIdentifiers, someNode } from "../../parse/tree.ts";
import type { Field, FileModel } from "../model.ts";
import { resolve } from "../names.ts";
import type { FileWalker } from "../scope/file-walker.ts";
import type { Scope } from "../scope/scope.ts";

/** The fields that hide a top-level name which nothing else uses. */
export function hiddenBindings({ classes, syntax }: FileModel, walker: FileWalker): Field[] {
  const hiding = classes.flatMap((owner) => {
    const scope = walker.classScopes.get(owner)!;
    return owner.fields.filter(({ name }) => isTopLevel(scope.declaring(name.text)));
  });
  if (hiding.length === 0) return [];

  const unused = new Set(hiding.map(({ name }) => name.text));
  for (const reference of [...walker.references, ...walker.outerReferences]) {
    if (unused.has(reference.name) && isTopLevel(resolve(reference)?.scope)) unused.delete(reference.name);
  }
  // The walk saw only the uses of values.
  someNode(syntax.program, (node) => {
    for (const name of namesUsedWithoutValue(node)) unused.delete(name);
    return unused.size === 0;
  });
  return hiding.filter(({ name }) => unused.has(name.text));
}

function isTopLevel(scope: Scope | undefined): boolean {
  return scope !== undefined && scope.parent === undefined;
}

/** The names that a node exports, uses in a type, or imports as mere types. */
function namesUsedWithoutValue(node: t.Node): string[] {
  switch (node.type) {
    case "ExportNamedDeclaration":
      if (node.declaration) return declaredNames(node.declaration);
      return node.source ? [] : node.specifiers.flatMap((item) => ("local" in item ? item.local.name : []));
    case "ExportDefaultDeclaration":
      return declaredNames(node.declaration);
    case "ImportDeclaration":
      return node.specifiers.flatMap((item) => (importsType(node) || importsType(item) ? item.local.name : []));
    case "TSTypeReference":
      return firstName(node.typeName);
    case "TSTypeQuery":
      return firstName(node.exprName);
    case "TSExpressionWithTypeArguments":
      return firstName(node.expression);
    case "TSImportEqualsDeclaration":
      return [...firstName(node.moduleReference), ...(node.isExport ? [node.id.name] : [])];
    case "GenericTypeAnnotation":
      return firstName(node.id);
    default:
      return [];
  }
}

function declaredNames(declaration: t.Node): string[] {
  if (declaration.type !== "VariableDeclaration") return "id" in declaration ? firstName(declaration.id) : [];
  return declaration.declarations.flatMap(({ id }) => boundIdentifiers(id).map(({ name }) => name));
}

function importsType(node: t.Node): boolean {
  return "importKind" in node && (node.importKind === "type" || node.importKind === "typeof");
}

function firstName(node: t.Node | null | undefined): string[] {
  if (node?.type === "TSQualifiedName") return firstName(node.left);
  if (node?.type === "QualifiedTypeIdentifier") return firstName(node.qualification);
  return node?.type === "Identifier" ? [node.name] : [];
}

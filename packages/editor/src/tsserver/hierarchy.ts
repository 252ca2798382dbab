// What the checker knows of a class's parent and roles, which may be in any file or package.
import type { Range } from "@corinna/compiler";
import type { ClassModel } from "@corinna/compiler/tooling";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { checkerOf, nodeAt } from "./context.ts";
import type { Context } from "./context.ts";

/** The class as the view has it. */
export function declarationOf(
  context: Context,
  file: MappedFile,
  { syntax }: ClassModel,
): ts.ClassLikeDeclaration | undefined {
  const { ts, inner } = context;
  const search = (node: ts.Node): ts.ClassLikeDeclaration | undefined =>
    ts.isClassLike(node) && file.sourceEnd(node.end) === syntax.body.end ? node : node.forEachChild(search);
  return search(inner.getProgram()!.getSourceFile(file.path)!);
}

/** The types of the parent and the roles themselves, and not of their instances. */
export function typesAbove(context: Context, file: MappedFile, owner: ClassModel, forArguments = false): ts.Type[] {
  const { superClass } = owner.syntax.node;
  // SUPERARGS hides the parent's arguments from the caller.
  const hasParent = superClass && !(forArguments && owner.parentArguments.kind === "list");
  return typesOf(context, file, hasParent ? [superClass as Range, ...owner.roles] : owner.roles);
}

/** The class, and each Corinna class or role above it whose source is in the project. */
export function lineageOf(context: Context, file: MappedFile, owner: ClassModel, forArguments: boolean): ClassModel[] {
  const { ts, fileOf } = context;
  const lineage = new Set([owner]);
  // A set visits what is added to it on the way, and each type only once.
  const types = new Set(typesAbove(context, file, owner, forArguments));
  const above = (declaration: ts.ClassLikeDeclaration): ts.Type[] => {
    const home = fileOf(declaration.getSourceFile().fileName);
    const model = home?.model?.classes.find(({ syntax }) => syntax.body.end === home.sourceEnd(declaration.end));
    if (model) lineage.add(model);
    if (model) return typesAbove(context, home!, model, forArguments);
    const parent = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    return parent ? [valueTypeOf(context, parent.expression)] : [];
  };
  for (const type of types) {
    const next = type.isIntersection() ? type.types : type.symbol?.declarations?.filter(ts.isClassLike).flatMap(above);
    for (const each of next ?? []) types.add(each);
  }
  return [...lineage];
}

/** The named arguments that a caller may pass on through the class. */
export function inheritedArguments(context: Context, file: MappedFile, owner: ClassModel): ts.Symbol[] {
  const checker = checkerOf(context);
  const namedArgumentsOf = (type: ts.Type): ts.Type | undefined => {
    const newArgs = type.getProperty("NEWARGS");
    if (newArgs) return checker.getTypeOfSymbol(newArgs).getCallSignatures().at(-1)?.getReturnType();
    return type.getProperty("~corinna") && type.getConstructSignatures().at(-1)?.getTypeParameterAtPosition(0);
  };
  return typesAbove(context, file, owner, true)
    .flatMap((type) => namedArgumentsOf(type)?.getNonNullableType() ?? [])
    .flatMap((named) => (named.isUnion() ? named.types : named))
    .flatMap((named) => named.getProperties());
}

function typesOf(context: Context, file: MappedFile, expressions: Range[]): ts.Type[] {
  const { ts } = context;
  return expressions.flatMap(({ start, end }) =>
    file.toView(start).flatMap(({ offset }) => {
      const isWhole = (node: ts.Node): boolean => file.sourceEnd(node.end) >= end;
      const node = ts.findAncestor(nodeAt(context, file.path, offset), isWhole);
      return node && ts.isExpression(node) ? valueTypeOf(context, node) : [];
    }),
  );
}

/** After `extends`, the checker would give a name the type of an instance. */
function valueTypeOf(context: Context, node: ts.Expression): ts.Type {
  const checker = checkerOf(context);
  const symbol = checker.getSymbolAtLocation(node);
  return symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
}

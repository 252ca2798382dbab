// What the checker knows of a class's parent and roles, which may be in any file or package.
import type { Range } from "@corinna/compiler";
import type { ClassModel } from "@corinna/compiler/tooling";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { checkerOf, nodeAt } from "./context.ts";
import type { Context } from "./context.ts";

/** The types of the parent and the roles themselves, and not of their instances. */
export function typesAbove(context: Context, file: MappedFile, { syntax, roles }: ClassModel): ts.Type[] {
  const { superClass } = syntax.node;
  return typesOf(context, file, superClass ? [superClass as Range, ...roles] : roles);
}

/** The named arguments that a caller may pass on through the class. */
export function inheritedArguments(context: Context, file: MappedFile, owner: ClassModel): ts.Symbol[] {
  const checker = checkerOf(context);
  const hidesParent = owner.syntax.members.some((member) => "name" in member && member.name.text === "SUPERARGS");
  const namedArgumentsOf = (type: ts.Type): ts.Type | undefined => {
    const newArgs = type.getProperty("NEWARGS");
    if (newArgs) return checker.getTypeOfSymbol(newArgs).getCallSignatures().at(-1)?.getReturnType();
    return type.getProperty("~corinna") && type.getConstructSignatures().at(-1)?.getTypeParameterAtPosition(0);
  };
  return (hidesParent ? typesOf(context, file, owner.roles) : typesAbove(context, file, owner))
    .flatMap((type) => namedArgumentsOf(type)?.getNonNullableType() ?? [])
    .flatMap((named) => (named.isUnion() ? named.types : named))
    .flatMap((named) => named.getProperties());
}

function typesOf(context: Context, file: MappedFile, expressions: Range[]): ts.Type[] {
  const { ts } = context;
  const checker = checkerOf(context);
  return expressions.flatMap(({ start, end }) =>
    file.toView(start).flatMap(({ offset }) => {
      const isWhole = (node: ts.Node): boolean => file.sourceEnd(node.end) >= end;
      const node = ts.findAncestor(nodeAt(context, file.path, offset), isWhole);
      if (!node || !ts.isExpression(node)) return [];
      // After `extends`, the checker would give a name the type of an instance.
      const symbol = checker.getSymbolAtLocation(node);
      return symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
    }),
  );
}

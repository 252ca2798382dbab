// Rules walk the stand-in, which has the user's code as it was written, but only the view has its types. A node's twin
// is the node of the view that comes from the same piece of the source.
import { isWritten } from "@corinna/host/checker/mapped-file";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts, TypeScript } from "@corinna/host/checker/typescript";
import type { StandIn } from "../stand-in/index.ts";

export interface Trees {
  standIn: StandIn;
  standInTree: ts.SourceFile;
  file: MappedFile;
  viewTree: ts.SourceFile;
}

export function findTwins(ts: TypeScript, { standIn, standInTree, file, viewTree }: Trees): Map<ts.Node, ts.Node> {
  /** By their range in the source, the outer ones first. */
  const viewNodes = new Map<string, ts.Node[]>();
  const index = (node: ts.Node): void => {
    const range = { start: node.getStart(viewTree), end: node.end };
    if (!file.spansIn(range).some(isWritten)) return;
    const key = `${file.sourceStart(range.start)} ${file.sourceEnd(range.end)}`;
    viewNodes.set(key, [...(viewNodes.get(key) ?? []), node]);
    node.forEachChild(index);
  };
  viewTree.forEachChild(index);

  // A write that is checked becomes a call, where the field's name no longer stands for its value.
  const declarations = new Map(
    file
      .model!.fieldUses.filter(({ usage }) => usage.kind !== "tag")
      .map(({ node, field }) => [`${node.start} ${node.end}`, field.name]),
  );
  const twinOfField = (key: string, candidates: ts.Node[]): ts.Node | undefined => {
    const { start, end } = declarations.get(key)!;
    const stored = viewNodes.get(`${start} ${end}`);
    const value = candidates.find(
      (each) =>
        ts.isExpression(each) &&
        !(ts.isCallExpression(each.parent) && each.parent.expression === each && !ts.isParenthesizedExpression(each)),
    );
    return value && !ts.isMemberName(value) ? value : (stored?.find(ts.isPrivateIdentifier) ?? stored?.[0]);
  };

  const isSuperCall = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;

  const twins = new Map<ts.Node, ts.Node>([[standInTree, viewTree]]);
  const match = (node: ts.Node): void => {
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    children.forEach(match);
    const key = `${standIn.sourceStart(node.getStart(standInTree))} ${standIn.sourceEnd(node.end)}`;
    const candidates = viewNodes.get(key) ?? [];
    const isAlike = (other: ts.Node | undefined): boolean => other?.kind === node.kind;
    const isField = declarations.has(key) && (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node));
    const twin = isField
      ? twinOfField(key, candidates)
      : (candidates.find(isAlike) ??
        // The heads differ, so a member is known by its body or its name, and `:super` by its arguments.
        children
          .map((child) => twins.get(child)?.parent)
          .findLast((parent) => isAlike(parent) && (!ts.isExpression(node) || isSuperCall(node))) ??
        (ts.isExpression(node) ? candidates.find(ts.isExpression) : undefined));
    if (twin) twins.set(node, twin);
    // What the stand-in assigns to a field, to carry its attributes, passes for a value of the field's type.
    if (ts.isPropertyDeclaration(node) && node.initializer && twins.has(node.name)) {
      const isOurs = standIn.spanAt(node.initializer.getStart(standInTree)).kind === "generated";
      if (isOurs) twins.set(node.initializer, twins.get(node.name)!);
    }
  };
  standInTree.forEachChild(match);
  return twins;
}

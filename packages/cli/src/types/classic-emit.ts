// TypeScript 5.9 and 6 write the type of a static `#method` as `typeof Class.__#1@#method`, which does not parse. So
// its signatures are spelled out in that place.
import type { ts, TypeScript } from "@corinna/host/checker/typescript";

/** With `isKept`, this also has declarations keep what the symbol needs: a local type, or an import. */
interface Accessibility {
  isSymbolAccessible(symbol: ts.Symbol, from: ts.Node, meaning: ts.SymbolFlags, isKept: boolean): unknown;
}

/** Emits one file's declarations, or those of the whole program. */
export function emitDeclarations(
  ts: TypeScript,
  program: ts.Program,
  file: ts.SourceFile | undefined,
  write: ts.WriteFileCallback,
): readonly ts.Diagnostic[] {
  const checker = program.getTypeChecker();
  const flags = ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.MultilineObjectLiterals;
  const symbolOf = (node: ts.Node | undefined): ts.Symbol | undefined => (node as { symbol?: ts.Symbol })?.symbol;
  let namesMore = false;

  const keepNames = (node: ts.Node, from: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && symbolOf(node);
    if (symbol) {
      const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value | ts.SymbolFlags.Namespace;
      (checker as unknown as Accessibility).isSymbolAccessible(symbol, from, meaning, true);
      namesMore = true;
    }
    ts.forEachChild(node, (child) => keepNames(child, from));
  };

  const spellOut = (node: ts.Node): ts.Node => {
    const name = ts.isTypeQueryNode(node) && ts.isQualifiedName(node.exprName) ? node.exprName.right : undefined;
    const method = name?.text.startsWith("__#") && symbolOf(name);
    if (!method) return ts.visitEachChild(node, spellOut, undefined);
    const from = method.valueDeclaration!.parent;
    const signatures = checker
      .getTypeOfSymbol(method)
      .getCallSignatures()
      .map((each) => checker.signatureToSignatureDeclaration(each, ts.SyntaxKind.CallSignature, from, flags));
    const type = ts.factory.createTypeLiteralNode(signatures as ts.CallSignatureDeclaration[]);
    keepNames(type, from);
    return type;
  };

  const transformers: ts.CustomTransformers = {
    afterDeclarations: [() => (root) => ts.visitEachChild(root, spellOut, undefined)],
  };
  const emit = (): readonly ts.Diagnostic[] => program.emit(file, write, undefined, true, transformers).diagnostics;
  const diagnostics = emit();
  // By the time that a signature is spelled out, what it names has been left out of the file.
  return namesMore ? emit() : diagnostics;
}

// TypeScript 5.9 and 6, which run in our process.
import { extraExtensions, parseConfig } from "@corinna/host/checker/own-files";
import type { ts, TypeScript } from "@corinna/host/checker/typescript";
import type { Config, Diagnostic, Engine, Program } from "./engine.ts";
import { virtualName } from "./virtual-files.ts";
import type { VirtualFiles } from "./virtual-files.ts";

export function classicEngine(ts: TypeScript): Engine {
  return (files, folder) => ({
    readConfig: (path) => toConfig(ts, parseConfig(ts, virtualName(path))),
    makeConfig(given) {
      // Before 6, all of `@types` is the default, and there is no way to ask for it.
      const compilerOptions = ts.versionMajorMinor.startsWith("5.") ? { ...given, types: undefined } : given;
      return toConfig(
        ts,
        ts.parseJsonConfigFileContent(
          { compilerOptions },
          ts.sys,
          folder,
          undefined,
          undefined,
          undefined,
          extraExtensions(ts),
        ),
      );
    },
    createProgram(fileNames, given) {
      const options = given as ts.CompilerOptions;
      return toProgram(ts, ts.createProgram(fileNames, options, hostFor(ts, files, folder, options)));
    },
    close() {},
  });
}

function hostFor(ts: TypeScript, files: VirtualFiles, folder: string, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(folder, host.getCanonicalFileName, options);
  // Its `getSourceFile` reads through the same object.
  return Object.assign(host, {
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getCurrentDirectory: () => folder,
    fileExists: (name) => files.fileExists(name) ?? ts.sys.fileExists(name),
    realpath: (name) => files.realpath(name) ?? ts.sys.realpath!(name),
    readFile: (name) => files.readFile(name) ?? ts.sys.readFile(name),
    getModuleResolutionCache: () => cache,
    resolveModuleNameLiterals: (literals, from, reference, options, file) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, options);
        const found = ts.resolveModuleName(literal.text, from, options, host, cache, reference, mode);
        const resolvedFileName = files.redirect(literal.text, found.resolvedModule?.resolvedFileName);
        if (!resolvedFileName) return found;
        return { resolvedModule: { resolvedFileName, extension: /(?:\.d)?\.\w+$/.exec(resolvedFileName)![0] } };
      }),
  } satisfies Partial<ts.CompilerHost>);
}

function toConfig(ts: TypeScript, parsed: ts.ParsedCommandLine): Config {
  const { options, fileNames, projectReferences = [] } = parsed;
  const errors = toDiagnostics(ts, ts.getConfigFileParsingDiagnostics(parsed));
  return { options, fileNames, references: projectReferences.map(({ path }) => path), errors };
}

function toProgram(ts: TypeScript, program: ts.Program): Program {
  return {
    fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
    syntaxErrors: () => toDiagnostics(ts, program.getSyntacticDiagnostics()),
    typeErrors: () =>
      toDiagnostics(ts, [
        ...program.getOptionsDiagnostics(),
        ...program.getGlobalDiagnostics(),
        ...program.getSemanticDiagnostics(),
      ]),
    declarationErrors: () => toDiagnostics(ts, program.getDeclarationDiagnostics()),
    declare(fileNames) {
      const texts = new Map<string, string>();
      const transformers = { afterDeclarations: [spellOutPrivateMethods(ts, program)] };
      const diagnostics = fileNames.flatMap((name) => {
        const file = program.getSourceFile(name);
        return file
          ? program.emit(file, (_, text) => texts.set(name, text), undefined, true, transformers).diagnostics
          : [];
      });
      return { texts, diagnostics: toDiagnostics(ts, diagnostics) };
    },
  };
}

/** These releases write the type of a static `#method` as `typeof Class.__#1@#method`, which does not parse. */
function spellOutPrivateMethods(ts: TypeScript, program: ts.Program): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  const checker = program.getTypeChecker();
  const flags = ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.MultilineObjectLiterals;
  return () => (file) => {
    const visit = (node: ts.Node): ts.Node => {
      const name = ts.isTypeQueryNode(node) && ts.isQualifiedName(node.exprName) ? node.exprName.right : undefined;
      const method = name?.text.startsWith("__#") ? (name as { symbol?: ts.Symbol }).symbol : undefined;
      if (!method) return ts.visitEachChild(node, visit, undefined);
      const signatures = checker.getTypeOfSymbol(method).getCallSignatures();
      const declare = (signature: ts.Signature): ts.Node | undefined =>
        checker.signatureToSignatureDeclaration(
          signature,
          ts.SyntaxKind.CallSignature,
          method.valueDeclaration!.parent,
          flags,
        );
      return ts.factory.createTypeLiteralNode(signatures.map(declare) as ts.CallSignatureDeclaration[]);
    };
    return ts.visitEachChild(file, visit, undefined);
  };
}

function toDiagnostics(ts: TypeScript, diagnostics: readonly ts.Diagnostic[]): Diagnostic[] {
  return diagnostics.map(({ code, messageText, file, start = 0, length = 0 }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    if (!file) return { code, message };
    const { line, character: column } = file.getLineAndCharacterOfPosition(start);
    return {
      code,
      message,
      place: { fileName: file.fileName, start, end: start + length, position: { line, column } },
    };
  });
}

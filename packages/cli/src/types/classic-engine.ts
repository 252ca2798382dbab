// TypeScript 5.9 and 6, which run in our process.
import { resolve } from "node:path";
import { DECLARATION_FILE } from "@corinna/host";
import { extraExtensions, parseConfig } from "@corinna/host/checker/own-files";
import type { ts, TypeScript } from "@corinna/host/checker/typescript";
import { configPathOf } from "@corinna/host/lower/tsconfig-files";
import { emitDeclarations } from "./classic-emit.ts";
import type { Config, Diagnostic, Engine, Output, Program } from "./engine.ts";
import { sourceOf, virtualName, withSlashes } from "./names.ts";
import type { VirtualFiles } from "./virtual-files.ts";

export function classicEngine(ts: TypeScript): Engine {
  return (folder) => {
    const configs = new Map<string | undefined, ts.ParsedCommandLine>();
    const parsedDeclarations = new Map<string, ts.SourceFile | undefined>();

    const toConfig = (path: string | undefined, parsed: ts.ParsedCommandLine): Config => {
      const { options, fileNames, projectReferences = [] } = parsed;
      configs.set(path, { ...parsed, fileNames: fileNames.map(virtualName) });
      return {
        path,
        options,
        sources: fileNames.map(sourceOf),
        references: projectReferences.map((reference) => configPathOf(reference.path)),
        errors: toDiagnostics(ts, ts.getConfigFileParsingDiagnostics(parsed)),
      };
    };

    return {
      readConfig: (path) => toConfig(path, parseConfig(ts, withSlashes(path))),

      makeConfig(given) {
        // Before 6, all of `@types` is the default, and there is no way to ask for it.
        const compilerOptions = ts.versionMajorMinor.startsWith("5.") ? { ...given, types: undefined } : given;
        const [json, none] = [{ compilerOptions }, undefined];
        return toConfig(
          none,
          ts.parseJsonConfigFileContent(json, ts.sys, folder, none, none, none, extraExtensions(ts)),
        );
      },

      createProgram(config, files, changes) {
        // A spread would lose `configFile`, without which `imports` are not followed from outDir to the sources.
        const options: ts.CompilerOptions = Object.defineProperties(
          {},
          Object.getOwnPropertyDescriptors(config.options),
        );
        Object.assign(options, changes.options);
        const host = hostFor(ts, files, folder, options);
        host.getParsedCommandLine = (name) => configs.get(resolve(name));
        shareDeclarations(host, files, parsedDeclarations);
        const projectReferences = configs
          .get(config.path)!
          .projectReferences?.filter(({ path }) => config.references.includes(configPathOf(path)));
        const rootNames = changes.sources.map(virtualName);
        return toProgram(ts, ts.createProgram({ rootNames, options, host, projectReferences }));
      },

      close() {},
    };
  };
}

function hostFor(ts: TypeScript, files: VirtualFiles, folder: string, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(folder, host.getCanonicalFileName, options);
  // Its `getSourceFile` reads through the same object.
  return Object.assign(host, {
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getCurrentDirectory: () => folder,
    fileExists: remembering((name) => ts.sys.fileExists(name) || files.addsFile(name)),
    directoryExists: remembering((name) => ts.sys.directoryExists(name) || files.addsFolder(name)),
    realpath: (name) => files.realpath(name) ?? ts.sys.realpath!(name),
    readFile(name) {
      const file = files.read(name);
      return file && !file.isOnDisk ? file.text : ts.sys.readFile(name);
    },
    getModuleResolutionCache: () => cache,
    resolveModuleNameLiterals: (literals, from, reference, options, file) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options);
        const found = ts.resolveModuleName(literal.text, from, options, host, cache, reference, mode);
        const resolvedFileName = files.redirect(literal.text, found.resolvedModule?.resolvedFileName);
        if (!resolvedFileName) return found;
        return { resolvedModule: { resolvedFileName, extension: /(?:\.d)?\.\w+$/.exec(resolvedFileName)![0] } };
      }),
  } satisfies Partial<ts.CompilerHost>);
}

function remembering(ask: (name: string) => boolean): (name: string) => boolean {
  const answers = new Map<string, boolean>();
  return (name) => answers.get(name) ?? answers.set(name, ask(name)).get(name)!;
}

/** As `tsc --build` does, parses the libraries' files once for all projects. */
function shareDeclarations(
  host: ts.CompilerHost,
  files: VirtualFiles,
  parsed: Map<string, ts.SourceFile | undefined>,
): void {
  const { getSourceFile } = host;
  host.getSourceFile = (name, format, ...rest) => {
    if (!DECLARATION_FILE.test(name) || files.addsFile(name)) return getSourceFile(name, format, ...rest);
    const key = `${typeof format === "object" && format.impliedNodeFormat} ${name}`;
    if (!parsed.has(key)) parsed.set(key, getSourceFile(name, format, ...rest));
    return parsed.get(key);
  };
}

function toProgram(ts: TypeScript, program: ts.Program): Program {
  return {
    fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
    syntaxErrors: () => toDiagnostics(ts, program.getSyntacticDiagnostics()),
    setupErrors: () => toDiagnostics(ts, [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]),
    typeErrors: () => toDiagnostics(ts, program.getSemanticDiagnostics()),
    declarationErrors: () => toDiagnostics(ts, program.getDeclarationDiagnostics()),
    declare(sources) {
      const outputs = new Map<string, Output>();
      const write: ts.WriteFileCallback = (name, text, _bom, _onError, from) =>
        outputs.set(name, { name, text, from: from?.[0]?.fileName });
      const files = sources?.flatMap((path) => program.getSourceFile(virtualName(path)) ?? []) ?? [undefined];
      const diagnostics = files.flatMap((file) => emitDeclarations(ts, program, file, write));
      return { outputs: [...outputs.values()], diagnostics: toDiagnostics(ts, diagnostics) };
    },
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

// TypeScript 7.1, which runs in a process of its own and asks us about each file.
import { Lines } from "@corinna/compiler";
import { readSource } from "@corinna/host";
import type * as Fs from "typescript/fs";
import type * as Sync from "typescript/sync";
import { configPathOf } from "@corinna/host/lower/tsconfig-files";
import type { Config, Diagnostic, Engine, Options, Program } from "./engine.ts";
import { sourceOf, virtualName, withSlashes } from "./names.ts";
import { NativeDisk } from "./native-disk.ts";

export function nativeEngine({ API, ModuleKind }: typeof Sync, { serverFS }: typeof Fs): Engine {
  return (folder) => {
    const disk = new NativeDisk();
    const api = new API({ cwd: folder, fs: disk.callbacks(serverFS) });
    let latest: Sync.Program | undefined;

    const resolverFor = (options: Options): ((specifier: string, from: string) => string | undefined) => {
      const standard = api.createModuleResolver(options);
      return (specifier, from) =>
        (
          standard.resolveModuleName(specifier, from, ModuleKind.ESNext).resolvedModule ??
          standard.resolveModuleName(specifier, from, ModuleKind.CommonJS).resolvedModule
        )?.resolvedFileName;
    };

    return {
      readConfig(path) {
        disk.serve(undefined);
        const parsed = api.parseConfigFile(path);
        const config = toConfig(path, parsed);
        disk.fixFileList(path, parsed.raw as object, config.sources);
        return config;
      },

      makeConfig(compilerOptions) {
        disk.serve(undefined);
        return toConfig(undefined, api.parseJsonConfigFileContent({ compilerOptions }, { configDirectory: folder }));
      },

      // A callback for resolving cannot ask TypeScript's resolver, since a request inside a callback mixes up the
      // answers to its other threads. So the few imports that need us are listed beforehand, and the program is
      // made again if it turns out to have more.
      createProgram(config, files, changes) {
        // Unlike tsc, the API would read a referenced project's sources, as an editor does.
        const options = { ...config.options, ...changes.options, disableSourceOfProjectReferenceRedirect: true };
        const fileNames = changes.sources.map(virtualName);
        const projectReferences = config.references.map((path) => ({ path: withSlashes(path) }));
        const resolve = resolverFor(options);
        disk.serve(files);
        for (const name of fileNames) disk.read(name);
        const entries = disk.takeRedirects(resolve);
        for (;;) {
          const moduleResolutions = { fallback: "resolve", entries } as const;
          const moduleResolver =
            entries.length > 0 ? api.createModuleResolver(options, { moduleResolutions }) : undefined;
          const previous = latest;
          latest = api.createProgram(fileNames, options, { moduleResolver, projectReferences });
          // Only now, so that the two share the files that they have parsed.
          previous?.dispose();
          const more = disk.takeRedirects(resolve);
          if (more.length === 0) return toProgram(latest, config);
          entries.push(...more);
        }
      },

      close: () => api.close(),
    };
  };
}

function toConfig(path: string | undefined, parsed: Sync.ParsedCommandLine): Config {
  const { options, fileNames, projectReferences = [], errors } = parsed;
  return {
    path,
    options: { ...options },
    sources: fileNames.map(sourceOf),
    references: projectReferences.map((reference) => configPathOf(reference.path)),
    errors: errors.map(toDiagnostic),
  };
}

function toProgram(program: Sync.Program, config: Config): Program {
  return {
    fileNames: () => program.getSourceFileNames(),
    syntaxErrors: () => program.getSyntacticDiagnostics().map(toDiagnostic),
    setupErrors: () =>
      [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()].map((each) =>
        placedIn(config, toDiagnostic(each)),
      ),
    // Checking finds more global types to be missing.
    typeErrors: () => [...program.getSemanticDiagnostics(), ...program.getGlobalDiagnostics()].map(toDiagnostic),
    declarationErrors: () => program.getDeclarationDiagnostics().map(toDiagnostic),
    declare(sources) {
      const { outputFiles, diagnostics } = program.getDeclarationEmit(
        sources?.map(virtualName) ?? program.getRootFileNames(),
      );
      return {
        outputs: [...outputFiles].map(([name, { text, sourceFileName }]) => ({ name, text, from: sourceFileName })),
        diagnostics: diagnostics.map(toDiagnostic),
      };
    },
  };
}

/** A program that is made through the API has no config in which to place an error about an option. */
function placedIn({ path }: Config, diagnostic: Diagnostic): Diagnostic {
  const option = /^Option '(\w+)/.exec(diagnostic.message)?.[1];
  if (!option || !path || diagnostic.place) return diagnostic;
  const text = readSource(path);
  const start = [option, "compilerOptions"].map((key) => text.indexOf(`"${key}"`)).find((at) => at >= 0) ?? 0;
  return { ...diagnostic, place: { fileName: path, start, end: start, position: new Lines(text).positionAt(start) } };
}

function toDiagnostic(diagnostic: Sync.Diagnostic): Diagnostic {
  const { code, fileName, pos: start, end, startPosition } = diagnostic;
  const position = startPosition && { line: startPosition.line, column: startPosition.character };
  return { code, message: messageOf(diagnostic), place: fileName ? { fileName, start, end, position } : undefined };
}

function messageOf({ text, messageChain = [] }: Sync.Diagnostic, depth = 1): string {
  return text + messageChain.map((each) => `\n${"  ".repeat(depth)}${messageOf(each, depth + 1)}`).join("");
}

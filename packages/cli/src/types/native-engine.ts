// TypeScript 7.1, which runs in a process of its own and asks us for each file.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { OWN_FILE, readSource } from "@corinna/host";
import type * as Fs from "typescript/fs";
import type * as Sync from "typescript/sync";
import { isFile } from "@corinna/host/disk";
import type { Config, Diagnostic, Engine, Program } from "./engine.ts";
import { virtualName } from "./virtual-files.ts";
import type { VirtualFiles } from "./virtual-files.ts";

const FILE_LIST = /"(?:files|include|exclude)"\s*:\s*\[(?:"(?:[^"\\]|\\.)*"|[^"\]])*\]/g;

export function nativeEngine({ API }: typeof Sync, { serverFS }: typeof Fs): Engine {
  return (files, folder) => {
    const api = new API({ cwd: folder, fs: callbacksFor(files, serverFS) });
    return {
      readConfig: (path) => toConfig(api.parseConfigFile(path)),
      makeConfig: (compilerOptions) =>
        toConfig(api.parseJsonConfigFileContent({ compilerOptions }, { configDirectory: folder })),
      createProgram(fileNames, options) {
        const standard = api.createModuleResolver(options);
        const moduleResolver = api.createModuleResolver(options, {
          resolveModuleName(specifier, from, mode, { snapshot }) {
            const found = standard.resolveModuleName(specifier, from, mode, { snapshot }).resolvedModule;
            const resolvedFileName = files.redirect(specifier, found?.resolvedFileName);
            return resolvedFileName ? { resolvedFileName } : found;
          },
        });
        return toProgram(api.createProgram(fileNames, options, { moduleResolver }));
      },
      close: () => api.close(),
    };
  };
}

function callbacksFor(files: VirtualFiles, serverFS: typeof Fs.serverFS): Fs.FileSystemCallbacks {
  const useOS: typeof serverFS.useOS = serverFS.useOS;
  const isConfig = (name: string): boolean =>
    files.explicitOverrides === undefined && name.endsWith(".json") && isFile(name);
  return {
    directoryExists: useOS,
    stat: useOS,
    writeFile: serverFS.error,
    removeFile: serverFS.error,
    fileExists: (name) => files.fileExists(name) ?? useOS,
    realpath: (name) => files.realpath(name) ?? useOS,
    getAccessibleEntries: (folder) => entriesOf(folder) ?? useOS,
    readFile: (name) => (isConfig(name) ? readConfig(name) : (files.readFile(name) ?? useOS)),
  };
}

/** Patterns get the virtual names. No mapper is started: the key is given a name of the same length that means nothing. */
function readConfig(path: string): string {
  return readSource(path)
    .replace(FILE_LIST, (list) => list.replace(/\.cor(x?)"/g, '.cor$1.ts$1"'))
    .replace(/"contentMappers"(?=\s*:)/, '"ignoredMappers"');
}

/** Undefined for a folder with none of our files. */
function entriesOf(folder: string): Fs.FileSystemEntries | undefined {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return undefined;
  }
  if (!names.some((name) => OWN_FILE.test(name))) return undefined;
  const present = names.filter((name) => existsSync(join(folder, name)));
  return {
    files: present.filter((name) => isFile(join(folder, name))).map(virtualName),
    directories: present.filter((name) => statSync(join(folder, name)).isDirectory()),
    symlinks: undefined,
  };
}

function toConfig({ options, fileNames, projectReferences = [], errors }: Sync.ParsedCommandLine): Config {
  return {
    options: { ...options },
    fileNames,
    references: projectReferences.map(({ path }) => path),
    errors: errors.map(toDiagnostic),
  };
}

function toProgram(program: Sync.Program): Program {
  return {
    fileNames: () => program.getSourceFileNames(),
    syntaxErrors: () => program.getSyntacticDiagnostics().map(toDiagnostic),
    typeErrors: () =>
      [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics(), ...program.getSemanticDiagnostics()].map(
        toDiagnostic,
      ),
    declarationErrors: () => program.getDeclarationDiagnostics().map(toDiagnostic),
    declare(fileNames) {
      const { outputFiles, diagnostics } = program.getDeclarationEmit(fileNames);
      const texts = new Map([...outputFiles.values()].map((file) => [file.sourceFileName!, file.text]));
      return { texts, diagnostics: diagnostics.map(toDiagnostic) };
    },
  };
}

function toDiagnostic(diagnostic: Sync.Diagnostic): Diagnostic {
  const { code, fileName, pos: start, end, startPosition } = diagnostic;
  const position = startPosition && { line: startPosition.line, column: startPosition.character };
  return { code, message: messageOf(diagnostic), place: fileName ? { fileName, start, end, position } : undefined };
}

function messageOf({ text, messageChain = [] }: Sync.Diagnostic, depth = 1): string {
  return text + messageChain.map((each) => `\n${"  ".repeat(depth)}${messageOf(each, depth + 1)}`).join("");
}

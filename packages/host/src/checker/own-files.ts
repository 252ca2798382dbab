// What TypeScript 5 and 6 must be told about `.cor` files, which they see here under their own names.
import { dirname } from "node:path";
import { builtFile } from "../built-files.ts";
import { OWN_EXTENSIONS, OWN_FILE } from "../extensions.ts";
import type { ts, TypeScript } from "./typescript.ts";

export type Resolver = NonNullable<ts.LanguageServiceHost["resolveModuleNameLiterals"]>;

const RUNTIME = "corinna/runtime";

/** For a program of one file, whatever its extension, and nothing that it imports. */
export const ONE_FILE_ALONE: Readonly<ts.CompilerOptions> = {
  noLib: true,
  noResolve: true,
  types: [],
  allowJs: true,
  allowNonTsExtensions: true,
};

/** The path of the runtime's types, as TypeScript spells it. */
export function runtimeTypesPath(): string {
  return builtFile("runtime.d.cts").replaceAll("\\", "/");
}

export function scriptKindOf(ts: TypeScript, fileName: string): ts.ScriptKind | undefined {
  if (!OWN_FILE.test(fileName)) return undefined;
  return fileName.endsWith("x") ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
}

/** A `.cor` file has the format that a `.ts` file would have in its place. */
export function formatOf(ts: TypeScript, fileName: string, options: ts.CompilerOptions): ts.ResolutionMode {
  return ts.getImpliedNodeFormatForFile(`${fileName}.ts`, undefined, ts.sys, options);
}

/** A config, with the `.cor` and `.corx` files that it includes. A pattern for `.ts` files counts for them too. */
export function parseConfig(ts: TypeScript, configPath: string): ts.ParsedCommandLine {
  const withOwn = (patterns: readonly string[] = []): string[] => [
    ...new Set([...patterns, ...patterns.map((pattern) => pattern.replace(/\.ts(x?)$/, ".cor$1"))]),
  ];
  const host: ts.ParseConfigHost = {
    ...ts.sys,
    readDirectory: (folder, extensions, exclude, include, depth) =>
      ts.sys.readDirectory(folder, extensions, withOwn(exclude), withOwn(include), depth),
  };
  const config = ts.readJsonConfigFile(configPath, ts.sys.readFile);
  const folder = dirname(configPath);
  return ts.parseJsonSourceFileConfigFileContent(
    config,
    host,
    folder,
    undefined,
    configPath,
    undefined,
    extraExtensions(ts),
  );
}

export function extraExtensions(ts: TypeScript): ts.FileExtensionInfo[] {
  return OWN_EXTENSIONS.map((extension) => ({ extension, isMixedContent: false, scriptKind: ts.ScriptKind.Deferred }));
}

/**
 * Finds our files for the imports that `resolve` does not, so that another plugin's extensions keep working. A file
 * with the syntax gets the runtime's types from this package, since those suit the code that it generates.
 */
export function withOwnModules(ts: TypeScript, resolve: Resolver, hasSyntax: (fileName: string) => boolean): Resolver {
  // TypeScript tries `a.d.cor.ts` for "./a.cor", and `a.ts` for "./a.js" and "./a".
  const ownName = (name: string): string =>
    name.replace(/\.d(\.corx?)\.ts$|\.ts(x?)$/, (_, own, x) => own ?? `.cor${x}`);
  const host = { ...ts.sys, fileExists: (name: string) => ts.sys.fileExists(ownName(name)) };

  return (literals, fileName, reference, options, file, reused) => {
    // The format must not outlast this call, since it is part of the key under which TypeScript keeps the file.
    const { impliedNodeFormat } = file;
    if (OWN_FILE.test(fileName)) file.impliedNodeFormat = formatOf(ts, fileName, options);
    try {
      return resolve(literals, fileName, reference, options, file, reused).map((found, index) => {
        const literal = literals[index]!;
        if (literal.text === RUNTIME && hasSyntax(fileName)) {
          const resolvedFileName = runtimeTypesPath();
          return { resolvedModule: { resolvedFileName, extension: ts.Extension.Dcts, isExternalLibraryImport: true } };
        }
        if (found.resolvedModule) return found;
        const mode = ts.getModeForUsageLocation(file, literal, options);
        const { resolvedModule } = ts.resolveModuleName(
          literal.text,
          fileName,
          options,
          host,
          undefined,
          reference,
          mode,
        );
        const own = resolvedModule && ownName(resolvedModule.resolvedFileName);
        if (!own || !OWN_FILE.test(own)) return found;
        const extension = own.endsWith("x") ? ts.Extension.Tsx : ts.Extension.Ts;
        const resolvedFileName = resolvedModule.isExternalLibraryImport
          ? ts.sys.realpath!(own).replaceAll("\\", "/")
          : own;
        return {
          resolvedModule: {
            resolvedFileName,
            extension,
            isExternalLibraryImport: resolvedFileName.includes("/node_modules/"),
          },
        };
      });
    } finally {
      file.impliedNodeFormat = impliedNodeFormat;
    }
  };
}

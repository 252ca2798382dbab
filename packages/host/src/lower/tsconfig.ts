import { dirname, resolve } from "node:path";
import { createFilesMatcher, createPathsMatcher, getTsconfig, parseTsconfig } from "get-tsconfig";
import type { Cache, TsConfigJson, TsConfigResult } from "get-tsconfig";
import { HostError } from "../errors.ts";
import { OWN_FILE } from "../extensions.ts";

/** What a tsconfig.json says about the meaning of code, as opposed to its checking. */
export interface LanguageSettings {
  jsx: { runtime: "classic"; pragma?: string; pragmaFrag?: string } | { runtime: "automatic"; importSource?: string };
  /** Imports that seem unused are kept. */
  keepsImports: boolean;
  /** Class fields are assigned in the constructor, as before ES2022. */
  assignsFields: boolean;
  legacyDecorators: boolean;
  decoratorMetadata: boolean;
  /** In metadata, `string | null` is then no `String`. */
  strictNullChecks: boolean;
}

export function languageSettings(filename: string): LanguageSettings {
  const options = typeScriptOptions(filename);
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = options;
  const isClassic = jsx === "react" || (jsxFactory !== undefined && !jsx?.startsWith("react-jsx"));
  return {
    jsx: isClassic
      ? { runtime: "classic", pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
      : { runtime: "automatic", importSource: jsxImportSource },
    keepsImports: options.verbatimModuleSyntax ?? false,
    assignsFields: !(options.useDefineForClassFields ?? !/^es(?:\d|201\d|202[01])$/i.test(options.target ?? "")),
    legacyDecorators: options.experimentalDecorators ?? false,
    decoratorMetadata: options.emitDecoratorMetadata ?? false,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? false,
  };
}

/** The `compilerOptions` of the nearest tsconfig.json, or of the project among its `references` that has the file. */
export function typeScriptOptions(filename: string): TsConfigJson.CompilerOptions {
  return tsconfigFor(filename)?.config.compilerOptions ?? {};
}

/** Those options, for a host that applies a config only to the files that it includes. */
export function optionsIfIncluded(filename: string): TsConfigJson.CompilerOptions | undefined {
  const tsconfig = tsconfigFor(filename);
  return tsconfig && includes(tsconfig, filename) ? (tsconfig.config.compilerOptions ?? {}) : undefined;
}

/** What `paths` and `baseUrl` make of a specifier in that file. */
export function mappedPaths(specifier: string, importer: string): string[] {
  const tsconfig = tsconfigFor(importer);
  return (tsconfig && includes(tsconfig, importer) && createPathsMatcher(tsconfig)?.(specifier)) || [];
}

/** Each path that was tried on the way to those options: the tsconfig.json, what it extends, and places with no file. */
export function tsconfigPlaces(filename: string): string[] {
  // get-tsconfig keeps each of its calls to the file system in this cache, as "method:path" or "method:path:utf8".
  const calls: Cache = new Map();
  try {
    tsconfigFor(filename, calls);
  } catch {
    // Compiling reports it. What was tried so far is where the fix will come.
  }
  return [...calls.keys()].flatMap((call) => {
    const path = /^(?:exists|readFile)Sync:(.+?)(?::utf8)?$/s.exec(call)?.[1];
    return path ? resolve(path) : [];
  });
}

function tsconfigFor(filename: string, cache: Cache = new Map()): TsConfigResult | undefined {
  try {
    const nearest = getTsconfig(dirname(resolve(filename)), undefined, cache) ?? undefined;
    if (!nearest?.config.references || includes(nearest, filename)) return nearest;
    return referencedProject(nearest, filename, cache, new Set()) ?? nearest;
  } catch (cause) {
    throw new HostError(`The tsconfig.json for ${filename} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

function referencedProject(
  from: TsConfigResult,
  filename: string,
  cache: Cache,
  seen: Set<string>,
): TsConfigResult | undefined {
  for (const reference of from.config.references ?? []) {
    const path = resolve(dirname(from.path), reference.path, reference.path.endsWith(".json") ? "" : "tsconfig.json");
    const project = !seen.has(path) && readIfSound(path, cache);
    seen.add(path);
    if (!project) continue;
    const found = includes(project, filename) ? project : referencedProject(project, filename, cache, seen);
    if (found) return found;
  }
  return undefined;
}

/** A reference may be to a project that is generated later, and has nothing to do with this file. */
function readIfSound(path: string, cache: Cache): TsConfigResult | undefined {
  try {
    return { path, config: parseTsconfig(path, cache) };
  } catch {
    return undefined;
  }
}

/** A .cor file is included by its own name, or by a pattern for .ts files. */
function includes({ path, config }: TsConfigResult, filename: string): boolean {
  // The matcher takes only TypeScript's extensions, so one is added to the name and to the patterns.
  const suffix = OWN_FILE.test(filename) ? (filename.endsWith("x") ? ".tsx" : ".ts") : "";
  const widen = (patterns?: string[]) => patterns?.flatMap((pattern) => [pattern, pattern + suffix]);
  const widened = {
    ...config,
    files: widen(config.files),
    include: widen(config.include),
    exclude: widen(config.exclude),
  };
  // Said outright, or the matcher writes a file to find out.
  const isCaseSensitive = process.platform !== "win32" && process.platform !== "darwin";
  return createFilesMatcher({ path, config: widened }, isCaseSensitive)(resolve(filename) + suffix) !== undefined;
}

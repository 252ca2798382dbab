import { dirname, resolve } from "node:path";
import { createPathsMatcher, getTsconfig, parseTsconfig } from "get-tsconfig";
import type { Cache, TsConfigJson, TsConfigResult } from "get-tsconfig";
import { HostError } from "../errors.ts";
import { settingsFrom } from "./settings.ts";
import type { LanguageSettings } from "./settings.ts";
import { TsconfigCache } from "./tsconfig-cache.ts";
import { inclusionTest, referencesOf } from "./tsconfig-files.ts";

export type Tsconfig = TsConfigResult;

export function languageSettings(filename: string): LanguageSettings {
  return settingsFrom(typeScriptOptions(filename));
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
  const calls = new TsconfigCache();
  try {
    tsconfigFor(filename, calls);
  } catch {
    // Compiling reports it. What was tried so far is where the fix will come.
  }
  return calls.places;
}

export function readTsconfig(path: string): Tsconfig {
  try {
    return { path, config: parseTsconfig(path, new TsconfigCache()) };
  } catch (cause) {
    throw new HostError(`${path} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

let chosen: Tsconfig | undefined;

/** While `work` runs, this config stands for every file's nearest one, as under `tsc --project`. */
export function underTsconfig<Result>(tsconfig: Tsconfig | undefined, work: () => Result): Result {
  const outer = chosen;
  chosen = tsconfig;
  try {
    return work();
  } finally {
    chosen = outer;
  }
}

export function tsconfigFor(filename: string, cache: Cache = new TsconfigCache()): Tsconfig | undefined {
  if (chosen) return chosen;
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
  for (const path of referencesOf(from)) {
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

function includes(tsconfig: TsConfigResult, filename: string): boolean {
  return inclusionTest(tsconfig)(filename);
}

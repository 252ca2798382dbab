// The files that a tsconfig.json has a build take. As with tsc, what they import comes too, whatever the config says.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { DECLARATION_FILE, INSTALLED_FILE, mappedPaths, SOURCE_FILE } from "@corinna/host";
import type { Tsconfig } from "@corinna/host/lower/tsconfig";
import { inclusionTest } from "@corinna/host/lower/tsconfig-files";
import { isPath } from "../resolver.ts";
import { isCompiled, list } from "./folders.ts";
import { Resolutions } from "./resolutions.ts";

/** A string that may name a module. One that does not, as in a comment, costs at most a file that nobody needs. */
const MAY_BE_SPECIFIER = /(?:\b(?:from|import|require|URL)\s*\(?\s*|\bpath=)["'`]([^"'`\n?]+)/g;

/** Leaves out the sources that `exclude` names. If that is all of them, the user has asked for just those. */
export function withoutExcluded(files: string[], root: string, { path, config }: Tsconfig): string[] {
  if (!config.exclude) return files;
  const { exclude, files: named } = config;
  const include = [join(root, "**/*")];
  const isKept = inclusionTest({
    path,
    config: { include, exclude, files: named, compilerOptions: { allowJs: true } },
  });
  const kept = files.filter((file) => !SOURCE_FILE.test(file) || isKept(file));
  if (kept.length === files.length || !kept.some(isCompiled)) return files;
  const all = new Set(files);
  const needed = withImports(kept, (file) => all.has(file));
  return files.filter((file) => needed.has(file));
}

/** The sources that the config includes, and the files that they import, apart from those that `isOthers`. */
export function filesOfProject(tsconfig: Tsconfig, isOthers: (file: string) => boolean): string[] {
  const { path, config } = tsconfig;
  const patterns = [...(config.files ?? []), ...(config.include ?? (config.files ? [] : ["."]))];
  const tops = new Set(patterns.map((pattern) => resolve(dirname(path), pattern.replace(/[^/]*[*?].*/s, ""))));
  const included = [...tops].flatMap((top) => list(top).files).filter(inclusionTest(tsconfig));
  const isOwn = (file: string): boolean => !isOthers(file) && !INSTALLED_FILE.test(file);
  const files = withImports(
    included.filter(isOwn),
    (file) => isOwn(file) && (SOURCE_FILE.test(file) || file.endsWith(".json")),
  );
  return [...files].filter((file) => !DECLARATION_FILE.test(file)).sort();
}

function withImports(roots: string[], isWanted: (file: string) => boolean): Set<string> {
  const resolutions = new Resolutions();
  const files = new Set(roots);
  for (const file of files) {
    if (!isCompiled(file)) continue;
    for (const [, specifier] of readIfPossible(file).matchAll(MAY_BE_SPECIFIER)) {
      const names = isPath(specifier!) || specifier!.startsWith("#") ? [specifier!] : mappedPaths(specifier!, file);
      for (const name of names) {
        const found = resolutions.of(name, dirname(file), "import").file;
        if (found && isWanted(found)) files.add(found);
      }
    }
  }
  return files;
}

function readIfPossible(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    // Compiling it reports that.
    return "";
  }
}

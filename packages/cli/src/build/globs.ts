// The patterns of `import.meta.glob`.
import { createRequire } from "node:module";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { isRelative, nearestPackage } from "@corinna/host";
import type { Specifier } from "@corinna/host";
import { displayPath, isWithin } from "../paths.ts";
import type { Importer } from "./imports.ts";

type Picomatch = (pattern: string) => (path: string) => boolean;

/** The pattern with the extensions of the outputs. If it then matches other files than it did, that is reported. */
export function redirectGlob(specifier: Specifier, { path, layout, onDoubt }: Importer): string | undefined {
  const { outputs, folders } = layout;
  const pattern = specifier.text.replace(/^!/, "");
  const home = pattern.startsWith("/")
    ? dirname(nearestPackage(path)?.path ?? join(folders.root, "file"))
    : dirname(path);
  const fixedPart = pattern.replace(/[^/]*(?:[*?{[(].*)?$/s, "");
  if (specifier.tail !== undefined) return undefined;
  if (isRelative(pattern) && !isWithin(folders.source, resolve(home, fixedPart))) {
    if (resolve(dirname(outputs.get(path)!), fixedPart) === resolve(home, fixedPart)) return undefined;
    return void onDoubt?.(specifier, "This pattern leads outside SRC, and will not match the same files from OUT.");
  }

  const renamed = pattern.replace(/\.(?:\{([\w,]+)\}|(\w+))$/, (_all, several?: string, one?: string) => {
    const extensions = new Set((several ?? one!).split(",").map((each) => extname(layout.rename(`file.${each}`))));
    const names = [...extensions].map((each) => each.slice(1));
    return names.length > 1 ? `.{${names.join()}}` : `.${names[0]}`;
  });
  const picomatch: Picomatch = createRequire(import.meta.url)("picomatch");
  const [before, after] = [pattern, renamed].map((each) => picomatch(each.replace(/^\.?\//, "")));
  const fromHome = (file: string): string => relative(home, file).replaceAll(sep, "/");
  const changed = [...outputs.keys()].filter(
    (file) => before!(fromHome(file)) !== after!(fromHome(layout.isRenamed(file) ? layout.rename(file) : file)),
  );
  if (changed.length > 0) {
    const others = changed.length > 1 ? ` and ${changed.length - 1} more` : "";
    const files = displayPath(changed[0]!) + others;
    onDoubt?.(specifier, `In OUT, this pattern does not match the same files: it differs for ${files}. Narrow it.`);
  } else if (pattern.startsWith("/") && renamed !== pattern) {
    onDoubt?.(specifier, "This pattern starts at the project's root, so it is right only once OUT takes SRC's place.");
  }
  return specifier.text.replace(pattern, () => renamed);
}

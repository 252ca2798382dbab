// Which files and projects a tsconfig.json names.
import { dirname, resolve } from "node:path";
import { createFilesMatcher } from "get-tsconfig";
import type { TsConfigResult } from "get-tsconfig";
import { OWN_FILE } from "../extensions.ts";

/** Tells whether the config includes a file. A .cor file is included by its own name, or by a pattern for .ts files. */
export function inclusionTest({ path, config }: TsConfigResult): (filename: string) => boolean {
  // Said outright, or the matcher writes a file to find out.
  const isCaseSensitive = process.platform !== "win32" && process.platform !== "darwin";
  const matchers = new Map<string, (filename: string) => unknown>();
  return (filename) => {
    // The matcher takes only TypeScript's extensions, so one is added to the name and to the patterns.
    const suffix = OWN_FILE.test(filename) ? (filename.endsWith("x") ? ".tsx" : ".ts") : "";
    if (!matchers.has(suffix)) {
      const [files, include, exclude] = [config.files, config.include, config.exclude].map((patterns) =>
        patterns?.flatMap((each) => (suffix ? [each, each + suffix, each.replace(/\.ts(x?)$/, ".cor$1.ts$1")] : each)),
      );
      matchers.set(
        suffix,
        createFilesMatcher({ path, config: { ...config, files, include, exclude } }, isCaseSensitive),
      );
    }
    return matchers.get(suffix)!(resolve(filename) + suffix) !== undefined;
  };
}

/** A reference names a config, or its folder. */
export function configPathOf(reference: string): string {
  return reference.endsWith(".json") ? resolve(reference) : resolve(reference, "tsconfig.json");
}

export function referencesOf({ path, config }: TsConfigResult): string[] {
  return (config.references ?? []).map((reference) => configPathOf(resolve(dirname(path), reference.path)));
}

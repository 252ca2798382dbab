import { join } from "node:path";
import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { cacheKey, nearestPackage } from "@corinna/host";
import type { ParserOptions } from "@babel/parser";
import { parseFile } from "./parse.ts";
import type { Parse } from "./parse.ts";
import type { FileOptions } from "./user-config.ts";

interface Api {
  assertVersion(range: string): void;
  cache: { using(read: () => string | undefined): string | undefined };
  addExternalDependency?(path: string): void;
}

export function plugin(api: Api, options: Options, dirname: string): object {
  api.assertVersion("^7.20.0 || ^8.0.0-0");
  checkOptions(options, "Babel's config");
  // Options are read for each file, so they never go stale here. This is for the caches and watchers around Babel.
  const packagePath = api.cache.using(() => nearestPackage(join(dirname, "package.json"))?.path);
  if (packagePath) api.addExternalDependency?.(packagePath);

  // The parser's hook is told nothing of the file or the other plugins.
  const files = new WeakMap<ParserOptions, FileOptions>();
  return {
    name: "corinna",
    manipulateOptions: (file: FileOptions, parserOptions: ParserOptions) => void files.set(parserOptions, file),
    parserOverride: (source: string, parserOptions: ParserOptions, parse: Parse) =>
      parseFile(source, { file: files.get(parserOptions)!, parserOptions, options }, parse),
  };
}

// babel-jest and @babel/register key their caches on the config as JSON, in which a plugin is otherwise invisible.
Object.assign(plugin, { toJSON: () => cacheKey(join(process.cwd(), "index.cor")) });

import { checkOptions, mayHaveCorinnaSyntax } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { decidingFiles, OWN_FILE, recoverSource } from "@corinna/host";
import type { ParserOptions } from "@babel/parser";
import { parseFile } from "./parse.ts";
import type { Parse } from "./parse.ts";
import { projectKey } from "./project-key.ts";
import { filenameOf } from "./user-config.ts";
import type { FileOptions } from "./user-config.ts";

interface Api {
  assertVersion(range: string): void;
  cache: { never(): void };
  addExternalDependency(paths: string[]): void;
}

export function plugin(api: Api, options: Options): object {
  api.assertVersion("^7.20.0 || ^8.0.0-0");
  checkOptions(options, "Babel's config");
  // Babel takes dependencies only now, before a plugin is told of the file. But it takes a list too, and reads that
  // when the file is done. Uncached, each file has a list of its own.
  api.cache.never();
  const dependencies: string[] = [];
  api.addExternalDependency(dependencies);

  // The parser's hook is told nothing of the file or the other plugins.
  const files = new WeakMap<ParserOptions, FileOptions>();
  return {
    name: "corinna",
    manipulateOptions: (file: FileOptions, parserOptions: ParserOptions) => void files.set(parserOptions, file),
    parserOverride(text: string, parserOptions: ParserOptions, parse: Parse) {
      const file = files.get(parserOptions)!;
      const filename = filenameOf(file);
      const source = recoverSource(text, filename);
      const isOwn = OWN_FILE.test(filename);
      if (!isOwn && !mayHaveCorinnaSyntax(source)) return undefined;
      const { found, missing } = decidingFiles(filename, { isLowered: isOwn });
      dependencies.splice(0, Infinity, ...found, ...missing);
      return parseFile(source, { file, parserOptions, options }, parse);
    },
    // Frames and source maps show this text.
    pre(file: { code: string; opts: FileOptions }) {
      file.code &&= recoverSource(file.code, filenameOf(file.opts));
    },
  };
}

// babel-jest and @babel/register key their caches on the config as JSON, in which a plugin is otherwise invisible.
Object.assign(plugin, { toJSON: projectKey });

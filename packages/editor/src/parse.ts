import { CompileError, parseFile } from "@corinna/compiler";
import type { FileSyntax } from "@corinna/compiler";
import { TYPESCRIPT_FILE } from "@corinna/host";

/** Like `parseFile`, for tools whose own parser may be set to take Flow's types with no `@flow` comment. */
export function parseLeniently(source: string, filename: string): FileSyntax | undefined {
  try {
    return parseFile(source, { filename });
  } catch (error) {
    if (!(error instanceof CompileError) || TYPESCRIPT_FILE.test(filename)) throw error;
    try {
      return parseFile(source, { filename, parserPlugins: ["flow"] });
    } catch {
      throw error;
    }
  }
}
